use analysis::{
    Balance, ColumnForces, Error, Factored, Loading, Reactions, Solution, Stiffness, Structure,
    Triple, combine,
};
use model::{LimitState, Load, LoadCase, LoadKind};
use rayon::prelude::*;

use super::patterns::Reach;
use super::{Combination, Patterns, combinations};
use crate::subject::Subject;

/// The combinations, and the loadings that each of them is a sum of.
pub(crate) struct Actions<'a> {
    cases: &'a [LoadCase],
    pub patterns: Patterns,
    pub combinations: Vec<Combination>,
    /// Each case in full, then the masks of the patterned ones.
    loadings: Vec<Loading>,
    /// For each case, where its masks start among the loadings.
    first_masks: Vec<Option<usize>>,
    /// The cases with forces from a building model, and the moments that these put on the slab.
    sways: Vec<(usize, Loading)>,
}

/// The linear answers to those loadings on one stiffness; those to the sways come last.
pub(crate) struct Response<'a> {
    actions: &'a Actions<'a>,
    pub stiffness: Stiffness,
    solutions: Vec<Solution>,
}

impl<'a> Actions<'a> {
    /// A linear run needs no patterns.
    pub fn new(subject: &'a Subject, structure: &Structure, linear: bool) -> Self {
        let cases = subject.floor.load_cases.as_slice();
        let patterns = if linear {
            Patterns::default()
        } else {
            Patterns::new(&structure.layout.bays.dividers)
        };
        let mut loadings: Vec<Loading> =
            cases.iter().map(|case| structure.loading(&case.loads)).collect();
        let (mut first_masks, mut sways) = (Vec::new(), Vec::new());
        for (index, case) in cases.iter().enumerate() {
            let is_patterned =
                case.pattern && case.kind == LoadKind::Variable && !patterns.masks.is_empty();
            first_masks.push(is_patterned.then_some(loadings.len()));
            if is_patterned {
                let masked = |&mask| {
                    structure.masked(&loadings[index], |p| {
                        patterns.share(mask, p, structure.layout.spacing / 2.0)
                    })
                };
                let masked: Vec<Loading> = patterns.masks.par_iter().map(masked).collect();
                loadings.extend(masked);
            }
            if case.loads.iter().any(|load| matches!(load, Load::AtColumn { .. })) {
                sways.push((index, structure.sway(&case.loads)));
            }
        }
        Self {
            cases,
            combinations: combinations(subject, &patterns),
            patterns,
            loadings,
            first_masks,
            sways,
        }
    }

    pub fn of_state(&self, state: LimitState) -> Vec<&Combination> {
        self.combinations.iter().filter(|combination| combination.state == state).collect()
    }

    /// One load case, unfactored.
    pub fn case(&self, case: usize) -> Combination {
        Combination::unnamed(
            (0..self.cases.len()).map(|other| f64::from(u8::from(other == case))).collect(),
            None,
        )
    }

    /// All the variable cases together, unfactored, in each pattern that can govern a span.
    pub fn variable_loads(&self) -> Vec<Combination> {
        let factors: Vec<f64> = self
            .cases
            .iter()
            .map(|case| f64::from(u8::from(case.kind == LoadKind::Variable)))
            .collect();
        self.patterns
            .up_to(Reach::Spans)
            .into_iter()
            .map(|pattern| Combination::unnamed(factors.clone(), pattern))
            .collect()
    }

    /// The downward force of each load case in a combination, as if it were not patterned.
    pub fn forces<'b>(&'b self, factors: &'b [f64]) -> impl Iterator<Item = f64> + 'b {
        factors.iter().zip(&self.loadings).map(|(factor, loading)| factor * loading.total())
    }

    /// A combination as multiples of the loadings.
    fn terms(&self, combination: &Combination) -> Vec<(f64, usize)> {
        let mut terms = Vec::new();
        for (case, &factor) in combination.factors.iter().enumerate() {
            match self.first_masks[case].zip(combination.pattern) {
                Some((first, pattern)) => {
                    let pattern = &self.patterns.list[pattern];
                    terms.push((factor * pattern.full, case));
                    terms.extend(
                        pattern
                            .masks
                            .iter()
                            .map(|(multiple, mask)| (factor * multiple, first + mask)),
                    );
                }
                None => terms.push((factor, case)),
            }
        }
        terms
    }

    /// A combination's load on the slab, without forces from a building model.
    pub fn loading(&self, combination: &Combination) -> Loading {
        Loading::sum(
            &self
                .terms(combination)
                .into_iter()
                .map(|(factor, index)| (factor, &self.loadings[index]))
                .collect::<Vec<_>>(),
        )
    }

    pub fn respond(
        &self,
        structure: &Structure,
        factored: &Factored,
    ) -> Result<Response<'_>, Error> {
        let mut solutions = factored.solve(&self.loadings.iter().collect::<Vec<_>>())?;
        if !self.sways.is_empty() {
            let released = structure.factor(factored.stiffness().with_columns_released())?;
            let swayed =
                released.solve(&self.sways.iter().map(|sway| &sway.1).collect::<Vec<_>>())?;
            for (mut solution, (case, _)) in swayed.into_iter().zip(&self.sways) {
                impose_given_forces(&mut solution.reactions, &self.cases[*case].loads);
                solutions.push(solution);
            }
        }
        Ok(Response { actions: self, stiffness: factored.stiffness().clone(), solutions })
    }
}

/// A column takes the given moments, and the given `n` too where there is one.
fn impose_given_forces(reactions: &mut Reactions, loads: &[Load]) {
    let mut given = std::collections::BTreeMap::<usize, ColumnForces>::new();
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
    fn terms<'b>(
        &'b self,
        combination: &'b Combination,
    ) -> impl Iterator<Item = (f64, &'b Solution)> {
        let sways = self.actions.sways.iter().zip(self.actions.loadings.len()..);
        let sways = sways.map(|((case, _), index)| (combination.factors[*case], index));
        self.actions
            .terms(combination)
            .into_iter()
            .chain(sways)
            .map(|(factor, index)| (factor, &self.solutions[index]))
    }

    pub fn displacements(&self, combination: &Combination) -> Vec<Triple> {
        combine(
            &self
                .terms(combination)
                .map(|(factor, solution)| (factor, solution.displacements.as_slice()))
                .collect::<Vec<_>>(),
        )
    }

    pub fn reactions(&self, combination: &Combination) -> Reactions {
        Reactions::sum(
            &self
                .terms(combination)
                .map(|(factor, solution)| (factor, &solution.reactions))
                .collect::<Vec<_>>(),
        )
    }

    pub fn balance(&self, case: usize) -> Balance {
        self.solutions[case].balance
    }
}
