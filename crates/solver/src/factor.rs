//! Substitution through faer's supernodal factor. Right-hand sides lie in the lanes of SIMD
//! vectors, so that one pass over the factor serves several; each sees the same arithmetic,
//! whatever its batch.

use std::array::from_fn;

use pulp::{Arch, Simd, WithSimd, bytemuck};

use crate::{Pattern, Triple};

/// A Cholesky factor.
#[derive(Debug)]
pub struct Factor<'a> {
    pub(crate) pattern: &'a Pattern,
    pub(crate) values: Vec<f64>,
}

/// Columns that share a structure: a dense triangle, and rows below it.
struct Supernode<'a> {
    first: usize,
    width: usize,
    rows_below: &'a [u32],
    values: &'a [f64],
}

/// One freedom of `N` vectors of right-hand sides.
type Row<S, const N: usize> = [<S as Simd>::f64s; N];

struct Substitution<'a, 'b> {
    factor: &'a Factor<'a>,
    sides: &'a mut [&'b mut [Triple]],
}

impl Factor<'_> {
    /// Replaces each right-hand side by its solution.
    pub fn solve(&self, sides: &mut [&mut [Triple]]) {
        Arch::new().dispatch(Substitution { factor: self, sides });
    }

    #[inline(always)]
    fn supernode(&self, index: usize) -> Supernode<'_> {
        let symbolic = self.pattern.supernodes();
        let first = symbolic.supernode_begin()[index] as usize;
        Supernode {
            first,
            width: symbolic.supernode_end()[index] as usize - first,
            rows_below: symbolic.supernode(index).pattern(),
            values: &self.values[symbolic.col_ptr_for_val()[index] as usize..],
        }
    }

    // All that follows is inlined, since only then is it compiled for the dispatched instructions.
    #[inline(always)]
    fn substitute<S: Simd, const N: usize>(&self, simd: S, sides: &mut [&mut [Triple]]) {
        let (places, lanes) = (&self.pattern.place, N * S::F64_LANES);
        let mut x = vec![[simd.splat_f64s(0.0); N]; 3 * places.len()];
        let scalars: &mut [f64] = bytemuck::cast_slice_mut(x.as_flattened_mut());
        for (node, &place) in places.iter().enumerate() {
            for (lane, side) in sides.iter().enumerate() {
                (0..3).for_each(|k| scalars[(3 * place as usize + k) * lanes + lane] = side[node][k]);
            }
        }
        let (count, mut work) = (self.pattern.supernodes().n_supernodes(), Vec::new());
        for index in 0..count {
            self.supernode(index).forward(simd, &mut x, &mut work);
        }
        for index in (0..count).rev() {
            self.supernode(index).backward(simd, &mut x, &mut work);
        }
        let scalars: &[f64] = bytemuck::cast_slice(x.as_flattened());
        for (node, &place) in places.iter().enumerate() {
            for (lane, side) in sides.iter_mut().enumerate() {
                side[node] = from_fn(|k| scalars[(3 * place as usize + k) * lanes + lane]);
            }
        }
    }
}

impl WithSimd for Substitution<'_, '_> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        for batch in self.sides.chunks_mut(2 * S::F64_LANES) {
            if batch.len() <= S::F64_LANES {
                self.factor.substitute::<S, 1>(simd, batch);
            } else {
                self.factor.substitute::<S, 2>(simd, batch);
            }
        }
    }
}

/// `row` − `entry` × `other`.
#[inline(always)]
fn less<S: Simd, const N: usize>(simd: S, mut row: Row<S, N>, entry: f64, other: Row<S, N>) -> Row<S, N> {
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
        [&values[offset..height], &values[height + offset..2 * height], &values[2 * height + offset..]]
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
    fn forward<S: Simd, const N: usize>(&self, simd: S, x: &mut [Row<S, N>], work: &mut Vec<Row<S, N>>) {
        self.gather(x, work);
        for offset in (0..self.width).step_by(3) {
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
        for (&row, values) in self.rows_below.iter().step_by(3).zip(work[self.width..].as_chunks::<3>().0) {
            x[row as usize..][..3].copy_from_slice(values);
        }
    }

    /// Rows go from the bottom up, so that the whole pass reads memory in one direction.
    #[inline(always)]
    fn backward<S: Simd, const N: usize>(&self, simd: S, x: &mut [Row<S, N>], work: &mut Vec<Row<S, N>>) {
        self.gather(x, work);
        for offset in (0..self.width).step_by(3).rev() {
            let [a, b, c] = self.columns(offset);
            let (block, below) = work[offset..].split_at_mut(3);
            let (mut p, mut q, mut r) = (block[0], block[1], block[2]);
            for (((&row, &a), &b), &c) in below.iter().zip(&a[3..]).zip(&b[3..]).zip(&c[3..]).rev() {
                (p, q, r) = (less(simd, p, a, row), less(simd, q, b, row), less(simd, r, c, row));
            }
            r = over(simd, r, c[2]);
            q = over(simd, less(simd, q, b[2], r), b[1]);
            p = over(simd, less(simd, less(simd, p, a[1], q), a[2], r), a[0]);
            block.copy_from_slice(&[p, q, r]);
        }
        x[self.first..][..self.width].copy_from_slice(&work[..self.width]);
    }
}
