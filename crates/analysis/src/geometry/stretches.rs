//! Where a straight line runs on the slab, and where it bridges an opening or a joint.

use base::Point;
use geo::line_intersection::{LineIntersection, line_intersection};

use super::Region;

/// A line this near to the slab's edge is on the slab, as the model's validation has it, in m.
pub(crate) const ON_EDGE: f64 = 1e-3;
/// Rounding moves an edge by less than this, in m.
const ROUNDING: f64 = 3e-6;
/// A length of line grazes an edge if it strays by less than this share of itself.
const GRAZING: f64 = 0.02;

impl Region {
    /// Whether a point is inside, or within `margin` of an edge.
    pub(crate) fn reaches(&self, p: Point, margin: f64) -> bool {
        let is_near = |(a, b): (Point, Point)| {
            let is_abreast = (p - p.clamp(a.min(b), a.max(b))).abs().max_element() <= margin;
            is_abreast && base::plane::distance_to_segment(p, a, b) <= margin
        };
        self.contains(p) || self.sides().any(is_near)
    }

    /// The parts of a line that lie inside or within `margin` of an edge, as fractions of the way.
    pub fn stretches(&self, from: Point, to: Point, margin: f64) -> Vec<[f64; 2]> {
        let line = |a: Point, b: Point| geo::Line::new((a.x, a.y), (b.x, b.y));
        let along = to - from;
        let share = |p: geo::Coord| {
            (Point::new(p.x, p.y) - from).dot(along) / along.length_squared().max(f64::MIN_POSITIVE)
        };
        let mut stops = Vec::with_capacity(8);
        stops.extend([0.0, 1.0]);
        let low = from.min(to) - margin - ROUNDING;
        let high = from.max(to) + margin + ROUNDING;
        let clear = (margin + ROUNDING) * along.length();
        for (a, b) in self.sides() {
            if a.min(b).cmpgt(high).any() || a.max(b).cmplt(low).any() {
                continue;
            }
            let [left_a, left_b] = [a, b].map(|end| along.perp_dot(end - from));
            if left_a.min(left_b) > clear || left_a.max(left_b) < -clear {
                continue;
            }
            match line_intersection(line(from, to), line(a, b)) {
                Some(LineIntersection::SinglePoint { intersection, .. }) => {
                    stops.push(share(intersection));
                }
                Some(LineIntersection::Collinear { intersection }) => {
                    stops.extend([share(intersection.start), share(intersection.end)]);
                }
                None => {}
            }
            // A line that runs just outside an edge leaves it at a corner, without a crossing.
            if base::plane::distance_to_segment(a, from, to) <= margin {
                stops.push(share((a.x, a.y).into()));
            }
        }
        stops.iter_mut().for_each(|stop| *stop = stop.clamp(0.0, 1.0));
        stops.sort_by(f64::total_cmp);
        stops.dedup();
        let mut stretches: Vec<[f64; 2]> = Vec::new();
        for pair in stops.windows(2) {
            // The margin is for a line that grazes an edge, and must not close a narrow joint.
            let grazing = GRAZING * (pair[1] - pair[0]) * from.distance(to);
            let margin = margin.min(grazing.max(ROUNDING));
            if self.reaches(from.lerp(to, pair[0].midpoint(pair[1])), margin) {
                match stretches.last_mut() {
                    Some(last) if last[1] == pair[0] => last[1] = pair[1],
                    _ => stretches.push([pair[0], pair[1]]),
                }
            }
        }
        stretches
    }

    /// Whether two points are inside with a void between them, however narrow.
    pub(crate) fn parts(&self, a: Point, b: Point) -> bool {
        a.distance(b) > 2.0 * ROUNDING
            && self.reaches(a, ROUNDING)
            && self.reaches(b, ROUNDING)
            && self.stretches(a, b, ROUNDING) != [[0.0, 1.0]]
    }

    /// The least width of a void between two edges that face each other, if under `limit`.
    pub(crate) fn narrowest_void(&self, limit: f64) -> Option<f64> {
        let sides =
            self.sides().map(|(a, b)| rstar::primitives::Line::new(a.to_array(), b.to_array()));
        let index = rstar::RTree::bulk_load(sides.collect());
        let widths = self.sides().flat_map(|(a, b)| {
            let middle = a.midpoint(b);
            let along = (b - a).normalize();
            index.locate_within_distance(middle.into(), limit * limit).filter_map(move |other| {
                let faces = along
                    .dot((Point::from(other.to) - Point::from(other.from)).normalize())
                    < -0.99;
                let across = Point::from(other.nearest_point(&middle.into())) - middle;
                (faces && along.perp_dot(across) < -ROUNDING).then(|| across.length())
            })
        });
        widths.reduce(f64::min)
    }
}
