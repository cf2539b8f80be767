//! Substitution of one right-hand side, with SIMD vectors running down the factor's columns.
//!
//! Only whole vectors are used, so a column is read from a little above its diagonal to a little
//! past its end. Going forward those entries spoil only rows that are done with; going back they
//! meet rows that are zero.

use std::marker::PhantomData;

use bytemuck::{Zeroable, cast_slice, cast_slice_mut};
use pulp::Simd;

use crate::real::Real;
use crate::supernode::{Kernel, Pass, Supernode};

#[derive(Clone, Copy)]
pub(crate) struct OneSide<S, R>(pub S, pub PhantomData<R>);

impl<S: Simd, R: Real> OneSide<S, R> {
    const LANES: usize = size_of::<R::Vector<S>>() / size_of::<R>();

    /// The first row and the count of the whole vectors that cover the rows below a node.
    #[inline(always)]
    fn below(of: &Supernode<R>, offset: usize) -> (usize, usize) {
        let first = (offset + 3) / Self::LANES * Self::LANES;
        (first, of.height().next_multiple_of(Self::LANES) - first)
    }
}

impl<S: Simd, R: Real> Kernel for OneSide<S, R> {
    type Real = R;
    type Row = R;

    #[inline(always)]
    fn vectorize(self, work: impl FnOnce()) {
        self.0.vectorize(work);
    }

    #[inline(always)]
    fn forward(self, of: &Supernode<R>, x: &mut [R], work: &mut [R]) {
        let simd = self.0;
        let one = R::round(1.0);
        of.gather(x, work);
        for offset in (0..of.pivots).step_by(3) {
            of.look_ahead(offset, Pass::Forward);
            let [a, b, c] = of.columns(offset, offset, 3);
            let node = &work[offset..][..3];
            let p = node[0] * (one / a[0]);
            let q = (node[1] - a[1] * p) * (one / b[1]);
            let r = (node[2] - a[2] * p - b[2] * q) * (one / c[2]);
            x[of.first + offset..][..3].copy_from_slice(&[p, q, r]);

            let (first, count) = Self::below(of, offset);
            let [a, b, c] = of.columns(offset, first, count);
            let rows: &mut [R::Vector<S>] = cast_slice_mut(&mut work[first..][..count]);
            let [p, q, r] = [R::splat(simd, p), R::splat(simd, q), R::splat(simd, r)];
            let entries = cast_slice(a).iter().zip(cast_slice(b)).zip(cast_slice(c));
            for (row, ((&a, &b), &c)) in rows.iter_mut().zip(entries) {
                *row = R::less(simd, R::less(simd, R::less(simd, *row, a, p), b, q), c, r);
            }
        }
        of.scatter(work, x);
    }

    #[inline(always)]
    fn backward(self, of: &Supernode<R>, x: &mut [R], work: &mut [R]) {
        let simd = self.0;
        let one = R::round(1.0);
        of.gather(x, work);
        work[..of.pivots].fill(R::zeroed());
        work[of.height()..][..Self::LANES].fill(R::zeroed());
        for offset in (0..of.pivots).step_by(3).rev() {
            of.look_ahead(offset, Pass::Backward);
            let (first, count) = Self::below(of, offset);
            let [a, b, c] = of.columns(offset, first, count);
            let rows: &[R::Vector<S>] = cast_slice(&work[first..][..count]);
            let [mut p, mut q, mut r] = [R::Vector::<S>::zeroed(); 3];
            let entries = cast_slice(a).iter().zip(cast_slice(b)).zip(cast_slice(c));
            for (&row, ((&a, &b), &c)) in rows.iter().zip(entries).rev() {
                p = R::less(simd, p, a, row);
                q = R::less(simd, q, b, row);
                r = R::less(simd, r, c, row);
            }

            let [a, b, c] = of.columns(offset, offset, 3);
            let node = &mut x[of.first + offset..][..3];
            let r = (node[2] + R::sum(simd, r)) * (one / c[2]);
            let q = (node[1] + R::sum(simd, q) - b[2] * r) * (one / b[1]);
            let p = (node[0] + R::sum(simd, p) - a[2] * r - a[1] * q) * (one / a[0]);
            node.copy_from_slice(&[p, q, r]);
            work[offset..][..3].copy_from_slice(&[p, q, r]);
        }
    }
}
