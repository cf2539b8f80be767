use std::ops::Range;

use crate::Triple;
use crate::pattern::{ABSENT, Half};

/// The values of one half of a symmetric matrix, in its pattern's slots.
#[derive(Debug)]
pub struct Matrix<'a> {
    pub(crate) half: &'a Half,
    pub(crate) values: Vec<f64>,
}

/// Adds every block of the whole matrix to the half that it is given.
pub type Assembly<'a> = &'a (dyn Fn(&mut Matrix) + Sync);

impl<'a> Matrix<'a> {
    pub(crate) fn new(half: &'a Half, assembly: Assembly) -> Self {
        let mut matrix = Self { half, values: vec![0.0; half.lower.rows.len()] };
        assembly(&mut matrix);
        matrix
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
    #[inline]
    pub fn add(&mut self, row_node: u32, column_node: u32, block: &[Triple; 3]) {
        let place = &self.half.place;
        let row = place[row_node as usize];
        let column = place[column_node as usize];
        if row < column || row == ABSENT {
            return;
        }
        let slots = self.slots(3 * column as usize);
        let mut firsts = self.half.lower.rows[slots.clone()].iter().step_by(3);
        let found = firsts.position(|&first| first == 3 * row);
        let slot = slots.start + 3 * found.expect("the pattern links every pair that is assembled");
        for (index, entries) in block.iter().enumerate() {
            let values = &mut self.values[slot + index * slots.len()..][..3];
            values.iter_mut().zip(entries).for_each(|(value, entry)| *value += entry);
        }
    }

    #[inline]
    fn slots(&self, column: usize) -> Range<usize> {
        self.half.lower.starts[column] as usize..self.half.lower.starts[column + 1] as usize
    }

    /// The row, column and value of each entry of the lower triangle, in some columns.
    pub(crate) fn entries(
        &self,
        columns: Range<usize>,
    ) -> impl Iterator<Item = (usize, usize, f64)> {
        let entry = |column, slot| (self.half.lower.rows[slot] as usize, column, self.values[slot]);
        columns
            .flat_map(move |column| self.slots(column).map(move |slot| entry(column, slot)))
            .filter(|(row, column, _)| row >= column)
    }
}
