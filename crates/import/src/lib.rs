//! A model from a formwork plan in DXF.
//!
//! Each layer has a role, found from its name. What cannot be used is listed, never guessed at
//! in silence. The drawing's blocks are expanded and its unit is found, its lines are joined into
//! outlines, and those of one plan become the slab, its openings, columns, walls and beams. [`open`]
//! gives them as the text of a model file, for the engineer to complete.

mod curves;
mod drawing;
mod entities;
mod figure;
mod labels;
mod layers;
mod lengths;
mod loops;
mod members;
mod nearby;
mod notes;
mod options;
mod outlines;
mod picture;
mod plan;
mod plans;
mod records;
mod scale;
mod sections;
mod shapes;
mod slab;
mod writing;

use std::path::Path;

use base::{Phrase, phrase};
use input::{InputError, Problem, limits, read_bytes};

use drawing::Drawing;
pub use layers::Role;
use notes::Notes;
pub use options::Options;
pub use picture::PICTURE_MARK;
use plan::Plan;
use plans::Plans;

/// A model, and what its reader should know.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Imported {
    /// The model file, with usual materials and loads for the engineer to correct.
    pub yaml: String,
    /// What was found, on one line.
    pub summary: String,
    /// What was skipped or assumed, a line for each cause. The model repeats it in comments.
    pub notes: Vec<String>,
    /// Why the model cannot be the drawing's floor: it has no supports, or none of its beams.
    pub omissions: Vec<String>,
    /// An SVG of what was understood, over what was skipped.
    pub picture: String,
}

/// What there is to choose from in a drawing.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Survey {
    /// Each layer that shows: its name, its role, and how many entities it holds.
    pub layers: Vec<(String, Option<Role>, usize)>,
    /// Each plan's number, label and size.
    pub plans: Vec<String>,
}

/// Reads the drawing at `path`.
pub fn open(path: impl AsRef<Path>, options: &Options) -> Result<Imported, InputError> {
    let path = path.as_ref();
    parse(path, &read_bytes(path, limits::DRAWING_BYTES)?, options)
}

/// As [`open`], for a file's bytes.
pub fn parse(
    path: impl AsRef<Path>,
    bytes: &[u8],
    options: &Options,
) -> Result<Imported, InputError> {
    let path = path.as_ref();
    let name = path.file_stem().unwrap_or_default().to_string_lossy();
    let imported =
        drawing::read(bytes, options).and_then(|drawing| import(&name, drawing, options));
    imported.map_err(|problem| InputError::new(path.display(), [problem]))
}

/// Lists a drawing's layers, and its plans if the layers' roles show any.
pub fn survey(
    path: impl AsRef<Path>,
    bytes: &[u8],
    options: &Options,
) -> Result<Survey, InputError> {
    let mut drawing = drawing::read(bytes, options)
        .map_err(|problem| InputError::new(path.as_ref().display(), [problem]))?;
    let plans = plans(&mut drawing, options, &mut Notes::default());
    let described =
        plans.iter().flat_map(|plans| (0..plans.all.len()).map(|plan| plans.describe(plan)));
    let shown = drawing.layers.into_values().filter(|(layer, _)| !layer.is_hidden);
    Ok(Survey {
        layers: shown
            .map(|(layer, count)| {
                (layer.name.clone(), layer.role.filter(|_| !layer.holds_labels), count)
            })
            .collect(),
        plans: described.map(|plan| plan.text(options.language).to_owned()).collect(),
    })
}

fn import(name: &str, mut drawing: Drawing, options: &Options) -> Result<Imported, Problem> {
    let mut notes = Notes::default();
    let plans = plans(&mut drawing, options, &mut notes)?;
    let chosen = plans.choose(options.plan.as_deref())?;
    if plans.all.len() > 1 {
        notes.keep(|at| plans.is_nearest(chosen, at));
        notes.about(phrase!("took the plan", "foi tomada a planta"), plans.describe(chosen));
        plans.isolate(chosen, &mut drawing);
    }
    let plan = Plan::of(&plans.all[chosen].slab, &drawing, options, &mut notes);
    drawing.note_skipped(&mut notes);

    let worded = |phrase: Phrase| phrase.text(options.language).to_owned();
    let notes: Vec<String> = notes.grouped().into_iter().map(worded).collect();
    let omissions: Vec<String> = plan.omissions(&drawing).into_iter().map(worded).collect();
    Ok(Imported {
        yaml: plan.to_yaml(name, &[&omissions[..], &notes].concat()),
        summary: worded(plan.summary()),
        picture: picture::draw(&plan, &drawing, options.language),
        notes,
        omissions,
    })
}

/// Brings the drawing to metres, and finds at least one plan in it.
fn plans(drawing: &mut Drawing, options: &Options, notes: &mut Notes) -> Result<Plans, Problem> {
    let has_outlines = !drawing.of(Role::Slab).is_empty();
    let no_outline = |drawing: &Drawing| {
        let layers: Vec<&str> = drawing.layers.keys().take(40).map(String::as_str).collect();
        let layers = if layers.is_empty() {
            phrase!("nothing in it", "nada")
        } else {
            layers.join(", ").into()
        };
        Problem::new(phrase!(
            "no layer holds the slab's outline",
            "nenhuma camada traz o contorno da laje"
        ))
        .help(phrase!(
            "name it with --layer slab=NAME; the drawing has {layers}",
            "indique-a com --layer slab=NOME; o desenho contém: {layers}"; layers
        ))
    };
    let unit = scale::unit(drawing, options.unit, notes);
    let unit = unit.map_err(|problem| if has_outlines { problem } else { no_outline(drawing) })?;
    drawing.scale(unit);
    let plans = Plans::find(drawing, options.gap, notes);
    match (plans.all.is_empty(), has_outlines) {
        (false, _) => Ok(plans),
        (true, false) => Err(no_outline(drawing)),
        (true, true) => {
            let mend = phrase!("close it, or widen --gap", "feche-o, ou aumente --gap");
            Err(Problem::new(phrase!(
                "the slab's outline is not closed",
                "o contorno da laje não está fechado"
            ))
            .help(Phrase::listed(notes.grouped().into_iter().chain([mend]), "; ")))
        }
    }
}
