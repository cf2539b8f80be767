//! The cheapest variant that passes. Cost is not monotone in any bound and passing need not be
//! either, so every variant is visited; one is dropped only once it is known to cost more than
//! the best few that pass. The answer is therefore that of an exhaustive search.

mod space;

use base::Phrase;
use model::{InputError, Problem, Source};
use rayon::prelude::*;
use serde::Serialize;

use crate::study::{MOST_VARIANTS, every_choice};
use crate::variant::{changed, priced};
use crate::{Change, Error, Options, Progress, Variant, analyze};

const RUNNERS_UP: usize = 4;
/// Variants run between updates of the cost to beat. It is fixed, so that threads change nothing.
const BATCH: usize = 16;

#[derive(Debug, Clone, Default, Serialize)]
#[non_exhaustive]
pub struct Optimum {
    pub format: u32,
    pub name: String,
    /// Whether any variant passes.
    pub passed: bool,
    pub warnings: Vec<Phrase>,
    pub currency: String,
    /// The keys of each variant's `changes`, and the values that were tried.
    pub bounds: Vec<Bound>,
    /// How many variants the bounds hold, and how many of them needed every check.
    pub variants: usize,
    pub checked: usize,
    pub best: Option<Variant>,
    pub runners_up: Vec<Variant>,
    /// Where nothing passes, the variant that comes nearest. What `governs` it is in the way.
    pub nearest: Option<Variant>,
    /// The best variant as a model file.
    #[serde(skip)]
    pub model: Option<String>,
}

#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Bound {
    pub key: String,
    pub values: Vec<String>,
}

/// Searches within the model's `optimize` bounds, or around the model if it has none.
pub fn optimize(source: &Source, progress: Progress) -> Result<Optimum, Error> {
    let mut optimum = Optimum { format: 1, ..Optimum::default() };
    let source = priced(source, &mut optimum.warnings)?;
    let floor = source.floor()?;
    let refuse = |key: &str, message: String| {
        Error::from(source.error(vec![Problem::new(message).at_key(key)]))
    };
    let Some((prices, rates)) =
        floor.prices.as_ref().and_then(|prices| Some((prices, prices.cost.as_ref()?)))
    else {
        return Err(refuse(
            "prices",
            "the price list has no `cost`, which the search needs".into(),
        ));
    };
    let steps = space::steps(&floor, rates);
    if steps.iter().map(|list| list.len() as f64).product::<f64>() > MOST_VARIANTS as f64 {
        return Err(refuse(
            "optimize",
            format!("the bounds hold more than {MOST_VARIANTS} variants; use coarser steps"),
        ));
    }
    (optimum.name, optimum.currency) = (floor.name.clone(), prices.currency.clone());
    let bound = |list: &Vec<space::Step>| Bound {
        key: list[0].shown.key.clone(),
        values: list.iter().map(|step| step.shown.value.clone()).collect(),
    };
    optimum.bounds = steps.iter().map(bound).collect();

    let plans = every_choice(&steps);
    let variant_source = |plan: &[space::Step]| {
        changed(&source, &plan.iter().flat_map(|step| step.settings.clone()).collect::<Vec<_>>())
    };
    let (mut passing, mut failing, mut unrun) =
        (Vec::<(usize, Variant)>::new(), Vec::new(), Vec::new());
    for (batch, first) in plans.chunks(BATCH).zip((0..).step_by(BATCH)) {
        let ceiling = passing.get(RUNNERS_UP).and_then(|last| last.1.cost);
        let run = |plan: &Vec<space::Step>| {
            evaluate(
                variant_source(plan),
                plan.iter().map(|step| step.shown.clone()).collect(),
                ceiling,
            )
        };
        for (outcome, index) in
            batch.par_iter().with_max_len(1).map(run).collect::<Vec<_>>().into_iter().zip(first..)
        {
            optimum.checked += usize::from(matches!(outcome, Ok(Some(_))));
            match outcome {
                Ok(Some(variant)) if variant.passed => passing.push((index, variant)),
                Ok(variant) => failing.extend(variant),
                Err(error) => unrun.push(error),
            }
        }
        passing
            .sort_by(|a, b| a.1.cost.unwrap_or_default().total_cmp(&b.1.cost.unwrap_or_default()));
        passing.truncate(RUNNERS_UP + 1);
        progress(first + batch.len(), plans.len());
    }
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
    if let Some((index, _)) = passing.first() {
        let best = variant_source(&plans[*index])?;
        optimum.warnings.extend(
            analyze(&best.floor()?, &Options { verdicts_only: true, ..Options::default() })?
                .warnings,
        );
        optimum.model = Some(best.to_yaml());
    }
    let mut ranked = passing.into_iter().map(|(_, variant)| variant);
    (optimum.variants, optimum.best) = (plans.len(), ranked.next());
    (optimum.passed, optimum.runners_up) = (optimum.best.is_some(), ranked.collect());
    let nearest = failing.into_iter().min_by(|a, b| {
        a.shortfall.0.total_cmp(&b.shortfall.0).then(a.shortfall.1.cmp(&b.shortfall.1))
    });
    optimum.nearest = nearest.filter(|_| !optimum.passed);
    Ok(optimum)
}

/// None for a variant that costs more than the ceiling.
fn evaluate(
    source: Result<Source, InputError>,
    shown: Vec<Change>,
    cost_ceiling: Option<f64>,
) -> Result<Option<Variant>, Error> {
    let results = analyze(
        &source?.floor()?,
        &Options { verdicts_only: true, cost_ceiling, ..Options::default() },
    )?;
    match &results.quantities {
        None => Ok(None),
        Some(quantities) if quantities.cost.is_none() => Err(Error::at_key(
            "prices",
            quantities.unpriced.first().map(Phrase::to_string).unwrap_or_default(),
        )),
        Some(_) => Ok(Some(Variant::of_floor(shown, &results))),
    }
}
