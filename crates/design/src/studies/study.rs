//! Variants of a floor or a connection file, side by side.

use std::str::FromStr;
use std::sync::atomic::{AtomicUsize, Ordering};

use base::{Phrase, phrase};
use model::{InputError, Problem, Setting, Source};
use rayon::prelude::*;
use serde::Serialize;

use super::variant::{Change, Progress, Variant, changed, priced};
use crate::error::Error;
use crate::options::Options;
use crate::pipeline::{analyze, runs_that_fit, side_by_side};

pub(crate) const MAX_VARIANTS: usize = 100_000;

/// A key, and the values to try: `concrete.fck=30,35,40`.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Variation {
    /// As `--set` takes it.
    pub key: String,
    /// As a model file would give them.
    pub values: Vec<String>,
}

impl FromStr for Variation {
    type Err = Problem;

    /// Commas within brackets or quotes belong to one value.
    fn from_str(text: &str) -> Result<Self, Problem> {
        let wrong = || {
            Problem::new(phrase!(
                "expected KEY=A,B,C, such as slab.thickness=22cm,24cm",
                "esperava-se CHAVE=A,B,C, como slab.thickness=22cm,24cm"
            ))
        };
        let Setting { key, value, .. } = text.parse().map_err(|_| wrong())?;
        let mut depth = 0_i32;
        let mut quote = None;
        let parts_values = |c: char| {
            match (quote, c) {
                (Some(open), _) if open == c => quote = None,
                (None, '"' | '\'') => quote = Some(c),
                (None, '[' | '{') => depth += 1,
                (None, ']' | '}') => depth -= 1,
                _ => {}
            }
            c == ',' && depth == 0 && quote.is_none()
        };
        let values: Vec<String> =
            value.split(parts_values).map(|value| value.trim().to_owned()).collect();
        if values.iter().any(String::is_empty) { Err(wrong()) } else { Ok(Self { key, values }) }
    }
}

/// Variants side by side.
#[derive(Debug, Clone, Default, Serialize)]
#[non_exhaustive]
pub struct Study {
    /// The version of the JSON.
    pub format: u32,
    /// The model's.
    pub name: String,
    /// Whether every variant ran and passed.
    pub passed: bool,
    /// Those of all the variants, each once.
    pub warnings: Vec<Phrase>,
    /// What was varied.
    pub keys: Vec<String>,
    /// Of every cost; empty for connections.
    pub currency: String,
    /// In the order of the values.
    pub variants: Vec<Variant>,
}

/// Every way of taking one of each list, the last list changing fastest.
pub(crate) fn every_choice<T: Clone>(lists: &[Vec<T>]) -> Vec<Vec<T>> {
    let mut choices = vec![Vec::new()];
    for list in lists {
        let mut longer = Vec::new();
        for head in &choices {
            longer.extend(list.iter().map(|last| [head, std::slice::from_ref(last)].concat()));
        }
        choices = longer;
    }
    choices
}

/// Runs one factor at a time, or with `grid` every combination. A variant that cannot be run is a
/// row that says why, unless no variant can be read at all.
pub fn study(
    source: &Source,
    variations: &[Variation],
    grid: bool,
    progress: Progress,
) -> Result<Study, Error> {
    let lists: Vec<Vec<Change>> = variations
        .iter()
        .map(|each| each.values.iter().map(|value| Change::new(&each.key, value)).collect())
        .collect();
    if grid && lists.iter().map(|list| list.len() as f64).product::<f64>() > MAX_VARIANTS as f64 {
        let problem = Problem::new(phrase!(
            "the grid has more than {MAX_VARIANTS} variants",
            "a grade tem mais de {MAX_VARIANTS} variantes"
        ))
        .help(phrase!("vary fewer keys or values", "varie menos chaves ou valores"));
        return Err(InputError::new(source.path().display(), [problem]).into());
    }
    let plans = if grid {
        every_choice(&lists)
    } else {
        lists.concat().into_iter().map(|change| vec![change]).collect()
    };
    let mut study = Study {
        format: 1,
        keys: variations.iter().map(|each| each.key.clone()).collect(),
        ..Study::default()
    };
    let is_floor = !connections::holds_connections(source);
    let source = if is_floor { priced(source, &mut study.warnings)? } else { source.clone() };
    let done = AtomicUsize::new(0);
    let run = |changes: &Vec<Change>| {
        let ran = changed(&source, changes).map_err(Error::from).and_then(|source| {
            if is_floor { run_floor(&source, changes) } else { run_connections(&source, changes) }
        });
        progress(done.fetch_add(1, Ordering::Relaxed) + 1, plans.len());
        ran
    };
    let floor_of = |changes: &Vec<Change>| changed(&source, changes).ok()?.floor().ok();
    let floors = plans.par_iter().filter(|_| is_floor).filter_map(floor_of);
    let at_once = floors.map(|floor| runs_that_fit(&floor)).min().unwrap_or(usize::MAX);
    let mut outcomes: Vec<Result<Ran, Error>> = side_by_side(&plans, at_once, run);
    if outcomes.iter().all(|outcome| matches!(outcome, Err(Error::Input(_))))
        && let Some(Err(error)) = outcomes.drain(..).next()
    {
        return Err(error);
    }
    for (outcome, changes) in outcomes.into_iter().zip(plans) {
        let ran = match outcome {
            Ok(ran) => ran,
            Err(error) => {
                study.variants.push(Variant::unrun(changes, error.summary()));
                continue;
            }
        };
        study.name = ran.name;
        study.currency = ran.currency;
        study.variants.push(ran.variant);
        for warning in ran.warnings {
            if !study.warnings.contains(&warning) {
                study.warnings.push(warning);
            }
        }
    }
    study.passed = study.variants.iter().all(|variant| variant.passed);
    Ok(study)
}

struct Ran {
    variant: Variant,
    name: String,
    currency: String,
    warnings: Vec<Phrase>,
}

fn run_floor(source: &Source, changes: &[Change]) -> Result<Ran, Error> {
    let results =
        analyze(&source.floor()?, &Options { verdicts_only: true, ..Options::default() })?;
    let variant = Variant::of_floor(changes.to_vec(), &results);
    let quantities = results.quantities.unwrap_or_default();
    Ok(Ran {
        variant,
        name: results.name,
        currency: quantities.currency,
        warnings: [results.warnings, quantities.unpriced].concat(),
    })
}

fn run_connections(source: &Source, changes: &[Change]) -> Result<Ran, Error> {
    let mut options = connections::Options::default();
    options.verdicts_only = true;
    let results = connections::check_source(source, &options)?;
    let checks: Vec<_> = results
        .connections
        .iter()
        .map(|checked| (checked.name.as_str(), &checked.punching))
        .collect();
    let variant = Variant::of_punching(changes.to_vec(), &checks);
    let own = checks
        .iter()
        .flat_map(|(name, found)| found.warnings.iter().map(|warning| warning.about(name)));
    Ok(Ran {
        variant,
        warnings: results.warnings.iter().cloned().chain(own).collect(),
        name: results.name,
        currency: String::new(),
    })
}
