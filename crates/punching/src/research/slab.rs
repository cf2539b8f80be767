//! A specimen in the units that the research formulas are printed in: N, mm and MPa.

use std::f64::consts::PI;

use base::{FibreShape, Stress};

use super::Specimen;
use crate::fibres::{estimated_residual, residual_tension};

#[derive(Debug, Clone)]
pub(super) struct Slab {
    pub d: f64,
    pub h: f64,
    pub c: f64,
    pub rq: f64,
    /// The radius of the round slab that bends as this one does.
    pub rs: f64,
    pub fc: f64,
    pub rho: f64,
    pub fy: f64,
    pub es: f64,
    pub dg: f64,
    pub lightweight: bool,
    /// Vf, in %.
    pub volume: f64,
    /// F, the volume as a fraction times the aspect.
    pub factor: f64,
    pub aspect: f64,
    pub fibre_length: f64,
    pub shape: FibreShape,
    pub measured: Option<(Stress, Stress)>,
    /// The share of the perimeter that edges and openings leave.
    pub perimeter_share: f64,
    /// The force that yields the bars, over mR.
    pub flexural_factor: f64,
}

impl Slab {
    pub fn new(specimen: &Specimen) -> Self {
        let c = specimen.column * 1e3;
        let rq = specimen.support_radius * 1e3;
        let side = specimen.side.map_or(2.0 * rq, |side| side * 1e3);
        let aspect = specimen.fibre_aspect.unwrap_or(0.0);
        Self {
            d: specimen.depth * 1e3,
            h: specimen.thickness * 1e3,
            c,
            rq,
            rs: 2.0 / PI * (2.0 * (2f64.sqrt() - 1.0) * (side - c) + c),
            fc: specimen.fc.mpa(),
            rho: specimen.rho,
            fy: specimen.fy.mpa(),
            es: specimen.es.mpa(),
            dg: if specimen.lightweight { 0.0 } else { specimen.aggregate_size * 1e3 },
            lightweight: specimen.lightweight,
            volume: specimen.fibre_volume * 100.0,
            factor: specimen.fibre_volume * aspect,
            aspect,
            fibre_length: specimen.fibre_length * 1e3,
            shape: specimen.fibre_shape,
            measured: specimen.residual,
            perimeter_share: 1.0,
            flexural_factor: 8.0,
        }
    }

    /// b0, at d/2 from the column.
    pub fn perimeter(&self) -> f64 {
        (4.0 * self.c + PI * self.d) * self.perimeter_share
    }

    /// rc, the radius of the round column with the same perimeter.
    pub fn column_radius(&self) -> f64 {
        2.0 * self.c / PI
    }

    pub fn tensile_strength(&self) -> f64 {
        0.3 * (self.fc - 8.0).max(1.0).powf(2.0 / 3.0)
    }

    pub fn modulus(&self) -> f64 {
        21_500.0 * (self.fc / 10.0).cbrt()
    }

    /// mR with no fibres. Steel past the balanced ratio of this block adds nothing.
    pub fn plain_moment(&self) -> f64 {
        let tension = (self.rho * self.fy).min(self.fc);
        tension * self.d.powi(2) * (1.0 - tension / (2.0 * self.fc))
    }

    pub fn flexural_load(&self, moment: f64) -> f64 {
        self.flexural_factor * moment
    }

    /// fFtu at a crack `width`. Moraes Neto fitted his models with strengths estimated from the
    /// fibre factor, so measured ones serve only where that is not known.
    pub fn fibre_tension(&self, width: f64) -> f64 {
        let residual =
            self.measured.filter(|_| self.factor == 0.0).unwrap_or(estimated_residual(self.factor));
        residual_tension(residual, width / 1e3).mpa()
    }
}

/// The root of a rising function between zero and `high`.
pub(super) fn root(mut high: f64, rising: impl Fn(f64) -> f64) -> f64 {
    let mut low = 0.0;
    for _ in 0..40 {
        let middle = f64::midpoint(low, high);
        *(if rising(middle) > 0.0 { &mut high } else { &mut low }) = middle;
    }
    f64::midpoint(low, high)
}

/// The midpoint rule, on enough steps for 0.1 %.
pub(super) fn integral(from: f64, to: f64, function: impl Fn(f64) -> f64) -> f64 {
    let step = (to - from).max(0.0) / 48.0;
    (0..48).map(|index| function(from + step * (f64::from(index) + 0.5))).sum::<f64>() * step
}
