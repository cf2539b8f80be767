//! Elements as maps from their nodes' displacements to strains, and from stresses back to nodal
//! forces. Their stiffness matrices follow from those two, so each is defined once.

mod bar;
mod rigidity;
mod triangle;

pub(crate) use bar::Bar;
pub(crate) use rigidity::{Elasticity, PlateRigidity};
pub(crate) use triangle::Triangle;

use base::Point;
use solver::Triple;

#[inline]
pub(crate) fn slope(node: &Triple) -> Point {
    Point::new(node[1], node[2])
}

/// How far an edge's rise exceeds what the mean slope of its ends accounts for.
#[inline]
fn mismatch(from: &Triple, to: &Triple, edge: Point) -> f64 {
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
