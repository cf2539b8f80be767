use std::collections::HashMap;

use base::{Phrase, Point, phrase, plane};
use input::measures::{ANGLE, COORDINATE, THICKNESS};
use input::{DefaultUsed, Entry, Key, Kind, Measure, Problem, limits, suggest};

use super::names::NAME;
use super::{grid, shared, walls};
use crate::validate::{MARGIN, SlabIndex};
use crate::{Column, ColumnConnection, Head, HeadKind, Shape, Slab, Storey};

const HEAD_SIZE: Measure = COORDINATE.within(0.2, 15.0);

const HEAD: Kind = Kind::Record(&[
    Key::optional("size", Kind::Size(HEAD_SIZE), "Its sides along x and y, or a square's."),
    Key::optional("diameter", Kind::Quantity(HEAD_SIZE), "A round head's diameter."),
    Key::optional("thickness", Kind::Quantity(THICKNESS), "Overall, at the column's face."),
    Key::optional(
        "depth",
        Kind::Quantity(THICKNESS.within(0.0, 2.0)),
        "How far it reaches below the slab.",
    ),
    Key::optional("offset", Kind::Point, "From the column's centre to its own, before rotation."),
]);

/// What a grid and a single column both give.
const DETAILS: &[Key] = &[
    Key::including(shared::SHAPE),
    Key::optional("rotation", Kind::Quantity(ANGLE), "Anticlockwise, about `at`."),
    Key::optional(
        "connection",
        Kind::Choice(&["rigid", "point", "pinned"]),
        "A rigid footprint on springs (the default), springs at the centre, or a pin.",
    ),
    walls::OWN_STOREY,
    Key::optional("drop", HEAD, "A drop panel, or a waffle slab's solid head."),
    Key::optional("capital", HEAD, "A head that tapers to the slab at its rim."),
    Key::optional(
        "shear_reinforcement",
        Kind::Record(shared::SHEAR_REINFORCEMENT),
        "A layout to check. With none, one is designed where it is needed.",
    ),
];

pub(super) const COLUMN: &[Key] = &[
    NAME,
    Key::optional("at", Kind::Point, "The centre; an L's outer corner; an outline's origin."),
    Key::including(DETAILS),
];

pub(super) const GRID: &[Key] = &[
    Key::required("x", Kind::Series(COORDINATE), "The x of each line of columns."),
    Key::required("y", Kind::Series(COORDINATE), "The y of each line of columns."),
    Key::defaulted("prefix", Kind::Text, "P", "What the columns' numbers follow."),
    Key::defaulted(
        "flush",
        Kind::Flag,
        "false",
        "Moves columns centred on an edge in, until flush.",
    ),
    Key::optional("skip", Kind::List(&Kind::Text), "The names of columns to leave out."),
    Key::including(DETAILS),
];

