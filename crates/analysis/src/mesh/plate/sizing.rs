//! How large the triangles are: the spacing, halved twice toward the places where moments peak.

use std::collections::BTreeSet;

use base::{Point, plane};
use model::{Floor, Method};
use rstar::RTree;
use rstar::primitives::Line;

use crate::Layout;
use crate::geometry::footprint;

/// How far each halving reaches from a peak, in spacings.
const REACH: [f64; 2] = [2.0, 0.75];

pub(super) struct Sizing {
    spacing: f64,
    /// Footprints' faces, and points: other columns, walls' ends and re-entrant corners.
    peaks: RTree<Line<[f64; 2]>>,
    bounds: (Point, Point),
}

impl Sizing {
    pub fn new(floor: &Floor, layout: &Layout) -> Self {
        let mut peaks = Vec::new();
        for column in &floor.columns {
            peaks
                .extend(plane::sides(&footprint(column, Method::Plate).unwrap_or(vec![column.at])));
        }
        let ends = floor.walls.iter().flat_map(|wall| [wall.from, wall.to]);
        peaks.extend(
            ends.filter(|&end| layout.region.distance_to_edge(end) > 1e-3).map(|end| (end, end)),
        );
        for ring in &layout.region.rings {
            for ((a, b), c) in plane::sides(ring).zip(ring.iter().cycle().skip(2)) {
                if (b - a).angle_to(*c - b) < -0.5 {
                    peaks.push((b, b));
                }
            }
        }
        // A segment of no length has no nearest point.
        let line = |(a, b): (Point, Point)| {
            Line::new(a.into(), (if a == b { b + 1e-9 } else { b }).into())
        };
        let peaks = RTree::bulk_load(peaks.into_iter().map(line).collect());
        Self { spacing: layout.spacing, peaks, bounds: layout.region.bounds() }
    }

    /// The side of a triangle near a point.
    pub fn at(&self, p: Point) -> f64 {
        let reached = |reach: &&f64| {
            let distance = *reach * self.spacing + 1e-6;
            self.peaks.locate_within_distance(p.into(), distance * distance).next().is_some()
        };
        self.spacing / f64::from(1 << REACH.iter().take_while(reached).count())
    }

    pub fn finest(&self) -> f64 {
        self.spacing / f64::from(1 << REACH.len())
    }

    /// Nested equilateral lattices about the slab's centre, each point with the size near it.
    pub fn lattice(&self) -> Vec<(Point, f64)> {
        let centre = (self.bounds.0 + self.bounds.1) / 2.0;
        let mut points = Vec::new();
        for level in 0..=REACH.len() {
            let side = self.spacing / f64::from(1 << level);
            let step = Point::new(side / 2.0, side * 0.75_f64.sqrt());
            // A lattice point is (column, row) in these steps, both even or both odd.
            let indices = |(low, high): (Point, Point)| {
                let low = ((low - centre) / step).floor().as_ivec2();
                let high = ((high - centre) / step).ceil().as_ivec2();
                (low.y..=high.y).flat_map(move |row| {
                    let columns = (low.x..=high.x).filter(move |column| (column + row) % 2 == 0);
                    columns.map(move |column| (column, row))
                })
            };
            let candidates: Vec<(i32, i32)> = if level == 0 {
                indices(self.bounds).collect()
            } else {
                let reach = REACH[level - 1] * self.spacing;
                let boxes =
                    self.peaks.iter().map(|peak| plane::bounds([peak.from.into(), peak.to.into()]));
                let near = boxes.flat_map(|(low, high)| indices((low - reach, high + reach)));
                let is_coarser =
                    |&(column, row): &(i32, i32)| row % 2 == 0 && (column + row) % 4 == 0;
                let distinct: BTreeSet<_> = near.filter(|index| !is_coarser(index)).collect();
                distinct.into_iter().collect()
            };
            let placed = candidates
                .into_iter()
                .map(|(column, row)| centre + step * Point::new(column.into(), row.into()));
            points.extend(placed.map(|p| (p, self.at(p))).filter(|&(_, size)| size < 1.5 * side));
        }
        points
    }

    /// The points that divide a segment into pieces of about the size near them.
    pub fn divide(&self, a: Point, b: Point) -> Vec<Point> {
        let samples = (4.0 * a.distance(b) / self.finest()).ceil().max(1.0);
        let pieces_in = |sample: u32| {
            a.distance(b) / samples / self.at(a.lerp(b, (f64::from(sample) + 0.5) / samples))
        };
        let density: Vec<f64> = (0..samples as u32).map(pieces_in).collect();
        let total: f64 = density.iter().sum();
        let count = (total - 0.25).ceil().max(1.0);
        let mut points = Vec::new();
        let mut passed = 0.0;
        for (pieces, sample) in density.iter().zip(0..) {
            let next = total / count * (points.len() + 1) as f64;
            if passed + pieces >= next && ((points.len() + 1) as f64) < count {
                points.push(a.lerp(b, (f64::from(sample) + (next - passed) / pieces) / samples));
            }
            passed += pieces;
        }
        points
    }
}
