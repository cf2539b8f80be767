//! Spatial searches over outlines, so that validation stays fast on thousands of items.

use std::collections::BTreeMap;

use base::{Point, plane};
use geo::line_intersection::{LineIntersection, line_intersection};
use rstar::primitives::{GeomWithData, Line};
use rstar::{AABB, RTree};

use crate::Slab;

/// How far off the slab a point may lie and still be on it, in m.
pub(crate) const MARGIN: f64 = 0.001;

/// A side of a ring, and a number that tells which.
type Side = GeomWithData<Line<[f64; 2]>, usize>;

fn side(a: Point, b: Point, number: usize) -> Side {
    Side::new(Line::new(a.into(), b.into()), number)
}

fn ends(side: &Side) -> (Point, Point) {
    (side.geom().from.into(), side.geom().to.into())
}

pub(crate) fn envelope(points: impl IntoIterator<Item = Point>, margin: f64) -> AABB<[f64; 2]> {
    let (low, high) = plane::bounds(points);
    AABB::from_corners((low - margin).into(), (high + margin).into())
}

/// Whether a ring was read whole, so that it can be searched.
pub(crate) fn is_sound(ring: &[Point]) -> bool {
    ring.len() >= 3 && ring.iter().all(|corner| corner.is_finite())
}

fn meeting(first: (Point, Point), second: (Point, Point)) -> Option<Point> {
    let line = |(a, b): (Point, Point)| geo::Line::new((a.x, a.y), (b.x, b.y));
    let at = match line_intersection(line(first), line(second))? {
        LineIntersection::SinglePoint { intersection, .. } => intersection,
        LineIntersection::Collinear { intersection } => intersection.start,
    };
    Some(Point::new(at.x, at.y))
}

/// A point where a ring crosses or touches itself.
pub(crate) fn self_crossing(ring: &[Point]) -> Option<Point> {
    let sides = plane::sides(ring).enumerate().map(|(number, (a, b))| side(a, b, number));
    let tree = RTree::bulk_load(sides.collect());
    plane::sides(ring).enumerate().find_map(|(number, (a, b))| {
        let apart = |other: &&Side| other.data > number + 1 && other.data - number < ring.len() - 1;
        let near = tree.locate_in_envelope_intersecting(&envelope([a, b], 0.0));
        near.filter(apart).find_map(|other| meeting((a, b), ends(other)))
    })
}

/// Where a point lies.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Whereabouts {
    OnSlab,
    Outside,
    /// In the opening with this index.
    InOpening(usize),
}

/// The sides of the outline, numbered 0, and of the openings, numbered from 1.
pub(crate) struct SlabIndex {
    sides: RTree<Side>,
    east: f64,
}

impl SlabIndex {
    /// None when the outline is not sound. Openings that are not are left out.
    pub fn new(slab: &Slab) -> Option<Self> {
        let rings = [&slab.outline].into_iter().chain(slab.openings.iter().map(|o| &o.outline));
        let sides = rings
            .enumerate()
            .filter(|(_, ring)| is_sound(ring))
            .flat_map(|(number, ring)| plane::sides(ring).map(move |(a, b)| side(a, b, number)));
        let sides: Vec<Side> = sides.collect();
        let east = sides.iter().map(|side| ends(side).0.x).fold(f64::MIN, f64::max);
        is_sound(&slab.outline).then(|| Self { sides: RTree::bulk_load(sides), east })
    }

    pub fn covers(&self, p: Point) -> bool {
        self.whereabouts(p) == Whereabouts::OnSlab
    }

    /// Whether any of a ring lies on the slab, or touches its edge.
    pub fn touches(&self, ring: &[Point]) -> bool {
        if !is_sound(ring) {
            return false;
        }
        let around = envelope(ring.iter().copied(), MARGIN);
        let mut near = self.sides.locate_in_envelope_intersecting(&around);
        let on_slab =
            |(a, b): (Point, Point)| self.samples(a, b).into_iter().any(|p| self.covers(p));
        plane::sides(ring).any(on_slab)
            || near.any(|side| {
                let (a, b) = ends(side);
                let nearest = ring.iter().map(|&corner| plane::nearest_on_segment(corner, a, b));
                nearest.chain([a]).any(|p| plane::covers(ring, p, MARGIN) && self.covers(p))
            })
    }

    pub fn whereabouts(&self, p: Point) -> Whereabouts {
        // For each ring met by a ray to the east: whether `p` is inside it, and whether on it.
        let mut rings: BTreeMap<usize, (bool, bool)> = BTreeMap::new();
        let ray = envelope([p, Point::new(self.east.max(p.x), p.y)], MARGIN);
        for side in self.sides.locate_in_envelope_intersecting(&ray) {
            let (a, b) = ends(side);
            let (inside, on) = rings.entry(side.data).or_default();
            *inside ^=
                (a.y > p.y) != (b.y > p.y) && p.x < a.x + (b.x - a.x) * (p.y - a.y) / (b.y - a.y);
            *on |= plane::distance_to_segment(p, a, b) <= MARGIN;
        }
        if !rings.remove(&0).is_some_and(|(inside, on)| inside || on) {
            return Whereabouts::Outside;
        }
        let opening = rings.into_iter().find(|&(_, (inside, on))| inside && !on);
        opening.map_or(Whereabouts::OnSlab, |(number, _)| Whereabouts::InOpening(number - 1))
    }

    /// The segment's ends, and a point between each two of its crossings with the slab's edges.
    pub fn samples(&self, from: Point, to: Point) -> Vec<Point> {
        let near = self.sides.locate_in_envelope_intersecting(&envelope([from, to], MARGIN));
        let mut cuts: Vec<Point> =
            near.filter_map(|side| meeting((from, to), ends(side))).collect();
        cuts.extend([from, to]);
        cuts.sort_by(|a, b| a.distance_squared(from).total_cmp(&b.distance_squared(from)));
        [from, to].into_iter().chain(cuts.windows(2).map(|cut| cut[0].midpoint(cut[1]))).collect()
    }
}
