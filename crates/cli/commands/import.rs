use std::path::{Path, PathBuf};

use clap::Args;
use design::model::import::{self, Options, Role};
use model::input::Dimension;
use model::input::measures::{COORDINATE, THICKNESS};
use model::{Problem, Source};

use super::new::Destination;
use crate::console;
use crate::failure::{Outcome, Status};
use crate::options::quantity;

/// Write a model from a formwork plan in DXF
#[derive(Args)]
#[command(after_help = "\
Examples:
  flatslab import plan.dxf floor.yaml
  flatslab import plan.dxf --layer slab=A-FLOOR --layer columns=S-POSTS --units cm > floor.yaml")]
pub struct Import {
    /// The drawing
    plan: PathBuf,
    #[command(flatten)]
    destination: Destination,
    /// What a layer holds: slab, openings, columns, walls or beams [default: by its name]
    #[arg(long, value_name = "ROLE=NAME", value_parser = layer)]
    layer: Vec<(Role, String)>,
    /// The drawing's unit: m, cm, mm, in or ft [default: its own]
    #[arg(long, value_name = "UNIT", value_parser = unit)]
    units: Option<f64>,
    /// The widest gap between lines that is closed
    #[arg(long, value_name = "LENGTH", default_value = "2cm", value_parser = quantity(COORDINATE.within(0.0005, 0.3)))]
    gap: f64,
    /// The slab's thickness [default: from a note such as h=22]
    #[arg(long, value_name = "LENGTH", value_parser = quantity(THICKNESS))]
    thickness: Option<f64>,
}

impl Import {
    pub fn run(&self) -> Outcome {
        let mut options = Options::default();
        options.layers.clone_from(&self.layer);
        options.unit = self.units;
        options.gap = self.gap;
        options.thickness = self.thickness;
        let imported = import::open(&self.plan, &options)?;
        console::say(&format!("found: {}", imported.summary));
        imported.notes.iter().for_each(|note| console::say(&format!("note: {note}")));
        self.destination.write(&imported.yaml)?;

        let path = self.destination.path().unwrap_or(Path::new("the model"));
        let flaws = Source::parse(path, &imported.yaml).and_then(|source| source.floor()).err();
        if let Some(flaws) = &flaws {
            console::say(&format!("warning: the model needs mending before it will run: {flaws}"));
        }
        Ok(Status::of_verdict(flaws.is_none()))
    }
}

fn layer(text: &str) -> Result<(Role, String), Problem> {
    let (role, name) =
        text.split_once('=').ok_or(Problem::new("expected ROLE=NAME, such as slab=A-FLOOR"))?;
    Ok((role.parse()?, name.trim().to_owned()))
}

fn unit(text: &str) -> Result<f64, Problem> {
    Dimension::Length.factor(text).ok_or(Problem::new("use one of m, cm, mm, in, ft"))
}