/// The grid's columns and then the listed ones, and notices of what the grid did. One listed under
/// a grid column's name amends it.
pub(super) fn columns(
    model: &Entry,
    slab: &Slab,
    storey: Storey,
    problems: &mut Vec<Problem>,
) -> (Vec<Column>, Vec<Phrase>) {
    let grid = &model["column_grid"];
    let listed = model["columns"].items();
    let index = grid.is_given().then(|| SlabIndex::new(slab)).flatten();
    let crossings = grid::crossings(grid, problems);
    let is_on_slab = |at: &&Point| index.as_ref().is_none_or(|index| index.covers(**at));
    let (mut used, off_slab): (Vec<Point>, Vec<Point>) = crossings.iter().partition(is_on_slab);

    let mut drafts: Vec<Draft> =
        used.iter().zip(1..).map(|(&at, number)| Draft::in_grid(grid, at, number)).collect();
    let names: Vec<String> = (listed.iter().zip(used.len() + 1..))
        .map(|(own, number)| own["name"].optional().unwrap_or_else(|| format!("P{number}")))
        .collect();

    // These are numbered last, so that a sleeve renames no column that the model refers to.
    let sketch = |draft: &Draft| draft.column(slab, storey, &mut Vec::new());
    let placed: Vec<Vec<Point>> =
        listed.iter().map(|own| sketch(&Draft::listed(String::new(), own)).outline()).collect();
    let is_taken = |name: &String| {
        let stands_alone = |own: &Entry| own["at"].is_given() || own["outline"].is_given();
        names.iter().zip(listed).any(|(taken, own)| taken == name && stands_alone(own))
    };
    let mut numbers = (used.len() + 1..).filter(|&n| !is_taken(&grid_name(grid, n)));
    let mut notices = Vec::new();
    let mut left_out = Vec::new();
    for at in off_slab {
        let mut column = sketch(&Draft::in_grid(grid, at, 0));
        if placed.iter().any(|outline| plane::contains(outline, at)) {
            continue;
        }
        if index.as_ref().is_some_and(|index| grid::stands_amid(&column, slab, index)) {
            let draft = Draft::in_grid(grid, at, numbers.next().unwrap_or_default());
            column.name.clone_from(&draft.name);
            notices.push(grid::numbered_last(&column));
            drafts.push(draft);
            used.push(at);
        } else {
            left_out.push(at);
        }
    }
    notices.extend(grid::left_out(&left_out));
    if !grid.is_wrong() && !crossings.is_empty() {
        grid::refuse_empty_lines(grid, &used, problems);
    }
    skip(grid, &mut drafts, problems);

    let mut in_grid: HashMap<String, usize> =
        drafts.iter().enumerate().map(|(place, draft)| (draft.name.clone(), place)).collect();
    for (own, name) in listed.iter().zip(names) {
        match in_grid.remove(&name).filter(|_| own["name"].is_given()) {
            Some(place) => drafts[place].layers.insert(0, own),
            None => drafts.push(Draft::listed(name, own)),
        }
    }
    let flush_with = index.as_ref().filter(|_| grid["flush"].value());
    let finish = |draft: &Draft| {
        let mut column = draft.column(slab, storey, problems);
        if let Some(index) = flush_with.filter(|_| !draft.entry("at").is_given()) {
            column.at += shift_to_flush(&column, index);
        }
        column
    };
    (drafts.iter().map(finish).collect(), notices)
}

pub(super) fn defaults(model: &Entry) -> Option<DefaultUsed> {
    let grid = Some(&model["column_grid"]).filter(|grid| grid.is_given());
    let mut entries = model["columns"].items().iter().chain(grid);
    let unsaid = entries.any(|column| !column["connection"].is_given());
    unsaid.then(|| DefaultUsed::new("columns.*.connection", "rigid"))
}

struct Draft<'a> {
    name: String,
    /// Where the grid puts it.
    crossing: Option<Point>,
    /// The records that describe it, the one that prevails first.
    layers: Vec<&'a Entry>,
}

impl<'a> Draft<'a> {
    fn in_grid(grid: &'a Entry, at: Point, number: usize) -> Self {
        Self { name: grid_name(grid, number), crossing: Some(at), layers: vec![grid] }
    }

    fn listed(name: String, own: &'a Entry) -> Self {
        Self { name, crossing: None, layers: vec![own] }
    }

    /// The first record that gives any of `keys`.
    fn giver(&self, keys: &[&str]) -> &Entry {
        let gives = |layer: &&&Entry| keys.iter().any(|&key| layer[key].is_given());
        self.layers.iter().find(gives).unwrap_or(&self.layers[0])
    }

    fn entry(&self, key: &str) -> &Entry {
        &self.giver(&[key])[key]
    }

