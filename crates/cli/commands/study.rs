use std::path::PathBuf;

use clap::Args;
use design::Variation;

use crate::cli::failure::{Outcome, Status};
use crate::cli::options::{Output, Settings};
use crate::cli::progress;

/// Run variants of a floor or a connection file, with quantities and cost
#[derive(Args)]
#[command(after_help = "\
Examples:
  flatslab study floor.yaml --vary concrete.fck=30,35,40 --vary slab.thickness=24cm,26cm
  flatslab study floor.yaml --vary 'columns.*.size=40cm,50cm' --vary concrete.fck=30,40 --grid
  flatslab study connections.yaml --vary 'connections.*.fck=30,40' --out study")]
pub struct Study {
    /// A model or a connection file
    model: PathBuf,
    /// A key and the values to try, with commas between them
    #[arg(long, value_name = "KEY=A,B,C", required = true)]
    vary: Vec<Variation>,
    /// Run every combination, not one factor at a time
    #[arg(long)]
    grid: bool,
    #[command(flatten)]
    settings: Settings,
    #[command(flatten)]
    pub output: Output,
}

impl Study {
    pub fn run(&self) -> Outcome {
        let source = self.settings.open(&self.model)?;
        let study = progress::counting(|show| crate::study(&source, &self.vary, self.grid, show))?;
        self.output.deliver(&study)?;
        Ok(Status::of_verdict(study.passed))
    }
}
