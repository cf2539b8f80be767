//! Which cracked states a floor needs, and their solution.

use analysis::{
    CrackedState, Error, Factored, Loading, ServiceState, Stiffness, Structure, Triple,
};
use concrete::{Cracking, Family};
use model::{LimitState, Load, LoadKind};

use super::Laws;
use crate::actions::{Actions, Combination, Response};
use crate::steel::{Steel, bending_alone};
use crate::subject::Subject;
use crate::{CrackingSummary, Equilibrium, Results};

/// fctk,sup and fctk,inf over fctm, for the likely range.
pub(crate) const STRENGTH_RANGE: [f64; 2] = [1.3, 0.7];
/// The nodes of all the states that are iterated together, which bounds their memory.
const NODES_AT_ONCE: usize = 1_500_000;

/// What a state is for.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Role {
    Construction,
    Rare,
    Frequent,
    /// Quasi-permanent, when the load is new.
    Immediate,
    /// The same with Eurocode 2's effective modulus, less the factor 1 + φ.
    Crept,
    /// The first quasi-permanent state again, for the low and the high end of the likely range.
    Range(usize),
    /// What acts before a fitting is built.
    Before(usize),
}

struct Job {
    role: Role,
    name: String,
    loading: Loading,
}

pub(crate) struct State {
    pub role: Role,
    name: String,
    pub cracked: CrackedState,
}

pub(crate) struct Service<'a> {
    states: Vec<State>,
    /// The answers to all loads on the stiffness that the rare combinations leave.
    pub secant: Response<'a>,
    /// αf, λΔ or φ, at the end of the structure's life.
    pub creep: f64,
    pub loading_age: f64,
    /// The displacements that shrinkage causes, where the code counts them.
    pub shrinkage: Option<Vec<Triple>>,
    pub first_frequency: Option<f64>,
}

struct Cracker<'a> {
    subject: &'a Subject<'a>,
    structure: &'a Structure,
    elastic: &'a Factored<'a>,
    fresh: Vec<[Cracking; 2]>,
    crept: Option<Vec<[Cracking; 2]>>,
    /// The quasi-permanent load over the rare one.
    sustained_share: f64,
}

impl<'a> Service<'a> {
    pub fn new(
        subject: &Subject,
        structure: &Structure,
        elastic: Factored,
        actions: &'a Actions,
        laws: &Laws,
    ) -> Result<Self, Error> {
        let sustained = actions.of_state(LimitState::QuasiPermanent)[0];
        let loading_age = subject.loading_age(actions.forces(&sustained.factors));
        let creep = subject.materials.creep(&subject.exposure(), loading_age, f64::INFINITY);
        let weight = |combination: &Combination| {
            actions.forces(&combination.factors).map(f64::abs).sum::<f64>()
        };
        let heaviest =
            actions.of_state(LimitState::Rare).into_iter().map(weight).fold(1e-9, f64::max);
        let cracker = Cracker {
            subject,
            structure,
            elastic: &elastic,
            fresh: laws.cracking(0.0),
            crept: (subject.materials.family == Family::Eurocode).then(|| laws.cracking(creep)),
            sustained_share: (weight(sustained) / heaviest).clamp(0.1, 1.0),
        };
        let jobs = |state: LimitState, role: Role| -> Vec<Job> {
            let job = |each: &Combination| Job {
                role,
                name: each.name.clone(),
                loading: actions.loading(each),
            };
            actions.of_state(state).into_iter().map(job).collect()
        };

        let mut states = cracker
            .solve(construction(subject, structure).into_iter().collect(), &Stiffness::ELASTIC)?;
        let propped = softest(&states);
        // ACI 318 takes every stiffness at the largest service load so far (24.2.3.5).
        let rare_first = subject.materials.family == Family::Aci;
        let mut later = jobs(LimitState::Rare, Role::Rare);
        later.extend(before_fittings(subject, actions));
        let mut history = propped.clone();
        if rare_first {
            states.extend(cracker.solve(std::mem::take(&mut later), &propped)?);
            history = softest(&states);
        }
        later.extend(jobs(LimitState::QuasiPermanent, Role::Immediate));
        later.extend(jobs(LimitState::Frequent, Role::Frequent));
        if cracker.crept.is_some() {
            later.extend(
                jobs(LimitState::QuasiPermanent, Role::Crept)
                    .into_iter()
                    .map(|job| Job { name: format!("{} crept", job.name), ..job }),
            );
        }
        for (end, label) in
            ["strong", "weak"].into_iter().enumerate().filter(|_| !subject.verdicts_only)
        {
            later.push(Job {
                role: Role::Range(end),
                name: format!("{} {label}", sustained.name),
                loading: actions.loading(sustained),
            });
        }
        states.extend(cracker.solve(later, &history)?);
        let crept = cracker.crept;
        // One factor at a time bounds the memory.
        drop(elastic);

        let shrinkage = match (&crept, states.iter().find(|state| state.role == Role::Crept)) {
            (Some(cracking), Some(State { cracked, .. })) => {
                let curvatures = laws.shrinkage_curvatures(
                    creep,
                    cracking,
                    &cracked.solution.displacements,
                    &cracked.stiffness,
                );
                let loading = structure.imposed(&curvatures, &cracked.stiffness);
                structure
                    .factor(cracked.stiffness.clone())?
                    .solve(&[&loading])?
                    .pop()
                    .map(|solution| solution.displacements)
            }
            _ => None,
        };
        let factored =
            structure.factor(softest(states.iter().filter(|state| state.role == Role::Rare)))?;
        let wants_frequency =
            !subject.verdicts_only || subject.floor.deflection.least_frequency.is_some();
        let (secant, first_frequency) = rayon::join(
            || actions.respond(structure, &factored),
            || {
                wants_frequency
                    .then(|| factored.first_frequency(&actions.loading(sustained)))
                    .flatten()
            },
        );
        Ok(Self { states, secant: secant?, creep, loading_age, shrinkage, first_frequency })
    }

