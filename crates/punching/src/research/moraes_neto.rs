//! Moraes Neto's (2013) five extensions of the critical shear crack theory to fibre slabs.

use std::f64::consts::PI;

use super::crack::{self, Bending, crossing};
use super::slab::{Slab, integral};

/// The crack width at which the fibres' share of bending is taken, in mm.
const ULTIMATE_WIDTH: f64 = 2.5;

/// The neutral axis at which a block of 0.8x balances the bars and the fibres.
fn plastic_depth(slab: &Slab) -> f64 {
    let fibres = slab.fibre_tension(ULTIMATE_WIDTH);
    ((slab.rho * slab.d * slab.fy + fibres * slab.h) / (0.8 * slab.fc + fibres)).min(0.95 * slab.d)
}

/// The section with its neutral axis at `depth`.
fn bending(slab: &Slab, depth: f64) -> Bending {
    let bars = slab.rho * slab.d * slab.fy * (slab.d - 0.4 * depth);
    let fibres = slab.fibre_tension(ULTIMATE_WIDTH)
        * (slab.h - depth)
        * ((slab.h + depth) / 2.0 - 0.4 * depth);
    Bending::new(slab, depth, bars + fibres)
}

/// The criterion fitted to fibre slabs; the plain one where there are none.
fn criterion(slab: &Slab, rotation: f64) -> f64 {
    if slab.volume == 0.0 {
        return crack::criterion(slab, rotation);
    }
    slab.perimeter() * slab.d * slab.fc.sqrt() * slab.volume.cbrt()
        / (1.463 + 2.2 * rotation * slab.d / (16.0 + slab.dg))
}

pub(super) fn full(slab: &Slab) -> f64 {
    let bending = bending(slab, plastic_depth(slab));
    let inner = slab.column_radius() + slab.d / 2.0;
    crossing(|rotation| bending.load(slab, inner, rotation), |rotation| criterion(slab, rotation))
        .load
}

/// ψ = Δ (mR rs/EI1)(V/Vflex)^1.5, with mR/EI1 taken at a neutral axis of `depth`.
fn power_law(slab: &Slab, delta: f64, depth: f64) -> f64 {
    let section = bending(slab, depth);
    let at_yield = delta * section.strength * slab.rs / section.cracked;
    let yielding = slab.flexural_load(bending(slab, plastic_depth(slab)).strength);
    crossing(
        |rotation| yielding * (rotation / at_yield).powf(2.0 / 3.0),
        |rotation| criterion(slab, rotation),
    )
    .load
}

pub(super) fn simplified(slab: &Slab) -> f64 {
    power_law(slab, if slab.lightweight { 1.625 } else { 0.65 }, plastic_depth(slab))
}

pub(super) fn balanced(slab: &Slab) -> f64 {
    power_law(
        slab,
        if slab.lightweight { 0.894 } else { 0.358 },
        slab.d * 0.0035 / (0.0035 + slab.fy / slab.es),
    )
}

/// The plain resistance, and the fibres across a crack that widens from the neutral axis.
pub(super) fn fibre_integral(slab: &Slab) -> f64 {
    let depth = plastic_depth(slab);
    let section = bending(slab, depth);
    let rotation =
        (0.35 * slab.rs * (section.strength / section.cracked - section.stiffening)).max(0.0);
    let ring =
        |z: f64| slab.fibre_tension(2.5 * rotation * z) * PI * (slab.column_radius() + z / 2.0);
    crack::simplified(slab).load + integral(depth, slab.d, ring)
}

/// The plain resistance, and fFtu(1.5 mm) over the ring within d/2 of the column.
pub(super) fn fibre_simplified(slab: &Slab) -> f64 {
    let radius = slab.column_radius();
    crack::simplified(slab).load
        + PI * ((radius + slab.d / 2.0).powi(2) - radius.powi(2)) * slab.fibre_tension(1.5)
}
