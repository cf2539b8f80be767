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
mod headings;
mod mapping;
mod matching;
mod results;
mod rows;

use std::path::{Path, PathBuf};

use design::Error;
use input::{InputError, Problem, Setting};
use model::Floor;

use mapping::Mapping;
use matching::Pair;

pub use results::*;

#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Options {
    /// A YAML file that says how to read the table and how to judge it.
    pub mapping: Option<PathBuf>,
    /// Made over the mapping: `tolerance=2%`, `negate=[mx, my]`.
    pub settings: Vec<Setting>,
    /// What some of the table's cases are. These prevail over the mapping's `cases`.
    pub cases: Vec<(String, String)>,
}

/// Analyses the floor, and compares a CSV or XLSX table with it.
pub fn compare(floor: &Floor, table: &Path, options: &Options) -> Result<Comparison, Error> {
    let mapping = Mapping::read(options)?;
    let (rows, mut warnings) = rows::read(table, &mapping)?;
    let located = matching::locate(floor, &rows, &mapping);

    let mut analysis = design::Options::default();
    analysis.linear = !rows.iter().any(|row| cases::needs_cracking(&row.case, floor, &mapping));
    analysis.verdicts_only = true;
    let results = design::analyze(&located.floor, &analysis)?;

    let cases = cases::resolve(&rows, floor, &results, &mapping);
    let (pairs, unmatched) = matching::pair(&rows, &located, &cases, &results);
    if pairs.is_empty() {
        let why = unmatched.first().map_or("it has no values".to_owned(), |row| {
            format!("at line {}, {}", row.line, row.reason)
        });
        let problem = Problem::new(format!("no row matches the model: {why}"));
        return Err(InputError::new(table.display(), [problem]).into());
    }
    let differences: Vec<Difference> =
        pairs.iter().map(|pair| pair.judged(mapping.convention, &mapping)).collect();
    let balance = balance::check(&rows, &pairs, &cases, &results, &mapping);
    warnings.extend(matching::absent_columns(floor, &pairs));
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
        warnings,
    })
}

impl Pair<'_> {
    fn judged(&self, convention: convention::Convention, mapping: &Mapping) -> Difference {
        let theirs = convention.read(&self.row.values, self.quantity).unwrap_or(0.0);
        let (difference, allowed) = (
            self.ours - theirs,
            (mapping.tolerance * theirs.abs()).max(mapping.floor(self.quantity)),
        );
        Difference {
            name: self.name.clone(),
            case: self.row.case.clone(),
            line: self.row.line,
            at_m: self.at,
            quantity: self.quantity,
            unit: self.quantity.unit(),
            ours: self.ours,
            theirs,
            difference,
            // A share of a value that is itself below the floor would mean nothing.
            difference_percent: (theirs.abs() > mapping.floor(self.quantity))
                .then(|| 100.0 * difference / theirs.abs()),
            allowed,
            usage: difference.abs() / allowed.max(1e-9),
            passed: difference.abs() <= allowed + 1e-9,
        }
    }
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
