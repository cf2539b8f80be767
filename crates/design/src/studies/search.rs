//! Finds the cheapest variants that pass. Cost is not monotone in any bound, and passing need not
//! be either, so every variant gets a least cost. They are checked in that order, until the next
//! one's is more than the best few cost.

use std::collections::BTreeMap;
use std::sync::atomic::{AtomicUsize, Ordering};

use base::Phrase;
use model::{InputError, Source};

use super::space::Step;
use super::variant::{Change, Progress, Variant, changed};
use crate::error::Error;
use crate::options::Options;
use crate::pipeline::{analyze, least_costs, side_by_side};

const RUNNERS_UP: usize = 4;
/// Variants run between updates of the cost to beat. It is fixed, so that threads change nothing.
const BATCH: usize = 4;

/// One value of each bound.
pub(super) type Plan = Vec<Step>;

/// A variant that went through every check, and its warnings.
type Checked = (Variant, Vec<Phrase>);

pub(super) struct Search<'a> {
    pub source: &'a Source,
    pub plans: &'a [Plan],
    /// How many runs the memory holds.
    pub at_once: usize,
    pub progress: Progress<'a>,
}

/// What a search leaves. Each variant has its plan's index.
#[derive(Default)]
pub(super) struct Found {
    /// The best few that pass, cheapest first.
    pub cheapest: Vec<(usize, Variant)>,
    /// Those of the cheapest.
    pub warnings: Vec<Phrase>,
    pub failing: BTreeMap<usize, Variant>,
    pub unrun: BTreeMap<usize, Error>,
    /// How many went through every check.
    pub checked: usize,
}

pub(super) fn planned(source: &Source, plan: &[Step]) -> Result<Source, InputError> {
    let settings: Vec<Change> = plan.iter().flat_map(|step| step.settings.clone()).collect();
    changed(source, &settings)
}

fn cost(variant: &Variant) -> f64 {
    variant.cost.unwrap_or_default()
}

impl Found {
    fn add(&mut self, index: usize, outcome: Result<Checked, Error>) {
        self.checked += usize::from(outcome.is_ok());
        match outcome {
            Ok((variant, warnings)) if variant.passed => {
                let is_before = |(other, earlier): &(usize, Variant)| {
                    (cost(earlier), *other) < (cost(&variant), index)
                };
                let rank = self.cheapest.partition_point(is_before);
                if rank == 0 {
                    self.warnings = warnings;
                }
                self.cheapest.insert(rank, (index, variant));
                self.cheapest.truncate(RUNNERS_UP + 1);
            }
            Ok((variant, _)) => self.failing.extend([(index, variant)]),
            Err(error) => self.unrun.extend([(index, error)]),
        }
    }

    /// What a variant must cost no more than, to be listed.
    fn ceiling(&self) -> f64 {
        self.cheapest.get(RUNNERS_UP).map_or(f64::INFINITY, |(_, last)| cost(last))
    }
}

