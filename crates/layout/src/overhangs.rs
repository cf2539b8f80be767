//! The slab beyond the bays. Each point of it springs from the nearest line of support.

use analysis::Region;
use base::{Point, plane};
use rstar::RTree;
use rstar::primitives::{GeomWithData, Line};

use crate::bays::{Bays, Triangle};
use crate::supports::Supports;

/// Two supports make a line of support if no other sees them under this angle, in degrees.
const CLEAR_LINE: f64 = 80.0;
/// A root this much farther than the nearest still lends its span, as a wall's other face does.
const NEAR_ROOT: f64 = 0.25;

/// What an overhang springs from.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum RootName {
    Wall(usize),
    /// Between two support points, the lower index first.
    Line([usize; 2]),
}

#[derive(Debug, Clone, Copy)]
struct Root {
    name: RootName,
    points: [usize; 2],
    /// The longer of its own length, where it can sag, and the span of the bay behind it.
    span: f64,
    bay: Option<usize>,
}

/// The overhang at one point.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Overhang {
    pub root: RootName,
    pub is_on_left: bool,
    pub root_points: [usize; 2],
    pub root_span: f64,
    /// The bay behind it.
    pub bay: Option<usize>,
    /// From the root, through the point, to the edge or to where another root is nearer.
    pub length: f64,
    /// From the root's nearest point to this one; nil on the root.
    pub outward: Point,
}

pub(crate) struct Roots {
    list: Vec<Root>,
    tree: RTree<GeomWithData<Line<[f64; 2]>, usize>>,
}

impl Root {
    fn new(supports: &Supports, [a, b]: [usize; 2], bay_span: f64, bay: Option<usize>) -> Self {
        let points = [a.min(b), a.max(b)];
        let [from, to] = supports.ends(points);
        match supports.shared_wall(points) {
            Some(wall) => Self { name: RootName::Wall(wall), points, span: bay_span, bay },
            None => Self {
                name: RootName::Line(points),
                points,
                span: bay_span.max(from.distance(to)),
                bay,
            },
        }
    }
}

impl Roots {
    pub fn new(slab: &Region, supports: &Supports, bays: &Bays) -> Self {
        let bare = |points| Root::new(supports, points, 0.0, None);
        let joins_anchors_on_slab = |&points: &[usize; 2]| {
            let [from, to] = supports.ends(points);
            let is_on_slab = |share: &f64| slab.covers(from.lerp(to, *share));
            let on_slab = [0.1, 0.3, 0.5, 0.7, 0.9].into_iter().filter(is_on_slab).count();
            points.iter().all(|&point| supports.points[point].is_anchor) && on_slab >= 4
        };
        let mut list = Vec::new();
        for triangle in &bays.triangles {
            for side in &triangle.sides {
                let is_whole_bay = |triangle: &Triangle| triangle.overhang_share() == 0.0;
                if is_whole_bay(triangle) {
                    let is_rim =
                        !side.beyond.is_some_and(|beyond| is_whole_bay(&bays.triangles[beyond]));
                    list.extend(is_rim.then(|| {
                        Root::new(supports, side.ends, triangle.span, Some(triangle.bay))
                    }));
                } else if side.facing.max(bays.facing_from_beyond(side)) < CLEAR_LINE {
                    list.extend(Some(side.ends).filter(joins_anchors_on_slab).map(bare));
                }
            }
        }
        list.extend(bays.single_row().into_iter().filter(joins_anchors_on_slab).map(bare));
        list.extend(supports.wall_steps.iter().copied().map(bare));
        list.extend((0..supports.points.len()).map(|point| bare([point, point])));

        let line = |(index, root): (usize, &Root)| {
            let [from, to] = supports.ends(root.points);
            // A segment of no length has no nearest point.
            GeomWithData::new(Line::new(from.into(), (to + 1e-9).into()), index)
        };
        let tree = RTree::bulk_load(list.iter().enumerate().map(line).collect());
        Self { list, tree }
    }

    fn distance(&self, at: Point) -> f64 {
        let mut nearest = self.tree.nearest_neighbor_iter_with_distance_2(&at.into());
        nearest.next().map_or(f64::INFINITY, |(_, squared)| squared.sqrt())
    }

    /// None on a slab with no supports.
    pub fn overhang_at(&self, slab: &Region, supports: &Supports, at: Point) -> Option<Overhang> {
        let distance = self.distance(at);
        let within = |margin: f64| {
            let near = self.tree.locate_within_distance(at.into(), (distance + margin).powi(2));
            near.map(|entry| (entry.data, &self.list[entry.data]))
        };
        let by_span = |a: &(usize, &Root), b: &(usize, &Root)| {
            a.1.span.total_cmp(&b.1.span).then(b.0.cmp(&a.0))
        };
        let is_line = |root: &Root| root.points[0] != root.points[1];
        let (_, root) =
            within(1e-6).max_by(|a, b| is_line(a.1).cmp(&is_line(b.1)).then(by_span(a, b)))?;
        let (_, lender) = within(if root.span > 0.0 { 1e-6 } else { NEAR_ROOT }).max_by(by_span)?;

        let [from, to] = supports.ends(root.points);
        let foot = plane::nearest_on_segment(at, from, to);
        let along = match root.name {
            RootName::Wall(index) => supports
                .walls
                .iter()
                .find(|wall| wall.index == index)
                .map(|wall| wall.to - wall.from)?,
            RootName::Line(_) => to - from,
        };
        Some(Overhang {
            root: root.name,
            is_on_left: along.perp_dot(at - foot) > 0.0,
            root_points: root.points,
            root_span: lender.span,
            bay: lender.bay,
            length: self.length(slab, foot, at),
            outward: (at - foot).normalize_or_zero(),
        })
    }

    /// A hole on the way does not shorten it.
    fn length(&self, slab: &Region, foot: Point, through: Point) -> f64 {
        let start = foot.distance(through);
        let Some(outward) = (through - foot).try_normalize() else { return 0.0 };
        let edges = edge_crossings(slab, foot, outward);
        let is_own = |reach: f64| self.distance(foot + outward * reach) > reach - 1e-4;
        let mut own = start;
        let mut other = edges.iter().copied().fold(start, f64::max);
        if is_own(other) {
            return other;
        }
        while other - own > 1e-3 {
            let middle = own.midpoint(other);
            if is_own(middle) { own = middle } else { other = middle }
        }
        if slab.covers(foot + outward * own) {
            return own;
        }
        edges.into_iter().filter(|&reach| reach <= own).fold(start, f64::max)
    }
}

/// How far along a ray it crosses each edge.
pub(crate) fn edge_crossings(slab: &Region, origin: Point, direction: Point) -> Vec<f64> {
    let crossing = |(a, b): (Point, Point)| {
        let side_of = |corner: Point| direction.perp_dot(corner - origin);
        let share = side_of(a) / (side_of(a) - side_of(b));
        let reach = (a.lerp(b, share) - origin).dot(direction);
        ((-1e-9..=1.0 + 1e-9).contains(&share) && reach >= 0.0).then_some(reach)
    };
    slab.sides().filter_map(crossing).collect()
}
