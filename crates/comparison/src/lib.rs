//! Another program's results beside flatslab's.
//!
//! A table of column reactions, or of deflections and slab moments at points, is matched to a
//! floor by name or by position, and to its load cases or combinations. The table's total is
//! checked against the floor's load, then each value against a tolerance. Where another sign
//! convention would explain the differences this is said, and never applied unasked.
//!
//! ```no_run
//! use flatslab_comparison::{Options, compare};
//!
//! let floor = model::Source::open("floor.yaml")?.floor()?;
//! let comparison = compare(&floor, "reactions.csv".as_ref(), &Options::default())?;
//! for difference in comparison.differences.iter().filter(|difference| !difference.passed) {
//!     println!("{}: {} against {}", difference.name, difference.ours, difference.theirs);
//! }
//! # Ok::<(), design::Error>(())
//! ```

mod balance;
mod cases;
mod convention;
mod diagnosis;
mod fields;
mod headings;
mod mapping;
mod matching;
mod options;
mod results;
mod rows;

use std::path::Path;

use base::phrase;
use design::Error;
use input::{InputError, Problem};
use model::Floor;

use mapping::Mapping;

pub use options::Options;
pub use results::*;

/// Analyses the floor, and compares a CSV or XLSX table with it.
pub fn compare(floor: &Floor, table: &Path, options: &Options) -> Result<Comparison, Error> {
    let mapping = Mapping::read(options)?;
    let (rows, mut account) = rows::read(table, options, &mapping)?;
    let located = matching::locate(floor, &rows, &mapping);

    let mut analysis = design::Options::default();
    analysis.linear = !rows.iter().any(|row| cases::needs_cracking(&row.case, floor, &mapping));
    analysis.verdicts_only = true;
    let results = design::analyze(&located.floor, &analysis)?;

    let cases = cases::resolve(&rows, floor, &results, &mapping);
    let (pairs, unmatched) = matching::pair(&rows, &located, &cases, &results);
    if pairs.is_empty() {
        let why =
            unmatched.first().map_or(phrase!("it has no values", "ela não tem valores"), |row| {
                let Unmatched { line, reason, .. } = row;
                phrase!("at line {line}, {reason}", "na linha {line}, {reason}"; reason)
            });
        let problem = Problem::new(
            phrase!("no row matches the model: {why}", "nenhuma linha corresponde ao modelo: {why}"; why),
        );
        return Err(InputError::new(table.display(), [problem]).into());
    }
    let differences: Vec<Difference> =
        pairs.iter().map(|pair| pair.judged(mapping.convention, &mapping)).collect();
    let balance = balance::check(&rows, &pairs, &cases, &results, &mapping);
    account.warnings.extend(matching::absent_columns(floor, &pairs));
    Ok(Comparison {
        format: 1,
        name: floor.name.clone(),
        table: table.file_name().unwrap_or_default().to_string_lossy().into_owned(),
        method: results.method,
        passed: differences.iter().all(|difference| difference.passed)
            && balance.iter().all(|case| case.passed != Some(false))
            && (unmatched.is_empty() || mapping.allow_unmatched),
        tolerance_percent: 100.0 * mapping.tolerance,
        applied: mapping.convention.options(),
        cases: cases.into_iter().filter_map(|case| case.described()).collect(),
        balance,
        diagnoses: diagnosis::diagnose(&pairs, &mapping),
        quantities: summarise(&differences, &mapping),
        differences,
        unmatched,
        warnings: account.warnings,
        reading: account.reading,
    })
}

fn summarise(differences: &[Difference], mapping: &Mapping) -> Vec<QuantitySummary> {
    let summary = |&quantity: &Quantity| {
        let own = || differences.iter().filter(move |difference| difference.quantity == quantity);
        let largest = own().map(|difference| difference.difference.abs()).reduce(f64::max)?;
        let large =
            own().filter(|difference| difference.theirs.abs() >= 10.0 * mapping.floor(quantity));
        Some(QuantitySummary {
            name: quantity,
            unit: quantity.unit(),
            count: own().count(),
            beyond: own().filter(|difference| !difference.passed).count(),
            floor: mapping.floor(quantity),
            largest,
            largest_percent: large
                .filter_map(|difference| difference.difference_percent.map(f64::abs))
                .reduce(f64::max),
        })
    };
    Quantity::ALL.iter().filter_map(summary).collect()
}
