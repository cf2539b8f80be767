//! Which crossings of a `column_grid` get a column.

use base::{Phrase, Point, phrase, plane};
use input::limits::{self, CHORD_SAG};
use input::{Entry, Problem};

use crate::validate::{SlabIndex, written};
use crate::{Column, Slab};

/// The crossings, row by row from the least x and y.
pub(super) fn crossings(grid: &Entry, problems: &mut Vec<Problem>) -> Vec<Point> {
    let [xs, ys] = ["x", "y"].map(|axis| {
        let mut lines: Vec<f64> = grid[axis].value();
        lines.sort_by(f64::total_cmp);
        lines
    });
    let count = xs.len() * ys.len();
    if count > limits::ITEMS {
        let maximum = limits::ITEMS;
        problems.push(grid.problem(phrase!(
            "{count} columns are over the limit of {maximum}",
            "{count} pilares passam do limite de {maximum}"
        )));
        return Vec::new();
    }
    ys.iter().flat_map(|&y| xs.iter().map(move |&x| Point::new(x, y))).collect()
}

/// Whether a column whose centre is off the slab still stands amid it: the centre lies in a
/// sleeve or a joint, or just outside the chords of a curved edge.
pub(super) fn stands_amid(column: &Column, slab: &Slab, index: &SlabIndex) -> bool {
    let outline = column.outline();
    if !index.touches(&outline) {
        return false;
    }
    let bearing = slab.shape_within(&outline);
    let corners = bearing.iter().flat_map(|part| plane::to_ring(part.exterior()));
    plane::covers(&plane::hull(corners), column.at, CHORD_SAG)
}

/// Refuses a line of the grid with none of the `used` crossings on it.
pub(super) fn refuse_empty_lines(grid: &Entry, used: &[Point], problems: &mut Vec<Problem>) {
    for (axis, key) in ["x", "y"].into_iter().enumerate() {
        let lines: Vec<f64> = grid[key].value();
        let is_empty = |line: &&f64| used.iter().all(|at| at[axis] != **line);
        if let Some(line) = lines.iter().find(is_empty) {
            problems.push(grid[key].problem(phrase!(
                "no column at {key} = {line} is on the slab",
                "nenhum pilar em {key} = {line} está sobre a laje"
            )));
        }
    }
}

/// The notice for the crossings that get no column, if there are any.
pub(super) fn left_out(crossings: &[Point]) -> Option<Phrase> {
    let places: Vec<String> = crossings.iter().copied().map(written).collect();
    let notice = phrase!(
        "`column_grid` has no column where its centre is off the slab",
        "`column_grid` não tem pilar onde o centro fica fora da laje"
    );
    (!places.is_empty()).then(|| notice.join(": ", &Phrase::verbatim(places.join(", "))))
}

/// The notice for a column that is numbered out of its row.
pub(super) fn numbered_last(column: &Column) -> Phrase {
    let notice = phrase!(
        "its centre is off the slab but its section bears it, so `column_grid` numbers it last",
        "seu centro fica fora da laje, mas a seção a apoia; `column_grid` o numera por último"
    );
    notice.about(&format!("{} {}", column.name, written(column.at)))
}
