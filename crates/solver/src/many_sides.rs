//! Substitution with right-hand sides in the lanes of SIMD vectors, so that one pass over the factor
//! serves several. Each sees the same arithmetic, whatever its batch.

use std::marker::PhantomData;

use pulp::Simd;

use crate::real::Real;
use crate::supernode::{Kernel, Pass, Supernode};

/// `N` vectors of sides.
#[derive(Clone, Copy)]
pub(crate) struct ManySides<S, R, const N: usize>(pub S, pub PhantomData<R>);

type Row<S, R, const N: usize> = [<R as Real>::Vector<S>; N];
type Node<S, R, const N: usize> = [Row<S, R, N>; 3];
/// What couples two nodes, by columns.
type Block<'a, R> = [&'a [R; 3]; 3];

/// The blocks down a node's three columns.
#[inline(always)]
fn blocks<R>(
    [a, b, c]: [&[R]; 3],
) -> impl DoubleEndedIterator<Item = Block<'_, R>> + ExactSizeIterator {
    let columns = a.as_chunks().0.iter().zip(b.as_chunks().0).zip(c.as_chunks().0);
    columns.map(|((a, b), c)| [a, b, c])
}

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

    /// Takes a block times a solved node from the three `rows` of a later one.
    #[inline(always)]
    fn push(self, [a, b, c]: Block<R>, [p, q, r]: Node<S, R, N>, rows: &mut [Row<S, R, N>]) {
        for k in 0..3 {
            rows[k] = self.less(self.less(self.less(rows[k], a[k], p), b[k], q), c[k], r);
        }
    }

    /// Takes a block's transpose times the three `rows` of a later node from an earlier one.
    #[inline(always)]
    fn pull(self, [a, b, c]: Block<R>, rows: &[Row<S, R, N>], [p, q, r]: &mut Node<S, R, N>) {
        for k in 0..3 {
            *p = self.less(*p, a[k], rows[k]);
            *q = self.less(*q, b[k], rows[k]);
            *r = self.less(*r, c[k], rows[k]);
        }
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
    fn forward(self, of: &Supernode<R>, x: &mut [Self::Row], _: &mut [Self::Row]) {
        for offset in (0..of.pivots).step_by(3) {
            of.look_ahead(offset, Pass::Forward);
            let [a, b, c] = of.columns(offset, offset, of.width - offset);
            let (node, later) = x[of.first + offset..of.first + of.width].split_at_mut(3);
            let p = self.over(node[0], a[0]);
            let q = self.over(self.less(node[1], a[1], p), b[1]);
            let r = self.over(self.less(self.less(node[2], a[2], p), b[2], q), c[2]);
            node.copy_from_slice(&[p, q, r]);
            let within = blocks([&a[3..], &b[3..], &c[3..]]);
            for (block, rows) in within.zip(later.as_chunks_mut::<3>().0) {
                self.push(block, [p, q, r], rows);
            }
            let below = blocks(of.columns(offset, of.width, of.rows_below.len()));
            for (block, row) in below.zip(of.nodes_below()) {
                self.push(block, [p, q, r], &mut x[row..row + 3]);
            }
        }
    }

    #[inline(always)]
    fn backward(self, of: &Supernode<R>, x: &mut [Self::Row], _: &mut [Self::Row]) {
        for offset in (0..of.pivots).step_by(3).rev() {
            of.look_ahead(offset, Pass::Backward);
            let own = &x[of.first + offset..][..3];
            let mut sum = [own[0], own[1], own[2]];
            let below = blocks(of.columns(offset, of.width, of.rows_below.len()));
            for (block, row) in below.zip(of.nodes_below()) {
                self.pull(block, &x[row..row + 3], &mut sum);
            }
            let [a, b, c] = of.columns(offset, offset, of.width - offset);
            let (node, later) = x[of.first + offset..of.first + of.width].split_at_mut(3);
            // The node that was solved last comes last, so that the others need not wait for it.
            let within = blocks([&a[3..], &b[3..], &c[3..]]);
            for (block, rows) in within.zip(later.as_chunks::<3>().0).rev() {
                self.pull(block, rows, &mut sum);
            }
            let r = self.over(sum[2], c[2]);
            let q = self.over(self.less(sum[1], b[2], r), b[1]);
            let p = self.over(self.less(self.less(sum[0], a[1], q), a[2], r), a[0]);
            node.copy_from_slice(&[p, q, r]);
        }
    }
}
