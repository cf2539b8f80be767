use std::path::{Path, PathBuf};

use base::{Phrase, phrase};
use clap::Args;
use design::model::import::{self, Options, Role};
use model::input::Dimension;
use model::input::measures::{COORDINATE, THICKNESS};
use model::{Problem, Source};

use super::new::Destination;
use crate::cli::console;
use crate::cli::failure::{Outcome, Status};
use crate::cli::options::{Tongue, quantity};

/// Write a model from a formwork plan in DXF
#[derive(Args)]
#[command(after_help = "\
Examples:
  flatslab import plan.dxf floor.yaml
  flatslab import tower.dxf roof.yaml --plan ROOF
  flatslab import plan.dxf --layer slab=A-FLOOR --layer columns=S-POSTS --units cm > floor.yaml")]
pub struct Import {
    /// The drawing
    #[arg(value_name = "PLAN")]
    drawing: PathBuf,
    #[command(flatten)]
    destination: Destination,
    /// Of several plans in the drawing, the one with this label or number
    #[arg(long, value_name = "LABEL")]
    plan: Option<String>,
    /// What a layer holds: slab, openings, columns, walls, beams, drops or none [default: by its name]
    #[arg(long, value_name = "ROLE=NAME", value_parser = layer)]
    layer: Vec<(Option<Role>, String)>,
    /// The drawing's unit: m, cm, mm, in or ft [default: its own]
    #[arg(long, value_name = "UNIT", value_parser = unit)]
    units: Option<f64>,
    /// The widest gap between lines that is closed
    #[arg(long, value_name = "LENGTH", default_value = "2cm", value_parser = quantity(COORDINATE.within(0.0005, 0.3)))]
    gap: f64,
    /// The slab's thickness [default: from a note such as h=22]
    #[arg(long, value_name = "LENGTH", value_parser = quantity(THICKNESS))]
    thickness: Option<f64>,
    /// The language of the notes, the picture and the messages
    #[arg(long, value_enum, ignore_case = true, default_value = "en")]
    pub lang: Tongue,
}

impl Import {
    pub fn run(&self) -> Outcome {
        let language = self.lang.into();
        let tell =
            |lead: Phrase, text: &str| console::say(&format!("{}: {text}", lead.text(language)));
        let imported = import::open(&self.drawing, &self.options())?;
        tell(phrase!("found", "encontrado"), &imported.summary);
        imported.notes.iter().for_each(|note| tell(phrase!("note", "nota"), note));
        self.destination.write(&imported.yaml)?;
        if let Some(model) = self.destination.path() {
            let path = model.with_extension("import.svg");
            match save_picture(&path, &imported.picture) {
                Ok(()) => tell(
                    phrase!(
                        "what was understood is drawn in",
                        "o que foi entendido está desenhado em"
                    ),
                    &path.display().to_string(),
                ),
                Err(error) => tell(phrase!("warning", "aviso"), error.phrase().text(language)),
            }
        }
        imported.omissions.iter().for_each(|omission| tell(phrase!("warning", "aviso"), omission));
        let path = self.destination.path().unwrap_or(Path::new("the model"));
        let flaws = Source::parse(path, &imported.yaml).and_then(|source| source.floor()).err();
        if let Some(flaws) = &flaws {
            let lead = phrase!(
                "warning: the model needs mending before it will run",
                "aviso: o modelo precisa de correções para rodar"
            );
            tell(lead, &flaws.by_cause(language));
        }
        Ok(Status::of_verdict(flaws.is_none() && imported.omissions.is_empty()))
    }

    fn options(&self) -> Options {
        let mut options = Options::default();
        for (role, name) in self.layer.iter().cloned() {
            match role {
                Some(role) => options.layers.push((role, name)),
                None => options.ignored.push(name),
            }
        }
        options.plan.clone_from(&self.plan);
        options.unit = self.units;
        options.gap = self.gap;
        options.thickness = self.thickness;
        options.language = self.lang.into();
        options
    }
}

/// Replaces an earlier import's picture, and no other file.
fn save_picture(path: &Path, picture: &str) -> Result<(), crate::SaveError> {
    if std::fs::read_to_string(path).is_ok_and(|old| old.starts_with(import::PICTURE_MARK)) {
        // If it stays, saving says so.
        let _ = std::fs::remove_file(path);
    }
    crate::save_new(path, picture)
}

fn layer(text: &str) -> Result<(Option<Role>, String), Problem> {
    let (role, name) =
        text.split_once('=').ok_or(Problem::new("expected ROLE=NAME, such as slab=A-FLOOR"))?;
    let role = (!role.eq_ignore_ascii_case("none")).then(|| role.parse()).transpose()?;
    Ok((role, name.trim().to_owned()))
}

fn unit(text: &str) -> Result<f64, Problem> {
    Dimension::Length.factor(text).ok_or(Problem::new("use one of m, cm, mm, in, ft"))
}
