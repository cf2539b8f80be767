//! The span ℓ that an engineer would measure, in a bay and on an overhang.

use base::{Point, plane};

use crate::supports::Supports;

/// How fast a support stops counting as it stands back from a bay: at 1 + 1/2 radii it is nothing.
const FADE: f64 = 3.0;
/// A bay up to the first aspect spans two ways, and from the second one way, between its ends.
const ONE_WAY_ASPECT: [f64; 2] = [2.0, 2.3];
/// An overhang up to the first share of the span behind it moves with that span, and from the
/// second it is a cantilever.
const CANTILEVER_SHARE: [f64; 2] = [0.125, 0.25];

/// From 0 at the start of a range to 1 at its end.
pub(crate) fn ramp(value: f64, [start, end]: [f64; 2]) -> f64 {
    ((value - start) / (end - start)).clamp(0.0, 1.0)
}

pub(crate) fn blend(from: f64, to: f64, share: f64) -> f64 {
    from + (to - from) * share
}

/// Of the bay around a circle that touches three supports and holds none: the least width of the
/// supports around it, or their length where they stand in two close rows.
pub(crate) fn of_bay(supports: &Supports, centre: Point, radius: f64) -> f64 {
    // A support that stands back is drawn in toward the centre, so none comes or goes at a step.
    let weight = |at: Point| {
        let distance = at.distance(centre).max(radius);
        (1.0 - FADE * (distance - radius) / distance).max(0.0)
    };
    let near = supports.within(centre, radius * FADE / (FADE - 1.0));
    let mut corners: Vec<Point> =
        near.map(|point| (point.at - centre) * weight(point.at)).collect();
    // A wall that the circle touches with its side bounds the bay from end to end.
    for wall in &supports.walls {
        let foot = plane::nearest_on_segment(centre, wall.from, wall.to);
        let tangent = (foot - centre).normalize_or_zero().perp();
        let along = wall.to - wall.from;
        let reach = radius.min(3.0 * along.length()) * along.normalize().dot(tangent).powi(4);
        corners.extend([-reach, reach].map(|side| (foot - centre + tangent * side) * weight(foot)));
    }
    let hull = plane::hull(corners);
    let width = |direction: Point| {
        let (low, high) =
            plane::bounds(hull.iter().map(|corner| Point::splat(corner.dot(direction))));
        high.x - low.x
    };
    let normals = plane::sides(&hull).map(|(a, b)| (b - a).normalize_or(Point::X).perp());
    let across = normals.min_by(|&a, &b| width(a).total_cmp(&width(b))).unwrap_or(Point::X);
    let shorter = width(across);
    let longer = width(across.perp());
    blend(shorter, longer, ramp(longer / shorter.max(1e-9), ONE_WAY_ASPECT))
}

/// Twice an overhang's length. Deflections are measured from the supports, so a short overhang's
/// is mostly the sag of its root, and it takes the span there.
pub(crate) fn of_overhang(length: f64, root_span: f64) -> f64 {
    let [short, long] = CANTILEVER_SHARE.map(|share| share * root_span);
    if length >= long {
        2.0 * length
    } else {
        blend(root_span, 2.0 * long, ramp(length, [short, long]))
    }
}

/// How far the rules for cantilevers apply to an overhang: in full once it is a panel of its own.
pub(crate) fn cantilever_share(length: f64, root_span: f64) -> f64 {
    let [short, long] = CANTILEVER_SHARE;
    ramp(length / root_span.max(1e-9), [short, short.midpoint(long)])
}

/// Whether an overhang is listed as a panel of its own.
pub(crate) fn is_cantilever(length: f64, root_span: f64) -> bool {
    length > CANTILEVER_SHARE[0].midpoint(CANTILEVER_SHARE[1]) * root_span + 1e-6
}
