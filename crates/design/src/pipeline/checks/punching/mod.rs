//! Punching at columns, at walls' ends and corners, and under concentrated loads, with the rules
//! for the bars there.

mod answer;
mod columns;
mod connection;
mod crossing;
mod heads;
mod joint;
mod loads;
mod neighbours;
mod placing;
mod redistribution;
mod regions;
mod sections;
mod support_strips;
mod top_steel;
mod walls;

pub(crate) use connection::nominal_position;
pub(crate) use top_steel::top_steel_for_punching;

use super::findings::Findings;
use super::forces::UltimateForces;
use crate::pipeline::basis::DesignBasis;
use crate::pipeline::steel::{Addition, Steel};

pub(super) fn check(basis: &DesignBasis, steel: &Steel, forces: &UltimateForces) -> Findings {
    let alone = columns::check(basis, steel, forces);
    neighbours::check(basis, steel, forces, alone)
        .and(redistribution::check(basis, steel))
        .and(walls::check(basis, steel, forces))
        .and(loads::check(basis, steel, forces))
}

/// What the joints ask of designed bars.
pub(super) fn additions(
    basis: &DesignBasis,
    steel: &Steel,
    forces: &UltimateForces,
) -> Vec<Addition> {
    [columns::additions(basis, steel, forces), loads::additions(basis, steel, forces)].concat()
}
