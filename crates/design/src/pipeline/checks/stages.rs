//! The two stages that answer the required checks, and what the checks ask of designed bars.

use super::findings::Findings;
use super::forces::UltimateForces;
use super::{
    bars, bending, cantilevers, crack_width, drops, inner_columns, panels, punching, restraint,
    ribs, secondary, shear, slab,
};
use crate::pipeline::basis::DesignBasis;
use crate::pipeline::service::PanelDeflections;
use crate::pipeline::steel::{Addition, Steel, StripMoments};

/// What the rules need beyond the bars for the moments. `forces` are the elastic ones.
pub(crate) fn additions(
    basis: &DesignBasis,
    steel: &Steel,
    forces: &UltimateForces,
) -> Vec<Addition> {
    [
        punching::additions(basis, steel, forces),
        bending::additions(basis, steel),
        secondary::additions(basis, steel),
        restraint::additions(basis, steel),
        cantilevers::additions(basis, steel),
        inner_columns::additions(basis, steel),
    ]
    .concat()
}

/// The checks of the reinforced sections. `service` has the states that limit crack width.
pub(crate) fn strength(
    basis: &DesignBasis,
    steel: &Steel,
    service: &[StripMoments],
    forces: &UltimateForces,
) -> Findings {
    bending::check(basis, steel)
        .and(crack_width::check(basis, steel, service))
        .and(punching::check(basis, steel, forces))
        .and(shear::check(basis, steel, forces))
        .and(ribs::check(basis, steel, forces))
        .and(drops::check(basis, steel))
        .and(bars::check(basis, steel))
        .and(secondary::check(basis, steel))
        .and(restraint::check(basis, steel))
        .and(cantilevers::check(basis, steel))
        .and(inner_columns::check(basis, steel, service))
        .and(slab::thickness(basis, steel))
}

/// The checks of the floor's stiffness.
pub(crate) fn serviceability(
    basis: &DesignBasis,
    deflections: &PanelDeflections,
    first_frequency: Option<f64>,
) -> Findings {
    panels::check(basis, deflections).and(slab::frequency(basis, first_frequency))
}
