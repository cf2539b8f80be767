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
const NODES_AT_ONCE: usize = 1_700_000;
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
        let at_once = states_at_once(self.structure.nodes().len());
        let mut solved = Vec::new();
        for batch in pending.chunks(at_once) {
            solved.extend(self.solve_together(batch, earlier)?);
        }
        Ok(solved)
    }

    fn solve_together(&self, pending: &[Pending], earlier: &[State]) -> Result<Vec<State>, Error> {
        let uncracked = Stiffness::ELASTIC;
        let history = &softest(earlier);
        let lasting = self.crept.unwrap_or(self.fresh);
        // A ratio at one modulus cannot stand for the same cracks at another, and ζ can.
        let left = earlier.iter().find_map(|state| state.distribution.as_ref());
        let once_cracked: Option<Vec<ByFace<Cracking>>> = left.map(|left| {
            let after = |(laws, zeta): (&ByFace<Cracking>, &ByFace<f64>)| {
                ByFace::from_fn(|face| laws[face].after(zeta[face]))
            };
            lasting.iter().zip(&left.zeta).map(after).collect()
        });
        let (after_earlier, lasting_history) = match &once_cracked {
            Some(sections) => (sections.as_slice(), &uncracked),
            None => (lasting, history),
        };
        let weak_strength = self.weak_strength();
        let state = |role: Role, loading, start| {
            let ordinary = ServiceState {
                loading,
                effective_inertia: self.basis.tension_stiffening().law,
                sections: self.fresh,
                strength_factor: 1.0,
                history,
                start,
            };
            match role {
                Role::Crept => {
                    ServiceState { sections: after_earlier, history: lasting_history, ..ordinary }
                }
                Role::Strong => ServiceState {
                    sections: lasting,
                    strength_factor: UPPER_TENSILE_STRENGTH,
                    history: &uncracked,
                    ..ordinary
                },
                Role::Weak => ServiceState {
                    sections: after_earlier,
                    history: lasting_history,
                    strength_factor: weak_strength,
                    ..ordinary
                },
                Role::Construction
                | Role::Rare
                | Role::Frequent
                | Role::Immediate
                | Role::Before(_) => ordinary,
            }
        };

        let first_crept = pending.iter().position(|each| each.role == Role::Crept);
        let loads: Vec<_> = pending.par_iter().map(|each| self.load(each)).collect();
        let states: Vec<ServiceState> = (pending.iter().zip(&loads))
            .map(|(each, (loading, start))| state(each.role, loading, start.as_deref()))
            .collect();
        let mut solved = Vec::new();
        for (index, cracked) in self.solver.crack(&states)?.into_iter().enumerate() {
            let Pending { role, name, .. } = &pending[index];
            let keeps_zeta =
                self.crept.is_some() && (*role == Role::Construction || first_crept == Some(index));
            let distribution = keeps_zeta.then(|| {
                let before =
                    left.cloned().unwrap_or_else(|| Distribution::uncracked(self.structure));
                before.after(self.structure, &states[index], &cracked.solution.displacements)
            });
            solved.push(State { role: *role, name: name.clone(), cracked, distribution });
        }
        Ok(solved)
    }
}
