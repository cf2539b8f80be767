//! Punching codes and research models scored against laboratory tests.
//!
//! Each model predicts each slab's failure load with mean strengths and no safety factors. The
//! ratios of test to prediction give the statistics, by which the models are ranked.
//!
//! ```
//! use flatslab_scoring::{Options, score};
//!
//! let mut options = Options::default();
//! options.filters.push("series=Holanda 2002".parse()?);
//! options.models.push("ec2-2004".parse()?);
//! let scores = score(None, &options)?;
//! assert_eq!(scores.models[0].count, 8);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod built_in;
mod fields;
mod file;
mod filter;
mod options;
mod prediction;
mod predictor;
mod reading;
mod results;
mod statistics;
mod summary;

use std::path::Path;

use input::{Account, Document, InputError};
use rayon::prelude::*;

use fields::Mapping;

pub use filter::Filter;
pub use options::Options;
pub use predictor::Predictor;
pub use results::*;

/// Scores a CSV or XLSX table of tests, or else the built-in ones.
pub fn score(table: Option<&Path>, options: &Options) -> Result<Scores, InputError> {
    let source = match &options.mapping {
        Some(path) => Document::open(path)?,
        None => Document::parse("--set", "format: 1")?,
    };
    let mapping = Mapping::read(&source.with(&options.settings)?)?;
    let is_known = |heading: &_| mapping.knows(heading);
    let (datasets, account) = match table {
        Some(path) => file::datasets(path, &mapping, options)?,
        None => (built_in::datasets(is_known)?, Account::default()),
    };
    let tests = reading::read(&datasets, &mapping, options)?;
    let models = if options.models.is_empty() { Predictor::all() } else { options.models.clone() };
    let run = |test: &reading::Test| -> Vec<_> {
        models.iter().map(|model| model.predict(test, options.printed_coefficients)).collect()
    };
    let outcomes = tests.usable.par_iter().map(run).collect();
    Ok(summary::summarise(&datasets, tests, &models, outcomes, options, account))
}
