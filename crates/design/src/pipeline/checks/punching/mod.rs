//! Punching at columns, at walls' ends and corners, and under concentrated loads.

mod answer;
mod columns;
mod connection;
mod crossing;
mod heads;
mod loads;
mod neighbours;
mod placing;
mod regions;
mod sections;
mod support_strips;
mod walls;

pub(crate) use connection::nominal_position;

use super::findings::Findings;
use super::forces::UltimateForces;
use crate::pipeline::basis::DesignBasis;
use crate::pipeline::steel::Steel;

pub(super) fn check(basis: &DesignBasis, steel: &Steel, forces: &UltimateForces) -> Findings {
    let alone = columns::check(basis, steel, forces);
    neighbours::check(basis, steel, forces, alone)
        .and(walls::check(basis, steel, forces))
        .and(loads::check(basis, steel, forces))
}
