//! The lines that the mesh must follow, joined where they meet or nearly meet.
//!
//! The slab's edges go in first and never move. Later lines snap to what is already there, so a
//! column a millimetre from an edge makes no sliver.

use base::{Point, plane};
use model::{Floor, Load, Method};
use rstar::RTree;
use rstar::primitives::{GeomWithData, Line};

use crate::Layout;
use crate::geometry::{beam_lines, envelope, footprint, wall_lines};

type Segment = GeomWithData<Line<[f64; 2]>, [usize; 2]>;

#[derive(Debug, Default)]
pub(super) struct Drawing {
    pub points: Vec<Point>,
    point_index: RTree<GeomWithData<[f64; 2], usize>>,
    pub segments: RTree<Segment>,
    snap: f64,
}

impl Drawing {
    pub fn of_floor(floor: &Floor, layout: &Layout, snap: f64) -> Self {
        let mut drawing = Self { snap: 3e-6, ..Self::default() };
        layout.region.sides().for_each(|side| drawing.draw(side));
        drawing.snap = snap;
        for wall in &floor.walls {
            wall_lines(&layout.region, floor, wall)
                .into_iter()
                .for_each(|line| drawing.draw(line.into()));
        }
        for column in &floor.columns {
            match footprint(column, Method::Plate) {
                Some(ring) => plane::sides(&ring).for_each(|side| drawing.draw(side)),
                None => _ = drawing.point(layout.region.nearest(column.at)),
            }
        }
        for beam in &floor.beams {
            beam_lines(&layout.region, beam).into_iter().for_each(|line| drawing.draw(line.into()));
        }
        for part in &layout.parts[1..] {
            part.region.sides().for_each(|side| drawing.draw(side));
        }
        for load in floor.load_cases.iter().flat_map(|case| &case.loads) {
            // A load needs no node of its own, so it gets one only where there is room.
            if let Load::Point { at, .. } = *load
                && drawing.clearance(at) > layout.spacing / 4.0
            {
                drawing.point(at);
            }
        }
        drawing
    }

    /// The distance to the nearest point or segment.
    fn clearance(&self, p: Point) -> f64 {
        let nearest = self.point_index.nearest_neighbor(&p.into());
        let to_point = nearest.map(|near| p.distance(self.points[near.data]));
        let to_segment = self.nearest_segment(p).map(|(_, foot)| p.distance(foot));
        to_point.into_iter().chain(to_segment).fold(f64::INFINITY, f64::min)
    }

    /// Whether anything is drawn within `reach` of a point.
    pub fn is_near(&self, p: Point, reach: f64) -> bool {
        self.segments.locate_within_distance(p.into(), reach * reach).next().is_some()
            || self.point_index.locate_within_distance(p.into(), reach * reach).next().is_some()
    }

    fn nearest_segment(&self, p: Point) -> Option<(Segment, Point)> {
        let segment = self.segments.nearest_neighbor(&p.into())?;
        Some((*segment, segment.geom().nearest_point(&p.into()).into()))
    }

    fn draw(&mut self, (from, to): (Point, Point)) {
        let a = self.point(from);
        let b = self.point(to);
        let mut pending = vec![[a, b]];
        // Snapping can send a line back and forth between near points; this bounds the work.
        let mut budget = 100 + 8 * self.points.len();
        while let Some([a, b]) = pending.pop().filter(|_| budget > 0) {
            budget -= 1;
            if a == b {
                continue;
            }
            match self.obstacle(a, b) {
                Some(stop) if stop != a && stop != b => pending.extend([[a, stop], [stop, b]]),
                Some(_) => {}
                None => self.add_segment(a, b),
            }
        }
    }

    /// The index of a point within snapping distance, made anew if there is none.
    fn point(&mut self, p: Point) -> usize {
        let within_reach = |drawing: &Self, p: Point| {
            let near = drawing.point_index.nearest_neighbor(&p.into())?.data;
            (drawing.points[near].distance(p) <= drawing.snap).then_some(near)
        };
        let host = self.nearest_segment(p).filter(|(_, foot)| foot.distance(p) <= self.snap);
        let place = host.map_or(p, |(_, foot)| foot);
        if let Some(near) = within_reach(self, p) {
            return near;
        }
        let index = self.points.len();
        self.points.push(place);
        self.point_index.insert(GeomWithData::new(place.into(), index));
        if let Some((segment, _)) = host {
            self.segments.remove(&segment);
            segment.data.into_iter().for_each(|end| self.add_segment(end, index));
        }
        index
    }

    /// A point that the line from `a` to `b` must pass through: one beside it, or a crossing.
    fn obstacle(&mut self, a: usize, b: usize) -> Option<usize> {
        let p = self.points[a];
        let q = self.points[b];
        let window = envelope(&[p, q], self.snap);
        let miss = |index: &usize| plane::distance_to_segment(self.points[*index], p, q);
        let between = |index: &usize| (self.points[*index] - p).dot(self.points[*index] - q) < 0.0;
        let beside = self.point_index.locate_in_envelope(&window).map(|entry| entry.data);
        let beside = beside.filter(|index| between(index) && miss(index) <= self.snap);
        if let Some(stop) = beside.min_by(|i, j| miss(i).total_cmp(&miss(j))) {
            return Some(stop);
        }
        let is_apart = |other: &&Segment| !other.data.contains(&a) && !other.data.contains(&b);
        let crossing_with = |other: &Segment| {
            let [r, s] = other.data.map(|end| self.points[end]);
            let [side_r, side_s] = [r, s].map(|end| (q - p).perp_dot(end - p));
            let [side_p, side_q] = [p, q].map(|end| (s - r).perp_dot(end - r));
            let crosses = side_r * side_s < 0.0 && side_p * side_q < 0.0;
            crosses.then(|| r.lerp(s, side_r / (side_r - side_s)))
        };
        let others = self.segments.locate_in_envelope_intersecting(&window);
        let crossing = others.filter(is_apart).find_map(crossing_with)?;
        Some(self.point(crossing))
    }

    fn add_segment(&mut self, a: usize, b: usize) {
        let ends = [a.min(b), a.max(b)];
        let segment = GeomWithData::new(
            Line::new(self.points[ends[0]].into(), self.points[ends[1]].into()),
            ends,
        );
        if a != b && !self.segments.contains(&segment) {
            self.segments.insert(segment);
        }
    }
}
