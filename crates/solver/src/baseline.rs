//! What faer takes by itself, as a yardstick for the benchmarks.

use std::time::{Duration, Instant};

use faer::linalg::solvers::Solve;
use faer::sparse::{SparseColMatRef, SymbolicSparseColMatRef};
use faer::{Mat, Side};
use sprs::{CsMatI, TriMatI};

use crate::{Assembly, Error, Matrix, Pattern};

impl Pattern {
    /// The lower triangle in the nodes' own order, without the zeros that pad its blocks.
    fn unordered(&self, assembly: Assembly) -> CsMatI<f64, u32> {
        let size = 3 * self.halves[0].place.len();
        let mut entries = TriMatI::new((size, size));
        for (index, half) in self.halves.iter().enumerate() {
            let original = |freedom: usize| 3 * half.nodes[freedom / 3] as usize + freedom % 3;
            // The separator is taken from the first half alone.
            let nodes = if index == 0 { half.nodes.len() } else { half.interior_count };
            for (row, column, value) in Matrix::new(half, assembly).entries(0..3 * nodes) {
                let a = original(row);
                let b = original(column);
                if value != 0.0 {
                    entries.add_triplet(a.max(b), a.min(b), value);
                }
            }
        }
        entries.to_csc()
    }

    /// The time of faer's own ordering, factorisation and one solve of this matrix.
    #[doc(hidden)]
    pub fn time_in_plain_faer(&self, assembly: Assembly) -> Result<Duration, Error> {
        let matrix = self.unordered(assembly);
        let size = matrix.rows();
        let starts = matrix.proper_indptr();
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
