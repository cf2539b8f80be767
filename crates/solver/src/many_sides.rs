//! Substitution with right-hand sides in the lanes of SIMD vectors, so that one pass over the factor
//! serves several. Each sees the same arithmetic, whatever its batch.

use std::marker::PhantomData;

use pulp::{Simd, bytemuck};

use crate::real::Real;
use crate::supernode::{Kernel, Supernode};

/// `N` vectors of sides.
#[derive(Clone, Copy)]
pub(crate) struct ManySides<S, R, const N: usize>(pub S, pub PhantomData<R>);

type Row<S, R, const N: usize> = [<R as Real>::Vector<S>; N];

impl<S: Simd, R: Real, const N: usize> ManySides<S, R, N> {
    /// `row` − `entry` × `other`.
    #[inline(always)]
    fn less(self, mut row: Row<S, R, N>, entry: R, other: Row<S, R, N>) -> Row<S, R, N> {
        for (value, other) in row.iter_mut().zip(other) {
            *value = R::less(self.0, *value, R::splat(self.0, entry), other);
        }
        row
    }

    #[inline(always)]
    fn over(self, mut row: Row<S, R, N>, pivot: R) -> Row<S, R, N> {
        for value in &mut row {
            *value = R::times(self.0, *value, R::round(1.0) / pivot);
        }
        row
    }
}

impl<S: Simd, R: Real, const N: usize> Kernel for ManySides<S, R, N> {
    type Real = R;
    type Row = Row<S, R, N>;

    #[inline(always)]
    fn vectorize(self, work: impl FnOnce()) {
        self.0.vectorize(work);
    }

    #[inline(always)]
    fn zeros() -> Self::Row {
        [bytemuck::Zeroable::zeroed(); N]
    }

    #[inline(always)]
    fn reals(rows: &[Self::Row]) -> &[R] {
        bytemuck::cast_slice(rows.as_flattened())
    }

    #[inline(always)]
    fn reals_mut(rows: &mut [Self::Row]) -> &mut [R] {
        bytemuck::cast_slice_mut(rows.as_flattened_mut())
    }

    #[inline(always)]
    fn forward(self, of: &Supernode<R>, x: &mut [Self::Row], work: &mut [Self::Row]) {
        of.gather(x, work);
        for offset in (0..of.pivots).step_by(3) {
            let [a, b, c] = of.columns(offset, offset, of.height() - offset);
            let (node, below) = work[offset..].split_at_mut(3);
            let p = self.over(node[0], a[0]);
            let q = self.over(self.less(node[1], a[1], p), b[1]);
            let r = self.over(self.less(self.less(node[2], a[2], p), b[2], q), c[2]);
            x[of.first + offset..][..3].copy_from_slice(&[p, q, r]);
            for (((row, &a), &b), &c) in below.iter_mut().zip(&a[3..]).zip(&b[3..]).zip(&c[3..]) {
                *row = self.less(self.less(self.less(*row, a, p), b, q), c, r);
            }
        }
        of.scatter(work, x);
    }

    /// Rows go from the bottom up, so that the whole pass reads memory in one direction.
    #[inline(always)]
    fn backward(self, of: &Supernode<R>, x: &mut [Self::Row], work: &mut [Self::Row]) {
        of.gather(x, work);
        for offset in (0..of.pivots).step_by(3).rev() {
            let [a, b, c] = of.columns(offset, offset, of.height() - offset);
            let (node, below) = work[offset..of.height()].split_at_mut(3);
            let [mut p, mut q, mut r] = [node[0], node[1], node[2]];
            for (((&row, &a), &b), &c) in below.iter().zip(&a[3..]).zip(&b[3..]).zip(&c[3..]).rev()
            {
                p = self.less(p, a, row);
                q = self.less(q, b, row);
                r = self.less(r, c, row);
            }
            r = self.over(r, c[2]);
            q = self.over(self.less(q, b[2], r), b[1]);
            p = self.over(self.less(self.less(p, a[1], q), a[2], r), a[0]);
            node.copy_from_slice(&[p, q, r]);
            x[of.first + offset..][..3].copy_from_slice(&[p, q, r]);
        }
    }
}
