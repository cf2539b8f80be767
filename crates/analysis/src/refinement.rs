//! Exact linear solutions from a rounded factor, by iterative refinement (Wilkinson, 1963).

use rayon::prelude::*;
use solver::{Triple, zeroed_sums};

use crate::element::add;
use crate::{Factored, Loading, Stiffness, Structure};

/// The last correction relative to the displacements, in energy. What it leaves is far less.
const TOLERANCE: f64 = 1e-7;
/// Three passes usually do.
const MAX_PASSES: usize = 12;
/// Each loading that shares a pass needs memory for its residual and its correction.
const LOADINGS_AT_ONCE: usize = 4;

struct Refinement<'a> {
    loading: &'a Loading,
    displacements: Vec<Triple>,
    residual: Vec<Triple>,
    correction: Vec<Triple>,
}

impl Structure {
    /// Takes from `loads` what the elements and the springs resist.
    fn resist(&self, displacements: &[Triple], stiffness: &Stiffness, loads: &mut [Triple]) {
        let mut take = |nodes: &[u32], forces: &[Triple]| {
            for (&node, &force) in nodes.iter().zip(forces) {
                add(&mut loads[node as usize], -1.0, force);
            }
        };
        for (index, bar) in self.elements.bars.iter().enumerate() {
            let stress = bar.stress(&bar.gather(displacements), stiffness.ratio(index));
            take(&bar.nodes, &bar.forces(stress));
        }
        for (index, triangle) in self.elements.triangles.iter().enumerate() {
            let strain = triangle.strain(&triangle.gather(displacements));
            take(
                &triangle.nodes,
                &triangle.forces(&strain, self.triangle_ratios(stiffness, index)),
            );
        }
        for seat in self.springs(stiffness) {
            take(&[seat.node], &[seat.spring_force(&displacements[seat.node as usize])]);
        }
    }
}

impl<'a> Refinement<'a> {
    fn new(loading: &'a Loading) -> Self {
        Self {
            loading,
            displacements: zeroed_sums(loading.nodal.len()),
            residual: loading.nodal.clone(),
            correction: loading.nodal.clone(),
        }
    }

    /// Takes the correction, and says whether it was the last. If not, it finds the next residual.
    fn correct(&mut self, factored: &Factored) -> bool {
        for (node, &change) in self.displacements.iter_mut().zip(&self.correction) {
            add(node, 1.0, change);
        }
        let dot = |a: &[Triple], b: &[Triple]| solver::dot(a.as_flattened(), b.as_flattened());
        let work = dot(&self.loading.nodal, &self.displacements);
        if dot(&self.residual, &self.correction).abs() <= TOLERANCE.powi(2) * work {
            return true;
        }
        self.residual.copy_from_slice(&self.loading.nodal);
        factored.structure.resist(&self.displacements, &factored.stiffness, &mut self.residual);
        self.correction.copy_from_slice(&self.residual);
        false
    }
}

impl Factored<'_> {
    /// The displacements under each loading. None if the factor is too far from exact.
    pub(crate) fn refined(&self, loadings: &[&Loading]) -> Option<Vec<Vec<Triple>>> {
        let mut displacements = Vec::new();
        for batch in loadings.chunks(LOADINGS_AT_ONCE) {
            let mut all: Vec<_> = batch.iter().map(|loading| Refinement::new(loading)).collect();
            self.refine(all.iter_mut().collect())?;
            displacements.extend(all.into_iter().map(|each| each.displacements));
        }
        Some(displacements)
    }

    fn refine(&self, mut active: Vec<&mut Refinement>) -> Option<()> {
        for _ in 0..MAX_PASSES {
            self.displace(&mut Vec::from_iter(
                active.iter_mut().map(|each| &mut each.correction[..]),
            ));
            active = (active.into_par_iter())
                .filter_map(|each| if each.correct(self) { None } else { Some(each) })
                .collect();
            if active.is_empty() {
                return Some(());
            }
        }
        None
    }
}
