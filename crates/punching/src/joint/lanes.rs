//! Lines along the bars past a support, and how far each runs before the slab ends.

use std::ops::Index;

use base::{Point, plane};

use crate::geometry::{Hull, Site};

/// No lane is wider than this share of the whole, where anything lies in the way.
const LANES: u32 = 32;

/// One of the support's two faces that a set of bars crosses.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Side {
    Behind,
    Ahead,
}

impl Side {
    pub const BOTH: [Self; 2] = [Self::Behind, Self::Ahead];

    /// The side toward which a component along the bars points.
    pub fn of(component: f64) -> Self {
        if component < 0.0 { Self::Behind } else { Self::Ahead }
    }

    pub fn opposite(self) -> Self {
        Self::of(-self.sign())
    }

    pub fn sign(self) -> f64 {
        match self {
            Self::Behind => -1.0,
            Self::Ahead => 1.0,
        }
    }
}

impl<T> Index<Side> for [T; 2] {
    type Output = T;

    fn index(&self, side: Side) -> &T {
        &self[side as usize]
    }
}

/// A narrow strip of slab along the bars.
#[derive(Debug, Clone, Copy)]
pub(super) struct Lane {
    /// Of its middle, from the support's centre across the bars.
    pub offset: f64,
    pub width: f64,
    /// Its middle, abreast of the support's centre.
    pub start: Point,
    /// From each face to a free edge; not above zero where the lane ends before the face.
    pub to_edge: [f64; 2],
    /// The same to an opening.
    pub to_opening: [f64; 2],
}

/// A support seen along one set of bars.
pub(super) struct Frame<'a> {
    site: &'a Site,
    /// The part of the support that is on the slab.
    pub seat: Hull,
    pub along: Point,
    pub across: Point,
}

impl<'a> Frame<'a> {
    pub fn new(site: &'a Site, along: Point, across: Point) -> Self {
        Self { site, seat: site.seated(), along, across }
    }

    /// The support's two sides, as offsets across the bars.
    pub fn sides(&self) -> [f64; 2] {
        Side::BOTH.map(|side| side.sign() * self.seat.reach(self.across * side.sign()))
    }

    /// The point at an offset across the bars, abreast of the support's centre.
    pub fn abreast(&self, offset: f64) -> Point {
        self.along * self.site.viewpoint.dot(self.along) + self.across * offset
    }

    /// From that line to one of the faces that the bars cross.
    pub fn to_face(&self, side: Side) -> f64 {
        let way = self.along * side.sign();
        self.seat.reach(way) - self.site.viewpoint.dot(way)
    }

    /// The slab's width beyond each of the support's sides; infinite where no edge ends it.
    pub fn slab_beside(&self) -> [f64; 2] {
        Side::BOTH.map(|side| {
            let way = self.across * side.sign();
            let origin = self.site.viewpoint;
            let to_edge = first_crossing(origin, way, &self.site.sides);
            (origin.dot(way) + to_edge - self.seat.reach(way)).max(0.0)
        })
    }

    /// The lanes between two offsets, which part at each of `marks`. Nothing is looked for
    /// farther than `range` from the faces.
    pub fn lanes(&self, [low, high]: [f64; 2], marks: &[Point], range: f64) -> Vec<Lane> {
        let radius = (self.seat.bounding_radius() + range).hypot(low.abs().max(high.abs()));
        let is_near = |&(a, b): &Segment| plane::distance_to_segment(Point::ZERO, a, b) < radius;
        let edges: Vec<Segment> = self.site.sides.iter().copied().filter(is_near).collect();
        let rings = self.site.openings.iter().flat_map(|opening| plane::sides(&opening.ring));
        let rims: Vec<Segment> = rings.filter(|rim| is_near(rim) && !edges.contains(rim)).collect();

        let corners = edges.iter().chain(&rims).flat_map(|&(a, b)| [a, b]);
        let corners = corners.chain(marks.iter().copied());
        let mut bounds: Vec<f64> = corners.map(|corner| corner.dot(self.across)).collect();
        let count = if bounds.is_empty() { 1 } else { LANES };
        bounds.extend(self.sides());
        bounds.retain(|bound| (low..high).contains(bound));
        bounds.extend((0..=count).map(|i| low + (high - low) * f64::from(i) / f64::from(count)));
        bounds.sort_by(f64::total_cmp);

        let lane = |pair: &[f64]| {
            let offset = pair[0].midpoint(pair[1]);
            let start = self.abreast(offset);
            let runs = |obstacles: &[Segment]| {
                Side::BOTH.map(|side| {
                    first_crossing(start, self.along * side.sign(), obstacles) - self.to_face(side)
                })
            };
            let is_on_slab = count == 1 || self.site.is_clear(start, 0.0);
            let to_opening = if is_on_slab { runs(&rims) } else { [0.0; 2] };
            Lane { offset, width: pair[1] - pair[0], start, to_edge: runs(&edges), to_opening }
        };
        bounds.windows(2).filter(|pair| pair[1] - pair[0] > 1e-9).map(lane).collect()
    }
}

pub(super) type Segment = (Point, Point);

/// The distance along the unit vector `way` to the nearest segment; infinite if it meets none.
pub(super) fn first_crossing(origin: Point, way: Point, segments: &[Segment]) -> f64 {
    let crossing = |&(a, b): &Segment| {
        let side_of_a = way.perp_dot(a - origin);
        let side_of_b = way.perp_dot(b - origin);
        let crosses = (side_of_a > 0.0) != (side_of_b > 0.0);
        crosses.then(|| (a.lerp(b, side_of_a / (side_of_a - side_of_b)) - origin).dot(way))
    };
    segments.iter().filter_map(crossing).filter(|&run| run >= 0.0).fold(f64::INFINITY, f64::min)
}
