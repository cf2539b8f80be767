//! The cracked state of service loads: each section's secant stiffness follows its own
//! curvature. The iteration keeps one rounded factor for all states, and Anderson's method
//! accelerates it. A state that is slow to converge gets an exact factor of its own secant
//! stiffness, and cracks that no longer close.

use rayon::prelude::*;
use solver::{Anderson, Triple};

use crate::element::add;
use crate::secant::Secant;
use crate::{Error, Factored, Reactions, ServiceState, Solution, Stiffness, Structure};

/// The last correction, relative to the displacements: in energy, and at any one node.
const TOLERANCE: f64 = 1e-4;
const ITERATIONS_PER_FACTOR: usize = 60;
const MAX_FACTORS: usize = 8;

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
            find_residuals(factored.structure, &mut [self]);
            factored.displace_alone(&mut self.correction);
            self.advance(factored);
        }
    }

    fn secant(&mut self) -> Secant<'_> {
        Secant {
            state: self.state,
            displacements: &self.displacements,
            cracks_stay: self.cracks_stay,
            stiffness: &mut self.stiffness,
            residual: &mut self.residual,
        }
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
    /// It rounds the factor.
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
            let together = active.len().div_ceil(rayon::current_num_threads());
            active.par_chunks_mut(together).for_each(|own| find_residuals(factored.structure, own));
            let mut corrections: Vec<_> =
                active.iter_mut().map(|each| each.correction.as_mut_slice()).collect();
            factored.displace(&mut corrections);
            active.par_iter_mut().for_each(|each| each.advance(factored));
        }
    }
}

/// Each correction starts as its residual.
fn find_residuals(structure: &Structure, iterations: &mut [&mut Iteration]) {
    structure.find_residuals(&mut Vec::from_iter(iterations.iter_mut().map(|each| each.secant())));
    iterations.iter_mut().for_each(|each| each.correction.copy_from_slice(&each.residual));
}

fn finish(structure: &Structure, mut iteration: Iteration) -> Result<CrackedState, Error> {
    // The rounded factor may be what upset the balance.
    iteration.converged.take_if(|solution| solution.is_err());
    for _ in 1..MAX_FACTORS {
        if iteration.converged.is_none() {
            // Cracking in bending also frees torsion, so a few sections can flip without end.
            iteration.anderson = Anderson::default();
            iteration.cracks_stay = true;
            let secant = structure.exact_factor(iteration.stiffness.clone())?;
            iteration.iterate_alone(&secant);
        }
    }
    let solution =
        iteration.converged.ok_or(Error::NoConvergence { iterations: iteration.count })??;
    Ok(CrackedState { solution, stiffness: iteration.stiffness, iterations: iteration.count })
}
