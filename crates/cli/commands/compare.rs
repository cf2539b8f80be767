use std::path::PathBuf;

use crate::{CompareOptions, Setting};
use clap::Args;

use crate::cli::failure::{Outcome, Status};
use crate::cli::options::{Output, Settings};

/// Set another program's reactions, deflections or slab moments beside ours
#[derive(Args)]
#[command(after_help = "\
Examples:
  flatslab compare floor.yaml reactions.csv
  flatslab compare floor.yaml safe.xlsx --method plate --negate mx,my --tolerance 3%
  flatslab compare floor.yaml etabs.xlsx --map etabs.yaml --case 'ULS=1.4 G + 1.4 Q' --out comparison

The plainest table has the headings column,case,n_kn,mx_knm,my_knm.")]
pub struct Compare {
    /// The model file
    model: PathBuf,
    /// The other program's results, as CSV or XLSX
    table: PathBuf,
    /// The difference allowed, as a share of the table's value [default: 5%]
    #[arg(long, value_name = "SHARE")]
    tolerance: Option<String>,
    /// The difference in a column's moment that is always allowed [default: 2 kN.m]
    #[arg(long, value_name = "MOMENT")]
    moment_floor: Option<String>,
    /// Read the table's Mx as our my, and its My as our mx
    #[arg(long)]
    swap_moments: bool,
    /// The same for slab moments
    #[arg(long)]
    swap_slab_moments: bool,
    /// Change the sign of these values of the table, after any swap
    #[arg(long, value_name = "VALUES", value_delimiter = ',', ignore_case = true,
          value_parser = ["n", "mx", "my", "w", "mxx", "myy"])]
    negate: Vec<String>,
    /// What one of the table's cases is: a sum of ours, or `ignore`
    #[arg(long, value_name = "NAME=SUM")]
    case: Vec<Setting>,
    /// Pass although some rows match nothing
    #[arg(long)]
    allow_unmatched: bool,
    /// A YAML file of the table's headings, units, names and cases
    #[arg(long, value_name = "FILE")]
    map: Option<PathBuf>,
    /// The structural model [default: the file's]
    #[arg(long, value_parser = ["grillage", "plate", "frames"], ignore_case = true)]
    method: Option<String>,
    /// The mesh's longest step [default: the file's]
    #[arg(long, value_name = "LENGTH")]
    spacing: Option<String>,
    #[command(flatten)]
    settings: Settings,
    #[command(flatten)]
    sheets: crate::cli::options::Sheets,
    #[command(flatten)]
    pub output: Output,
}

fn given<const N: usize>(flags: [(&str, Option<String>); N]) -> Vec<Setting> {
    flags.into_iter().filter_map(|(key, value)| Some(Setting::new(key, value?))).collect()
}

impl Compare {
    pub fn run(&self) -> Outcome {
        let analysis = given([
            ("analysis.method", self.method.clone()),
            ("analysis.spacing", self.spacing.clone()),
        ]);
        let source = self.settings.open(&self.model)?.with(&analysis)?;

        let flag = |is_on: bool| is_on.then(|| "true".to_owned());
        let mut options = CompareOptions::default();
        options.mapping.clone_from(&self.map);
        options.sheets.clone_from(&self.sheets.names);
        options.encoding.clone_from(&self.sheets.encoding);
        options.cases =
            self.case.iter().map(|case| (case.key.clone(), case.value.clone())).collect();
        options.settings = given([
            ("tolerance", self.tolerance.clone()),
            ("floors.moment", self.moment_floor.clone()),
            ("swap_moments", flag(self.swap_moments)),
            ("swap_slab_moments", flag(self.swap_slab_moments)),
            ("negate", (!self.negate.is_empty()).then(|| format!("[{}]", self.negate.join(", ")))),
            ("allow_unmatched", flag(self.allow_unmatched)),
        ]);
        let comparison = crate::compare(&source, &self.table, &options)?;
        self.output.deliver(&comparison)?;
        Ok(Status::of_verdict(comparison.passed()))
    }
}
