//! The supports of one slab, as points: columns, walls' ends, and close points along each wall.

use std::collections::BTreeSet;

use analysis::Region;
use base::{Point, plane};
use model::Floor;
use rstar::RTree;
use rstar::primitives::GeomWithData;

/// Points nearer than this are one.
const SAME_POINT: f64 = 0.05;
/// The longest step between a wall's points.
const WALL_STEP: f64 = 0.5;

#[derive(Debug, Clone, Default)]
pub(crate) struct SupportPoint {
    pub at: Point,
    /// Indices among the floor's.
    pub columns: Vec<usize>,
    pub walls: Vec<usize>,
    /// Whether it is a column or a wall's end.
    pub is_anchor: bool,
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct WallLine {
    pub index: usize,
    pub from: Point,
    pub to: Point,
}

#[derive(Debug, Default)]
pub(crate) struct Supports {
    pub points: Vec<SupportPoint>,
    pub walls: Vec<WallLine>,
    /// Neighbouring points of one wall.
    pub wall_steps: Vec<[usize; 2]>,
    /// From an anchor square to a wall that it faces, the lower index first.
    ties: BTreeSet<[usize; 2]>,
    tree: RTree<GeomWithData<[f64; 2], usize>>,
}

impl Supports {
    /// `bears` tells whether a member's outline touches this slab.
    pub fn new(floor: &Floor, bears: impl Fn(&[Point]) -> bool) -> Self {
        let mut supports = Self::default();
        for (index, column) in floor.columns.iter().enumerate() {
            if bears(&column.outline()) {
                supports.anchor(column.at).columns.push(index);
            }
        }
        for (index, wall) in floor.walls.iter().enumerate() {
            if bears(&wall.outline()) {
                supports.anchor(wall.from);
                supports.anchor(wall.to);
                supports.walls.push(WallLine { index, from: wall.from, to: wall.to });
            }
        }
        let walls = supports.walls.clone();
        let facing: Vec<_> = walls.iter().map(|wall| supports.anchors_facing(wall)).collect();
        for (wall, facing) in walls.iter().zip(facing) {
            supports.add_wall(wall, &facing);
        }
        supports
    }

    fn point(&mut self, at: Point) -> usize {
        if let Some(near) = self.tree.locate_within_distance(at.into(), SAME_POINT.powi(2)).next() {
            return near.data;
        }
        self.tree.insert(GeomWithData::new(at.into(), self.points.len()));
        self.points.push(SupportPoint { at, ..SupportPoint::default() });
        self.points.len() - 1
    }

    fn anchor(&mut self, at: Point) -> &mut SupportPoint {
        let index = self.point(at);
        self.points[index].is_anchor = true;
        &mut self.points[index]
    }

    /// Those with no other support between them and the wall.
    fn anchors_facing(&self, wall: &WallLine) -> Vec<usize> {
        let faces = |&anchor: &usize| {
            let at = self.points[anchor].at;
            let foot = plane::nearest_on_segment(at, wall.from, wall.to);
            self.distance_from(at.midpoint(foot)) > 0.49 * at.distance(foot)
        };
        (0..self.points.len()).filter(faces).collect()
    }

    fn add_wall(&mut self, wall: &WallLine, facing: &[usize]) {
        let mut stations = vec![0.0, 1.0];
        let length = wall.from.distance(wall.to);
        for &anchor in facing {
            let foot = plane::nearest_on_segment(self.points[anchor].at, wall.from, wall.to);
            let on_wall = self.point(foot);
            // Near a wall's end, the line to that end serves.
            let to_end = foot.distance(wall.from).min(foot.distance(wall.to));
            if to_end > foot.distance(self.points[anchor].at) / 3.0 {
                self.ties.insert([anchor.min(on_wall), anchor.max(on_wall)]);
            }
            stations.push(foot.distance(wall.from) / length);
        }
        stations.sort_by(f64::total_cmp);
        let mut chain = vec![self.point(wall.from)];
        for pair in stations.windows(2) {
            let steps = ((pair[1] - pair[0]) * length / WALL_STEP - 1e-6).ceil().max(1.0);
            for step in 1..=steps as u32 {
                let share = pair[0] + (pair[1] - pair[0]) * f64::from(step) / steps;
                chain.push(self.point(wall.from.lerp(wall.to, share)));
            }
        }
        chain.dedup();
        self.wall_steps.extend(chain.windows(2).map(|pair| [pair[0], pair[1]]));
        for point in chain {
            self.points[point].walls.push(wall.index);
        }
    }

    /// To the nearest column's centre or wall's centre line.
    fn distance_from(&self, at: Point) -> f64 {
        let nearest = self.tree.nearest_neighbor(&at.into());
        let to_point = nearest.map_or(f64::INFINITY, |near| self.points[near.data].at.distance(at));
        let to_walls =
            self.walls.iter().map(|wall| plane::distance_to_segment(at, wall.from, wall.to));
        to_walls.fold(to_point, f64::min)
    }

    pub fn within(&self, at: Point, distance: f64) -> impl Iterator<Item = &SupportPoint> {
        let near = self.tree.locate_within_distance(at.into(), distance * distance);
        near.map(|entry| &self.points[entry.data])
    }

    pub fn shared_wall(&self, [a, b]: [usize; 2]) -> Option<usize> {
        self.points[a].walls.iter().copied().find(|wall| self.points[b].walls.contains(wall))
    }

    /// Whether a line runs along a wall, or square to one from a support that faces it.
    pub fn is_wall_or_tie(&self, [a, b]: [usize; 2]) -> bool {
        self.shared_wall([a, b]).is_some() || self.ties.contains(&[a.min(b), a.max(b)])
    }

    pub fn ends(&self, line: [usize; 2]) -> [Point; 2] {
        line.map(|point| self.points[point].at)
    }
}

/// Whether a column or a wall lies under a slab, or touches it.
pub(crate) fn touches(slab: &Region, outline: &[Point]) -> bool {
    let is_on = |&corner: &Point| slab.nearest(corner).distance(corner) < 2e-3;
    outline.iter().any(is_on) || slab.within(outline).area() > 1e-6
}
