//! The two stages that answer the required checks.

use super::findings::Findings;
use super::forces::UltimateForces;
use super::{bending, crack_width, panels, punching, ribs, shear, slab};
use crate::pipeline::basis::DesignBasis;
use crate::pipeline::service::PanelDeflections;
use crate::pipeline::steel::{Steel, StripMoments};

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
        .and(shear::along_walls(basis, steel, forces))
        .and(ribs::check(basis, steel, forces))
}

/// The checks of the floor's stiffness.
pub(crate) fn serviceability(
    basis: &DesignBasis,
    deflections: &PanelDeflections,
    first_frequency: Option<f64>,
) -> Findings {
    panels::check(basis, deflections)
        .and(slab::thickness(basis))
        .and(slab::frequency(basis, first_frequency))
}
