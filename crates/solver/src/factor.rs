//! Substitution through faer's supernodal factor. Right-hand sides are interleaved, so that one
//! pass over the factor serves several; each sees the same arithmetic, whatever its batch.

use std::array::from_fn;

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

impl Supernode<'_> {
    /// One node's three columns, from their diagonal block down.
    fn columns(&self, offset: usize) -> [&[f64]; 3] {
        let height = self.width + self.rows_below.len();
        from_fn(|k| &self.values[(offset + k) * height..][offset..height])
    }
}

impl Factor<'_> {
    /// Replaces each right-hand side by its solution.
    pub fn solve(&self, sides: &mut [&mut [Triple]]) {
        for batch in sides.chunks_mut(8) {
            match batch.len() {
                1 | 2 => self.solve_lanes::<2>(batch),
                3 | 4 => self.solve_lanes::<4>(batch),
                5 | 6 => self.solve_lanes::<6>(batch),
                _ => self.solve_lanes::<8>(batch),
            }
        }
    }

    fn solve_lanes<const N: usize>(&self, sides: &mut [&mut [Triple]]) {
        let places = || self.pattern.place.iter().map(|&place| 3 * place as usize).enumerate();
        let mut x = vec![[0.0; N]; 3 * self.pattern.place.len()];
        for (node, place) in places() {
            for (lane, side) in sides.iter().enumerate() {
                (0..3).for_each(|k| x[place + k][lane] = side[node][k]);
            }
        }
        let mut work = Vec::new();
        self.supernodes().for_each(|supernode| forward(&supernode, &mut x, &mut work));
        self.supernodes().rev().for_each(|supernode| backward(&supernode, &mut x, &mut work));
        for (node, place) in places() {
            for (lane, side) in sides.iter_mut().enumerate() {
                side[node] = from_fn(|k| x[place + k][lane]);
            }
        }
    }

    fn supernodes(&self) -> impl DoubleEndedIterator<Item = Supernode<'_>> {
        let symbolic = self.pattern.supernodes();
        (0..symbolic.n_supernodes()).map(move |index| {
            let first = symbolic.supernode_begin()[index] as usize;
            Supernode {
                first,
                width: symbolic.supernode_end()[index] as usize - first,
                rows_below: symbolic.supernode(index).pattern(),
                values: &self.values[symbolic.col_ptr_for_val()[index] as usize..],
            }
        })
    }
}

fn forward<const N: usize>(supernode: &Supernode, x: &mut [[f64; N]], work: &mut Vec<[f64; N]>) {
    let own = supernode.first..supernode.first + supernode.width;
    work.clear();
    work.extend_from_slice(&x[own.clone()]);
    work.resize(supernode.width + supernode.rows_below.len(), [0.0; N]);
    for offset in (0..supernode.width).step_by(3) {
        let [a, b, c] = supernode.columns(offset);
        let (block, below) = work[offset..].split_at_mut(3);
        let p: [f64; N] = from_fn(|k| block[0][k] / a[0]);
        let q: [f64; N] = from_fn(|k| (block[1][k] - a[1] * p[k]) / b[1]);
        let r: [f64; N] = from_fn(|k| (block[2][k] - a[2] * p[k] - b[2] * q[k]) / c[2]);
        block.copy_from_slice(&[p, q, r]);
        for (((row, a), b), c) in below.iter_mut().zip(&a[3..]).zip(&b[3..]).zip(&c[3..]) {
            *row = from_fn(|k| row[k] - (a * p[k] + b * q[k] + c * r[k]));
        }
    }
    x[own].copy_from_slice(&work[..supernode.width]);
    for (&row, change) in supernode.rows_below.iter().zip(&work[supernode.width..]) {
        let row = &mut x[row as usize];
        *row = from_fn(|k| row[k] + change[k]);
    }
}

fn backward<const N: usize>(supernode: &Supernode, x: &mut [[f64; N]], work: &mut Vec<[f64; N]>) {
    let own = supernode.first..supernode.first + supernode.width;
    work.clear();
    work.extend_from_slice(&x[own.clone()]);
    work.extend(supernode.rows_below.iter().map(|&row| x[row as usize]));
    for offset in (0..supernode.width).step_by(3).rev() {
        let [a, b, c] = supernode.columns(offset);
        let (block, below) = work[offset..].split_at_mut(3);
        let (mut p, mut q, mut r) = (block[0], block[1], block[2]);
        for (((row, a), b), c) in below.iter().zip(&a[3..]).zip(&b[3..]).zip(&c[3..]) {
            p = from_fn(|k| p[k] - a * row[k]);
            q = from_fn(|k| q[k] - b * row[k]);
            r = from_fn(|k| r[k] - c * row[k]);
        }
        r = from_fn(|k| r[k] / c[2]);
        q = from_fn(|k| (q[k] - b[2] * r[k]) / b[1]);
        p = from_fn(|k| (p[k] - a[1] * q[k] - a[2] * r[k]) / a[0]);
        block.copy_from_slice(&[p, q, r]);
    }
    x[own].copy_from_slice(&work[..supernode.width]);
}
