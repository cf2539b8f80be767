//! The two faces of a slab, and a value for each.

use std::ops::{Index, IndexMut};

/// A face of the slab.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Face {
    /// The soffit, which sagging stretches.
    Bottom,
    /// The face that hogging stretches.
    Top,
}

impl Face {
    /// The bottom first.
    pub const BOTH: [Self; 2] = [Self::Bottom, Self::Top];

    /// The face that is compressed when this one is stretched.
    pub fn opposite(self) -> Self {
        match self {
            Self::Bottom => Self::Top,
            Self::Top => Self::Bottom,
        }
    }

    /// The face that a moment or a curvature stretches, sagging being positive.
    #[inline]
    pub fn stretched_by(bending: f64) -> Self {
        if bending < 0.0 { Self::Top } else { Self::Bottom }
    }

    /// `bottom` or `top`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Bottom => "bottom",
            Self::Top => "top",
        }
    }
}

/// A value for each face: its bars, or the moment that stretches it.
#[derive(Debug, Clone, Copy, PartialEq, Default)]
pub struct ByFace<T> {
    /// Of the soffit.
    pub bottom: T,
    /// Of the upper face.
    pub top: T,
}

impl<T> ByFace<T> {
    /// Asks for the bottom, then for the top.
    #[inline]
    pub fn from_fn(mut value: impl FnMut(Face) -> T) -> Self {
        Self { bottom: value(Face::Bottom), top: value(Face::Top) }
    }

    /// Converts both values.
    pub fn map<U>(self, mut convert: impl FnMut(T) -> U) -> ByFace<U> {
        ByFace { bottom: convert(self.bottom), top: convert(self.top) }
    }
}

impl ByFace<f64> {
    /// The larger value on each face.
    #[inline]
    pub fn max(self, other: Self) -> Self {
        Self { bottom: self.bottom.max(other.bottom), top: self.top.max(other.top) }
    }
}

impl<T> Index<Face> for ByFace<T> {
    type Output = T;

    #[inline]
    fn index(&self, face: Face) -> &T {
        match face {
            Face::Bottom => &self.bottom,
            Face::Top => &self.top,
        }
    }
}

impl<T> IndexMut<Face> for ByFace<T> {
    #[inline]
    fn index_mut(&mut self, face: Face) -> &mut T {
        match face {
            Face::Bottom => &mut self.bottom,
            Face::Top => &mut self.top,
        }
    }
}
