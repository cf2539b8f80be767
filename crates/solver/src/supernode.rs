//! Substitution through one supernode of a factor. Right-hand sides lie in the lanes of SIMD
//! vectors, so that one pass serves several; each sees the same arithmetic, whatever its batch.
//! Everything is inlined, since only then is it compiled for the dispatched instructions.

use pulp::Simd;

/// Columns that share a structure: a dense triangle, and rows below it.
pub(crate) struct Supernode<'a> {
    pub first: usize,
    pub width: usize,
    /// How many of its columns, from the first, are substituted through.
    pub pivots: usize,
    pub rows_below: &'a [u32],
    pub values: &'a [f64],
}

/// One freedom of `N` vectors of right-hand sides.
pub(crate) type Row<S, const N: usize> = [<S as Simd>::f64s; N];

/// `row` − `entry` × `other`.
#[inline(always)]
fn less<S: Simd, const N: usize>(
    simd: S,
    mut row: Row<S, N>,
    entry: f64,
    other: Row<S, N>,
) -> Row<S, N> {
    for (value, other) in row.iter_mut().zip(other) {
        *value = simd.negate_mul_add_e_f64s(simd.splat_f64s(entry), other, *value);
    }
    row
}

#[inline(always)]
fn over<S: Simd, const N: usize>(simd: S, mut row: Row<S, N>, pivot: f64) -> Row<S, N> {
    for value in &mut row {
        *value = simd.mul_f64s(*value, simd.splat_f64s(pivot.recip()));
    }
    row
}

impl Supernode<'_> {
    /// One node's three columns, from their diagonal block down.
    #[inline(always)]
    fn columns(&self, offset: usize) -> [&[f64]; 3] {
        let height = self.width + self.rows_below.len();
        let values = &self.values[offset * height..][..3 * height];
        [
            &values[offset..height],
            &values[height + offset..2 * height],
            &values[2 * height + offset..],
        ]
    }

    /// A column's rows and entries, from its diagonal down.
    pub fn entries(&self, offset: usize) -> impl Iterator<Item = (usize, f64)> {
        let height = self.width + self.rows_below.len();
        let below = self.rows_below.iter().map(|&row| row as usize);
        let rows = (self.first + offset..self.first + self.width).chain(below);
        rows.zip(self.values[offset * height + offset..].iter().copied())
    }

    #[inline(always)]
    fn gather<T: Copy>(&self, x: &[T], work: &mut Vec<T>) {
        work.clear();
        work.extend_from_slice(&x[self.first..][..self.width]);
        for &row in self.rows_below.iter().step_by(3) {
            work.extend_from_slice(&x[row as usize..][..3]);
        }
    }

    #[inline(always)]
    pub fn forward<S: Simd, const N: usize>(
        &self,
        simd: S,
        x: &mut [Row<S, N>],
        work: &mut Vec<Row<S, N>>,
    ) {
        self.gather(x, work);
        for offset in (0..self.pivots).step_by(3) {
            let [a, b, c] = self.columns(offset);
            let (block, below) = work[offset..].split_at_mut(3);
            let p = over(simd, block[0], a[0]);
            let q = over(simd, less(simd, block[1], a[1], p), b[1]);
            let r = over(simd, less(simd, less(simd, block[2], a[2], p), b[2], q), c[2]);
            x[self.first + offset..][..3].copy_from_slice(&[p, q, r]);
            for (((row, &a), &b), &c) in below.iter_mut().zip(&a[3..]).zip(&b[3..]).zip(&c[3..]) {
                *row = less(simd, less(simd, less(simd, *row, a, p), b, q), c, r);
            }
        }
        x[self.first..][self.pivots..self.width].copy_from_slice(&work[self.pivots..self.width]);
        for (&row, values) in
            self.rows_below.iter().step_by(3).zip(work[self.width..].as_chunks::<3>().0)
        {
            x[row as usize..][..3].copy_from_slice(values);
        }
    }

    /// Rows go from the bottom up, so that the whole pass reads memory in one direction.
    #[inline(always)]
    pub fn backward<S: Simd, const N: usize>(
        &self,
        simd: S,
        x: &mut [Row<S, N>],
        work: &mut Vec<Row<S, N>>,
    ) {
        self.gather(x, work);
        for offset in (0..self.pivots).step_by(3).rev() {
            let [a, b, c] = self.columns(offset);
            let (block, below) = work[offset..].split_at_mut(3);
            let mut p = block[0];
            let mut q = block[1];
            let mut r = block[2];
            for (((&row, &a), &b), &c) in below.iter().zip(&a[3..]).zip(&b[3..]).zip(&c[3..]).rev()
            {
                p = less(simd, p, a, row);
                q = less(simd, q, b, row);
                r = less(simd, r, c, row);
            }
            r = over(simd, r, c[2]);
            q = over(simd, less(simd, q, b[2], r), b[1]);
            p = over(simd, less(simd, less(simd, p, a[1], q), a[2], r), a[0]);
            block.copy_from_slice(&[p, q, r]);
        }
        x[self.first..][..self.width].copy_from_slice(&work[..self.width]);
    }
}
