//! A model from a formwork plan in DXF.
//!
//! Each layer has a role, found from its name. What cannot be used is listed, never guessed at
//! in silence.

mod curves;
mod drawing;
mod entities;
mod labels;
mod layers;
mod loops;
mod members;
mod scale;
mod sections;
mod writing;

use std::collections::BTreeMap;
use std::path::Path;

use base::{Point, plane};

pub use layers::Role;

use crate::input::{read_bytes, short};
use crate::{InputError, Problem, limits};
use drawing::{Drawing, Figure};
use labels::Labels;
use members::Member;
use sections::ColumnSection;

/// How to read a drawing.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Options {
    /// Layers by name, in any case. A role named here takes no other layers.
    pub layers: Vec<(Role, String)>,
    /// The length of one drawing unit, in m; the drawing's own when not given.
    pub unit: Option<f64>,
    /// The widest gap between line ends that is closed, in m.
    pub gap: f64,
    /// The slab's thickness; that of a note such as `h=22` when not given.
    pub thickness: Option<f64>,
}

impl Default for Options {
    fn default() -> Self {
        Self { layers: Vec::new(), unit: None, gap: 0.02, thickness: None }
    }
}

/// A model, and what its reader should know.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Imported {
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

/// A floor as far as a drawing tells, in m.
struct Plan {
    outline: Vec<Point>,
    thickness: f64,
    openings: Vec<Vec<Point>>,
    columns: Vec<(String, ColumnSection)>,
    walls: Vec<Member>,
    beams: Vec<Member>,
    notes: Vec<String>,
}

const USUAL_THICKNESS: f64 = 0.2;

impl Plan {
    fn of(mut drawing: Drawing, options: &Options) -> Result<Self, Problem> {
        if drawing.figures(Role::Slab).is_empty() {
            let layers: Vec<&str> = drawing.layers.iter().take(40).map(String::as_str).collect();
            return Err(Problem::new("no layer holds the slab's outline").help(format!(
                "name it with --layer slab=NAME; the drawing has {}",
                if layers.is_empty() { "nothing in it".to_owned() } else { layers.join(", ") }
            )));
        }
        let mut notes = Vec::new();
        let unit = scale::unit(&drawing, options.unit, &mut notes)?;
        drawing.scale(unit);
        let mut rings = |role| loops::rings(drawing.figures(role), role, options.gap, &mut notes);
        let (mut slabs, holes, sections) =
            (rings(Role::Slab), rings(Role::Openings), rings(Role::Columns));
        if slabs.is_empty() {
            let gaps = notes.iter().filter(|note| note.contains("slab")).cloned();
            let help: Vec<String> =
                gaps.take(3).chain(["close it, or widen --gap".into()]).collect();
            return Err(Problem::new("the slab's outline is not closed").help(help.join("; ")));
        }
        let outline = slabs.remove(0).corners;
        let openings = openings(&outline, slabs.into_iter().chain(holes), &mut notes);
        let sections = sections::on_slab(sections, &outline, &mut notes);

        let labels = Labels::new(&drawing.labels);
        let thickness = options.thickness.or_else(|| labels.thickness(&mut notes));
        let thickness = thickness.unwrap_or_else(|| {
            notes.push("assumed a slab 20 cm thick: give --thickness".into());
            USUAL_THICKNESS
        });
        let mut members = |role| {
            let figures: &[Figure] = drawing.figures(role);
            members::find(figures, role, &sections, &labels, &mut notes)
        };
        let (beams, walls) = (members(Role::Beams), members(Role::Walls));
        let names = labels.column_names(&sections, &mut notes);
        let columns = names.into_iter().zip(sections).collect();
        notes.extend(skipped(&drawing.skipped));
        Ok(Self { outline, thickness, openings, columns, walls, beams, notes })
    }

    fn summary(&self) -> String {
        let (low, high) = plane::bounds(self.outline.iter().copied());
        let size = high - low;
        format!(
            "slab {:.2} x {:.2} m, openings {}, columns {}, walls {}, beams {}",
            size.x,
            size.y,
            self.openings.len(),
            self.columns.len(),
            self.walls.len(),
            self.beams.len()
        )
    }
}

fn openings(
    outline: &[Point],
    rings: impl Iterator<Item = loops::Ring>,
    notes: &mut Vec<String>,
) -> Vec<Vec<Point>> {
    let mut openings = Vec::new();
    for loops::Ring { corners, role, .. } in rings {
        let at = plane::centroid(&corners);
        if !plane::contains(outline, at) {
            notes
                .push(format!("skipped an outline at {}: it is off the largest slab", written(at)));
            continue;
        }
        if role == Role::Slab {
            notes.push(format!(
                "took the outline at {}, within the slab, as an opening",
                written(at)
            ));
        }
        openings.push(corners);
    }
    openings
}

fn skipped(counts: &BTreeMap<(String, String), usize>) -> Vec<String> {
    let mut by_place: BTreeMap<&str, Vec<String>> = BTreeMap::new();
    for ((place, kind), count) in counts {
        by_place.entry(place).or_default().push(format!("{count} {kind}"));
    }
    by_place.iter().map(|(place, kinds)| format!("skipped {} {place}", kinds.join(", "))).collect()
}

/// A length in m, to a tenth of a millimetre.
fn metres(length: f64) -> String {
    short((length * 1e4).round() / 1e4)
}

fn written(p: Point) -> String {
    format!("[{}, {}]", metres(p.x), metres(p.y))
}
