//! The rim of the thicker slab around a support, beyond which the thinner slab is checked.
//!
//! The support is drawn out each way to where the slab thins. That gives the outline of a drop
//! panel, the width of a band, or a tongue toward a recess.

use base::{Point, plane};

use super::relief::Relief;
use crate::geometry::{Corners, Hull, contour};

/// A step counts in full up to the first number of depths from the face, and not at all beyond
/// the second, where a perimeter around it is over five times as long as the support's own.
const STEP_RANGE: [f64; 2] = [10.0, 14.0];
/// The rays from each side of the support.
const RAYS: u32 = 16;
/// A rim that stands out less than this, in m, is the support's own face.
const LEAST_REACH: f64 = 1e-3;

/// One ray square to the support's face.
struct Probe {
    /// From the face to each change of section, with the thickness there.
    steps: Vec<(f64, f64)>,
    /// From the face to the slab's edge, or to the ray's end.
    length: f64,
}

impl Probe {
    fn step_to(&self, thickness: f64) -> Option<f64> {
        self.steps.iter().find(|step| step.1 <= thickness + 1e-6).map(|step| step.0)
    }
}

/// Each thickness that the slab falls to, with its rim. `frame` is the direction of the support's
/// sides, `depth` that of the slab around it, and `studs` is how far its shear reinforcement reaches: a rim lies no nearer than that
/// where there is no step, and one that the studs cover is left to their outer perimeter.
pub(crate) fn rims(
    relief: &Relief,
    hull: &Hull,
    frame: Point,
    depth: f64,
    studs: f64,
) -> Vec<(Hull, f64)> {
    if relief.is_plain() {
        return Vec::new();
    }
    let [near, far] = STEP_RANGE.map(|depths| depths * depth);
    let ways = [frame, frame.perp(), -frame, -frame.perp()];
    let sides = ways.map(|way| probes(relief, hull, way, far));
    let steps = sides.iter().flatten().flat_map(|probe| &probe.steps);
    let mut thicknesses: Vec<f64> = steps.map(|step| step.1).collect();
    thicknesses.sort_by(f64::total_cmp);
    thicknesses.dedup_by(|a, b| (*a - *b).abs() < 1e-6);
    thicknesses.pop();

    let rim_for = |thickness: f64| {
        let reach_of = |probe: &Probe| {
            let distance = probe.step_to(thickness).unwrap_or(probe.length);
            let share = ((far - distance) / (far - near)).clamp(0.0, 1.0);
            share * distance + (1.0 - share) * studs
        };
        let mut steps = sides.iter().flatten().filter_map(|probe| probe.step_to(thickness));
        if steps.all(|distance| distance < studs + LEAST_REACH) {
            return None;
        }
        let mean_reach =
            |probes: &Vec<Probe>| probes.iter().map(reach_of).sum::<f64>() / f64::from(RAYS);
        let thicker = thicker_than(relief, hull, thickness, 2.0 * far);
        let limits = ways.into_iter().zip(sides.iter().map(mean_reach));
        let rim =
            limits.fold(thicker, |rim, (way, reach)| rim.clipped(way, hull.reach(way) + reach));
        Some((rim, thickness))
    };
    thicknesses.into_iter().filter_map(rim_for).collect()
}

fn probes(relief: &Relief, hull: &Hull, way: Point, range: f64) -> Vec<Probe> {
    let across = way.perp();
    let probe = |index: u32| {
        let share = (f64::from(index) + 0.5) / f64::from(RAYS);
        let aside = share * hull.width(across) - hull.reach(-across);
        let origin = way * hull.reach(way) + across * aside;
        let stretches = relief.along(origin, way, [-LEAST_REACH, range]);
        let steps = stretches.iter().map(|each| (each.start.max(0.0), each.section.thickness));
        let length = stretches.last().map_or(0.0, |last| last.end.max(0.0));
        Probe { steps: steps.collect(), length }
    };
    (0..RAYS).map(probe).collect()
}

/// The hull of the support and of the slab above `thickness` that adjoins it, as seen from its centre.
fn thicker_than(relief: &Relief, hull: &Hull, thickness: f64, range: f64) -> Hull {
    let centre = hull.centre();
    let range = range + hull.bounding_radius();
    let own = hull.ring();
    let face = hull.offset(0.0, Corners::Rounded);
    let is_near = |corner: &Point| corner.distance(centre) < range;
    let targets = relief.corners().filter(is_near).chain(own.iter().copied());
    let aimed = targets.filter_map(|target| (target - centre).try_normalize());
    let beside = |way: Point| [1e-7, -1e-7].map(|turn| Point::from_angle(turn).rotate(way));
    let first = hull.frames().first().map_or(0.0, |way| way.to_angle());
    let fan = (0..64).map(|index| first + f64::from(index) * std::f64::consts::TAU / 64.0);
    let end_of = |way: Point| {
        let on_face = contour::hit(&face, centre, way).map_or(0.0, |point| point.distance(centre));
        let stretches = relief.along(centre, way, [on_face, range]);
        let thin = stretches.iter().find(|each| each.section.thickness <= thickness + 1e-6);
        let end = stretches.last().map_or(0.0, |last| last.end);
        centre + way * thin.map_or(end, |thin| thin.start)
    };
    let ends = aimed.flat_map(beside).chain(fan.map(Point::from_angle)).map(end_of);
    let mut corners = plane::hull(ends.chain(own.iter().copied()));
    // Rays that pass on each side of a corner end a hair apart.
    let mut index = 0;
    while corners.len() > 3 && index < corners.len() {
        let count = corners.len();
        let before = corners[(index + count - 1) % count];
        let after = corners[(index + 1) % count];
        if plane::distance_to_segment(corners[index], before, after) < 1e-5 {
            corners.remove(index);
        } else {
            index += 1;
        }
    }
    Hull::around(corners, 0.0)
}
