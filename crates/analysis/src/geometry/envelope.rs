use base::{Point, plane};
use rstar::AABB;

/// The box around some points, widened by a margin, for spatial indexes.
pub(crate) fn envelope(points: &[Point], margin: f64) -> AABB<[f64; 2]> {
    let (low, high) = plane::bounds(points.iter().copied());
    AABB::from_corners((low - margin).into(), (high + margin).into())
}
