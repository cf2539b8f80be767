//! One supernode of a factor, and what a substitution through it must do.

use bytemuck::Pod;
use prefetch_index::prefetch_index;

use crate::real::Real;
use crate::storage::CACHE_LINE;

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

impl<R: Copy> Supernode<'_, R> {
    #[inline(always)]
    pub fn height(&self) -> usize {
        self.width + self.rows_below.len()
    }

    /// Some rows of the three columns of the node at `offset`.
    #[inline(always)]
    pub fn columns(&self, offset: usize, first_row: usize, rows: usize) -> [&[R]; 3] {
        let height = self.height();
        let values = &self.factor[self.start + offset * height + first_row..][..2 * height + rows];
        [&values[..rows], &values[height..][..rows], &values[2 * height..]]
    }

    /// Asks for as many entries as the node at `offset` has, from further along the pass. The
    /// processor does not foresee short columns that are read three abreast.
    #[inline(always)]
    pub fn look_ahead(&self, offset: usize, pass: Pass) {
        let count = 3 * self.height();
        let own = self.start + offset * self.height();
        let distance = count.max(LOOKAHEAD / size_of::<R>());
        let first = match pass {
            Pass::Forward => own + distance,
            Pass::Backward => own.saturating_sub(distance),
        };
        for entry in (first..first + count).step_by(CACHE_LINE / size_of::<R>()) {
            prefetch_index(self.factor, entry);
        }
    }

    /// A column's rows and entries, from its diagonal down.
    pub fn entries(&self, offset: usize) -> impl Iterator<Item = (usize, R)> {
        let below = self.rows_below.iter().map(|&row| row as usize);
        let rows = (self.first + offset..self.first + self.width).chain(below);
        rows.zip(self.factor[self.start + offset * self.height() + offset..].iter().copied())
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
