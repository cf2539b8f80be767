//! What the results tell of the floor in service.

use analysis::Structure;
use deflection::PointDeflection;

use super::cracked_floor::CrackedFloor;
use super::deflections::deflections_at;
use super::sampling::Sampled;
use super::states::State;
use crate::pipeline::actions::Response;
use crate::pipeline::basis::DesignBasis;
use crate::results::{CrackingSummary, Equilibrium};

#[derive(Debug, Clone, Default)]
pub(crate) struct ServiceSummary {
    /// Of each cracked state.
    pub equilibrium: Vec<Equilibrium>,
    pub cracking: Vec<CrackingSummary>,
    pub probes: Vec<PointDeflection>,
    pub first_frequency: Option<f64>,
    pub loading_age: f64,
    /// Of the panel that creeps the most, with its ρ′.
    pub creep: f64,
    pub compression_ratio: f64,
}

impl ServiceSummary {
    pub fn of(
        basis: &DesignBasis,
        structure: &Structure,
        uncracked: &Response,
        cracked: &CrackedFloor,
    ) -> Self {
        let balance = |state: &State| Equilibrium {
            name: state.name.clone(),
            applied_kn: state.cracked.solution.balance.applied,
            reactions_kn: state.cracked.solution.balance.reactions,
        };
        let convergence = |state: &State| {
            let (cracked_share, least_ratio) = state.cracked.stiffness.summary();
            let iterations = state.cracked.iterations;
            CrackingSummary { name: state.name.clone(), iterations, cracked_share, least_ratio }
        };
        let mut probes = Vec::new();
        if !basis.floor.probes.is_empty() {
            let places = basis.floor.probes.iter().map(|probe| probe.at).collect();
            let found = deflections_at(&Sampled::at(structure, places), basis, uncracked, cracked);
            probes = found.each_point();
        }
        Self {
            equilibrium: cracked.states.iter().map(balance).collect(),
            cracking: cracked.states.iter().map(convergence).collect(),
            probes,
            first_frequency: cracked.first_frequency(),
            loading_age: cracked.loading_age,
            creep: cracked.creep * cracked.restraint.least().creep_share,
            compression_ratio: cracked.restraint.least().ratio,
        }
    }
}
