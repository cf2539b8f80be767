//! Lines and texts in metres, with y upward, and the scale that they print at.

use base::{Point, plane};

use super::lettering::{Obstacles, text_box};

/// A CAD layer, and how it prints.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Pen {
    pub layer: &'static str,
    /// AutoCAD's index.
    pub colour: u8,
    pub ink: &'static str,
    /// In mm on paper.
    pub weight: f64,
}

#[derive(Debug, Clone)]
pub(super) enum Shape {
    Line([Point; 2]),
    /// Its corners, and whether it is closed.
    Polyline(Vec<Point>, bool),
    /// Its centre and diameter.
    Dot(Point, f64),
    Text(Text),
}

#[derive(Debug, Clone)]
pub(super) struct Text {
    /// The left end of its base line.
    pub start: Point,
    pub along: Point,
    pub height: f64,
    pub words: String,
}

/// One plan, section or table.
#[derive(Default)]
pub(crate) struct Sketch {
    /// The length that prints as one millimetre.
    pub mm: f64,
    pub(super) shapes: Vec<(Pen, Shape)>,
    pub(super) obstacles: Obstacles,
}

impl Shape {
    fn corners(&self) -> Vec<Point> {
        match self {
            Self::Line(ends) => ends.to_vec(),
            Self::Polyline(corners, _) => corners.clone(),
            Self::Dot(at, diameter) => plane::rectangle(*at, Point::splat(*diameter)),
            Self::Text(text) => text_box(text),
        }
    }

    pub fn moved(&self, by: Point) -> Self {
        match self {
            Self::Line(ends) => Self::Line(ends.map(|end| end + by)),
            Self::Polyline(corners, closed) => {
                Self::Polyline(corners.iter().map(|&at| at + by).collect(), *closed)
            }
            Self::Dot(at, diameter) => Self::Dot(*at + by, *diameter),
            Self::Text(text) => Self::Text(Text { start: text.start + by, ..text.clone() }),
        }
    }
}

impl Sketch {
    /// An empty one that prints at 1 to `scale`.
    pub fn new(scale: f64) -> Self {
        Self { mm: scale / 1e3, ..Self::default() }
    }

    pub fn line(&mut self, pen: Pen, from: Point, to: Point) {
        self.obstacles.add_line(from, to, pen.weight);
        self.shapes.push((pen, Shape::Line([from, to])));
    }

    pub fn polyline(&mut self, pen: Pen, corners: Vec<Point>) {
        corners.windows(2).for_each(|side| self.obstacles.add_line(side[0], side[1], pen.weight));
        self.shapes.push((pen, Shape::Polyline(corners, false)));
    }

    pub fn ring(&mut self, pen: Pen, corners: Vec<Point>) {
        plane::sides(&corners).for_each(|(from, to)| self.obstacles.add_line(from, to, pen.weight));
        self.shapes.push((pen, Shape::Polyline(corners, true)));
    }

    pub fn dot(&mut self, pen: Pen, at: Point, diameter: f64) {
        self.obstacles.add_line(at - diameter / 2.0, at + diameter / 2.0, pen.weight);
        self.shapes.push((pen, Shape::Dot(at, diameter)));
    }

    /// The oblique stroke that ends a dimension or a range.
    pub fn tick(&mut self, pen: Pen, at: Point, along: Point) {
        let half = (along + along.perp()) * 0.7 * self.mm;
        self.line(pen, at - half, at + half);
    }

    pub fn bounds(&self) -> (Point, Point) {
        plane::bounds(self.shapes.iter().flat_map(|(_, shape)| shape.corners()))
    }

    /// Takes in another of the same scale.
    pub fn insert(&mut self, other: &Self, by: Point) {
        self.shapes.extend(other.shapes.iter().map(|(pen, shape)| (*pen, shape.moved(by))));
    }
}
