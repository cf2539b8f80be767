//! The cheapest variant that passes, within some bounds.

use base::{Phrase, phrase};
use model::{Problem, Source};
use serde::Serialize;

use super::search::{Found, Search, planned};
use super::space::{self, Step};
use super::study::{MAX_VARIANTS, every_choice};
use super::variant::{Progress, Variant, priced};
use crate::error::Error;
use crate::pipeline::runs_that_fit;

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
    let search =
        Search { source: &source, plans: &plans, at_once: runs_that_fit(&floor), progress };
    let Found { cheapest, warnings, failing, unrun, checked } = search.run();
    if let Some(first) = unrun.values().next() {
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
        optimum.warnings.extend(warnings);
        optimum.model = Some(planned(&source, &plans[*index])?.to_yaml());
    }
    let mut ranked = cheapest.into_iter().map(|(_, variant)| variant);
    optimum.variants = plans.len();
    optimum.checked = checked;
    optimum.best = ranked.next();
    optimum.runners_up = ranked.collect();
    optimum.passed = optimum.best.is_some();
    if !optimum.passed {
        optimum.nearest = failing.into_values().min_by(Variant::by_shortfall);
    }
    Ok(optimum)
}
