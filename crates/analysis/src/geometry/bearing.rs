//! Where columns, walls and beams touch the slab.

use base::{Point, plane};
use geo::Buffer;
use model::{Beam, Column, Floor, Wall};

use super::{ON_EDGE, Region};

/// A member that only touches the slab is taken to reach this far into it, in m.
const TOUCH: f64 = 2.0 * ON_EDGE;

/// The slab over a column: one piece, or one for each slab where a joint runs across it.
pub(crate) fn column_bearings(slab: &Region, column: &Column) -> Vec<Region> {
    let outline = column.outline();
    let radius = outline.iter().map(|corner| corner.distance(column.at)).fold(0.0, f64::max);
    if slab.contains(column.at) && slab.distance_to_edge(column.at) > radius {
        return vec![Region::of_ring(&outline)];
    }
    let pieces = slab.within(&outline).pieces();
    if !pieces.is_empty() {
        return pieces;
    }
    let grown = plane::to_polygon(&outline).buffer(TOUCH);
    grown.iter().flat_map(|grown| slab.within(&plane::to_ring(grown.exterior())).pieces()).collect()
}

/// The lines along which a wall holds the slab, in order: its centre line where that is on the
/// slab, and each edge that stops short of the centre line but lies over the wall.
pub(crate) fn wall_lines(slab: &Region, floor: &Floor, wall: &Wall) -> Vec<[Point; 2]> {
    // At a corner, a wall's face runs on to the other wall's.
    let overrun = |end: Point| {
        let meets = |other: &&Wall| {
            other.name != wall.name
                && plane::distance_to_segment(end, other.from, other.to) <= other.thickness / 2.0
        };
        floor.walls.iter().filter(meets).map(|other| other.thickness / 2.0).fold(0.0, f64::max)
    };
    let member = Member { from: wall.from, to: wall.to, width: wall.thickness };
    member.lines(slab, [wall.from, wall.to].map(overrun), |_| true)
}

/// The same for a beam, which follows an edge only where its centre line is off the slab.
pub(crate) fn beam_lines(slab: &Region, beam: &Beam) -> Vec<[Point; 2]> {
    let is_beside_axis = |[a, b]: &[Point; 2]| {
        !slab.reaches(plane::nearest_on_segment(a.midpoint(*b), beam.from, beam.to), ON_EDGE)
    };
    Member { from: beam.from, to: beam.to, width: beam.width }.lines(slab, [0.0; 2], is_beside_axis)
}

struct Member {
    from: Point,
    to: Point,
    width: f64,
}

impl Member {
    fn lines(
        &self,
        slab: &Region,
        overruns: [f64; 2],
        counts: impl Fn(&[Point; 2]) -> bool,
    ) -> Vec<[Point; 2]> {
        let along = (self.to - self.from).normalize();
        let mut lines = on_slab(slab, self.from, self.to, ON_EDGE);
        let edges =
            |touch: f64| slab.sides().filter_map(move |side| self.edge_over(side, overruns, touch));
        lines.extend(edges(TOUCH / 4.0).filter(&counts));
        if lines.is_empty() {
            lines.extend(edges(TOUCH));
        }
        // An end may butt against an edge.
        for (end, outward) in [(self.from, -along), (self.to, along)] {
            if !lines.iter().any(|&[a, b]| plane::distance_to_segment(end, a, b) <= self.width) {
                let butt = on_slab(slab, end, end + outward * TOUCH, 0.0);
                lines.extend(
                    butt.into_iter().map(|[a, b]| if outward == along { [a, b] } else { [b, a] }),
                );
            }
        }
        lines.sort_by(|a, b| a[0].dot(along).total_cmp(&b[0].dot(along)));
        lines
    }

    /// The part of an edge that runs along the member, over it, with the centre line off the slab.
    fn edge_over(
        &self,
        (a, b): (Point, Point),
        overruns: [f64; 2],
        touch: f64,
    ) -> Option<[Point; 2]> {
        let along = (self.to - self.from).normalize();
        let sense = (b - a).dot(along).signum();
        let local =
            |p: Point| Point::new(along.dot(p - self.from), sense * along.perp_dot(p - self.from));
        let start = local(a);
        let run = local(b) - start;
        if run.x.abs() <= run.y.abs() {
            return None;
        }
        let low = Point::new(-overruns[0], ON_EDGE);
        let high = Point::new(self.from.distance(self.to) + overruns[1], self.width / 2.0 + touch);
        // An edge parallel to the member gives infinite bounds, which keep all of it or none.
        let to_low = (low - start) / run;
        let to_high = (high - start) / run;
        let enters = to_low.min(to_high).max_element().max(0.0);
        let leaves = to_low.max(to_high).min_element().min(1.0);
        let shares = if sense > 0.0 { [enters, leaves] } else { [leaves, enters] };
        ((leaves - enters) * run.length() > TOUCH).then(|| shares.map(|share| a.lerp(b, share)))
    }
}

fn on_slab(slab: &Region, from: Point, to: Point, margin: f64) -> Vec<[Point; 2]> {
    let place = |share: f64| if share == 1.0 { to } else { from.lerp(to, share) };
    let lines = slab.stretches(from, to, margin).into_iter().map(|stretch| stretch.map(place));
    lines.filter(|[a, b]| a.distance(*b) > ON_EDGE / 10.0).collect()
}
