//! Which cracked states a floor needs, and their solution.

use analysis::{
    CrackedState, CrackingSolver, Error, Loading, ServiceState, Stiffness, Structure, Triple,
};
use concrete::{ByFace, Cracking};
use model::{LimitState, Load};
use rayon::prelude::*;

use super::distribution::Distribution;
use super::fittings::{acting_before, first_alike};
use crate::pipeline::actions::{Combination, Response};
use crate::pipeline::basis::{DesignBasis, LOWER_TENSILE_STRENGTH, UPPER_TENSILE_STRENGTH};

/// The nodes of all the states that are iterated together, which bounds their memory.
const NODES_AT_ONCE: usize = 1_250_000;
/// More than one pass over the factor serves would gain nothing.
const STATES_AT_ONCE: usize = 24;

/// What a state is for.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Role {
    Construction,
    Rare,
    Frequent,
    /// Quasi-permanent, when the load is new.
    Immediate,
    /// The same with the effective modulus, less the factor 1 + φ.
    Crept,
    /// The first quasi-permanent state again, for the low end of the likely range.
    Strong,
    /// The same for its high end.
    Weak,
    /// What acts before a fitting is built.
    Before(usize),
}

pub(super) struct State {
    pub role: Role,
    pub name: String,
    pub cracked: CrackedState,
    /// Under a code with an effective modulus, for the states that its shrinkage follows.
    pub distribution: Option<Distribution>,
}

/// A state that is still to be solved.
struct Pending {
    role: Role,
    name: String,
    /// None for the load of construction.
    combination: Option<Combination>,
}

/// What the earlier states leave.
struct History<'a> {
    softest: Stiffness,
    distribution: Option<&'a Distribution>,
    /// The lasting laws after that ζ. A ratio at one modulus cannot stand for the same cracks at
    /// another, and ζ can.
    once_cracked: Option<Vec<ByFace<Cracking>>>,
}

static UNCRACKED: Stiffness = Stiffness::ELASTIC;

pub(super) struct StateSolver<'a> {
    pub basis: &'a DesignBasis<'a>,
    pub structure: &'a Structure,
    pub uncracked: &'a Response<'a>,
    pub solver: &'a CrackingSolver<'a>,
    /// How each section cracks under a new load.
    pub fresh: &'a [ByFace<Cracking>],
    /// The same with the effective modulus, under a code that uses one.
    pub crept: Option<&'a [ByFace<Cracking>]>,
    pub finds_likely_range: bool,
}

/// How many states are iterated together on a mesh.
pub(crate) fn states_at_once(nodes: usize) -> usize {
    (NODES_AT_ONCE / nodes.max(1)).clamp(2, STATES_AT_ONCE)
}

/// Each section as cracked as it is in any of these states.
pub(super) fn softest<'a>(states: impl IntoIterator<Item = &'a State>) -> Stiffness {
    let stiffnesses = states.into_iter().map(|state| &state.cracked.stiffness);
    stiffnesses.fold(Stiffness::ELASTIC, |softest, next| softest.softest(next))
}

