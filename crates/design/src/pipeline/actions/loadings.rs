//! Every combination as a sum of a few loadings, which are solved once for each stiffness.

use std::collections::BTreeMap;

use analysis::{
    Balance, ColumnForces, Error, Factored, Loading, Reactions, Solution, Stiffness, Structure,
    Triple, combine,
};
use base::Point;
use model::{LimitState, Load, LoadCase, LoadKind};
use rayon::prelude::*;

use super::combinations::{Combination, combinations};
use super::patterns::{Patterns, Reach, is_patterned};
use super::shared_sums::SharedSums;
use crate::pipeline::basis::DesignBasis;
use crate::results::CombinationResult;

/// The patterns and the combinations, which need no mesh.
pub(crate) struct LoadPlan<'a> {
    is_linear: bool,
    cases: &'a [LoadCase],
    patterns: Patterns<'a>,
    combinations: Vec<Combination>,
}

/// The combinations, and the loadings that each of them is a sum of.
pub(crate) struct Actions<'a> {
    cases: &'a [LoadCase],
    pub patterns: Patterns<'a>,
    combinations: Vec<Combination>,
    /// Each case in full, then the masks of the patterned ones.
    loadings: Vec<Loading>,
    /// For each case, where its masks start among the loadings.
    first_masks: Vec<Option<usize>>,
    sways: Vec<Sway>,
    shared: SharedSums<Loading>,
}

/// The moments that a case's forces from a building model put on the slab.
struct Sway {
    case: usize,
    loading: Loading,
}

/// The linear answers to those loadings on one stiffness; those to the sways come last.
pub(crate) struct Response<'a> {
    pub actions: &'a Actions<'a>,
    pub stiffness: Stiffness,
    solutions: Vec<Solution>,
    shared_displacements: SharedSums<Vec<Triple>>,
    shared_reactions: SharedSums<Reactions>,
}

impl<'a> LoadPlan<'a> {
    /// A linear run needs no patterns.
    pub fn new(basis: &'a DesignBasis, linear: bool) -> Self {
        let cases = basis.floor.load_cases.as_slice();
        let patterns = if linear || !cases.iter().any(is_patterned) {
            Patterns::default()
        } else {
            Patterns::new(basis.supports().pattern_bays())
        };
        Self { is_linear: linear, cases, combinations: combinations(basis, &patterns), patterns }
    }

    /// Each case, and each mask of the patterned ones.
    pub fn loadings(&self) -> usize {
        let patterned = self.cases.iter().filter(|case| is_patterned(case)).count();
        self.cases.len() + patterned * self.patterns.mask_count()
    }

    /// The combinations that the floor is cracked under.
    pub fn cracked_states(&self) -> usize {
        let in_service = self.combinations.iter().filter(|each| each.state != LimitState::Ultimate);
        if self.is_linear { 0 } else { in_service.count() }
    }
}

impl<'a> Actions<'a> {
    pub fn new(plan: LoadPlan<'a>, structure: &Structure) -> Self {
        let LoadPlan { cases, patterns, combinations, .. } = plan;
        let masks = patterns.shares(structure.nodes(), structure.layout.spacing);
        let mut loadings: Vec<Loading> =
            cases.par_iter().map(|case| structure.loading(&case.loads)).collect();
        let mut first_masks = Vec::new();
        let mut sways = Vec::new();
        for (index, case) in cases.iter().enumerate() {
            let has_masks = is_patterned(case) && !masks.is_empty();
            first_masks.push(has_masks.then_some(loadings.len()));
            if has_masks {
                let masked =
                    masks.par_iter().map(|shares| structure.masked(&loadings[index], shares));
                let masked: Vec<Loading> = masked.collect();
                loadings.extend(masked);
            }
            if case.loads.iter().any(|load| matches!(load, Load::AtColumn { .. })) {
                sways.push(Sway { case: index, loading: structure.sway(&case.loads) });
            }
        }
        let shared = SharedSums::new(&combinations);
        Self { cases, combinations, patterns, loadings, first_masks, sways, shared }
    }

    /// There is always an ultimate, a rare and a quasi-permanent one.
    pub fn of_state(&self, state: LimitState) -> Vec<&Combination> {
        self.combinations.iter().filter(|combination| combination.state == state).collect()
    }

    /// The first quasi-permanent combination, which has no pattern.
    pub fn sustained(&self) -> &Combination {
        self.of_state(LimitState::QuasiPermanent)[0]
    }

    pub fn described(&self) -> Vec<CombinationResult> {
        self.combinations.iter().map(|each| each.describe(self.cases, &self.patterns)).collect()
    }

    /// One load case, unfactored.
    pub fn case(&self, case: usize) -> Combination {
        let mut factors = vec![0.0; self.cases.len()];
        factors[case] = 1.0;
        Combination::unnamed(factors, None)
    }

    /// All the variable cases together, unfactored, in each pattern that can govern a span.
    pub fn variable_loads(&self) -> Vec<Combination> {
        self.variable_shares(|_| 1.0)
    }

    /// The same, less the part of each that is sustained.
    pub fn transient_loads(&self) -> Vec<Combination> {
        self.variable_shares(|case| (1.0 - self.sustained().factors[case]).max(0.0))
    }

    fn variable_shares(&self, share: impl Fn(usize) -> f64) -> Vec<Combination> {
        let factor = |(index, case): (usize, &LoadCase)| {
            if case.kind == LoadKind::Variable { share(index) } else { 0.0 }
        };
        let factors: Vec<f64> = self.cases.iter().enumerate().map(factor).collect();
        let patterns = self.patterns.up_to(Reach::Spans).into_iter();
        patterns.map(|pattern| Combination::unnamed(factors.clone(), pattern)).collect()
    }

