//! The critical shear crack theory (Muttoni 2008): a slab punches where its load-rotation curve
//! crosses a criterion that falls as the crack opens.

use std::f64::consts::{PI, TAU};

use base::FibreShape;

use super::slab::{Slab, integral, root};
use crate::fibres::{estimated_residual, residual_tension};

/// No slab rotates this far before it fails.
const MAX_ROTATION: f64 = 1.0;
/// The stiffness of an orthogonal mesh over that of rings and spokes.
const MESH_EFFICIENCY: f64 = 0.6;

#[derive(Debug, Clone, Copy)]
pub(super) struct Failure {
    pub rotation: f64,
    pub load: f64,
}

pub(super) fn crossing(load: impl Fn(f64) -> f64, criterion: impl Fn(f64) -> f64) -> Failure {
    let rotation = root(MAX_ROTATION, |rotation| load(rotation) - criterion(rotation));
    Failure { rotation, load: criterion(rotation) }
}

/// The failure criterion of plain concrete.
pub(super) fn criterion(slab: &Slab, rotation: f64) -> f64 {
    0.75 * slab.perimeter() * slab.d * slab.fc.sqrt()
        / (1.0 + 15.0 * rotation * slab.d / (16.0 + slab.dg))
}

/// ψ = 1.5 (rs/d)(fy/Es)(V/Vflex)^1.5, solved for V.
pub(super) fn simplified_load(slab: &Slab, rotation: f64) -> f64 {
    let at_yield = 1.5 * slab.rq / slab.d * slab.fy / slab.es;
    slab.flexural_load(slab.plain_moment()) * (rotation / at_yield).powf(2.0 / 3.0)
}

pub(super) fn simplified(slab: &Slab) -> Failure {
    crossing(|rotation| simplified_load(slab, rotation), |rotation| criterion(slab, rotation))
}

/// Moment against curvature in four branches: uncracked, cracking, cracked and yielding.
pub(super) struct Bending {
    uncracked: f64,
    cracking_moment: f64,
    /// EI1.
    pub cracked: f64,
    /// κts, the curvature that the concrete between cracks saves.
    pub stiffening: f64,
    /// mR.
    pub strength: f64,
}

impl Bending {
    /// For a neutral axis at `depth`.
    pub fn new(slab: &Slab, depth: f64, strength: f64) -> Self {
        let steel = slab.rho * MESH_EFFICIENCY * slab.es;
        let ratio = depth / slab.d;
        Self {
            uncracked: slab.modulus() * slab.h.powi(3) / 12.0,
            cracking_moment: slab.tensile_strength() * slab.h.powi(2) / 6.0,
            cracked: steel * slab.d.powi(3) * (1.0 - ratio) * (1.0 - ratio / 3.0),
            stiffening: slab.tensile_strength() / (6.0 * slab.h * steel),
            strength,
        }
    }

    fn moment(&self, curvature: f64) -> f64 {
        let cracked = (self.cracked * (curvature + self.stiffening)).max(self.cracking_moment);
        (self.uncracked * curvature).min(cracked).min(self.strength)
    }

    /// The load that turns a rigid sector of slab by `rotation`, outside a crack at `inner`.
    pub fn load(&self, slab: &Slab, inner: f64, rotation: f64) -> f64 {
        let hoop = integral(inner, slab.rs, |radius| self.moment(rotation / radius));
        TAU / (slab.rq - slab.column_radius()) * (self.moment(rotation / inner) * inner + hoop)
    }
}

/// The whole curve, with the elastic neutral axis of the cracked section and the crack at d.
pub(super) fn full(slab: &Slab) -> Failure {
    let share = slab.rho * MESH_EFFICIENCY * slab.es / slab.modulus();
    let bending = Bending::new(
        slab,
        share * slab.d * ((1.0 + 2.0 / share).sqrt() - 1.0),
        slab.plain_moment(),
    );
    crossing(
        |rotation| bending.load(slab, slab.column_radius() + slab.d, rotation),
        |rotation| criterion(slab, rotation),
    )
}

/// The plain criterion, and the fibres that bridge a crack ψd/6 wide (Muttoni and Ruiz 2010).
pub(super) fn fibre_criterion(slab: &Slab, rotation: f64) -> f64 {
    let width = rotation * slab.d / 6.0;
    let bond = slab.fc.sqrt()
        * match slab.shape {
            FibreShape::Hooked => 0.8,
            FibreShape::Crimped => 0.6,
            _ => 0.4,
        };
    let engaged = (3.5 * width * slab.aspect / slab.fibre_length).atan() / PI;
    let stress =
        engaged * (1.0 - 2.0 * width / slab.fibre_length).max(0.0).powi(2) * slab.factor * bond;
    criterion(slab, rotation) + slab.perimeter() * slab.d * stress
}

pub(super) fn muttoni_ruiz(slab: &Slab) -> Failure {
    crossing(|rotation| simplified_load(slab, rotation), |rotation| fibre_criterion(slab, rotation))
}

/// The plain resistance and fFtu(1.5 mm) b0 d (Model Code 2010, 7.7.3.5.3), with mean strengths.
pub(super) fn model_code(slab: &Slab) -> f64 {
    let residual = slab.measured.unwrap_or(estimated_residual(slab.factor));
    simplified(slab).load + residual_tension(residual, 0.0015).mpa() * slab.perimeter() * slab.d
}
