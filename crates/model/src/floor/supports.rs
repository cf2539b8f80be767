use std::f64::consts::TAU;

use base::shear::GivenShearSteel;
use base::{Point, plane};

/// A column under the slab, and any that continues above it.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Column {
    /// Unique among the floor's columns.
    pub name: String,
    /// The centroid of its section.
    pub at: Point,
    /// Its cross-section, before rotation.
    pub shape: Shape,
    /// Anticlockwise about its centroid, in radians.
    pub rotation: f64,
    /// How it holds the slab in the analysis.
    pub connection: ColumnConnection,
    /// Its heights, which set its rotational stiffness.
    pub storey: Storey,
    /// Its drop panel or capital.
    pub head: Option<Head>,
    /// A layout to check. With none, one is designed where it is needed.
    pub shear_steel: Option<GivenShearSteel>,
}

impl Column {
    /// An unrotated, rigidly connected column, 3 m high, with no head and none above it.
    pub fn new(name: impl Into<String>, at: Point, shape: Shape) -> Self {
        Self {
            name: name.into(),
            at,
            shape,
            rotation: 0.0,
            connection: ColumnConnection::default(),
            storey: Storey::default(),
            head: None,
            shear_steel: None,
        }
    }

    /// Its section in plan.
    pub fn outline(&self) -> Vec<Point> {
        self.placed(&self.shape, Point::ZERO)
    }

    /// Its drop panel or capital in plan, which may reach past the slab's edge.
    pub fn head_outline(&self) -> Option<Vec<Point>> {
        self.head.as_ref().map(|head| self.placed(&head.shape, head.offset))
    }

    fn placed(&self, shape: &Shape, offset: Point) -> Vec<Point> {
        let turn = Point::from_angle(self.rotation);
        shape.ring().into_iter().map(|corner| self.at + turn.rotate(offset + corner)).collect()
    }
}

/// A section in plan, about its centroid and before rotation.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum Shape {
    /// Its sides along x and y.
    Rectangle(Point),
    /// Its diameter.
    Circle(f64),
    /// Its corners, anticlockwise.
    Polygon(Vec<Point>),
}

impl Shape {
    /// A circle becomes a 32-sided polygon with its corners on the circle.
    pub fn ring(&self) -> Vec<Point> {
        match self {
            Self::Rectangle(size) => plane::rectangle(Point::ZERO, *size),
            Self::Circle(diameter) => (0..32)
                .map(|corner| Point::from_angle(TAU * f64::from(corner) / 32.0) * diameter / 2.0)
                .collect(),
            Self::Polygon(ring) => ring.clone(),
        }
    }
}

/// How a column holds the slab in the analysis.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
#[non_exhaustive]
pub enum ColumnConnection {
    /// A rigid footprint on rotational springs.
    #[default]
    Rigid,
    /// Rotational springs at its centre.
    Point,
    /// Its centre is held vertically, and nothing else.
    Pinned,
}

/// The lengths of a column or wall that restrain the slab's rotation.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Storey {
    /// The height under the slab, in m; 3 by default. None gives no restraint from below.
    pub below: Option<f64>,
    /// The height over the slab, in m. None for a roof, which is the default.
    pub above: Option<f64>,
    /// It holds for both heights.
    pub far_end: FarEnd,
    /// Multiplies the bending stiffness, to allow for cracking.
    pub stiffness_factor: f64,
}

impl Default for Storey {
    fn default() -> Self {
        Self { below: Some(3.0), above: None, far_end: FarEnd::Fixed, stiffness_factor: 1.0 }
    }
}

/// How a column or wall is held at the next floor, which sets its stiffness.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
#[non_exhaustive]
pub enum FarEnd {
    /// 4EI/H.
    #[default]
    Fixed,
    /// 3EI/H.
    Pinned,
}

/// A thickening around a column, which turns with it. It is always solid.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Head {
    /// Even or tapered.
    pub kind: HeadKind,
    /// In plan, at its rim.
    pub shape: Shape,
    /// Overall, at the column's face. A ribbed slab's solid head has the slab's thickness.
    pub thickness: f64,
    /// From the column's centroid to its own, in m, before the column's rotation.
    pub offset: Point,
}

impl Head {
    /// `thickness` is overall, slab included, in m.
    pub fn new(kind: HeadKind, shape: Shape, thickness: f64) -> Self {
        Self { kind, shape, thickness, offset: Point::ZERO }
    }
}

/// The profile of a thickening around a column.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum HeadKind {
    /// Of even thickness.
    Drop,
    /// Tapering to the slab's thickness at its rim.
    Capital,
}

/// A straight wall under the slab. A core is several that meet.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Wall {
    /// Unique among the floor's walls.
    pub name: String,
    /// One end of its centre line, in m.
    pub from: Point,
    /// The other end.
    pub to: Point,
    /// In m.
    pub thickness: f64,
    /// Whether it restrains the slab's rotation.
    pub connection: WallConnection,
    /// Its heights, which count for a rigid connection.
    pub storey: Storey,
}

impl Wall {
    /// A pinned wall along the centre line from `from` to `to`.
    pub fn new(name: impl Into<String>, from: Point, to: Point, thickness: f64) -> Self {
        let connection = WallConnection::default();
        let storey = Storey::default();
        Self { name: name.into(), from, to, thickness, connection, storey }
    }

    /// Its four corners in plan.
    pub fn outline(&self) -> Vec<Point> {
        band(self.from, self.to, self.thickness)
    }
}

/// How a wall holds the slab in the analysis.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
#[non_exhaustive]
pub enum WallConnection {
    /// Its centre line is held vertically.
    #[default]
    Pinned,
    /// It also restrains rotation, with its own bending stiffness.
    Rigid,
    /// It allows no rotation at all.
    Fixed,
}

/// A straight beam cast with the slab, its top flush.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Beam {
    /// Unique among the floor's beams.
    pub name: String,
    /// One end of its centre line, in m.
    pub from: Point,
    /// The other end.
    pub to: Point,
    /// Of its web, in m.
    pub width: f64,
    /// Overall, slab included.
    pub depth: f64,
    /// The share of its elastic torsional stiffness that counts (NBR 6118, 14.6.6.2).
    pub torsion_factor: f64,
}

impl Beam {
    /// A beam that keeps 15 % of its torsional stiffness.
    pub fn new(name: impl Into<String>, from: Point, to: Point, width: f64, depth: f64) -> Self {
        Self { name: name.into(), from, to, width, depth, torsion_factor: 0.15 }
    }

    /// The four corners of its web in plan.
    pub fn outline(&self) -> Vec<Point> {
        band(self.from, self.to, self.width)
    }
}

fn band(from: Point, to: Point, width: f64) -> Vec<Point> {
    let side = (to - from).normalize_or_zero().perp() * width / 2.0;
    vec![from - side, to - side, to + side, from + side]
}
