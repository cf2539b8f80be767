//! The drawing's unit. Headers are often left at a template's, so the sizes must bear it out.

use base::plane;
use input::Problem;

use crate::drawing::Drawing;
use crate::layers::Role;

const UNITS: [(f64, &str); 5] =
    [(1.0, "m"), (0.01, "cm"), (0.001, "mm"), (0.0254, "in"), (0.3048, "ft")];
/// Only these are guessed at.
const METRIC: usize = 3;

pub(crate) fn unit(
    drawing: &Drawing,
    given: Option<f64>,
    notes: &mut Vec<String>,
) -> Result<f64, Problem> {
    if let Some(unit) = given {
        return Ok(unit);
    }
    let extent = |points: &mut dyn Iterator<Item = &base::Point>| {
        let (low, high) = plane::bounds(points.copied());
        (high - low).max_element()
    };
    let slab = extent(&mut drawing.figures(Role::Slab).iter().flat_map(|figure| &figure.points));
    let columns = drawing.figures(Role::Columns).iter();
    let mut sides: Vec<f64> = columns.map(|figure| extent(&mut figure.points.iter())).collect();
    sides.sort_by(f64::total_cmp);
    let is_plausible = |unit: f64| {
        let column = sides.get(sides.len() / 2);
        (2.0..=1000.0).contains(&(slab * unit))
            && column.is_none_or(|side| (0.15..1.5).contains(&(side * unit)))
    };
    if let Some(declared) = drawing.unit.filter(|&unit| is_plausible(unit)) {
        return Ok(declared);
    }
    let declared = UNITS.iter().find(|(unit, _)| Some(*unit) == drawing.unit);
    let header =
        declared.map_or("declares no unit".to_owned(), |(_, name)| format!("declares {name}"));
    let mut fitting = UNITS[..METRIC].iter().filter(|(unit, _)| is_plausible(*unit));
    match (fitting.next(), fitting.next()) {
        (Some((unit, name)), None) => {
            notes.push(format!(
                "the drawing {header}; its sizes fit {name}, which was taken: give --units if that is wrong"
            ));
            Ok(*unit)
        }
        _ => Err(Problem::new(format!(
            "the drawing {header}, and its slab is {slab:.1} units across"
        ))
        .help("give --units m, cm, mm, in or ft")),
    }
}
