//! The slab that a research model is asked about.

use base::{FibreShape, Stress};

/// A slab on one square column, with mean strengths. Lengths are in m.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Specimen {
    /// The mean effective depth, d.
    pub depth: f64,
    /// The overall depth, h.
    pub thickness: f64,
    /// The side of the column, or of the square with its perimeter.
    pub column: f64,
    /// From the centre to the supports, or to where the radial moment vanishes.
    pub support_radius: f64,
    /// The side of a square slab.
    pub side: Option<f64>,
    /// The concrete's mean cylinder strength.
    pub fc: Stress,
    /// The ratio of tension steel, as a fraction.
    pub rho: f64,
    /// The bars' mean yield strength.
    pub fy: Stress,
    /// The bars' elastic modulus.
    pub es: Stress,
    /// The maximum size, dg.
    pub aggregate_size: f64,
    /// Whether the aggregate is lightweight, so that cracks run through it.
    pub lightweight: bool,
    /// As a fraction of the concrete's volume.
    pub fibre_volume: f64,
    /// A fibre's length over its diameter.
    pub fibre_aspect: Option<f64>,
    /// Of one fibre; only Muttoni and Ruiz's model reads it.
    pub fibre_length: f64,
    /// It sets the fibres' bond.
    pub fibre_shape: FibreShape,
    /// Measured mean fR1 and fR3.
    pub residual: Option<(Stress, Stress)>,
}

impl Specimen {
    /// A slab with no fibres, 25 mm thicker than its depth, with 500 MPa bars and 16 mm aggregate.
    pub fn new(depth: f64, column: f64, fc: Stress, rho: f64, support_radius: f64) -> Self {
        Self {
            depth,
            thickness: depth + 0.025,
            column,
            support_radius,
            side: None,
            fc,
            rho,
            fy: Stress::from_mpa(500.0),
            es: Stress::from_mpa(200_000.0),
            aggregate_size: 0.016,
            lightweight: false,
            fibre_volume: 0.0,
            fibre_aspect: None,
            fibre_length: 0.037,
            fibre_shape: FibreShape::Hooked,
            residual: None,
        }
    }

    /// Whether a fibre volume or residual strengths are given.
    pub fn has_fibres(&self) -> bool {
        self.fibre_volume > 0.0 || self.residual.is_some()
    }
}
