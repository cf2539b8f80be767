use std::path::{Path, PathBuf};

use base::Code;
use clap::Args;
use model::input::measures::{SECTION, THICKNESS};
use model::{Source, Starter};

use crate::cli::console;
use crate::cli::failure::{Failure, Outcome, Status};
use crate::cli::options::{CodeName, quantity};
use crate::cli::signals::uninterrupted;

/// Write a commented model of a floor on a regular grid
#[derive(Args)]
#[command(after_help = "\
Examples:
  flatslab new floor.yaml --spans 3x7.5,2x6 --thickness 22cm
  flatslab new --spans 6+7.5+6,2x6 --code ec2-2004 > floor.yaml")]
pub struct New {
    #[command(flatten)]
    destination: Destination,
    /// The spans along x, then along y
    #[arg(long, value_name = "X,Y", default_value = "3x6,3x6", value_parser = Starter::new)]
    spans: Starter,
    /// The slab's thickness [default: from the spans]
    #[arg(long, value_name = "LENGTH", value_parser = quantity(THICKNESS))]
    thickness: Option<f64>,
    /// The side of the columns [default: from the spans]
    #[arg(long, value_name = "LENGTH", value_parser = quantity(SECTION))]
    column: Option<f64>,
    /// The design code
    #[arg(long, value_parser = CodeName, default_value_t = Starter::CODE, hide_possible_values = true)]
    code: Code,
}

impl New {
    pub fn run(&self) -> Outcome {
        let mut starter = self.spans.clone();
        starter.thickness = self.thickness;
        starter.column = self.column;
        starter.code = self.code;
        let yaml = starter.to_yaml();
        Source::parse("the new model", &yaml)?.floor()?;
        self.destination.write(&yaml).map(|()| Status::Passed)
    }
}

/// Where a new model goes.
#[derive(Args)]
pub struct Destination {
    /// The file to write, which must not exist yet [default: standard output]
    file: Option<PathBuf>,
    /// The same as FILE
    #[arg(short, long, value_name = "FILE", conflicts_with = "file")]
    out: Option<PathBuf>,
}

impl Destination {
    pub fn path(&self) -> Option<&Path> {
        self.file.as_deref().or(self.out.as_deref())
    }

    pub fn write(&self, yaml: &str) -> Result<(), Failure> {
        let Some(path) = self.path() else { return console::print(yaml) };
        uninterrupted(|| crate::save_new(path, yaml))?;
        console::say(&format!("wrote {}", path.display()));
        Ok(())
    }
}
