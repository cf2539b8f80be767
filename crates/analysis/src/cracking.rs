//! The cracked state of service loads: each section's secant stiffness follows its own
//! curvature. The iteration keeps one rounded factor for all states, and Anderson's method
//! accelerates it. A state that is slow to converge gets an exact factor of its own secant
//! stiffness, and cracks that no longer close.

use concrete::{ByFace, Cracking, EffectiveInertia, Face};
use rayon::prelude::*;
use solver::{Anderson, Triple};

use crate::element::{Triangle, add};
use crate::{Error, Factored, Loading, Reactions, Solution, Stiffness, Structure};

/// The last correction, relative to the displacements: in energy, and at any one node.
const TOLERANCE: f64 = 1e-4;
const ITERATIONS_PER_FACTOR: usize = 60;
const MAX_FACTORS: usize = 8;

/// A load, and how the sections crack under it.
#[derive(Debug, Clone, Copy)]
pub struct ServiceState<'a> {
    /// The whole service load, not an increment.
    pub loading: &'a Loading,
    /// The law of tension stiffening between the uncracked and the cracked section.
    pub effective_inertia: EffectiveInertia,
    /// For each section, in sagging and in hogging.
    pub sections: &'a [ByFace<Cracking>],
    /// Multiplies the curvature at which cracking starts.
    pub strength_factor: f64,
    /// What earlier loads left: no section is stiffer than this.
    pub history: &'a Stiffness,
    /// Displacements near the answer, to start from.
    pub start: Option<&'a [Triple]>,
}

/// The converged answer to one [`ServiceState`].
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct CrackedState {
    /// The displacements and reactions with the secant stiffness.
    pub solution: Solution,
    /// The secant stiffness at convergence, which a later state takes as its history.
    pub stiffness: Stiffness,
    /// How many it took, over all its factors.
    pub iterations: usize,
}

/// Finds cracked states on the factor of one stiffness.
#[derive(Debug)]
pub struct CrackingSolver<'a>(Factored<'a>);

struct Iteration<'a> {
    state: &'a ServiceState<'a>,
    displacements: Vec<Triple>,
    stiffness: Stiffness,
    residual: Vec<Triple>,
    correction: Vec<Triple>,
    anderson: Anderson,
    count: usize,
    /// Whether a section keeps the lowest stiffness that it has had.
    cracks_stay: bool,
    converged: Option<Result<Solution, Error>>,
}

impl ServiceState<'_> {
    #[inline]
    fn ratio(&self, section: usize, curvature: f64) -> f64 {
        let law = &self.sections[section][Face::stretched_by(curvature)];
        let onset = self.strength_factor * law.curvature;
        let left =
            self.history.ratios.get(section).map_or(law.max_ratio, |left| left.min(law.max_ratio));
        if curvature.abs() <= onset {
            return left;
        }
        let share =
            self.effective_inertia.ratio_at_curvature(curvature.abs() / onset, law.cracked_ratio);
        left.min(law.uncracked_ratio * share)
    }

    /// Each direction cracks under its own moment. Curvature across it adds to that moment by
    /// Poisson's effect, less so the more that the other direction has cracked.
    #[inline]
    fn plate_curvatures(
        &self,
        first: usize,
        triangle: &Triangle,
        curvatures: [f64; 2],
    ) -> [f64; 2] {
        let poisson = triangle.rigidity.poisson;
        if poisson == 0.0 {
            return curvatures;
        }
        let as_strip = curvatures.map(|curvature| curvature / (1.0 - poisson * poisson));
        let alone = [0, 1].map(|axis| self.ratio(first + axis, as_strip[axis]));
        [0, 1].map(|axis| {
            let coupling = poisson * (alone[1 - axis] / alone[axis]).min(1.0);
            as_strip[axis] + coupling * as_strip[1 - axis]
        })
    }

    /// The curvature that cracks each section, sagging positive.
    pub fn curvatures(&self, structure: &Structure, displacements: &[Triple]) -> Vec<f64> {
        let bars = &structure.elements.bars;
        let mut curvatures: Vec<f64> =
            bars.iter().map(|bar| bar.curvature(&bar.gather(displacements))).collect();
        for triangle in &structure.elements.triangles {
            let own = triangle.strain(&triangle.gather(displacements)).curvature;
            curvatures.extend(self.plate_curvatures(curvatures.len(), triangle, [own.x, own.y]));
        }
        curvatures
    }
}

impl<'a> Iteration<'a> {
    fn new(structure: &Structure, state: &'a ServiceState<'a>) -> Self {
        let zeros = || vec![[0.0; 3]; structure.nodes().len()];
        Self {
            state,
            displacements: state.start.map_or_else(zeros, <[Triple]>::to_vec),
            stiffness: Stiffness::of_ratios(vec![f64::INFINITY; structure.section_count()]),
            residual: zeros(),
            correction: zeros(),
            anderson: Anderson::default(),
            count: 0,
            cracks_stay: false,
            converged: None,
        }
    }

    fn iterate_alone(&mut self, factored: &Factored) {
        for _ in 0..ITERATIONS_PER_FACTOR {
            if self.converged.is_some() {
                return;
            }
            self.find_residual(factored.structure);
            factored.displace_alone(&mut self.correction);
            self.advance(factored);
        }
    }

