//! Rings as the sections of columns.

use std::f64::consts::{FRAC_PI_2, FRAC_PI_4};

use base::{Point, plane};

use crate::lengths::written;
use crate::loops::Ring;

/// How far a drawn corner may stray from a true rectangle or circle, in m.
const CORNER_TOLERANCE: f64 = 0.002;

/// The form that a column is written in.
pub(crate) enum Shape {
    /// Its sides along x and y, before rotation.
    Rectangle(Point),
    /// Its diameter.
    Circle(f64),
    /// Its corners, in the plan's coordinates.
    Polygon(Vec<Point>),
}

pub(crate) struct ColumnSection {
    pub at: Point,
    pub shape: Shape,
    pub rotation: f64,
    pub corners: Vec<Point>,
}

impl ColumnSection {
    fn of(corners: Vec<Point>) -> Self {
        let at = plane::centroid(&corners);
        let radius = at.distance(corners[0]);
        let on_a_circle =
            corners.iter().all(|corner| (corner.distance(at) - radius).abs() < CORNER_TOLERANCE);
        let (shape, rotation) = match corners[..] {
            [a, b, c, d]
                if on_a_circle && a.midpoint(c).distance(b.midpoint(d)) < CORNER_TOLERANCE =>
            {
                let rotation = ((b - a).to_angle() + FRAC_PI_4).rem_euclid(FRAC_PI_2) - FRAC_PI_4;
                let upright = corners.iter().map(|&p| Point::from_angle(-rotation).rotate(p - at));
                let (low, high) = plane::bounds(upright);
                (Shape::Rectangle(high - low), rotation)
            }
            _ if on_a_circle && corners.len() >= 16 => (Shape::Circle(2.0 * radius), 0.0),
            _ => (Shape::Polygon(corners.clone()), 0.0),
        };
        Self { at, shape, rotation, corners }
    }

    pub fn reach(&self) -> f64 {
        self.corners.iter().map(|corner| corner.distance(self.at)).fold(0.0, f64::max)
    }
}

/// The columns whose centres are on the slab, row by row. `rings` come largest first.
pub(crate) fn on_slab(
    rings: Vec<Ring>,
    outline: &[Point],
    notes: &mut Vec<String>,
) -> Vec<ColumnSection> {
    let mut columns: Vec<ColumnSection> = Vec::new();
    for section in rings.into_iter().map(|ring| ColumnSection::of(ring.corners)) {
        let holds = |other: &ColumnSection| {
            other.at.distance(section.at) < 8.0 && plane::contains(&other.corners, section.at)
        };
        let fault = if !(0.05..6.0).contains(&section.reach()) {
            "it is not the size of a column"
        } else if !plane::covers(outline, section.at, 0.001) {
            "its centre is off the slab"
        } else if columns.iter().any(holds) {
            "it lies within another"
        } else {
            columns.push(section);
            continue;
        };
        notes.push(format!("skipped a column at {}: {fault}", written(section.at)));
    }
    let row = |column: &ColumnSection| column.at.y.round() + 0.0;
    columns.sort_by(|a, b| row(a).total_cmp(&row(b)).then(a.at.x.total_cmp(&b.at.x)));
    columns
}
