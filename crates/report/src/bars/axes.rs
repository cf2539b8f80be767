//! The lines that bars are set out from: through the columns and along the walls.

use base::{Point, plane};
use model::Floor;

/// Of axes closer than this, only the one with the most supports is kept.
const LEAST_GAP: f64 = 1.5;
/// Supports within this of a line count as lying on it.
const IN_LINE: f64 = 0.005;

pub(super) struct Axes {
    /// The unit vectors of the steel's x and y.
    pub units: [Point; 2],
    /// Along each of those, where the other's axes cross it, in order. There is at least one.
    pub stations: [Vec<f64>; 2],
    /// Along each, where the slab starts and ends.
    pub extents: [[f64; 2]; 2],
}

impl Axes {
    pub fn new(floor: &Floor) -> Self {
        let x = Point::from_angle(floor.slab.direction);
        let units = [x, x.perp()];
        let extents = units.map(|unit| {
            let (low, high) =
                plane::bounds(floor.slab.outline.iter().map(|at| Point::splat(at.dot(unit))));
            [low.x, high.x]
        });
        let stations = [0, 1].map(|axis| {
            let ends = floor.walls.iter().flat_map(|wall| [wall.from, wall.to]);
            let supports = floor.columns.iter().map(|column| column.at).chain(ends);
            let mut all: Vec<f64> = supports.map(|at| at.dot(units[axis])).collect();
            all.sort_by(f64::total_cmp);
            let mut lines: Vec<&[f64]> = all.chunk_by(|a, b| b - a < IN_LINE).collect();
            lines.sort_by_key(|line| std::cmp::Reverse(line.len()));
            let mut kept: Vec<f64> = Vec::new();
            for station in lines.iter().map(|line| line[0]) {
                if kept.iter().all(|other| (other - station).abs() >= LEAST_GAP) {
                    kept.push(station);
                }
            }
            kept.extend(kept.is_empty().then_some(extents[axis][0]));
            kept.sort_by(f64::total_cmp);
            kept
        });
        Self { units, stations, extents }
    }

    /// The point at a station along one of the units, and at an offset along the other.
    pub fn point(&self, axis: usize, station: f64, offset: f64) -> Point {
        self.units[axis] * station + self.units[1 - axis] * offset
    }

    /// Of the slab's box.
    pub fn corners(&self) -> impl Iterator<Item = Point> {
        self.extents[0].into_iter().flat_map(move |x| self.extents[1].map(|y| self.point(0, x, y)))
    }

    /// The foot of a point on the nearest axis that crosses one of the units.
    pub fn foot(&self, axis: usize, at: Point) -> Point {
        let own = at.dot(self.units[axis]);
        let gaps = self.stations[axis].iter().map(|station| station - own);
        at + self.units[axis] * gaps.min_by(|a, b| a.abs().total_cmp(&b.abs())).unwrap_or(0.0)
    }
}

/// Numbers along x, and letters along y.
pub(super) fn axis_name(axis: usize, index: usize) -> String {
    let letter = ('A'..='Z').nth(index % 26).unwrap_or_default();
    if axis == 0 { (index + 1).to_string() } else { letter.to_string().repeat(index / 26 + 1) }
}
