use std::path::PathBuf;

use clap::Args;
use model::Setting;
use scoring::{Filter, Predictor};

use crate::cli::failure::{Outcome, Status};
use crate::cli::options::Output;

/// Score the punching codes and research models against laboratory tests
#[derive(Args)]
#[command(after_help = "\
Examples:
  flatslab score
  flatslab score --filter fibre_volume_percent=0 --filter 'd_mm>=80' --group series
  flatslab score tests.xlsx --set columns.load=Vu --set units.load=MN --out scores")]
pub struct Score {
    /// A CSV or XLSX table of tests [default: the 180 that are built in]
    table: Option<PathBuf>,
    /// Keep only the rows that meet this: HEADING, then = != < <= > >= or ~, then a value
    #[arg(long, value_name = "CONDITION")]
    filter: Vec<Filter>,
    /// Also score the rows apart, by their values under this heading
    #[arg(long, value_name = "HEADING")]
    group: Option<String>,
    /// The codes and research models to run, with commas between [default: all]
    #[arg(long, visible_alias = "code", value_name = "NAME", value_delimiter = ',')]
    model: Vec<Predictor>,
    /// Keep the safety factor in NBR 6118's 0.13 and the Model Code 1990's 0.12
    #[arg(long)]
    printed_coefficients: bool,
    /// A YAML file of the table's headings, units and assumptions
    #[arg(long, value_name = "FILE")]
    map: Option<PathBuf>,
    /// A key of that file: columns.depth=d_eff, units.load=MN, assume.aggregate_size=12mm
    #[arg(long, value_name = "KEY=VALUE")]
    set: Vec<Setting>,
    #[command(flatten)]
    sheets: crate::cli::options::Sheets,
    #[command(flatten)]
    pub output: Output,
}

impl Score {
    pub fn run(&self) -> Outcome {
        let mut options = scoring::Options::default();
        options.mapping.clone_from(&self.map);
        options.sheets.clone_from(&self.sheets.names);
        options.encoding.clone_from(&self.sheets.encoding);
        options.settings.clone_from(&self.set);
        options.filters.clone_from(&self.filter);
        options.group.clone_from(&self.group);
        options.models.clone_from(&self.model);
        options.printed_coefficients = self.printed_coefficients;
        self.output.deliver(&scoring::score(self.table.as_deref(), &options)?)?;
        Ok(Status::Passed)
    }
}
