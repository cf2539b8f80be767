use std::path::PathBuf;

use crate::SaveError;
use clap::Args;

use crate::cli::failure::{Outcome, Status};
use crate::cli::options::{Output, Settings};
use crate::cli::progress;
use crate::cli::signals::uninterrupted;

/// Find the cheapest variant of a floor that passes every check
#[derive(Args)]
#[command(
    visible_alias = "optimise",
    after_help = "\
The bounds are the model's `optimize` keys; with none, the search chooses some around the model.

Examples:
  flatslab optimize floor.yaml --write cheapest.yaml
  flatslab optimize floor.yaml --set 'optimize.thickness={from: 20cm, to: 28cm, step: 1cm}'"
)]
pub struct Optimize {
    /// The model file
    model: PathBuf,
    /// Save the cheapest variant as a new model file
    #[arg(long, value_name = "FILE")]
    write: Option<PathBuf>,
    #[command(flatten)]
    settings: Settings,
    #[command(flatten)]
    pub output: Output,
}

impl Optimize {
    pub fn run(&self) -> Outcome {
        let source = self.settings.open(&self.model)?;
        if let Some(taken) = self.write.as_ref().filter(|path| path.exists()) {
            return Err(SaveError::Exists(taken.clone()).into());
        }
        let optimum = progress::counting(|show| crate::optimize(&source, show))?;
        self.output.deliver(&optimum)?;
        if let Some((path, model)) = self.write.as_ref().zip(optimum.model.as_ref()) {
            uninterrupted(|| crate::save_new(path, model))?;
        }
        Ok(Status::of_verdict(optimum.passed))
    }
}