    pub fn of_role(&self, role: Role) -> impl Iterator<Item = &CrackedState> {
        self.states.iter().filter(move |state| state.role == role).map(|state| &state.cracked)
    }

    /// In each state that limits crack width, each run's sagging and hogging moments.
    pub fn cracking_moments(&self, subject: &Subject, steel: &Steel) -> Vec<Vec<[f64; 2]>> {
        let role = |state: &LimitState| match state {
            LimitState::Frequent => Role::Frequent,
            _ => Role::Immediate,
        };
        subject
            .crack_width_states()
            .iter()
            .flat_map(move |state| self.of_role(role(state)))
            .map(|state| {
                let cells =
                    steel.structure.cell_moments(&state.solution.displacements, &state.stiffness);
                steel.strips.means(&cells, bending_alone)
            })
            .collect()
    }

    pub fn record(&self, results: &mut Results) {
        for State { name, cracked, .. } in &self.states {
            let (balance, (cracked_share, least_ratio)) =
                (cracked.solution.balance, cracked.stiffness.summary());
            results.equilibrium.push(Equilibrium {
                name: name.clone(),
                applied_kn: balance.applied,
                reactions_kn: balance.reactions,
            });
            results.cracking.push(CrackingSummary {
                name: name.clone(),
                iterations: cracked.iterations,
                cracked_share,
                least_ratio,
            });
        }
        results.first_frequency_hz = self.first_frequency;
    }
}

fn softest<'a>(states: impl IntoIterator<Item = &'a State>) -> Stiffness {
    states
        .into_iter()
        .fold(Stiffness::ELASTIC, |softest, state| softest.softest(&state.cracked.stiffness))
}

fn construction(subject: &Subject, structure: &Structure) -> Option<Job> {
    let multiple = subject.floor.deflection.construction_load?;
    let loading = Loading::sum(&[(multiple, &structure.loading(&[Load::SelfWeight]))]);
    Some(Job { role: Role::Construction, name: "construction".into(), loading })
}

/// The permanent cases known to act before a fitting is built. One with no age of its own may be
/// the fitting's weight, so it counts as coming after; self-weight acts from stripping.
pub(crate) fn acting_before(subject: &Subject, fitting: usize) -> Vec<f64> {
    let options = &subject.floor.deflection;
    let is_before = |case: &model::LoadCase| {
        let age =
            case.applied_at.or(case.loads.contains(&Load::SelfWeight).then_some(options.loaded_at));
        case.kind == LoadKind::Permanent
            && age.is_some_and(|age| age < options.fittings[fitting].built_at)
    };
    subject.floor.load_cases.iter().map(|case| f64::from(u8::from(is_before(case)))).collect()
}

/// The first fitting that has the same loads before it, and so the same state.
pub(crate) fn first_alike(subject: &Subject, fitting: usize) -> usize {
    (0..fitting)
        .find(|&other| acting_before(subject, other) == acting_before(subject, fitting))
        .unwrap_or(fitting)
}

fn before_fittings(subject: &Subject, actions: &Actions) -> Vec<Job> {
    let job = |fitting: usize| Job {
        role: Role::Before(fitting),
        name: format!("before {}", subject.floor.deflection.fittings[fitting].name),
        loading: actions.loading(&Combination::unnamed(acting_before(subject, fitting), None)),
    };
    (0..subject.floor.deflection.fittings.len())
        .filter(|&fitting| first_alike(subject, fitting) == fitting)
        .map(job)
        .collect()
}

impl Cracker<'_> {
    fn solve(&self, jobs: Vec<Job>, history: &Stiffness) -> Result<Vec<State>, Error> {
        let uncracked = Stiffness::ELASTIC;
        let states: Vec<ServiceState> = jobs
            .iter()
            .map(|job| ServiceState {
                loading: &job.loading,
                softening: self.subject.materials.softening(self.subject.floor.deflection.exponent),
                sections: self
                    .crept
                    .as_ref()
                    .filter(|_| matches!(job.role, Role::Crept | Role::Range(_)))
                    .unwrap_or(&self.fresh),
                // A slab that once carried the rare load cracks as if it were that much weaker.
                strength_factor: match job.role {
                    Role::Range(0) => STRENGTH_RANGE[0],
                    Role::Range(_) => {
                        STRENGTH_RANGE[1]
                            * self.subject.by_family([
                                self.sustained_share,
                                self.sustained_share,
                                1.0,
                            ])
                    }
                    _ => 1.0,
                },
                history: if job.role == Role::Range(0) { &uncracked } else { history },
            })
            .collect();
        let mut cracked = Vec::new();
        for batch in states.chunks((NODES_AT_ONCE / self.structure.nodes().len()).max(2)) {
            cracked.extend(self.elastic.crack(batch)?);
        }
        Ok(jobs
            .into_iter()
            .zip(cracked)
            .map(|(job, cracked)| State { role: job.role, name: job.name, cracked })
            .collect())
    }
}
