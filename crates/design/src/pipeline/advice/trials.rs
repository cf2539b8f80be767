//! At most three more runs: a local change and a thicker slab, and a second try at one of them.

use base::phrase;
use model::Floor;

use super::change::Change;
use super::estimates::{mended_locally, thickened, utilisation};
use crate::error::Error;
use crate::pipeline::memory::{runs_that_fit, side_by_side};
use crate::results::{Coverage, Results, Status, TriedChange};

/// The whole design of a floor, with no advice.
type Design<'a> = &'a (dyn Fn(&Floor) -> Result<Results, Error> + Sync);

/// Adds to a change, given the floor that has it and that floor's results.
type Estimate = fn(Change, &Floor, &Results) -> Change;

/// A change, and the whole design with it.
struct Trial {
    estimate: Estimate,
    change: Change,
    floor: std::sync::Arc<Floor>,
    results: Results,
}

/// Gives each failure the remedies that mended it and broke nothing else.
pub(crate) fn advised(floor: &Floor, mut results: Results, design: Design) -> Results {
    // A changed floor that is refused, or does not converge, is no remedy.
    let attempt = |estimate: Estimate, change: Change, before: &Change| {
        let floor = change.applied_to(floor);
        let results = (change != *before).then(|| design(&floor).ok()).flatten()?;
        Some(Trial { estimate, change, floor: floor.into(), results })
    };
    let nothing = Change::default();
    let first_try = |&estimate: &Estimate| {
        attempt(estimate, estimate(nothing.clone(), floor, &results), &nothing)
    };
    let first_tries = side_by_side(&[mended_locally, thickened], runs_that_fit(floor), first_try);
    let mut trials: Vec<Trial> = first_tries.into_iter().flatten().collect();

    let mut missed = trials.iter_mut().rev().filter(|trial| !trial.results.passed);
    missed.any(|trial| {
        let change = (trial.estimate)(trial.change.clone(), &trial.floor, &trial.results);
        let is_new = change != trial.change;
        if let Some(second) = attempt(trial.estimate, change, &trial.change) {
            *trial = second;
        }
        is_new
    });

    trials.retain(|trial| trial.breaks_nothing(&results));
    trials.dedup_by(|a, b| a.change == b.change);
    for failure in &mut results.failures {
        let entry = &results.coverage[failure.entry];
        failure.tried = trials.iter().filter_map(|trial| trial.remedy_for(entry)).collect();
        failure.remedies =
            failure.tried.iter().map(|each| each.change.join(": ", &each.outcome)).collect();
    }
    if results.failures.iter().any(|failure| failure.remedies.is_empty()) {
        results.warnings.push(phrase!(
            "where a failure has no remedy, none that was tried passed when the floor was run with it",
            "onde uma pendência não traz solução, nenhuma das tentadas atendeu ao reanalisar o pavimento"
        ));
    }
    results
}

fn is_met(entry: &Coverage) -> bool {
    matches!(entry.status, Status::Passed | Status::NotNeeded)
}

fn same_check<'a>(results: &'a Results, entry: &Coverage) -> Option<&'a Coverage> {
    results.coverage.iter().find(|other| other.item == entry.item && other.label == entry.label)
}

impl Trial {
    fn breaks_nothing(&self, before: &Results) -> bool {
        let mut unmet = self.results.coverage.iter().filter(|entry| !is_met(entry));
        unmet.all(|entry| same_check(before, entry).is_some_and(|earlier| !is_met(earlier)))
    }

    /// None if that check still fails.
    fn remedy_for(&self, failed: &Coverage) -> Option<TriedChange> {
        let now = same_check(&self.results, failed);
        // A check that is gone, as when a group of columns parts, counts only on a floor that passes.
        if !now.map_or(self.results.passed, is_met) {
            return None;
        }
        let figure = match now.and_then(|entry| utilisation(entry, &self.results)) {
            Some(share) => {
                phrase!("run again, it gives {share:.2}", "reanalisado, resulta {share:.2}")
            }
            None => phrase!("run again, it passes", "reanalisado, atende"),
        };
        let rest = if self.results.passed {
            phrase!("and the floor passes", "e o pavimento atende")
        } else {
            phrase!("and other checks still fail", "e outras verificações ainda não atendem")
        };
        Some(TriedChange {
            change: self.change.described(&self.floor),
            outcome: figure.join(" ", &rest),
            floor: self.floor.clone(),
        })
    }
}
