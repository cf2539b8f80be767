//! One supernode of a factor, and what a substitution through it must do.

use std::ops::Range;

use bytemuck::Pod;

use crate::real::Real;
use crate::storage::prefetch;

/// How many bytes before their use a factor's entries are asked for.
const LOOKAHEAD: usize = 4096;

/// Columns that share a structure: a dense triangle, and rows below it.
pub(crate) struct Supernode<'a, R> {
    pub first: usize,
    pub width: usize,
    /// How many of its columns, from the first, are substituted through.
    pub pivots: usize,
    pub rows_below: &'a [u32],
    /// The entries of every supernode. Its own follow `start`, by columns.
    pub factor: &'a [R],
    pub start: usize,
}

/// The sense in which a substitution passes over the factor.
#[derive(Clone, Copy)]
pub(crate) enum Pass {
    Forward,
    Backward,
}

/// A way to hold right-hand sides, and to substitute them. `work` has room for the supernode's
/// rows, and for the storage's overrun.
pub(crate) trait Kernel: Copy + Send + Sync {
    type Real: Real;
    /// One freedom of every side.
    type Row: Pod + Send + Sync;
    const SIDES: usize = size_of::<Self::Row>() / size_of::<Self::Real>();

    fn vectorize(self, work: impl FnOnce());
    fn forward(self, of: &Supernode<Self::Real>, x: &mut [Self::Row], work: &mut [Self::Row]);
    fn backward(self, of: &Supernode<Self::Real>, x: &mut [Self::Row], work: &mut [Self::Row]);
}

/// Where a supernode's pivots' columns lie as faer stores them, each from its node's first row down.
pub(crate) fn pivot_runs(
    start: usize,
    pivots: usize,
    height: usize,
) -> impl Iterator<Item = Range<usize>> {
    (0..pivots).map(move |column| {
        let first = start + column * height;
        first + column / 3 * 3..first + height
    })
}

impl<R: Real> Supernode<'_, R> {
    /// Where the first column of the node at `offset` would have its first row, and how far on the
    /// next column has it.
    #[inline(always)]
    fn place(&self, offset: usize) -> (usize, usize) {
        let height = self.height();
        if R::IS_PACKED {
            // Each node's three columns lack as many rows as its offset.
            let lacking = offset * offset.saturating_sub(3) / 2 + offset;
            (self.start + offset * height - lacking, height - offset)
        } else {
            (self.start + offset * height, height)
        }
    }

    #[inline(always)]
    pub fn height(&self) -> usize {
        self.width + self.rows_below.len()
    }

    /// Some rows of the three columns of the node at `offset`.
    #[inline(always)]
    pub fn columns(&self, offset: usize, first_row: usize, rows: usize) -> [&[R]; 3] {
        let (first, stride) = self.place(offset);
        let values = &self.factor[first + first_row..][..2 * stride + rows];
        [&values[..rows], &values[stride..][..rows], &values[2 * stride..]]
    }

    /// Asks for as many entries as the node at `offset` has, from further along the pass. The
    /// processor does not foresee short columns that are read three abreast.
    #[inline(always)]
    pub fn look_ahead(&self, offset: usize, pass: Pass) {
        let (own, stride) = self.place(offset);
        let count = 3 * stride;
        let distance = count.max(LOOKAHEAD / size_of::<R>());
        let first = match pass {
            Pass::Forward => own + offset + distance,
            Pass::Backward => (own + offset).saturating_sub(distance),
        };
        prefetch(self.factor, first, count);
    }

    /// The first row of each node below its triangle.
    #[inline(always)]
    pub fn nodes_below(&self) -> impl DoubleEndedIterator<Item = usize> + ExactSizeIterator {
        self.rows_below.as_chunks::<3>().0.iter().map(|rows| rows[0] as usize)
    }

    /// Copies its rows of `x` to the start of `work`.
    #[inline(always)]
    pub fn gather(&self, x: &[R], work: &mut [R]) {
        let (own, below) = work.split_at_mut(self.width);
        own.copy_from_slice(&x[self.first..][..self.width]);
        for (row, node) in self.nodes_below().zip(below.as_chunks_mut::<3>().0) {
            node.copy_from_slice(&x[row..][..3]);
        }
    }

    /// Copies back the rows that are no pivots.
    #[inline(always)]
    pub fn scatter(&self, work: &[R], x: &mut [R]) {
        let (own, below) = work.split_at(self.width);
        if self.pivots < self.width {
            x[self.first..][self.pivots..self.width].copy_from_slice(&own[self.pivots..]);
        }
        for (row, node) in self.nodes_below().zip(below.as_chunks::<3>().0) {
            x[row..][..3].copy_from_slice(node);
        }
    }
}

impl Supernode<'_, f64> {
    /// A column's rows and entries, from its diagonal down.
    pub fn entries(&self, offset: usize) -> impl Iterator<Item = (usize, f64)> {
        let below = self.rows_below.iter().map(|&row| row as usize);
        let rows = (self.first + offset..self.first + self.width).chain(below);
        rows.zip(self.factor[self.start + offset * self.height() + offset..].iter().copied())
    }
}
