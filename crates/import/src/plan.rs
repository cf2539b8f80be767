//! The slab and its members, from the figures and labels of a drawing.

use std::collections::BTreeMap;

use base::{Point, plane};
use input::Problem;

use crate::drawing::Drawing;
use crate::figure::Figure;
use crate::labels::Labels;
use crate::layers::Role;
use crate::lengths::written;
use crate::members::{self, Member};
use crate::options::Options;
use crate::sections::{self, ColumnSection};
use crate::{loops, scale};

/// A floor as far as a drawing tells, in m.
pub(crate) struct Plan {
    pub outline: Vec<Point>,
    pub thickness: f64,
    pub openings: Vec<Vec<Point>>,
    pub columns: Vec<(String, ColumnSection)>,
    pub walls: Vec<Member>,
    pub beams: Vec<Member>,
    pub notes: Vec<String>,
}

const USUAL_THICKNESS: f64 = 0.2;

impl Plan {
    pub fn of(mut drawing: Drawing, options: &Options) -> Result<Self, Problem> {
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
        let mut slabs = rings(Role::Slab);
        let holes = rings(Role::Openings);
        let sections = rings(Role::Columns);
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
        let beams = members(Role::Beams);
        let walls = members(Role::Walls);
        let names = labels.column_names(&sections, &mut notes);
        let columns = names.into_iter().zip(sections).collect();
        notes.extend(skipped(&drawing.skipped));
        Ok(Self { outline, thickness, openings, columns, walls, beams, notes })
    }

    pub fn summary(&self) -> String {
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