impl Search<'_> {
    pub fn run(&self) -> Found {
        self.above(&self.least_costs())
    }

    /// Each variant is half done once it has its least cost.
    fn report(&self, halves: usize) {
        (self.progress)(halves / 2, self.plans.len());
    }

    /// One for each plan.
    fn least_costs(&self) -> Vec<f64> {
        let mut alike = BTreeMap::<Vec<&str>, Vec<usize>>::new();
        for (index, plan) in self.plans.iter().enumerate() {
            let shaping = plan.iter().filter(|step| !step.keeps_forces);
            alike.entry(shaping.map(|step| &*step.shown.value).collect()).or_default().push(index);
        }
        let done = AtomicUsize::new(0);
        let of_group = |group: &Vec<usize>| {
            let read = |&index: &usize| {
                Some((index, planned(self.source, &self.plans[index]).ok()?.floor().ok()?))
            };
            let (indices, floors): (Vec<usize>, Vec<_>) = group.iter().filter_map(read).unzip();
            let costs = least_costs(&floors);
            self.report(done.fetch_add(group.len(), Ordering::Relaxed) + group.len());
            Vec::from_iter(indices.into_iter().zip(costs))
        };
        let groups = Vec::from_iter(alike.into_values());
        let mut costs = vec![0.0; self.plans.len()];
        for (index, cost) in side_by_side(&groups, self.at_once, of_group).concat() {
            costs[index] = cost;
        }
        costs
    }

    /// Should any variant cost less than its least cost, none of those is trusted.
    fn above(&self, least_costs: &[f64]) -> Found {
        let count = self.plans.len();
        let mut order: Vec<usize> = (0..count).collect();
        order.sort_by(|&a, &b| least_costs[a].total_cmp(&least_costs[b]));
        let mut found = Found::default();
        let mut is_trusted = true;
        for (batch, before) in order.chunks(BATCH).zip((0..).step_by(BATCH)) {
            if is_trusted && least_costs[batch[0]] > found.ceiling() {
                break;
            }
            let outcomes = side_by_side(batch, self.at_once, |&index| self.evaluate(index));
            for (&index, outcome) in batch.iter().zip(outcomes) {
                is_trusted &=
                    !outcome.as_ref().is_ok_and(|(own, _)| cost(own) < least_costs[index]);
                found.add(index, outcome);
            }
            self.report(count + before + batch.len());
        }
        self.report(2 * count);
        found
    }

    fn evaluate(&self, index: usize) -> Result<Checked, Error> {
        let plan = &self.plans[index];
        let options = Options { verdicts_only: true, ..Options::default() };
        let results = analyze(&planned(self.source, plan)?.floor()?, &options)?;
        if let Some(unpriced) = results.quantities.as_ref().filter(|own| own.cost.is_none()) {
            let reason = unpriced.unpriced.first().cloned().unwrap_or_default();
            return Err(Error::at_key("prices", reason));
        }
        let shown = plan.iter().map(|step| step.shown.clone()).collect();
        Ok((Variant::of_floor(shown, &results), results.warnings))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::studies::space;
    use crate::studies::study::every_choice;

    const MODEL: &str = "
        concrete: {fck: 30}
        slab: {outline: [[0, 0], [12, 0], [12, 10], [0, 10]], thickness: 20 cm}
        column_grid: {x: [0, 6, 12], y: [0, 5, 10], size: 35 cm, flush: true}
        load_cases: [{name: use, kind: variable, loads: [{area: 4}]}]
        analysis: {spacing: 0.5}
        prices: {currency: X, cost: {concrete: {C30: 270, C40: 330}, steel: 5, formwork: 22}}
        optimize:
          thickness: [14 cm, 17 cm, 20 cm, 26 cm]
          fck: [30, 40]
          drop_depth: [0, 8 cm]
          extra_top: [0 %, 40 %]
        ";

    fn listed(found: &Found) -> Vec<(usize, f64)> {
        found.cheapest.iter().map(|(index, variant)| (*index, cost(variant))).collect()
    }

    #[test]
    fn no_variant_costs_less_than_its_least_cost_so_the_full_search_agrees() {
        let source = Source::parse("small.yaml", MODEL).unwrap();
        let floor = source.floor().unwrap();
        let rates = floor.prices.as_ref().unwrap().cost.as_ref().unwrap();
        let plans = every_choice(&space::steps(&floor, rates));
        let search = Search { source: &source, plans: &plans, at_once: 2, progress: &|_, _| () };
        let least_costs = search.least_costs();
        let mut full = Found::default();
        for (index, &least) in least_costs.iter().enumerate() {
            let (variant, warnings) = search.evaluate(index).unwrap();
            assert!((0.85 * cost(&variant)..cost(&variant)).contains(&least), "{variant:?}");
            full.add(index, Ok((variant, warnings)));
        }
        let pruned = search.above(&least_costs);
        assert!(pruned.checked < full.checked && !full.failing.is_empty());
        assert_eq!(listed(&pruned).len(), RUNNERS_UP + 1);
        assert_eq!(listed(&pruned), listed(&full));

        let false_bounds = vec![f64::MAX; least_costs.len()];
        assert_eq!(search.above(&false_bounds).checked, full.checked);
    }
}