    /// The downward force of each load case in a combination, as if it were not patterned.
    pub fn forces(&self, combination: &Combination) -> Vec<f64> {
        let cases = combination.factors.iter().zip(&self.loadings);
        cases.map(|(factor, loading)| factor * loading.total()).collect()
    }

    /// The factor on a case's load at a point. A pattern's edge is spread over `blur`.
    pub fn factor_at(&self, combination: &Combination, case: usize, at: Point, blur: f64) -> f64 {
        let factor = combination.factors[case];
        let Some(pattern) = self.first_masks[case].and(combination.pattern) else { return factor };
        factor * self.patterns.loads(pattern, at, blur)
    }

    /// A combination as multiples of the loadings.
    fn terms(&self, combination: &Combination) -> Vec<(f64, usize)> {
        let mut terms = Vec::new();
        // The first always stays, so that no sum is empty.
        let acts = |&(case, &factor): &(usize, &f64)| factor != 0.0 || case == 0;
        for (case, &factor) in combination.factors.iter().enumerate().filter(acts) {
            match self.first_masks[case].zip(combination.pattern) {
                Some((first, pattern)) => {
                    let pattern = &self.patterns.list[pattern];
                    terms.push((factor * pattern.full, case));
                    for (multiple, mask) in &pattern.masks {
                        terms.push((factor * multiple, first + mask));
                    }
                }
                None => terms.push((factor, case)),
            }
        }
        terms
    }

    /// A combination's load on the slab, without forces from a building model.
    pub fn loading(&self, combination: &Combination) -> Loading {
        self.shared.sum(combination, |shared, rest| {
            let own =
                self.terms(rest).into_iter().map(|(factor, index)| (factor, &self.loadings[index]));
            Loading::sum(&Vec::from_iter(own.chain(shared.map(|sum| (1.0, sum)))))
        })
    }

    pub fn respond(
        &self,
        structure: &Structure,
        factored: &Factored,
    ) -> Result<Response<'_>, Error> {
        let loadings: Vec<&Loading> = self.loadings.iter().collect();
        let mut solutions = factored.solve(&loadings)?;
        if !self.sways.is_empty() {
            let released = structure.factor(factored.stiffness().with_columns_released())?;
            let sways: Vec<&Loading> = self.sways.iter().map(|sway| &sway.loading).collect();
            for (mut solution, sway) in released.solve(&sways)?.into_iter().zip(&self.sways) {
                impose_given_forces(&mut solution.reactions, &self.cases[sway.case].loads);
                solutions.push(solution);
            }
        }
        Ok(Response {
            actions: self,
            stiffness: factored.stiffness().clone(),
            solutions,
            shared_displacements: SharedSums::new(&self.combinations),
            shared_reactions: SharedSums::new(&self.combinations),
        })
    }
}

/// A column takes the given moments, and the given `n` too where there is one.
fn impose_given_forces(reactions: &mut Reactions, loads: &[Load]) {
    let mut given = BTreeMap::<usize, ColumnForces>::new();
    for load in loads {
        if let Load::AtColumn { column, n, mx, my } = *load {
            let sum = given.entry(column).or_default();
            *sum = ColumnForces { n: sum.n + n, mx: sum.mx + mx, my: sum.my + my };
        }
    }
    for (column, forces) in given {
        let n = if forces.n == 0.0 { reactions.column(column).n } else { forces.n };
        reactions.set_column(column, ColumnForces { n, ..forces });
    }
}

impl Response<'_> {
    /// A combination as multiples of the solutions, by their indices.
    pub fn multiples(&self, combination: &Combination) -> Vec<(f64, usize)> {
        let mut terms = self.actions.terms(combination);
        for (sway, index) in self.actions.sways.iter().zip(self.actions.loadings.len()..) {
            terms.push((combination.factors[sway.case], index));
        }
        terms
    }

    /// A combination as multiples of one part of each solution.
    fn terms<'b, T>(
        &'b self,
        combination: &Combination,
        part: impl Fn(&'b Solution) -> T,
    ) -> Vec<(f64, T)> {
        let multiples = self.multiples(combination).into_iter();
        multiples.map(|(factor, index)| (factor, part(&self.solutions[index]))).collect()
    }

    /// A linear measure of each solution, from its displacements, stiffness and loading.
    pub fn measure<T>(&self, measure: impl Fn(&[Triple], &Stiffness, &Loading) -> T) -> Vec<T> {
        let sways = self.actions.sways.iter().map(|sway| &sway.loading);
        let solved = self.actions.loadings.iter().chain(sways).zip(&self.solutions);
        solved
            .map(|(loading, solution)| measure(&solution.displacements, &self.stiffness, loading))
            .collect()
    }

    pub fn displacements(&self, combination: &Combination) -> Vec<Triple> {
        self.shared_displacements.sum(combination, |shared, rest| {
            let mut terms = self.terms(rest, |solution| solution.displacements.as_slice());
            terms.extend(shared.map(|sum| (1.0, sum.as_slice())));
            combine(&terms)
        })
    }

    pub fn reactions(&self, combination: &Combination) -> Reactions {
        self.shared_reactions.sum(combination, |shared, rest| {
            let mut terms = self.terms(rest, |solution| &solution.reactions);
            terms.extend(shared.map(|sum| (1.0, sum)));
            Reactions::sum(&terms)
        })
    }

    pub fn balance(&self, case: usize) -> Balance {
        self.solutions[case].balance
    }
}
