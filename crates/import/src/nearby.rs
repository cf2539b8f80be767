//! The boxes with which lines and labels are searched for.

use base::{Point, plane};
use rstar::AABB;

/// The box around `points`, with `margin` to spare on each side.
pub(crate) fn envelope(points: [Point; 2], margin: f64) -> AABB<[f64; 2]> {
    let (low, high) = plane::bounds(points);
    AABB::from_corners((low - margin).into(), (high + margin).into())
}