    /// Updates the secant stiffness, and finds the loads that it leaves unanswered.
    fn find_residual(&mut self, structure: &Structure) {
        let state = self.state;
        let displacements = &self.displacements;
        let residual = &mut self.residual;
        residual.copy_from_slice(&state.loading.nodal);
        let mut resist = |nodes: &[u32], forces: &[Triple]| {
            for (&node, &force) in nodes.iter().zip(forces) {
                add(&mut residual[node as usize], -1.0, force);
            }
        };
        let bars = &structure.elements.bars;
        let update = |ratio: &mut f64, new: f64| {
            *ratio = if self.cracks_stay { new.min(*ratio) } else { new }
        };
        let (bar_ratios, triangle_ratios) = self.stiffness.ratios.split_at_mut(bars.len());
        // Ratios first, in a loop of their own, so that the divisions of neighbours overlap.
        for (index, (bar, ratio)) in bars.iter().zip(&mut *bar_ratios).enumerate() {
            update(ratio, state.ratio(index, bar.curvature(&bar.gather(displacements))));
        }
        for (bar, &ratio) in bars.iter().zip(&*bar_ratios) {
            resist(&bar.nodes, &bar.forces(bar.stress(&bar.gather(displacements), ratio)));
        }
        let triangles = structure.elements.triangles.iter().zip(triangle_ratios.as_chunks_mut().0);
        for (index, (triangle, ratios)) in triangles.enumerate() {
            let strain = triangle.strain(&triangle.gather(displacements));
            let first = bars.len() + 2 * index;
            let curvatures =
                state.plate_curvatures(first, triangle, [strain.curvature.x, strain.curvature.y]);
            let found = [0, 1].map(|axis| state.ratio(first + axis, curvatures[axis]));
            ratios.iter_mut().zip(found).for_each(|(ratio, new)| update(ratio, new));
            resist(&triangle.nodes, &triangle.forces(&strain, *ratios));
        }
        for seat in structure.springs(&self.stiffness) {
            resist(&[seat.node], &[seat.spring_force(&displacements[seat.node as usize])]);
        }
        self.correction.copy_from_slice(residual);
    }

    fn advance(&mut self, factored: &Factored) {
        self.count += 1;
        let residual = self.residual.as_flattened();
        let correction = self.correction.as_flattened();
        let work =
            solver::dot(self.state.loading.nodal.as_flattened(), self.displacements.as_flattened());
        let largest =
            |vector: &[Triple]| vector.iter().map(|node| node[0].abs()).fold(0.0, f64::max);
        if solver::dot(residual, correction) <= TOLERANCE.powi(2) * work
            && largest(&self.correction) <= TOLERANCE * largest(&self.displacements)
        {
            self.converged = Some(self.converged_solution(factored));
            self.anderson = Anderson::default();
        } else {
            self.anderson.step(self.displacements.as_flattened_mut(), residual, correction);
        }
    }

    /// The last correction carries the last residual to the supports.
    fn converged_solution(&mut self, factored: &Factored) -> Result<Solution, Error> {
        let structure = factored.structure;
        let secant =
            structure.reactions(&self.displacements, &self.stiffness, Some(self.state.loading));
        let rest = structure.reactions(&self.correction, &factored.stiffness, None);
        let reactions = Reactions::sum(&[(1.0, &secant), (1.0, &rest)]);
        let balance = structure.balance(self.state.loading, &reactions)?;
        let mut displacements = std::mem::take(&mut self.displacements);
        for (node, &change) in displacements.iter_mut().zip(&self.correction) {
            add(node, 1.0, change);
        }
        self.residual = Vec::new();
        self.correction = Vec::new();
        Ok(Solution { balance, displacements, reactions })
    }
}

impl<'a> CrackingSolver<'a> {
    /// It rounds the factor, which then solves nothing else.
    pub fn new(factored: Factored<'a>) -> Self {
        Self(factored.rounded())
    }

    /// Iterates every state to convergence. Each takes the same path whatever the others are.
    pub fn crack<'s>(&self, states: &'s [ServiceState<'s>]) -> Result<Vec<CrackedState>, Error> {
        let structure = self.0.structure;
        let mut iterations: Vec<Iteration> =
            states.par_iter().map(|state| Iteration::new(structure, state)).collect();
        self.iterate(&mut iterations);
        iterations.into_iter().map(|iteration| finish(structure, iteration)).collect()
    }

    /// The same for a state that has no other to share its passes over the factor.
    pub fn crack_alone(&self, state: &ServiceState) -> Result<CrackedState, Error> {
        let mut iteration = Iteration::new(self.0.structure, state);
        iteration.iterate_alone(&self.0);
        finish(self.0.structure, iteration)
    }

    fn iterate(&self, iterations: &mut [Iteration]) {
        let factored = &self.0;
        for _ in 0..ITERATIONS_PER_FACTOR {
            let mut active: Vec<&mut Iteration> =
                iterations.iter_mut().filter(|each| each.converged.is_none()).collect();
            if active.is_empty() {
                return;
            }
            active.par_iter_mut().for_each(|each| each.find_residual(factored.structure));
            let mut corrections: Vec<_> =
                active.iter_mut().map(|each| each.correction.as_mut_slice()).collect();
            factored.displace(&mut corrections);
            active.par_iter_mut().for_each(|each| each.advance(factored));
        }
    }
}

fn finish(structure: &Structure, mut iteration: Iteration) -> Result<CrackedState, Error> {
    // The rounded factor may be what upset the balance.
    iteration.converged.take_if(|solution| solution.is_err());
    for _ in 1..MAX_FACTORS {
        if iteration.converged.is_none() {
            // Cracking in bending also frees torsion, so a few sections can flip without end.
            iteration.anderson = Anderson::default();
            iteration.cracks_stay = true;
            let secant = structure.factor(iteration.stiffness.clone())?;
            iteration.iterate_alone(&secant);
        }
    }
    let solution =
        iteration.converged.ok_or(Error::NoConvergence { iterations: iteration.count })??;
    Ok(CrackedState { solution, stiffness: iteration.stiffness, iterations: iteration.count })
}
