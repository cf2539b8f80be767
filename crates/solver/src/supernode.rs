//! One supernode of a factor, and what a substitution through it must do.

use crate::real::Real;

/// Columns that share a structure: a dense triangle, and rows below it.
pub(crate) struct Supernode<'a, R> {
    pub first: usize,
    pub width: usize,
    /// How many of its columns, from the first, are substituted through.
    pub pivots: usize,
    pub rows_below: &'a [u32],
    /// By columns, from its first entry to the end of the factor's storage.
    pub values: &'a [R],
}

/// A way to hold right-hand sides, and to substitute them. `work` has room for the supernode's
/// rows, and for the storage's overrun.
pub(crate) trait Kernel: Copy + Send + Sync {
    type Real: Real;
    /// One freedom of every side.
    type Row: Copy + Send + Sync;
    const SIDES: usize = size_of::<Self::Row>() / size_of::<Self::Real>();

    fn vectorize(self, work: impl FnOnce());
    fn zeros() -> Self::Row;
    fn reals(rows: &[Self::Row]) -> &[Self::Real];
    fn reals_mut(rows: &mut [Self::Row]) -> &mut [Self::Real];

    fn forward(self, of: &Supernode<Self::Real>, x: &mut [Self::Row], work: &mut [Self::Row]);
    fn backward(self, of: &Supernode<Self::Real>, x: &mut [Self::Row], work: &mut [Self::Row]);
}

impl<R: Copy> Supernode<'_, R> {
    #[inline(always)]
    pub fn height(&self) -> usize {
        self.width + self.rows_below.len()
    }

    /// Some rows of the three columns of the node at `offset`.
    #[inline(always)]
    pub fn columns(&self, offset: usize, first_row: usize, rows: usize) -> [&[R]; 3] {
        let height = self.height();
        let values = &self.values[offset * height + first_row..][..2 * height + rows];
        [&values[..rows], &values[height..][..rows], &values[2 * height..]]
    }

    /// A column's rows and entries, from its diagonal down.
    pub fn entries(&self, offset: usize) -> impl Iterator<Item = (usize, R)> {
        let below = self.rows_below.iter().map(|&row| row as usize);
        let rows = (self.first + offset..self.first + self.width).chain(below);
        rows.zip(self.values[offset * self.height() + offset..].iter().copied())
    }

    /// Copies its rows of `x` to the start of `work`.
    #[inline(always)]
    pub fn gather<T: Copy>(&self, x: &[T], work: &mut [T]) {
        let (own, below) = work.split_at_mut(self.width);
        own.copy_from_slice(&x[self.first..][..self.width]);
        let nodes = self.rows_below.as_chunks::<3>().0;
        for (rows, node) in nodes.iter().zip(below.as_chunks_mut::<3>().0) {
            node.copy_from_slice(&x[rows[0] as usize..][..3]);
        }
    }

    /// Copies back the rows that are no pivots.
    #[inline(always)]
    pub fn scatter<T: Copy>(&self, work: &[T], x: &mut [T]) {
        let (own, below) = work.split_at(self.width);
        if self.pivots < self.width {
            x[self.first..][self.pivots..self.width].copy_from_slice(&own[self.pivots..]);
        }
        for (rows, node) in self.rows_below.as_chunks::<3>().0.iter().zip(below.as_chunks::<3>().0)
        {
            x[rows[0] as usize..][..3].copy_from_slice(node);
        }
    }
}
