use faer::Par;
use faer::dyn_stack::{MemBuffer, MemStack};
use faer::linalg::cholesky::llt::factor::LltError;
use faer::sparse::SparseColMatRef;
use faer::sparse::linalg::cholesky::supernodal::{
    factorize_supernodal_numeric_llt, factorize_supernodal_numeric_llt_scratch,
};

use crate::{Error, Factor, Pattern, Triple};

/// The values of a symmetric matrix, in its pattern's slots.
#[derive(Debug, Clone)]
pub struct Matrix<'a> {
    pub(crate) pattern: &'a Pattern,
    pub(crate) values: Vec<f64>,
}

impl<'a> Matrix<'a> {
    /// Adds a block, given by columns, at one node's rows and another's columns. Of a block and
    /// its mirror image only one is stored, so both must be offered.
    ///
    /// # Panics
    /// If the pattern does not link the two nodes.
    #[inline]
    pub fn add(&mut self, row_node: u32, column_node: u32, block: &[Triple; 3]) {
        let [row, column] =
            [row_node, column_node].map(|node| 3 * self.pattern.place[node as usize]);
        if row < column {
            return;
        }
        let lower = &self.pattern.lower;
        let [start, end] = [0, 1].map(|next| lower.starts[column as usize + next] as usize);
        let found = lower.rows[start..end].iter().step_by(3).position(|&first| first == row);
        let slot = start + 3 * found.expect("the pattern links every pair that is assembled");
        for (index, entries) in block.iter().enumerate() {
            let values = &mut self.values[slot + index * (end - start)..][..3];
            values.iter_mut().zip(entries).for_each(|(value, entry)| *value += entry);
        }
    }

    /// A nearly singular matrix may factor without an error, so the caller checks its results.
    pub fn factor(self) -> Result<Factor<'a>, Error> {
        let supernodes = self.pattern.supernodes();
        // Threads do better across right-hand sides than within one factorisation.
        let needs = factorize_supernodal_numeric_llt_scratch::<u32, f64>(
            supernodes,
            Par::Seq,
            Default::default(),
        );
        let mut values = vec![0.0; supernodes.len_val()];
        factorize_supernodal_numeric_llt(
            &mut values,
            SparseColMatRef::new(self.pattern.lower.view(), &self.values),
            Default::default(),
            supernodes,
            Par::Seq,
            MemStack::new(&mut MemBuffer::new(needs)),
            Default::default(),
        )
        .map_err(|LltError::NonPositivePivot { index }| Error::NotPositive {
            node: self.pattern.node_at(index),
        })?;
        Ok(Factor { pattern: self.pattern, values })
    }
}
