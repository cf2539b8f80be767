//! What the elements' formulas are written in: one number, or one for each of a few elements that
//! are worked side by side. Everything is inlined, since only then is it compiled for the vector
//! instructions that are chosen at run time.

use std::fmt::Debug;
use std::ops::{Add, Div, Mul, Neg, Sub};

use base::Point;
use solver::Triple;

/// How many elements are worked side by side.
pub(crate) const LANES: usize = 4;

pub(crate) trait Number:
    Copy
    + Debug
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + Neg<Output = Self>
    + Mul<f64, Output = Self>
{
    type Node: Copy + Debug;

    fn at(node: Self::Node, displacements: &[Triple]) -> [Self; 3];
    fn sqrt(self) -> Self;
    fn min(self, other: Self) -> Self;
}

/// A value for each of the elements.
#[derive(Debug, Clone, Copy)]
#[repr(align(32))]
pub(crate) struct Lanes(pub [f64; LANES]);

/// A vector in plan.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Plan<T> {
    pub x: T,
    pub y: T,
}

impl Number for f64 {
    type Node = u32;

    #[inline(always)]
    fn at(node: u32, displacements: &[Triple]) -> Triple {
        displacements[node as usize]
    }

    #[inline(always)]
    fn sqrt(self) -> Self {
        self.sqrt()
    }

    #[inline(always)]
    fn min(self, other: Self) -> Self {
        if other < self { other } else { self }
    }
}

impl Lanes {
    #[inline(always)]
    pub fn splat(value: f64) -> Self {
        Self([value; LANES])
    }

    /// One value of each of some things.
    #[inline(always)]
    pub fn of<T: Copy>([a, b, c, d]: [T; LANES], value: impl Fn(T) -> f64) -> Self {
        Self([value(a), value(b), value(c), value(d)])
    }

    #[inline(always)]
    fn with(self, other: Self, operation: impl Fn(f64, f64) -> f64) -> Self {
        Self::of([0, 1, 2, 3], |lane| operation(self.0[lane], other.0[lane]))
    }

    #[inline(always)]
    pub fn abs(self) -> Self {
        Self::of(self.0, f64::abs)
    }
}

impl Number for Lanes {
    type Node = [u32; LANES];

    #[inline(always)]
    fn at([a, b, c, d]: Self::Node, displacements: &[Triple]) -> [Self; 3] {
        let of_node = |node: u32| &displacements[node as usize];
        let own = [of_node(a), of_node(b), of_node(c), of_node(d)];
        let freedom = |k: usize| Self::of(own, |node| node[k]);
        [freedom(0), freedom(1), freedom(2)]
    }

    #[inline(always)]
    fn sqrt(self) -> Self {
        Self::of(self.0, f64::sqrt)
    }

    #[inline(always)]
    fn min(self, other: Self) -> Self {
        self.with(other, Number::min)
    }
}

macro_rules! lane_by_lane {
    ($($operator:ident $method:ident),*) => {$(
        impl $operator for Lanes {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                self.with(other, f64::$method)
            }
        }
    )*};
}

lane_by_lane!(Add add, Sub sub, Mul mul, Div div);

impl Mul<f64> for Lanes {
    type Output = Self;

    #[inline(always)]
    fn mul(self, factor: f64) -> Self {
        self * Self::splat(factor)
    }
}

impl Neg for Lanes {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        Self::of(self.0, f64::neg)
    }
}

impl<T: Number> Plan<T> {
    /// A node's slopes, or the moments on it.
    #[inline(always)]
    pub fn slope(node: &[T; 3]) -> Self {
        Self { x: node[1], y: node[2] }
    }

    #[inline(always)]
    pub fn dot(self, other: Self) -> T {
        self.x * other.x + self.y * other.y
    }

    /// Turned a quarter anticlockwise.
    #[inline(always)]
    pub fn perp(self) -> Self {
        Self { x: -self.y, y: self.x }
    }
}

impl Plan<Lanes> {
    #[inline(always)]
    pub fn of<T: Copy>(things: [T; LANES], vector: impl Fn(T) -> Plan<f64>) -> Self {
        Self {
            x: Lanes::of(things, |each| vector(each).x),
            y: Lanes::of(things, |each| vector(each).y),
        }
    }
}

impl<T: Number> Add for Plan<T> {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        Self { x: self.x + other.x, y: self.y + other.y }
    }
}

impl<T: Number> Sub for Plan<T> {
    type Output = Self;

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        Self { x: self.x - other.x, y: self.y - other.y }
    }
}

impl<T: Number> Mul<T> for Plan<T> {
    type Output = Self;

    #[inline(always)]
    fn mul(self, factor: T) -> Self {
        Self { x: self.x * factor, y: self.y * factor }
    }
}

impl From<Point> for Plan<f64> {
    fn from(Point { x, y }: Point) -> Self {
        Self { x, y }
    }
}

impl From<Plan<f64>> for Point {
    fn from(Plan { x, y }: Plan<f64>) -> Self {
        Self { x, y }
    }
}
