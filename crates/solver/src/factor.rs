//! faer factors each half with the separator last, side by side. That gains nearly a whole core,
//! where threads within one factorisation gain nothing. The separator's own system then follows
//! from the two factors' last triangles.

use std::borrow::Cow;
use std::sync::Mutex;

use faer::dyn_stack::{MemBuffer, MemStack};
use faer::linalg::cholesky::llt::factor::{LltError, cholesky_in_place, cholesky_in_place_scratch};
use faer::linalg::matmul::triangular::{self, BlockStructure};

use faer::sparse::linalg::cholesky::supernodal::{
    factorize_supernodal_numeric_llt, factorize_supernodal_numeric_llt_scratch,
};
use faer::{Accum, Mat, MatMut, Par};
use rayon::prelude::*;

use crate::pattern::Half;
use crate::real::Real;
use crate::storage::Storage;
use crate::supernode::{Supernode, pivot_runs};
use crate::{Assembly, Error, Matrix, Pattern};

/// The Cholesky factor of one matrix, which solves for any number of loads.
#[derive(Debug)]
pub struct Factor<'a> {
    pub(crate) pattern: &'a Pattern,
    pub(crate) halves: Vec<HalfFactor<'a>>,
    /// The dense factor of the separator's Schur complement, by columns.
    pub(crate) separator: Storage,
    /// Whether its entries are in single precision.
    pub(crate) is_rounded: bool,
    /// Each half's rows from the last substitution, whose memory the next one takes over.
    pub(crate) spare_rows: Mutex<[Storage; 2]>,
}

#[derive(Debug)]
pub(crate) struct HalfFactor<'a> {
    pub half: &'a Half,
    values: Storage,
    /// Where each supernode's entries start.
    starts: Cow<'a, [u32]>,
}

/// With the lower triangle of what it adds to the separator's stiffness.
type FactoredHalf<'a> = Result<(HalfFactor<'a>, Mat<f64>), Error>;

impl Pattern {
    /// A nearly singular matrix may factor without an error, so the caller checks its results.
    pub fn factor(&self, assembly: Assembly) -> Result<Factor<'_>, Error> {
        let factor_half = |(index, half)| HalfFactor::with_complement(half, assembly, index > 0);
        self.joined(self.halves.par_iter().enumerate().map(factor_half).collect())
    }

    /// The [rounded](Factor::rounded) factor, in less memory and more time: only one half at a time
    /// is held in double precision.
    pub fn rounded_factor(&self, assembly: Assembly) -> Result<Factor<'_>, Error> {
        let factor_half = |(index, half)| {
            let (mut factor, complement) = HalfFactor::with_complement(half, assembly, index > 0)?;
            factor.round();
            Ok((factor, complement))
        };
        let factor = self.joined(self.halves.iter().enumerate().map(factor_half).collect())?;
        Ok(factor.with_rounded_separator())
    }

    fn joined<'a>(&'a self, factored: Vec<FactoredHalf<'a>>) -> Result<Factor<'a>, Error> {
        let size = 3 * self.separator.len();
        let mut halves = Vec::new();
        let mut separator = Storage::zeros::<f64>(size * size);
        let mut sum =
            MatMut::from_column_major_slice_mut(separator.entries_mut::<f64>(), size, size);
        for each in factored {
            let (half, complement) = each?;
            halves.push(half);
            sum += complement;
        }
        let needs = cholesky_in_place_scratch::<f64>(size, Par::Seq, Default::default());
        let mut scratch = MemBuffer::new(needs);
        let stack = MemStack::new(&mut scratch);
        cholesky_in_place(sum, Default::default(), Par::Seq, stack, Default::default())
            .map_err(|error| not_positive(error, &self.separator))?;
        Ok(Factor {
            pattern: self,
            halves,
            separator,
            is_rounded: false,
            spare_rows: Mutex::default(),
        })
    }
}

impl Factor<'_> {
    /// Whether it is in single precision.
    pub fn is_rounded(&self) -> bool {
        self.is_rounded
    }

    /// In single precision: half the memory, and twice the sides in a pass. Its solutions are good
    /// to a few digits, which is enough to correct an iteration whose residual is exact.
    pub fn rounded(mut self) -> Self {
        if self.is_rounded {
            return self;
        }
        self.halves.par_iter_mut().for_each(HalfFactor::round);
        self.with_rounded_separator()
    }

    fn with_rounded_separator(mut self) -> Self {
        let size = 3 * self.pattern.separator.len();
        self.separator.round(pivot_runs(0, size, size));
        Self { is_rounded: true, ..self }
    }
}

