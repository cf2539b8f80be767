use nalgebra::DMatrix;

use crate::{Factored, Loading};

const GRAVITY: f64 = 9.81;
const MAX_STEPS: usize = 60;

impl Factored<'_> {
    /// The lowest natural frequency in Hz, with the mass of a loading, by Lanczos's method.
    /// There is none without mass.
    pub fn first_frequency(&self, weight: &Loading) -> Option<f64> {
        let roots: Vec<f64> =
            weight.nodal.iter().map(|load| (load[0].max(0.0) / GRAVITY).sqrt()).collect();
        // Smooth over a span and with no symmetry, so that no low mode is missing from it.
        let span = self.structure.layout.typical_span;
        let wave = |p: base::Point| {
            (2.3 * p.x / span + 0.4).sin()
                + (2.9 * p.y / span + 1.0).sin()
                + (3.1 * p.x / span + 0.7).sin() * (2.7 * p.y / span + 0.6).sin()
                + 0.5
        };
        let mut next: Vec<f64> =
            self.structure.nodes().iter().zip(&roots).map(|(&p, root)| root * wave(p)).collect();
        let mut basis = Vec::<Vec<f64>>::new();
        let mut diagonal = Vec::new();
        let mut norms = Vec::new();
        let mut flexibility = 0.0;
        for step in 0..MAX_STEPS {
            let norm = solver::dot(&next, &next).sqrt();
            if norm <= 1e-12 * flexibility || norm == 0.0 {
                break;
            }
            norms.push(norm);
            basis.push(next.iter().map(|value| value / norm).collect());
            let weighted = basis[step].iter().zip(&roots);
            let mut forces: Vec<_> =
                weighted.map(|(value, root)| [value * root, 0.0, 0.0]).collect();
            self.displace_alone(&mut forces);
            next = forces.iter().zip(&roots).map(|(node, root)| node[0] * root).collect();
            diagonal.push(solver::dot(&next, &basis[step]));
            for known in &basis {
                let part = solver::dot(&next, known);
                next.iter_mut().zip(known).for_each(|(value, known)| *value -= part * known);
            }
            let entry = |i: usize, j: usize| match i.abs_diff(j) {
                0 => diagonal[i],
                1 => norms[i.max(j)],
                _ => 0.0,
            };
            let eigen = DMatrix::from_fn(step + 1, step + 1, entry).symmetric_eigen();
            let top = eigen.eigenvalues.imax();
            flexibility = eigen.eigenvalues[top];
            // The Ritz value lies within this residual of an eigenvalue, and in practice its square.
            let residual = solver::dot(&next, &next).sqrt() * eigen.eigenvectors[(step, top)].abs();
            if step >= 6 && residual < 0.01 * flexibility {
                break;
            }
        }
        (flexibility > 0.0).then(|| flexibility.sqrt().recip() / std::f64::consts::TAU)
    }
}
