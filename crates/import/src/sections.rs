//! Rings as the sections of columns.

use std::f64::consts::{FRAC_PI_2, FRAC_PI_4};

use base::{Point, phrase, plane};

use crate::loops::Ring;
use crate::notes::Notes;
use crate::slab::Slab;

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
    pub fn of(ring: Ring) -> Self {
        let at = plane::centroid(&ring.corners);
        let section = Self::of_corners(ring.corners);
        // A filled circle is drawn as a wide line, halfway between its centre and its rim.
        match section.shape {
            Shape::Circle(diameter) if ring.width >= diameter / 2.0 => {
                let outward = |corner: &Point| at + (*corner - at) * (1.0 + ring.width / diameter);
                Self::of_corners(section.corners.iter().map(outward).collect())
            }
            _ => section,
        }
    }

    fn of_corners(corners: Vec<Point>) -> Self {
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

/// The columns that touch the slab, row by row. `rings` come largest first.
pub(crate) fn on_slab(rings: Vec<Ring>, slab: &Slab, notes: &mut Notes) -> Vec<ColumnSection> {
    let mut columns: Vec<ColumnSection> = Vec::new();
    for section in rings.into_iter().map(ColumnSection::of) {
        let holds = |other: &ColumnSection| {
            other.at.distance(section.at) < 8.0 && plane::contains(&other.corners, section.at)
        };
        let fault = if !(0.05..6.0).contains(&section.reach()) {
            phrase!(
                "skipped outlines that are not the size of a column, at",
                "foram ignorados contornos sem tamanho de pilar, em"
            )
        } else if !slab.touches(&section.corners) {
            phrase!(
                "skipped columns that are off the slab, at",
                "foram ignorados pilares fora da laje, em"
            )
        } else if columns.iter().any(holds) {
            phrase!(
                "skipped columns that lie within another, at",
                "foram ignorados pilares dentro de outro, em"
            )
        } else {
            columns.push(section);
            continue;
        };
        notes.at(fault, section.at);
    }
    let row = |column: &ColumnSection| column.at.y.round() + 0.0;
    columns.sort_by(|a, b| row(a).total_cmp(&row(b)).then(a.at.x.total_cmp(&b.at.x)));
    columns
}
