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
    /// In K⁻¹ r.
    correction: Vec<f32>,
    /// In x + K⁻¹ r.
    image: Vec<f32>,
    /// The latest residual times `correction`.
    with_residual: f64,
    /// Its change in residual times the `correction` of itself and of each older one, newest first.
    products: Vec<f64>,
}

#[derive(Debug)]
struct Last {
    correction: Vec<f32>,
    /// How far x moved.
    step: Vec<f32>,
    energy: f64,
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
        let (mut rounded, mut step) =
            spare.map_or_else(Default::default, |old| (old.correction, old.image));
        rounded.clear();
        rounded.extend(correction.iter().map(|&value| value as f32));
        rounded.clone_into(&mut step);
        if let Some(last) = self.last.take() {
            self.remember(last, residual, &rounded, energy);
        }

        let weights = self.weights().unwrap_or_default();
        self.past.truncate(weights.len());
        for (&weight, difference) in weights.iter().zip(&self.past) {
            let changes = step.iter_mut().zip(&difference.image);
            changes.for_each(|(step, change)| *step -= weight as f32 * change);
        }
        for ((x, &exact), (&step, &rounded)) in
            x.iter_mut().zip(correction).zip(step.iter().zip(&rounded))
        {
            *x += exact + f64::from(step - rounded);
        }
        self.last = Some(Last { correction: rounded, step, energy });
    }

    /// Adds the change since the last iteration to those that are kept.
    #[inline(always)]
    fn remember(&mut self, mut last: Last, residual: &[f64], correction: &[f32], energy: f64) {
        let across = mixed_dot(residual, &last.correction);
        for ((old, step), new) in last.correction.iter_mut().zip(&mut last.step).zip(correction) {
            *old = new - *old;
            *step += *old;
        }
        let mut products = vec![energy - 2.0 * across + last.energy];
        for older in &mut self.past {
            let with_residual = mixed_dot(residual, &older.correction);
            products.push(with_residual - older.with_residual);
            older.with_residual = with_residual;
        }
        self.past.push_front(Difference {
            correction: last.correction,
            image: last.step,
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
