//! Arithmetic on a node's deflection and two slopes, and on the forces that match them.

use base::Point;
use solver::Triple;

#[inline]
pub(crate) fn slope(node: &Triple) -> Point {
    Point::new(node[1], node[2])
}

/// How far an edge's rise exceeds what the mean slope of its ends accounts for.
#[inline]
pub(super) fn mismatch(from: &Triple, to: &Triple, edge: Point) -> f64 {
    to[0] - from[0] - edge.dot(slope(from) + slope(to)) / 2.0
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
