//! Arithmetic on a node's deflection and two slopes, and on the forces that match them.

use base::Point;
use solver::Triple;

use super::number::{Number, Plan};

#[inline]
pub(crate) fn slope(node: &Triple) -> Point {
    Point::new(node[1], node[2])
}

/// How far an edge's rise exceeds what the mean slope of its ends accounts for.
#[inline(always)]
pub(super) fn mismatch<T: Number>(from: &[T; 3], to: &[T; 3], edge: Plan<T>) -> T {
    to[0] - from[0] - edge.dot(Plan::slope(from) + Plan::slope(to)) * 0.5
}

/// The same force, or displacement's conjugate, referred to a point `arm` behind its own.
#[inline]
pub(crate) fn referred(force: Triple, arm: Point) -> Triple {
    [force[0], force[1] + force[0] * arm.x, force[2] + force[0] * arm.y]
}

#[inline]
pub(crate) fn add(sum: &mut Triple, factor: f64, part: Triple) {
    *sum = std::array::from_fn(|k| sum[k] + factor * part[k]);
}
