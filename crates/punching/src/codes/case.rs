//! What a code's formulas are given.

use base::Point;

use crate::geometry::Perimeter;

/// One combination on one perimeter. Uplift has been turned over, so the force is not negative.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Case<'a> {
    pub perimeter: &'a Perimeter,
    pub thickness: f64,
    pub depth: f64,
    pub rho: [f64; 2],
    pub force: f64,
    /// The force times its eccentricity from the support's centre.
    pub moment: Point,
    pub strip_moments: Option<[f64; 2]>,
    /// False beyond a head or a step whose inside is checked too.
    pub is_innermost: bool,
}

impl Case<'_> {
    /// A force spread over the perimeter that counts.
    pub(super) fn spread(&self, force: f64) -> f64 {
        force / (1000.0 * self.perimeter.length * self.depth)
    }
}
