//! A model from a formwork plan in DXF.
//!
//! Each layer has a role, found from its name. What cannot be used is listed, never guessed at
//! in silence. The drawing's blocks are expanded and its unit is found, its lines are joined into
//! outlines, and those become the slab, its openings, columns, walls and beams. [`open`] gives them
//! as the text of a model file, for the engineer to complete.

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
mod options;
mod plan;
mod scale;
mod sections;
mod writing;

use std::path::Path;

use input::{InputError, limits, read_bytes};

pub use layers::Role;
pub use options::Options;
use plan::Plan;

/// A model, and what its reader should know.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Imported {
    /// The model file, with usual materials and loads for the engineer to correct.
    pub yaml: String,
    /// What was found, on one line.
    pub summary: String,
    /// What was skipped or assumed. The model repeats it in comments.
    pub notes: Vec<String>,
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
    let plan = drawing::read(bytes, options).and_then(|drawing| Plan::of(drawing, options));
    let plan = plan.map_err(|problem| InputError::new(path.display(), [problem]))?;
    Ok(Imported { yaml: plan.to_yaml(&name), summary: plan.summary(), notes: plan.notes })
}
