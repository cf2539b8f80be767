//! The slab's edges, straight from the model.

use analysis::Region;
use base::{Point, plane};
use model::Floor;

use crate::bars::Schedule;

/// The clear distance from a bar to an edge in plan, negative outside the slab.
#[derive(Debug, Clone, Copy)]
pub struct Cover {
    /// In m.
    pub distance: f64,
    /// A point of that bar.
    pub at: Point,
}

/// Bars are moved aside at smaller openings, so those are not edges.
pub(super) fn slab(floor: &Floor) -> Region {
    let rings = floor.slab.openings.iter().map(|opening| opening.outline.as_slice());
    let is_edge = |ring: &&[Point]| {
        let (low, high) = plane::bounds(ring.iter().copied());
        (high - low).max_element() >= crate::site::SLEEVE
    };
    Region::of_ring(&floor.slab.outline).without(rings.filter(is_edge))
}

fn distance_between([a, b]: [Point; 2], [c, d]: [Point; 2]) -> f64 {
    let straddles = |from: Point, to: Point, p: Point, q: Point| {
        (to - from).perp_dot(p - from) * (to - from).perp_dot(q - from) < 0.0
    };
    if straddles(a, b, c, d) && straddles(c, d, a, b) {
        return 0.0;
    }
    let ends = [(a, c, d), (b, c, d), (c, a, b), (d, a, b)];
    ends.map(|(p, from, to)| plane::distance_to_segment(p, from, to))
        .into_iter()
        .fold(f64::INFINITY, f64::min)
}

/// None for a schedule with no bars. A bar's cut ends have no half diameter beyond them.
pub fn least_cover(floor: &Floor, schedule: &Schedule) -> Option<Cover> {
    let slab = slab(floor);
    let edges: Vec<[Point; 2]> = slab.sides().map(Into::into).collect();
    let mut least: Option<Cover> = None;
    for group in &schedule.groups {
        let radius = schedule.marks[group.mark].diameter / 2.0;
        for side in group.bars.iter().flat_map(|bar| bar.path.windows(2)) {
            let inside =
                [side[0].move_towards(side[1], radius), side[1].move_towards(side[0], radius)];
            let nearest = edges
                .iter()
                .map(|&edge| distance_between(inside, edge))
                .fold(f64::INFINITY, f64::min);
            let at = side[0].midpoint(side[1]);
            let distance = if slab.contains(at) { nearest } else { -nearest } - radius;
            if least.is_none_or(|least| distance < least.distance) {
                least = Some(Cover { distance, at });
            }
        }
    }
    least
}
