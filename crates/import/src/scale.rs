//! The drawing's unit. Headers are often left at a template's, so the sizes must bear it out.

use base::{Point, phrase, plane};
use input::Problem;

use crate::drawing::Drawing;
use crate::layers::Role;
use crate::notes::Notes;

const UNITS: [(f64, &str); 5] =
    [(1.0, "m"), (0.01, "cm"), (0.001, "mm"), (0.0254, "in"), (0.3048, "ft")];
/// Only these are guessed at.
const METRIC: usize = 3;
/// A usual column's longer side, and the usual distance to the next, in m.
const USUAL_SIDE: f64 = 0.5;
const USUAL_SPACING: f64 = 5.0;

/// In the drawing's own units.
struct Sizes {
    whole: f64,
    side: Option<f64>,
    spacing: Option<f64>,
}

fn median(mut values: Vec<f64>) -> Option<f64> {
    values.sort_by(f64::total_cmp);
    values.get(values.len() / 2).copied()
}

impl Sizes {
    fn of(drawing: &Drawing) -> Self {
        let (low, high) =
            plane::bounds(drawing.figures.iter().flat_map(|figure| &figure.points).copied());
        let columns = drawing.of(Role::Columns);
        let side = median(columns.iter().map(|figure| figure.extent()).collect());
        let nearest = |at: Point| {
            let distances = columns.iter().take(5000).map(|other| other.middle().distance(at));
            distances.filter(|&distance| distance > 2.0 * side.unwrap_or(0.0)).reduce(f64::min)
        };
        let spacing = median(
            columns.iter().take(100).filter_map(|figure| nearest(figure.middle())).collect(),
        );
        Self { whole: (high - low).max_element(), side, spacing }
    }

    fn are_plausible(&self, unit: f64) -> bool {
        // Columns settle the unit, however many plans lie side by side.
        let widest = if self.side.is_some() { f64::INFINITY } else { 1000.0 };
        (2.0..=widest).contains(&(self.whole * unit))
            && self.side.is_none_or(|side| (0.15..1.5).contains(&(side * unit)))
    }

    /// How unusual the columns are in this unit, as the logarithm of a ratio.
    fn misfit(&self, unit: f64) -> f64 {
        let off = |size: Option<f64>, usual: f64| {
            size.map_or(0.0, |size| (size * unit / usual).ln().abs())
        };
        off(self.side, USUAL_SIDE) + off(self.spacing, USUAL_SPACING)
    }
}

pub(crate) fn unit(
    drawing: &Drawing,
    given: Option<f64>,
    notes: &mut Notes,
) -> Result<f64, Problem> {
    if let Some(unit) = given {
        return Ok(unit);
    }
    let sizes = Sizes::of(drawing);
    let declared = UNITS.iter().find(|(unit, _)| Some(*unit) == drawing.unit);
    let header = match declared {
        Some((_, name)) => phrase!("declares {name}", "declara {name}"),
        None => phrase!("declares no unit", "não declara unidade"),
    };
    let mut fitting = UNITS[..METRIC].iter().filter(|(unit, _)| sizes.are_plausible(*unit));
    let guess = fitting.next().filter(|_| fitting.next().is_none());
    let declared = declared.map(|(unit, _)| *unit).filter(|&unit| sizes.are_plausible(unit));
    let gain = |declared: f64, guess: f64| sizes.misfit(declared) - sizes.misfit(guess);
    match (declared, guess) {
        (Some(declared), Some((guess, name))) if gain(declared, *guess) < 1.0 => {
            if gain(declared, *guess) > 0.0 {
                notes.say(phrase!(
                    "the drawing {header}, which was taken, though its sizes fit {name} too: give --units if that is wrong",
                    "o desenho {header}, o que foi aceito, embora as medidas caibam também em {name}: use --units se estiver errado"; header
                ));
            }
            Ok(declared)
        }
        (_, Some((guess, name))) => {
            notes.say(phrase!(
                "the drawing {header}; its sizes fit {name}, which was taken: give --units if that is wrong",
                "o desenho {header}; as medidas cabem em {name}, que foi adotado: use --units se estiver errado"; header
            ));
            Ok(*guess)
        }
        (Some(declared), None) => Ok(declared),
        (None, None) => Err(Problem::new(phrase!(
            "the drawing {header}, and its slab is {across:.1} units across",
            "o desenho {header}, e a laje tem {across:.1} unidades de extensão", across = sizes.whole; header
        ))
        .help(phrase!("give --units m, cm, mm, in or ft", "use --units m, cm, mm, in ou ft"))),
    }
}
