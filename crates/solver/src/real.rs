//! The two precisions of a factor, and their SIMD vectors. Everything is inlined, since only then is
//! it compiled for the dispatched instructions.

use std::ops::{Add, Div, Mul, Sub};

use bytemuck::Pod;
use pulp::{Arch, Simd};

/// Runs some work with the processor's own vector instructions. Only what is inlined gets them.
#[inline(always)]
pub fn vectorized<T>(work: impl FnOnce() -> T) -> T {
    Arch::new().dispatch(work)
}

/// A factor's precision.
pub(crate) trait Real:
    Pod
    + Send
    + Sync
    + Into<f64>
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
{
    type Vector<S: Simd>: Pod + Send + Sync;
    /// Whether a factor keeps only its pivots' columns, each from its node's first row down.
    const IS_PACKED: bool;

    fn round(value: f64) -> Self;

    fn splat<S: Simd>(simd: S, value: Self) -> Self::Vector<S>;

    fn sum<S: Simd>(simd: S, lanes: Self::Vector<S>) -> Self;

    /// `row` − `entry` × `other`.
    fn less<S: Simd>(
        simd: S,
        row: Self::Vector<S>,
        entry: Self::Vector<S>,
        other: Self::Vector<S>,
    ) -> Self::Vector<S>;

    fn times<S: Simd>(simd: S, row: Self::Vector<S>, factor: Self) -> Self::Vector<S>;
}

impl Real for f64 {
    type Vector<S: Simd> = S::f64s;
    const IS_PACKED: bool = false;

    #[inline(always)]
    fn round(value: f64) -> Self {
        value
    }

    #[inline(always)]
    fn splat<S: Simd>(simd: S, value: Self) -> S::f64s {
        simd.splat_f64s(value)
    }

    #[inline(always)]
    fn sum<S: Simd>(simd: S, lanes: S::f64s) -> Self {
        simd.reduce_sum_f64s(lanes)
    }

    #[inline(always)]
    fn less<S: Simd>(simd: S, row: S::f64s, entry: S::f64s, other: S::f64s) -> S::f64s {
        simd.negate_mul_add_e_f64s(entry, other, row)
    }

    #[inline(always)]
    fn times<S: Simd>(simd: S, row: S::f64s, factor: Self) -> S::f64s {
        simd.mul_f64s(row, simd.splat_f64s(factor))
    }
}

impl Real for f32 {
    type Vector<S: Simd> = S::f32s;
    const IS_PACKED: bool = true;

    #[inline(always)]
    fn round(value: f64) -> Self {
        value as f32
    }

    #[inline(always)]
    fn splat<S: Simd>(simd: S, value: Self) -> S::f32s {
        simd.splat_f32s(value)
    }

    #[inline(always)]
    fn sum<S: Simd>(simd: S, lanes: S::f32s) -> Self {
        simd.reduce_sum_f32s(lanes)
    }

    #[inline(always)]
    fn less<S: Simd>(simd: S, row: S::f32s, entry: S::f32s, other: S::f32s) -> S::f32s {
        simd.negate_mul_add_e_f32s(entry, other, row)
    }

    #[inline(always)]
    fn times<S: Simd>(simd: S, row: S::f32s, factor: Self) -> S::f32s {
        simd.mul_f32s(row, simd.splat_f32s(factor))
    }
}
