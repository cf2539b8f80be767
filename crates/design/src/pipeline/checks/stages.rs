//! The two stages that answer the required checks, and what the checks ask of designed bars.

use rayon::prelude::*;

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

/// The check that may still ask for more bars, and so comes before the others.
pub(crate) fn punching_shear(
    basis: &DesignBasis,
    steel: &Steel,
    forces: &UltimateForces,
) -> Findings {
    punching::check(basis, steel, forces)
}

/// The checks of the reinforced sections. `service` has the states that limit crack width.
pub(crate) fn strength(
    basis: &DesignBasis,
    steel: &Steel,
    service: &[StripMoments],
    forces: &UltimateForces,
    punching: Findings,
) -> Findings {
    let checks: [&(dyn Fn() -> Findings + Sync); _] = [
        &|| bending::check(basis, steel),
        &|| crack_width::check(basis, steel, service),
        &|| shear::check(basis, steel, forces),
        &|| ribs::check(basis, steel, forces),
        &|| drops::check(basis, steel),
        &|| bars::check(basis, steel),
        &|| secondary::check(basis, steel),
        &|| restraint::check(basis, steel),
        &|| cantilevers::check(basis, steel),
        &|| inner_columns::check(basis, steel, service),
        &|| slab::thickness(basis, steel),
    ];
    let mut found: Vec<Findings> = checks.par_iter().with_max_len(1).map(|check| check()).collect();
    // Results list it after bending and crack width.
    found.insert(2, punching);
    found.into_iter().fold(Findings::default(), Findings::and)
}

/// The checks of the floor's stiffness.
pub(crate) fn serviceability(
    basis: &DesignBasis,
    deflections: &PanelDeflections,
    first_frequency: Option<f64>,
) -> Findings {
    panels::check(basis, deflections).and(slab::frequency(basis, first_frequency))
}
