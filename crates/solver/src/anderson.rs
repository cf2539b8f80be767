use std::collections::VecDeque;

use faer::linalg::solvers::Solve;
use faer::{Mat, Side};

const DEPTH: usize = 5;

/// Anderson acceleration of x ← x + K⁻¹ r(x), for a fixed, symmetric and positive K.
///
/// It minimises the residual in the norm of K⁻¹. Symmetry then gives every product that is
/// needed from the present residual alone, so no residual is stored.
#[derive(Debug, Default)]
pub struct Anderson {
    past: VecDeque<Difference>,
    last: Option<Last>,
}

/// The change between two successive iterations.
#[derive(Debug)]
struct Difference {
    /// In K⁻¹ r.
    correction: Vec<f64>,
    /// In x + K⁻¹ r.
    image: Vec<f64>,
    /// The latest residual times `correction`.
    with_residual: f64,
    /// Its change in residual times the `correction` of itself and of each older one, newest first.
    products: Vec<f64>,
}

#[derive(Debug)]
struct Last {
    correction: Vec<f64>,
    image: Vec<f64>,
    energy: f64,
}

impl Anderson {
    /// Moves `x` on, given its `residual` and the `correction` K⁻¹ r.
    pub fn step(&mut self, x: &mut [f64], residual: &[f64], correction: &[f64]) {
        x.iter_mut().zip(correction).for_each(|(x, correction)| *x += correction);
        let energy = dot(residual, correction);
        let spare = if self.past.len() == DEPTH { self.past.pop_back() } else { None };
        let (mut kept_correction, mut kept_image) =
            spare.map_or_else(Default::default, |old| (old.correction, old.image));
        correction.clone_into(&mut kept_correction);
        (*x).clone_into(&mut kept_image);
        let now = Last { correction: kept_correction, image: kept_image, energy };
        let Some(mut last) = self.last.replace(now) else { return };

        let across = dot(residual, &last.correction);
        last.correction.iter_mut().zip(correction).for_each(|(old, new)| *old = new - *old);
        last.image.iter_mut().zip(&*x).for_each(|(old, new)| *old = new - *old);
        let mut products = vec![energy - 2.0 * across + last.energy];
        for older in &mut self.past {
            let with_residual = dot(residual, &older.correction);
            products.push(with_residual - older.with_residual);
            older.with_residual = with_residual;
        }
        let with_residual = energy - across;
        self.past.push_front(Difference {
            correction: last.correction,
            image: last.image,
            with_residual,
            products,
        });

        let Some(weights) = self.weights() else { return self.past.clear() };
        for (weight, difference) in weights.iter().zip(&self.past) {
            x.iter_mut().zip(&difference.image).for_each(|(x, change)| *x -= weight * change);
        }
    }

    /// The least-squares mix of past differences; none if they have become dependent.
    fn weights(&self) -> Option<Vec<f64>> {
        let count = self.past.len();
        let gram = Mat::from_fn(count, count, |i, j| {
            self.past[i.min(j)].products[i.abs_diff(j)] * if i == j { 1.0 + 1e-10 } else { 1.0 }
        });
        let side = Mat::from_fn(count, 1, |i, _| self.past[i].with_residual);
        let weights = gram.llt(Side::Lower).ok()?.solve(&side);
        Some(weights.col_as_slice(0).to_vec())
    }
}

/// The scalar product, summed in eight lanes so that the compiler can vectorise it.
pub fn dot(a: &[f64], b: &[f64]) -> f64 {
    let (a_chunks, a_rest) = a.as_chunks::<8>();
    let (b_chunks, b_rest) = b.as_chunks::<8>();
    let mut sums = [0.0; 8];
    for (a, b) in a_chunks.iter().zip(b_chunks) {
        sums = std::array::from_fn(|k| sums[k] + a[k] * b[k]);
    }
    sums.iter().sum::<f64>() + a_rest.iter().zip(b_rest).map(|(a, b)| a * b).sum::<f64>()
}
