//! The two directions of the steel, and a value for each.

use std::ops::{Index, IndexMut};

use crate::Point;

/// A direction of the bars, which the analysis's axes follow.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Direction {
    /// Along the outer layer of bars.
    X,
    /// Along the inner layer.
    Y,
}

impl Direction {
    /// The outer layer first.
    pub const BOTH: [Self; 2] = [Self::X, Self::Y];

    /// The one that a vector runs most nearly along.
    pub fn nearest_to(vector: Point) -> Self {
        if vector.x.abs() >= vector.y.abs() { Self::X } else { Self::Y }
    }

    /// The direction square to this one.
    pub fn across(self) -> Self {
        match self {
            Self::X => Self::Y,
            Self::Y => Self::X,
        }
    }

    /// `x` or `y`.
    pub fn name(self) -> &'static str {
        match self {
            Self::X => "x",
            Self::Y => "y",
        }
    }

    /// Its place among a point's coordinates.
    #[inline]
    pub fn axis(self) -> usize {
        self as usize
    }

    /// A point's coordinate in this direction.
    #[inline]
    pub fn of(self, point: Point) -> f64 {
        point[self.axis()]
    }

    /// The point at one distance in this direction and another across it.
    pub fn point(self, along: f64, across: f64) -> Point {
        match self {
            Self::X => Point::new(along, across),
            Self::Y => Point::new(across, along),
        }
    }

    /// A unit vector.
    pub fn unit(self) -> Point {
        self.point(1.0, 0.0)
    }
}

/// A value for each direction.
#[derive(Debug, Clone, Copy, PartialEq, Default)]
pub struct ByDirection<T> {
    /// Along x.
    pub x: T,
    /// Along y.
    pub y: T,
}

impl<T> ByDirection<T> {
    /// Asks for x, then for y.
    pub fn from_fn(mut value: impl FnMut(Direction) -> T) -> Self {
        Self { x: value(Direction::X), y: value(Direction::Y) }
    }

    /// Converts both values.
    pub fn map<U>(self, mut convert: impl FnMut(T) -> U) -> ByDirection<U> {
        ByDirection { x: convert(self.x), y: convert(self.y) }
    }

    /// As x, then y.
    pub fn into_array(self) -> [T; 2] {
        [self.x, self.y]
    }
}

impl<T> From<[T; 2]> for ByDirection<T> {
    fn from([x, y]: [T; 2]) -> Self {
        Self { x, y }
    }
}

impl<T> Index<Direction> for ByDirection<T> {
    type Output = T;

    #[inline]
    fn index(&self, direction: Direction) -> &T {
        match direction {
            Direction::X => &self.x,
            Direction::Y => &self.y,
        }
    }
}

impl<T> IndexMut<Direction> for ByDirection<T> {
    #[inline]
    fn index_mut(&mut self, direction: Direction) -> &mut T {
        match direction {
            Direction::X => &mut self.x,
            Direction::Y => &mut self.y,
        }
    }
}