    fn column(&self, slab: &Slab, storey: Storey, problems: &mut Vec<Problem>) -> Column {
        let own = self.layers[0];
        let mut lacks = |what: Phrase| {
            problems.extend((!own.is_wrong()).then(|| {
                own.problem(phrase!("a column needs {what}", "um pilar precisa de {what}"; what))
            }));
            Point::NAN
        };
        let sectioned = self.giver(&["size", "diameter", "l_shape", "outline"]);
        let drawn_in_plan = sectioned["outline"].is_given() && !own["at"].is_given();
        let origin =
            own["at"].optional().or(self.crossing).or(drawn_in_plan.then_some(Point::ZERO));
        let origin = origin.unwrap_or_else(|| {
            lacks(phrase!(
                "`at`, unless it amends one of `column_grid`",
                "`at`, a menos que altere um pilar de `column_grid`"
            ))
        });
        let mut found = Vec::new();
        let (shape, centroid) = shared::shape(sectioned, &mut found).unwrap_or_else(|| {
            (
                Shape::Rectangle(lacks(phrase!(
                    "`size`, `diameter`, `l_shape` or `outline`",
                    "`size`, `diameter`, `l_shape` ou `outline`"
                ))),
                Point::ZERO,
            )
        });
        problems.append(&mut found);
        let rotation = self.entry("rotation").optional().unwrap_or(0.0);
        let turn = if drawn_in_plan && self.crossing.is_none() { 0.0 } else { rotation };
        let at = if sectioned.is_wrong() && centroid == Point::ZERO && drawn_in_plan {
            Point::NAN
        } else {
            origin + Point::from_angle(turn).rotate(centroid)
        };
        let amended = |outer, layer: &&Entry| walls::storey(&layer["storey"], outer);
        Column {
            rotation,
            connection: match self.entry("connection").word() {
                "point" => ColumnConnection::Point,
                "pinned" => ColumnConnection::Pinned,
                _ => ColumnConnection::Rigid,
            },
            storey: self.layers.iter().rev().fold(storey, amended),
            head: head(self.giver(&["drop", "capital"]), slab.section.thickness, problems),
            shear_steel: shared::shear_reinforcement(self.entry("shear_reinforcement"), problems),
            ..Column::new(&self.name, at, shape)
        }
    }
}

fn head(column: &Entry, slab_thickness: f64, problems: &mut Vec<Problem>) -> Option<Head> {
    let key = column.one_of(&["drop", "capital"], problems)?;
    let entry = Some(&column[key]).filter(|entry| !entry.is_wrong())?;
    let Some((shape, _)) = shared::shape(entry, problems) else {
        problems.push(
            entry.problem(phrase!(
                "it needs `size` or `diameter`",
                "precisa de `size` ou `diameter`"
            )),
        );
        return None;
    };
    let thickness = match entry.one_of(&["thickness", "depth"], problems) {
        Some("thickness") => entry["thickness"].value(),
        _ => slab_thickness + entry["depth"].optional().unwrap_or(0.0),
    };
    let kind = if key == "drop" { HeadKind::Drop } else { HeadKind::Capital };
    let offset = entry["offset"].optional().unwrap_or_default();
    Some(Head { offset, ..Head::new(kind, shape, thickness) })
}

fn grid_name(grid: &Entry, number: usize) -> String {
    format!("{}{number}", grid["prefix"].word())
}

fn skip(grid: &Entry, drafts: &mut Vec<Draft>, problems: &mut Vec<Problem>) {
    for skipped in grid["skip"].items().iter().filter(|_| !grid.is_wrong()) {
        match drafts.iter().position(|draft| draft.name == skipped.word()) {
            Some(place) => drop(drafts.remove(place)),
            None => problems.push(no_such_column(skipped, drafts.iter().map(|draft| &draft.name))),
        }
    }
}

/// The least shift, of half its size along x, y or both, that brings a column wholly onto the slab.
fn shift_to_flush(column: &Column, slab: &SlabIndex) -> Point {
    let outline = column.outline();
    let (low, high) = plane::bounds(outline.iter().map(|&corner| corner - column.at));
    let along = |axis: usize| [0.0, -low[axis], -high[axis]];
    let shifts = along(1).into_iter().flat_map(|y| along(0).map(|x| Point::new(x, y)));
    let inset = |corner: Point| corner + (column.at - corner).clamp_length_max(2.0 * MARGIN);
    let fits = |shift: &Point| outline.iter().all(|&corner| slab.covers(inset(corner) + *shift));
    shifts.filter(fits).min_by(|a, b| a.length().total_cmp(&b.length())).unwrap_or_default()
}

/// The place among `columns` of the one that `name` names.
pub(super) fn find(name: &Entry, columns: &[Column], problems: &mut Vec<Problem>) -> Option<usize> {
    let place = columns.iter().position(|column| column.name == name.word());
    if place.is_none() && !name.is_wrong() {
        problems.push(no_such_column(name, columns.iter().map(|column| &column.name)));
    }
    place
}

fn no_such_column<'a>(name: &Entry, known: impl Iterator<Item = &'a String>) -> Problem {
    let help = suggest(name.word(), known.take(limits::SERIES).map(String::as_str));
    name.problem(phrase!(
        "there is no column `{name}`",
        "não existe o pilar `{name}`",
        name = name.word()
    ))
    .help(help)
}