fn not_positive(LltError::NonPositivePivot { index }: LltError, nodes: &[u32]) -> Error {
    Error::NotPositive { node: nodes[(index / 3).min(nodes.len() - 1)] as usize }
}

impl<'a> HalfFactor<'a> {
    /// Each half's complement holds the separator's own stiffness, so a later half leaves it out.
    fn with_complement(half: &'a Half, assembly: Assembly, is_later: bool) -> FactoredHalf<'a> {
        let matrix = Matrix::new(half, assembly);
        let factor = Self::new(&matrix)?;
        let first = 3 * half.interior_count;
        let counted: Vec<_> =
            matrix.entries(first..3 * half.nodes.len()).filter(|_| is_later).collect();
        drop(matrix);
        let mut complement = factor.complement();
        for (row, column, value) in counted {
            complement[(row - first, column - first)] -= value;
        }
        Ok((factor, complement))
    }

    fn new(matrix: &Matrix<'a>) -> Result<Self, Error> {
        let half = matrix.half;
        let supernodes = &matrix.half.supernodes;
        let needs = factorize_supernodal_numeric_llt_scratch::<u32, f64>(
            supernodes,
            Par::Seq,
            Default::default(),
        );
        let mut values = Storage::zeros::<f64>(supernodes.len_val());
        factorize_supernodal_numeric_llt(
            values.entries_mut(),
            matrix.view(),
            Default::default(),
            supernodes,
            Par::Seq,
            MemStack::new(&mut MemBuffer::new(needs)),
            Default::default(),
        )
        .map_err(|error| not_positive(error, &half.nodes))?;
        Ok(Self { half, values, starts: supernodes.col_ptr_for_val().into() })
    }

    /// To single precision, keeping only what a substitution reads.
    fn round(&mut self) {
        let shapes: Vec<[usize; 3]> = (0..self.supernode_count())
            .map(|index| self.supernode::<f64>(index))
            .map(|own| [own.start, own.pivots, own.height()])
            .collect();
        let runs = |&[start, pivots, height]: &[usize; 3]| pivot_runs(start, pivots, height);
        self.values.round(shapes.iter().flat_map(runs));
        let mut starts = vec![0];
        for shape in &shapes {
            let count: usize = runs(shape).map(|run| run.len()).sum();
            starts.push(starts[starts.len() - 1] + count as u32);
        }
        self.starts = starts.into();
    }

    /// The lower triangle of the separator's stiffness with this half's interior free.
    fn complement(&self) -> Mat<f64> {
        let first = 3 * self.half.interior_count;
        let size = 3 * self.half.nodes.len() - first;
        let mut last = Mat::zeros(size, size);
        let mut product = Mat::zeros(size, size);
        for supernode in (0..self.supernode_count()).map(|index| self.supernode::<f64>(index)) {
            for offset in supernode.pivots..supernode.width {
                for (row, value) in supernode.entries(offset) {
                    last[(row - first, supernode.first + offset - first)] = value;
                }
            }
        }
        triangular::matmul(
            &mut product,
            BlockStructure::TriangularLower,
            Accum::Replace,
            &last,
            BlockStructure::TriangularLower,
            last.transpose(),
            BlockStructure::TriangularUpper,
            1.0,
            Par::Seq,
        );
        product
    }

    pub fn supernode_count(&self) -> usize {
        self.half.supernodes.n_supernodes()
    }

    /// Its pivots are the columns of the interior.
    #[inline(always)]
    pub fn supernode<R: Real>(&self, index: usize) -> Supernode<'_, R> {
        let symbolic = &self.half.supernodes;
        let first = symbolic.supernode_begin()[index] as usize;
        let width = symbolic.supernode_end()[index] as usize - first;
        Supernode {
            first,
            width,
            pivots: width.min((3 * self.half.interior_count).saturating_sub(first)),
            rows_below: symbolic.supernode(index).pattern(),
            factor: self.values.entries(),
            start: self.starts[index] as usize,
        }
    }
}
