//! What faer takes by itself, as a yardstick for the benchmarks.

use std::time::{Duration, Instant};

use faer::linalg::solvers::Solve;
use faer::sparse::{SparseColMatRef, SymbolicSparseColMatRef};
use faer::{Mat, Side};
use sprs::{CsMatI, TriMatI};

use crate::{Error, Matrix};

impl Matrix<'_> {
    /// The lower triangle in the nodes' own order, without the zeros that pad its blocks.
    fn unordered(&self) -> CsMatI<f64, u32> {
        let (lower, size) = (&self.pattern.lower, 3 * self.pattern.place.len());
        let mut original = vec![0; size];
        for (node, &place) in self.pattern.place.iter().enumerate() {
            (0..3).for_each(|k| original[3 * place as usize + k] = 3 * node + k);
        }
        let mut entries = TriMatI::new((size, size));
        for (column, range) in lower.starts.windows(2).enumerate() {
            for slot in range[0] as usize..range[1] as usize {
                let row = lower.rows[slot] as usize;
                if row >= column && self.values[slot] != 0.0 {
                    let (a, b) = (original[row], original[column]);
                    entries.add_triplet(a.max(b), a.min(b), self.values[slot]);
                }
            }
        }
        entries.to_csc()
    }

    /// The time of faer's own ordering, factorisation and one solve of this matrix.
    #[doc(hidden)]
    pub fn time_in_plain_faer(&self) -> Result<Duration, Error> {
        let matrix = self.unordered();
        let (size, starts) = (matrix.rows(), matrix.proper_indptr());
        let structure =
            SymbolicSparseColMatRef::new_checked(size, size, &starts, None, matrix.indices());
        let mut side = Mat::<f64>::ones(size, 1);
        let start = Instant::now();
        let factor = SparseColMatRef::new(structure, matrix.data()).sp_cholesky(Side::Lower);
        factor.map_err(|_| Error::NotPositive { node: 0 })?.solve_in_place(&mut side);
        std::hint::black_box(&side);
        Ok(start.elapsed())
    }
}
