//! The stage that cracks a reinforced floor.

use analysis::{CrackedState, CrackingSolver, Error, Factored, Triple};
use codes::LongTermMethod;
use concrete::Transformed;
use model::LimitState;

use super::cracks::steel_for_cracks;
use super::creep::CreepRestraint;
use super::kept_solver::KeptSolver;
use super::laws::SectionLaws;
use super::states::{Role, State, StateSolver, softest};
use crate::pipeline::actions::Response;
use crate::pipeline::basis::DesignBasis;
use crate::pipeline::steel::{Steel, StripDemand, StripMoments, bending_alone};
use crate::results::BeamExtremes;

/// How often bars are chosen again, where cracking has moved moments to where they are light.
const MAX_REDESIGNS: usize = 4;

pub(crate) struct CrackedFloor<'a> {
    pub(super) states: Vec<State>,
    /// The answers to all loads on the stiffness that the rare combinations leave.
    pub secant: Response<'a>,
    /// In each state that limits crack width.
    pub strip_moments: Vec<StripMoments>,
    /// αf, λΔ or φ, at the end of the structure's life and with no compression steel.
    pub creep: f64,
    pub restraint: CreepRestraint,
    pub loading_age: f64,
    /// The displacements that shrinkage causes, under a code that counts them apart.
    pub shrinkage: Option<Vec<Triple>>,
    /// That of the secant stiffness, kept if the frequency is wanted.
    factored: Option<Factored<'a>>,
}

/// What cracking a floor takes, whatever its steel.
pub(crate) struct FloorCracker<'a, 'b> {
    pub basis: &'b DesignBasis<'b>,
    pub beam_demand: &'b [BeamExtremes],
    pub uncracked: &'b Response<'a>,
    pub finds_likely_range: bool,
}

fn of_role(states: &[State], role: Role) -> impl Iterator<Item = &State> {
    states.iter().filter(move |state| state.role == role)
}

impl<'a> FloorCracker<'a, '_> {
    /// Cracks the floor, and has `reinforce` choose its bars again while a crack is too wide.
    pub fn crack<'s: 'a>(
        &self,
        mut steel: Steel<'s>,
        solver: &mut KeptSolver,
        reinforce: &dyn Fn(StripDemand) -> Steel<'s>,
    ) -> Result<(Steel<'s>, CrackedFloor<'a>), Error> {
        let basis = self.basis;
        let mut states = self.states(&steel, solver.get()?)?;
        let mut strip_moments = crack_width_moments(basis, &steel, &states);
        for _ in 0..MAX_REDESIGNS {
            let additions = steel_for_cracks(basis, &steel, &strip_moments);
            let Some(demand) = steel.demand_with(basis, additions) else { break };
            let redesigned = reinforce(demand.with_service(steel.strips, &strip_moments));
            if redesigned.cells == steel.cells {
                break;
            }
            drop(states);
            steel = redesigned;
            states = self.states(&steel, solver.get()?)?;
            strip_moments = crack_width_moments(basis, &steel, &states);
        }
        solver.make_room();
        let cracked = self.cracked_floor(&steel, states, strip_moments)?;
        Ok((steel, cracked))
    }

    fn sustained_forces(&self) -> Vec<f64> {
        let actions = self.uncracked.actions;
        actions.forces(actions.sustained())
    }

    fn creep(&self) -> f64 {
        self.basis.creep_until(&self.sustained_forces(), f64::INFINITY)
    }

    /// Under a code that takes an effective modulus, and counts shrinkage apart.
    fn shrinkage_strain(&self) -> Option<f64> {
        match self.basis.code.long_term_method(&self.basis.exposure()) {
            LongTermMethod::Multiplier => None,
            LongTermMethod::EffectiveModulus { shrinkage, .. } => Some(shrinkage),
        }
    }

    fn states(&self, steel: &Steel, solver: &CrackingSolver) -> Result<Vec<State>, Error> {
        let laws = SectionLaws::new(self.basis, steel, self.beam_demand);
        let crept = self.shrinkage_strain().map(|_| laws.cracking(self.creep()));
        StateSolver {
            basis: self.basis,
            structure: steel.structure(),
            uncracked: self.uncracked,
            solver,
            fresh: &laws.cracking(0.0),
            crept: crept.as_deref(),
            finds_likely_range: self.finds_likely_range,
        }
        .solve_all()
    }

    fn cracked_floor(
        &self,
        steel: &Steel<'a>,
        states: Vec<State>,
        strip_moments: Vec<StripMoments>,
    ) -> Result<CrackedFloor<'a>, Error> {
        let basis = self.basis;
        let actions = self.uncracked.actions;
        let structure = steel.structure();
        let creep = self.creep();

        let mut shrinkage = None;
        if let Some(strain) = self.shrinkage_strain() {
            let laws = SectionLaws::new(basis, steel, self.beam_demand);
            let crept = of_role(&states, Role::Crept).next().expect("it was solved above");
            let distribution = crept.distribution.as_ref().expect("the first crept state keeps it");
            let state = &crept.cracked;
            let warping =
                laws.warping(basis.materials().modular_ratio() * (1.0 + creep), Transformed::gross);
            let of_section = |(section, own)| strain * distribution.warping(section, own);
            let curvatures: Vec<f64> = warping.iter().enumerate().map(of_section).collect();
            let loading = structure.imposed(&curvatures, &state.stiffness);
            let mut solved = structure.factor(state.stiffness.clone())?.solve(&[&loading])?;
            shrinkage = Some(solved.remove(0).displacements);
        }

        let factored = structure.factor(softest(of_role(&states, Role::Rare)))?;
        let wants_frequency = !basis.verdicts_only || basis.minimum_frequency().is_some();
        let secant = actions.respond(structure, &factored)?;
        Ok(CrackedFloor {
            strip_moments,
            states,
            secant,
            creep,
            restraint: CreepRestraint::of(basis, steel),
            loading_age: basis.loading_age(&self.sustained_forces()),
            shrinkage,
            factored: wants_frequency.then(|| factored.rounded()),
        })
    }
}

impl CrackedFloor<'_> {
    pub(super) fn of_role(&self, role: Role) -> impl Iterator<Item = &CrackedState> {
        of_role(&self.states, role).map(|state| &state.cracked)
    }

    /// In Hz, with the sustained load's mass. None if it is not wanted.
    pub fn first_frequency(&self) -> Option<f64> {
        let actions = self.secant.actions;
        self.factored.as_ref()?.first_frequency(&actions.loading(actions.sustained()))
    }

    /// The quasi-permanent state with no pattern.
    pub fn sustained(&self) -> &CrackedState {
        self.of_role(Role::Immediate).next().expect("there is always a quasi-permanent state")
    }
}

fn crack_width_moments(basis: &DesignBasis, steel: &Steel, states: &[State]) -> Vec<StripMoments> {
    let mut moments = Vec::new();
    for &limit_state in basis.crack_width_states() {
        let role =
            if limit_state == LimitState::Frequent { Role::Frequent } else { Role::Immediate };
        for State { cracked, .. } in of_role(states, role) {
            let displacements = &cracked.solution.displacements;
            let cells = steel.structure().cell_moments(displacements, &cracked.stiffness);
            moments.push(steel.strips.means(&cells, bending_alone));
        }
    }
    moments
}
