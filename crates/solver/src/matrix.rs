//! The assembled matrix: values refilled on a known pattern.

use std::ops::Range;

use faer::sparse::{SparseColMatRef, SymbolicSparseColMatRef};
use sprs::CsMatBase;

use crate::pattern::{ABSENT, Half, Pattern};
use crate::zeroed_sums;

/// A node's three freedoms, or the forces on them.
pub type Triple = [f64; 3];

/// It owns its values and borrows its indices, which every matrix of one pattern shares.
type Csc<'a> = CsMatBase<f64, u32, &'a [u32], &'a [u32], Vec<f64>>;

/// The part of a symmetric matrix that belongs to one half of the mesh.
#[derive(Debug)]
pub struct Matrix<'a> {
    pub(crate) half: &'a Half,
    /// The lower triangle in the order of elimination, by whole 3 x 3 blocks.
    lower: Csc<'a>,
}

/// Adds every block of the whole matrix to the half that it is given.
pub type Assembly<'a> = &'a (dyn Fn(&mut Matrix) + Sync);

impl<'a> Matrix<'a> {
    pub(crate) fn new(half: &'a Half, assembly: Assembly) -> Self {
        let size = 3 * half.nodes.len();
        let starts = half.lower.starts.as_slice();
        let rows = half.lower.rows.as_slice();
        let lower = Csc::new_csc((size, size), starts, rows, zeroed_sums(rows.len()));
        let mut matrix = Self { half, lower };
        assembly(&mut matrix);
        matrix
    }

    /// The same storage as faer reads it, with no copy.
    pub(crate) fn view(&self) -> SparseColMatRef<'_, u32, f64> {
        let size = self.lower.cols();
        let starts = self.lower.indptr().into_raw_storage();
        let structure =
            SymbolicSparseColMatRef::new_checked(size, size, starts, None, self.lower.indices());
        SparseColMatRef::new(structure, self.lower.data())
    }

    /// Whether the node is in this half. An element with no such node need not be computed.
    #[inline]
    pub fn holds(&self, node: u32) -> bool {
        self.half.place[node as usize] != ABSENT
    }

    /// Adds a block, given by columns, at one node's rows and another's columns. Of a block and
    /// its mirror image only one is stored, so both must be offered.
    ///
    /// # Panics
    /// If the pattern does not link the two nodes.
    #[inline(always)]
    pub fn add(&mut self, row_node: u32, column_node: u32, block: &[Triple; 3]) {
        let place = &self.half.place;
        let row = place[row_node as usize];
        let column = place[column_node as usize];
        if row < column || row == ABSENT {
            return;
        }
        let linked = self.half.blocks.column(column as usize);
        let found = linked.iter().position(|&node| node == row);
        let first = 9 * self.half.blocks.starts[column as usize] as usize
            + 3 * found.expect("the pattern links every pair that is assembled");
        let height = 3 * linked.len();
        let values = &mut self.lower.data_mut()[first..][..2 * height + 3];
        for (index, entries) in block.iter().enumerate() {
            let values = &mut values[index * height..][..3];
            values.iter_mut().zip(entries).for_each(|(value, entry)| *value += entry);
        }
    }

    fn slots(&self, column: usize) -> Range<usize> {
        self.lower.indptr().outer_inds_sz(column)
    }

    /// The row, column and value of each entry of the lower triangle, in some columns.
    pub(crate) fn entries(
        &self,
        columns: Range<usize>,
    ) -> impl Iterator<Item = (usize, usize, f64)> {
        let entry =
            |column, slot| (self.lower.indices()[slot] as usize, column, self.lower.data()[slot]);
        let in_column = move |column| self.slots(column).map(move |slot| entry(column, slot));
        columns.flat_map(in_column).filter(|(row, column, _)| row >= column)
    }
}

impl Pattern {
    /// The row, column and value of each nonzero of the whole lower triangle, numbered as the
    /// caller numbers its freedoms.
    pub fn triplets(&self, assembly: Assembly) -> Vec<(usize, usize, f64)> {
        let mut triplets = Vec::new();
        for (index, half) in self.halves.iter().enumerate() {
            let original = |freedom: usize| 3 * half.nodes[freedom / 3] as usize + freedom % 3;
            // The separator is taken from the first half alone.
            let nodes = if index == 0 { half.nodes.len() } else { half.interior_count };
            for (row, column, value) in Matrix::new(half, assembly).entries(0..3 * nodes) {
                let row = original(row);
                let column = original(column);
                if value != 0.0 {
                    triplets.push((row.max(column), row.min(column), value));
                }
            }
        }
        triplets
    }
}
