use std::path::PathBuf;

use input::Setting;

use crate::{Filter, Predictor};

/// What to score. The default runs every model on every row.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Options {
    /// A YAML file that says which heading holds what, its unit, and what to assume.
    pub mapping: Option<PathBuf>,
    /// Made over the mapping, as `--set` makes them: `assume.aggregate_size=12mm`.
    pub settings: Vec<Setting>,
    /// A row is scored if it passes them all.
    pub filters: Vec<Filter>,
    /// A heading whose values part the rows into groups.
    pub group: Option<String>,
    /// All of them if there are none.
    pub models: Vec<Predictor>,
    /// Keep the safety factor that NBR 6118's 0.13 and the Model Code 1990's 0.12 contain.
    pub printed_coefficients: bool,
    /// The sheets to read, by name or number. With none, each that holds tests is read.
    pub sheets: Vec<String>,
    /// That of a text file, such as `gbk`. It is detected if not given.
    pub encoding: Option<String>,
}
