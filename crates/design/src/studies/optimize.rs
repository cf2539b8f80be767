//! The cheapest variant that passes. Cost is not monotone in any bound and passing need not be
//! either, so every variant is visited; one is dropped only once it is known to cost more than
//! the best few that pass. The answer is therefore that of an exhaustive search.

use base::{Phrase, phrase};
use model::{InputError, Problem, Source};
use rayon::prelude::*;
use serde::Serialize;

use super::space::{self, Step};
use super::study::{MAX_VARIANTS, every_choice};
use super::variant::{Change, Progress, Variant, changed, priced};
use crate::error::Error;
use crate::options::Options;
use crate::pipeline::analyze;

const RUNNERS_UP: usize = 4;
/// Variants run between updates of the cost to beat. It is fixed, so that threads change nothing.
const BATCH: usize = 16;

/// What a search found.
#[derive(Debug, Clone, Default, Serialize)]
#[non_exhaustive]
pub struct Optimum {
    /// The version of the JSON.
    pub format: u32,
    /// The floor's.
    pub name: String,
    /// Whether any variant passes.
    pub passed: bool,
    /// Of the search, and of the best variant.
    pub warnings: Vec<Phrase>,
    /// Of every cost.
    pub currency: String,
    /// The keys of each variant's `changes`, and the values that were tried.
    pub bounds: Vec<Bound>,
    /// How many variants the bounds hold.
    pub variants: usize,
    /// How many went through every check; the rest were known to cost too much.
    pub checked: usize,
    /// The cheapest that passes.
    pub best: Option<Variant>,
    /// The next cheapest that pass.
    pub runners_up: Vec<Variant>,
    /// Where nothing passes, the variant that comes nearest. What `governs` it is in the way.
    pub nearest: Option<Variant>,
    /// The best variant as a model file.
    #[serde(skip)]
    pub model: Option<String>,
}

/// One thing that the search varied.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Bound {
    /// A key of the model, `column_growth` or `drop_depth`.
    pub key: String,
    /// With their units.
    pub values: Vec<String>,
}

/// Searches within the model's `optimize` bounds, or around the model if it has none.
pub fn optimize(source: &Source, progress: Progress) -> Result<Optimum, Error> {
    let mut optimum = Optimum { format: 1, ..Optimum::default() };
    let source = priced(source, &mut optimum.warnings)?;
    let floor = source.floor()?;
    let refuse = |key: &str, message: Phrase| {
        Error::from(source.error(vec![Problem::new(message).at_key(key)]))
    };
    let prices = floor.prices.clone().unwrap_or_default();
    let Some(rates) = &prices.cost else {
        return Err(refuse(
            "prices",
            phrase!(
                "the price list has no `cost`, which the search needs",
                "a lista de preços não tem `cost`, de que a busca precisa"
            ),
        ));
    };
    let steps = space::steps(&floor, rates);
    if steps.iter().map(|list| list.len() as f64).product::<f64>() > MAX_VARIANTS as f64 {
        let message = phrase!(
            "the bounds hold more than {MAX_VARIANTS} variants; use coarser steps",
            "os limites contêm mais de {MAX_VARIANTS} variantes; use passos maiores"
        );
        return Err(refuse("optimize", message));
    }
    let bound = |list: &Vec<Step>| Bound {
        key: list[0].shown.key.clone(),
        values: list.iter().map(|step| step.shown.value.clone()).collect(),
    };
    optimum.name = floor.name.clone();
    optimum.currency = prices.currency.clone();
    optimum.bounds = steps.iter().map(bound).collect();

    let plans = every_choice(&steps);
    let Search { cheapest, failing, unrun, checked } = search(&source, &plans, progress);
    if let Some(first) = unrun.first() {
        if unrun.len() == plans.len() {
            return Err(first.clone());
        }
        let count = base::phrase!(
            "{n} variants could not be run or priced, the first because",
            "{n} variantes não puderam ser calculadas ou orçadas; a primeira porque",
            n = unrun.len()
        );
        optimum.warnings.push(count.join(": ", &Phrase::verbatim(first.summary())));
    }
    if let Some((index, _)) = cheapest.first() {
        let best = planned(&source, &plans[*index])?;
        let options = Options { verdicts_only: true, ..Options::default() };
        optimum.warnings.extend(analyze(&best.floor()?, &options)?.warnings);
        optimum.model = Some(best.to_yaml());
    }
    let mut ranked = cheapest.into_iter().map(|(_, variant)| variant);
    optimum.variants = plans.len();
    optimum.checked = checked;
    optimum.best = ranked.next();
    optimum.runners_up = ranked.collect();
    optimum.passed = optimum.best.is_some();
    if !optimum.passed {
        optimum.nearest = failing.into_iter().min_by(Variant::by_shortfall);
    }
    Ok(optimum)
}

/// What visiting every plan leaves.
#[derive(Default)]
struct Search {
    /// The best few that pass, cheapest first, each with its plan's index.
    cheapest: Vec<(usize, Variant)>,
    failing: Vec<Variant>,
    unrun: Vec<Error>,
    /// How many went through every check.
    checked: usize,
}

fn search(source: &Source, plans: &[Vec<Step>], progress: Progress) -> Search {
    let cost = |variant: &Variant| variant.cost.unwrap_or_default();
    let mut found = Search::default();
    for (batch, first) in plans.chunks(BATCH).zip((0..).step_by(BATCH)) {
        let ceiling = found.cheapest.get(RUNNERS_UP).and_then(|(_, last)| last.cost);
        let run = |plan: &Vec<Step>| evaluate(source, plan, ceiling);
        let outcomes: Vec<_> = batch.par_iter().with_max_len(1).map(run).collect();
        for (outcome, index) in outcomes.into_iter().zip(first..) {
            found.checked += usize::from(matches!(outcome, Ok(Some(_))));
            match outcome {
                Ok(Some(variant)) if variant.passed => found.cheapest.push((index, variant)),
                Ok(variant) => found.failing.extend(variant),
                Err(error) => found.unrun.push(error),
            }
        }
        found.cheapest.sort_by(|(_, a), (_, b)| cost(a).total_cmp(&cost(b)));
        found.cheapest.truncate(RUNNERS_UP + 1);
        progress(first + batch.len(), plans.len());
    }
    found
}

fn planned(source: &Source, plan: &[Step]) -> Result<Source, InputError> {
    let settings: Vec<Change> = plan.iter().flat_map(|step| step.settings.clone()).collect();
    changed(source, &settings)
}

/// None for a variant that costs more than the ceiling.
fn evaluate(
    source: &Source,
    plan: &[Step],
    cost_ceiling: Option<f64>,
) -> Result<Option<Variant>, Error> {
    let options = Options { verdicts_only: true, cost_ceiling, ..Options::default() };
    let results = analyze(&planned(source, plan)?.floor()?, &options)?;
    let shown = plan.iter().map(|step| step.shown.clone()).collect();
    match &results.quantities {
        None => Ok(None),
        Some(quantities) if quantities.cost.is_none() => {
            Err(Error::at_key("prices", quantities.unpriced.first().cloned().unwrap_or_default()))
        }
        Some(_) => Ok(Some(Variant::of_floor(shown, &results))),
    }
}