impl StateSolver<'_> {
    /// In the order in which they can crack the slab.
    pub fn solve_all(&self) -> Result<Vec<State>, Error> {
        let mut states = self.solve(self.construction(), &[])?;
        let mut pending = self.of_state(LimitState::Rare, Role::Rare);
        pending.extend(self.before_fittings());
        if self.basis.tension_stiffening().at_largest_service_load {
            let solved = self.solve(std::mem::take(&mut pending), &states)?;
            states.extend(solved);
        }
        pending.extend(self.of_state(LimitState::QuasiPermanent, Role::Immediate));
        pending.extend(self.of_state(LimitState::Frequent, Role::Frequent));
        if self.crept.is_some() {
            let crept = self.of_state(LimitState::QuasiPermanent, Role::Crept).into_iter();
            pending.extend(crept.map(|each| Pending { name: each.name + " crept", ..each }));
        }
        if self.finds_likely_range {
            let sustained = self.uncracked.actions.sustained();
            for (role, label) in [(Role::Strong, "strong"), (Role::Weak, "weak")] {
                pending.push(self.pending(role, format!("{} {label}", sustained.name), sustained));
            }
        }
        let solved = self.solve(pending, &states)?;
        states.extend(solved);
        Ok(states)
    }

    fn pending(&self, role: Role, name: String, combination: &Combination) -> Pending {
        Pending { role, name, combination: Some(combination.clone()) }
    }

    /// A state's load, and its uncracked displacements where they are known.
    fn load(&self, pending: &Pending) -> (Loading, Option<Vec<Triple>>) {
        match &pending.combination {
            Some(combination) => (
                self.uncracked.actions.loading(combination),
                Some(self.uncracked.displacements(combination)),
            ),
            None => {
                let multiple = self.basis.floor.deflection.construction_load.unwrap_or(1.0);
                (Loading::sum(&[(multiple, &self.structure.loading(&[Load::SelfWeight]))]), None)
            }
        }
    }

    fn of_state(&self, state: LimitState, role: Role) -> Vec<Pending> {
        let combinations = self.uncracked.actions.of_state(state).into_iter();
        combinations.map(|each| self.pending(role, each.name.clone(), each)).collect()
    }

    fn construction(&self) -> Vec<Pending> {
        let while_propping = |_| Pending {
            role: Role::Construction,
            name: "construction".into(),
            combination: None,
        };
        self.basis.floor.deflection.construction_load.map(while_propping).into_iter().collect()
    }

    fn before_fittings(&self) -> Vec<Pending> {
        let floor = &self.basis.floor;
        let before = |fitting: usize| {
            let name = format!("before {}", floor.deflection.fittings[fitting].name);
            self.pending(Role::Before(fitting), name, &acting_before(floor, fitting))
        };
        let fittings = 0..floor.deflection.fittings.len();
        fittings.filter(|&fitting| first_alike(floor, fitting) == fitting).map(before).collect()
    }

    /// A slab that once carried the rare load cracks as if it were that much weaker.
    fn weak_strength(&self) -> f64 {
        if self.basis.tension_stiffening().at_largest_service_load {
            return LOWER_TENSILE_STRENGTH;
        }
        let weight = |combination: &Combination| -> f64 {
            self.uncracked.actions.forces(combination).into_iter().map(f64::abs).sum()
        };
        let rare = self.uncracked.actions.of_state(LimitState::Rare).into_iter().map(weight);
        let sustained_share =
            weight(self.uncracked.actions.sustained()) / rare.fold(1e-9, f64::max);
        LOWER_TENSILE_STRENGTH * sustained_share.clamp(0.1, 1.0)
    }

    /// No section ends less cracked than the `earlier` states left it.
    fn solve(&self, pending: Vec<Pending>, earlier: &[State]) -> Result<Vec<State>, Error> {
        let history = self.history(earlier);
        let first_crept = pending.iter().position(|each| each.role == Role::Crept);
        let keeps_zeta = |index: usize| {
            let is_first = pending[index].role == Role::Construction || first_crept == Some(index);
            is_first && self.crept.is_some()
        };
        let mut solved = Vec::new();
        for batch in pending.chunks(states_at_once(self.structure.nodes().len())) {
            let loads: Vec<_> = batch.par_iter().map(|each| self.load(each)).collect();
            let states: Vec<ServiceState> = (batch.iter().zip(&loads))
                .map(|(each, (loading, start))| ServiceState {
                    start: start.as_deref(),
                    ..self.state(each.role, loading, &history)
                })
                .collect();
            for (cracked, state) in self.solver.crack(&states)?.into_iter().zip(&states) {
                let distribution = keeps_zeta(solved.len()).then(|| {
                    let uncracked = || Distribution::uncracked(self.structure);
                    let before = history.distribution.cloned().unwrap_or_else(uncracked);
                    before.after(self.structure, state, &cracked.solution.displacements)
                });
                let Pending { role, name, .. } = &pending[solved.len()];
                solved.push(State { role: *role, name: name.clone(), cracked, distribution });
            }
        }
        Ok(solved)
    }

    fn history<'s>(&self, earlier: &'s [State]) -> History<'s> {
        let distribution = earlier.iter().find_map(|state| state.distribution.as_ref());
        let once_cracked = distribution.map(|left| {
            let after = |(laws, zeta): (&ByFace<Cracking>, &ByFace<f64>)| {
                ByFace::from_fn(|face| laws[face].after(zeta[face]))
            };
            self.crept.unwrap_or(self.fresh).iter().zip(&left.zeta).map(after).collect()
        });
        History { softest: softest(earlier), distribution, once_cracked }
    }

    fn state<'s>(
        &'s self,
        role: Role,
        loading: &'s Loading,
        history: &'s History,
    ) -> ServiceState<'s> {
        let ordinary = ServiceState {
            loading,
            effective_inertia: self.basis.tension_stiffening().law,
            sections: self.fresh,
            strength_factor: 1.0,
            history: &history.softest,
            start: None,
        };
        let lasting = ServiceState { sections: self.crept.unwrap_or(self.fresh), ..ordinary };
        let after_earlier = match &history.once_cracked {
            Some(sections) => ServiceState { sections, history: &UNCRACKED, ..ordinary },
            None => lasting,
        };
        match role {
            Role::Crept => after_earlier,
            Role::Strong => ServiceState {
                strength_factor: UPPER_TENSILE_STRENGTH,
                history: &UNCRACKED,
                ..lasting
            },
            Role::Weak => ServiceState { strength_factor: self.weak_strength(), ..after_earlier },
            Role::Construction
            | Role::Rare
            | Role::Frequent
            | Role::Immediate
            | Role::Before(_) => ordinary,
        }
    }
}
