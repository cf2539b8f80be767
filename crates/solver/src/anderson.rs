use std::collections::VecDeque;

use faer::linalg::solvers::Solve;
use faer::{Mat, Side};

use crate::vectorized;

const DEPTH: usize = 5;

/// Anderson acceleration of x ← x + K⁻¹ r(x), for a fixed, symmetric and positive K.
///
/// It minimises the residual in the norm of K⁻¹. Symmetry then gives every product that is
/// needed from the present residual alone, so no residual is stored. It keeps only changes in x,
/// for which single precision is enough.
#[derive(Debug, Default)]
pub struct Anderson {
    past: VecDeque<Difference>,
    last: Option<Last>,
}

/// The change between two successive iterations.
#[derive(Debug)]
struct Difference {
    /// In K⁻¹ r, and in x + K⁻¹ r.
    changes: Pair,
    /// The latest residual times its change in K⁻¹ r.
    with_residual: f64,
    /// Its change in residual times that change, of itself and of each older one, newest first.
    products: Vec<f64>,
}

#[derive(Debug)]
struct Last {
    /// K⁻¹ r, and how far x moved.
    moves: Pair,
    energy: f64,
}

/// Two vectors in one block, which is then the size of any other on the mesh, and can be reused.
#[derive(Debug)]
struct Pair(Vec<f32>);

impl Pair {
    #[inline(always)]
    fn both(&self) -> (&[f32], &[f32]) {
        self.0.split_at(self.0.len() / 2)
    }

    #[inline(always)]
    fn both_mut(&mut self) -> (&mut [f32], &mut [f32]) {
        let middle = self.0.len() / 2;
        self.0.split_at_mut(middle)
    }
}

impl Anderson {
    /// Moves `x` on, given its `residual` and the `correction` K⁻¹ r.
    pub fn step(&mut self, x: &mut [f64], residual: &[f64], correction: &[f64]) {
        vectorized(
            #[inline(always)]
            || self.mix(x, residual, correction),
        );
    }

    #[inline(always)]
    fn mix(&mut self, x: &mut [f64], residual: &[f64], correction: &[f64]) {
        let energy = dot(residual, correction);
        let spare = if self.past.len() == DEPTH { self.past.pop_back() } else { None };
        let mut moves = spare.map_or_else(|| Pair(vec![0.0; 2 * x.len()]), |old| old.changes);
        let (rounded, step) = moves.both_mut();
        rounded.iter_mut().zip(correction).for_each(|(rounded, &exact)| *rounded = exact as f32);
        step.copy_from_slice(rounded);
        if let Some(last) = self.last.take() {
            self.remember(last, residual, rounded, energy);
        }

        let weights = self.weights().unwrap_or_default();
        self.past.truncate(weights.len());
        for (&weight, difference) in weights.iter().zip(&self.past) {
            let changes = step.iter_mut().zip(difference.changes.both().1);
            changes.for_each(|(step, change)| *step -= weight as f32 * change);
        }
        for ((x, &exact), (&step, &rounded)) in
            x.iter_mut().zip(correction).zip(step.iter().zip(&*rounded))
        {
            *x += exact + f64::from(step - rounded);
        }
        self.last = Some(Last { moves, energy });
    }

    /// Adds the change since the last iteration to those that are kept.
    #[inline(always)]
    fn remember(&mut self, mut last: Last, residual: &[f64], correction: &[f32], energy: f64) {
        let (earlier, step) = last.moves.both_mut();
        let across = mixed_dot(residual, earlier);
        for ((old, step), new) in earlier.iter_mut().zip(step).zip(correction) {
            *old = new - *old;
            *step += *old;
        }
        let mut products = vec![energy - 2.0 * across + last.energy];
        for older in &mut self.past {
            let with_residual = mixed_dot(residual, older.changes.both().0);
            products.push(with_residual - older.with_residual);
            older.with_residual = with_residual;
        }
        self.past.push_front(Difference {
            changes: last.moves,
            with_residual: energy - across,
            products,
        });
    }

    /// The least-squares mix of past differences; none if they have become dependent.
    fn weights(&self) -> Option<Vec<f64>> {
        let count = self.past.len();
        if count == 0 {
            return None;
        }
        let gram = Mat::from_fn(count, count, |i, j| {
            self.past[i.min(j)].products[i.abs_diff(j)] * if i == j { 1.0 + 1e-10 } else { 1.0 }
        });
        let side = Mat::from_fn(count, 1, |i, _| self.past[i].with_residual);
        let weights = gram.llt(Side::Lower).ok()?.solve(&side);
        Some(weights.col_as_slice(0).to_vec())
    }
}

/// The scalar product.
pub fn dot(a: &[f64], b: &[f64]) -> f64 {
    vectorized(
        #[inline(always)]
        || mixed_dot(a, b),
    )
}

/// Summed in sixteen lanes, so that the compiler can vectorise it.
#[inline(always)]
fn mixed_dot<R: Copy + Into<f64>>(a: &[f64], b: &[R]) -> f64 {
    let (a_chunks, a_rest) = a.as_chunks::<16>();
    let (b_chunks, b_rest) = b.as_chunks::<16>();
    let mut sums = [0.0; 16];
    for (a, b) in a_chunks.iter().zip(b_chunks) {
        for k in 0..16 {
            sums[k] += a[k] * b[k].into();
        }
    }
    sums.iter().sum::<f64>() + a_rest.iter().zip(b_rest).map(|(a, &b)| a * b.into()).sum::<f64>()
}
