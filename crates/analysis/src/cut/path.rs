//! A cut's polyline, and which links it crosses.

use base::{Point, plane};

use crate::Region;
use crate::geometry::{Clipper, ON_EDGE};

/// A line is moved this far to its right, so that whatever lies on it counts as on its left, in m.
const NUDGE: f64 = 1e-5;
/// And by this, so that none of its corners lies on a side of the mesh.
const SKEW: Point = Point::new(1.37e-7, 0.71e-7);

#[derive(Debug, Clone)]
pub(super) struct Path {
    /// A closed one ends with its first.
    corners: Vec<Point>,
    /// Its start and its end; none if it is closed.
    pub ends: Vec<End>,
}

#[derive(Debug, Clone, Copy)]
pub(super) struct End {
    pub at: Point,
    /// Minus one at the start, and one at the end.
    pub sign: f64,
    /// A unit vector along the line, away from it.
    pub onward: Point,
    /// Where it leaves the slab; none if it stops inside.
    pub exit: Option<Point>,
}

impl Path {
    /// An end on the slab's edge is led `overrun` further out, past any nodes that lie beyond it.
    /// The line needs two corners, and none repeated at once.
    pub fn new(line: &[Point], slab: &Region, overrun: f64) -> Self {
        let last = line.len() - 1;
        let is_closed = line[0].distance(line[last]) < NUDGE;
        let sides: Vec<Point> =
            line.windows(2).map(|side| (side[1] - side[0]).normalize()).collect();
        let nudged = |k: usize| {
            let (before, after) = match k {
                _ if is_closed && (k == 0 || k == last) => (sides[last - 1], sides[0]),
                _ => (sides[k.saturating_sub(1)], sides[k.min(last - 1)]),
            };
            let mitre = (before + after) / (1.0 + before.dot(after)).max(0.1);
            line[if is_closed { k % last } else { k }] - mitre.perp() * NUDGE + SKEW
        };
        let mut path = Self { corners: (0..=last).map(nudged).collect(), ends: Vec::new() };
        if is_closed {
            return path;
        }
        for (k, sign, side) in [(last, 1.0, sides[last - 1]), (0, -1.0, sides[0])] {
            let at = path.corners[k];
            let way_out = way_out(slab, line[k], side * sign);
            if let Some(outward) = way_out {
                path.corners.insert(if k == 0 { 0 } else { k + 1 }, at + outward * overrun);
            }
            let exit = way_out.map(|_| slab.nearest(line[k]));
            path.ends.push(End { at, sign, onward: side * sign, exit });
        }
        path
    }

    /// The same line with these ends led straight on by `length`.
    pub fn prolonged(&self, ends: &[&End], length: f64) -> Self {
        let mut path = self.clone();
        for end in ends {
            let corner = if end.sign < 0.0 { 0 } else { path.corners.len() - 1 };
            path.corners[corner] += end.onward * length;
        }
        path
    }

    pub fn segments(&self) -> impl Iterator<Item = (Point, Point)> + '_ {
        self.corners.windows(2).map(|pair| (pair[0], pair[1]))
    }

    /// How often the way from `a` to `b` crosses from left to right, less the other way.
    pub fn crossings(&self, a: Point, b: Point) -> f64 {
        let is_left = |from: Point, to: Point, p: Point| (to - from).perp_dot(p - from) > 0.0;
        let crosses = |&(p, q): &(Point, Point)| {
            is_left(p, q, a) != is_left(p, q, b) && is_left(a, b, p) != is_left(a, b, q)
        };
        self.segments()
            .filter(crosses)
            .map(|(p, q)| if is_left(p, q, a) { 1.0 } else { -1.0 })
            .sum()
    }

    /// Its length within a region.
    pub fn length_in(&self, region: &Region) -> f64 {
        let within = |(a, b): (Point, Point)| {
            let stretches = region.stretches(a, b, 0.0);
            stretches.iter().map(|[start, end]| end - start).sum::<f64>() * a.distance(b)
        };
        self.segments().map(within).sum()
    }

    /// The area of some rings that lies beyond the line as seen from `eye`, signed as crossings
    /// are, and its first moment about `eye`. The rings lie within `radius` of it.
    pub fn shadow(&self, eye: Point, radius: f64, rings: &[Vec<Point>]) -> (f64, Point) {
        let mut clipper = Clipper::default();
        let mut area = 0.0;
        let mut moment = Point::ZERO;
        for (p, q) in
            self.segments().filter(|&(p, q)| plane::distance_to_segment(eye, p, q) < radius)
        {
            let sign = if (q - p).perp_dot(eye - p) > 0.0 { 1.0 } else { -1.0 };
            let [a, b] = if sign > 0.0 { [p, q] } else { [q, p] };
            let [to_a, to_b] = [a, b].map(|end| (end - eye).normalize_or_zero());
            let between = -(to_b - to_a).perp().normalize_or_zero();
            let far = 2.0 * (radius + eye.distance(a) + eye.distance(b));
            let window = [a, eye + to_a * far, eye + between * far, eye + to_b * far, b];
            for ring in rings.iter().filter(|_| to_a.distance(to_b) > 1e-9) {
                let (part, about_a) = clipper.area_and_moment(ring, &window);
                area += sign * part;
                moment += sign * (about_a + (a - eye) * part);
            }
        }
        (area, moment)
    }
}

/// The direction out of the slab from an end that is on its edge or beyond it.
fn way_out(slab: &Region, end: Point, onward: Point) -> Option<Point> {
    let is_near = |&(a, b): &(Point, Point)| plane::distance_to_segment(end, a, b) <= ON_EDGE;
    let normals = slab.sides().filter(is_near).map(|(a, b)| -(b - a).normalize().perp());
    let across_edge = normals.max_by(|a, b| a.dot(onward).total_cmp(&b.dot(onward)));
    across_edge.or_else(|| (end - slab.nearest(end)).try_normalize())
}
