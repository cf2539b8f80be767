use base::{Point, plane};
use input::measures::{BAR, BAR_SPACING, SHARE, SPAN};
use input::{Entry, Key, Kind, Measure, Problem, limits};

use super::columns;
use super::names::{NAME, named};
use crate::{Bars, Column, Layers, Reinforcement, Slab, SteelZone};

pub(super) const EXTRA: Measure = SHARE.within(0.0, 4.0);

const BARS: Kind = Kind::Record(&[
    Key::required("bar", Kind::Quantity(BAR), "The bars' diameter."),
    Key::optional("spacing", Kind::Quantity(BAR_SPACING), "The distance between bars."),
    Key::optional("per_rib", Kind::Count(1, 8), "The bars in each rib, instead of a spacing."),
]);

const STIRRUPS: Kind = Kind::Record(&[
    Key::required("bar", Kind::Quantity(BAR), "The stirrups' diameter."),
    Key::required("spacing", Kind::Quantity(BAR_SPACING), "The distance between stirrups."),
]);

const FACE: Kind = Kind::Record(&[
    Key::optional("x", BARS, "The bars along x, which lie outermost."),
    Key::optional("y", BARS, "The bars along y."),
]);

const LAYERS: &[Key] = &[
    Key::optional("bottom", FACE, "The bars of the bottom face."),
    Key::optional("top", FACE, "The bars of the top face."),
];

const ZONE: &[Key] = &[
    NAME,
    Key::optional("over", Kind::Outline, "The outline within which the bars are fully anchored."),
    Key::optional(
        "around",
        Kind::Either(&[Kind::Text, Kind::List(&Kind::Text)]),
        "A column's name, a list of names, or all.",
    ),
    Key::optional("size", Kind::Size(SPAN), "The sides of the zone around each column."),
    Key::including(LAYERS),
];

pub(super) const REINFORCEMENT: &[Key] = &[
    Key::including(LAYERS),
    Key::optional("zones", Kind::List(&Kind::Record(ZONE)), "Bars added to the base mesh."),
    Key::optional(
        "extra_top",
        Kind::Quantity(EXTRA),
        "Raises the designed top steel by this share.",
    ),
    Key::optional(
        "extra_bottom",
        Kind::Quantity(EXTRA),
        "Raises the designed bottom steel by this share.",
    ),
    Key::optional("rib_stirrups", STIRRUPS, "The stirrups in every rib."),
];

pub(super) fn reinforcement(
    entry: &Entry,
    slab: &Slab,
    columns: &[Column],
    problems: &mut Vec<Problem>,
) -> Reinforcement {
    let mut zones = Vec::new();
    for (name, zone) in named(&entry["zones"], "steel zone ").filter(|(_, zone)| !zone.is_wrong()) {
        let layers = layers(zone, slab, problems);
        if layers == Layers::default() {
            problems.push(zone.problem("a steel zone needs `top` or `bottom` bars"));
        }
        match zone.one_of(&["over", "around"], problems) {
            Some("over") => zones.push(SteelZone::new(name, zone["over"].value(), layers)),
            // Past the limit, validation refuses the floor.
            Some(_) if zones.len() > limits::ITEMS => {}
            Some(_) => {
                zone.require(&["size"], "a zone around a column", problems);
                let around = surrounded(&zone["around"], columns, problems);
                zones.extend(around.iter().map(|column| {
                    let name = match around.len() {
                        1 => name.clone(),
                        _ => format!("{name} {}", column.name),
                    };
                    SteelZone::new(name, outline_around(column, zone["size"].value(), slab), layers)
                }));
            }
            None => problems.push(zone.problem("a steel zone needs `over` or `around`")),
        }
    }
    let stirrups = &entry["rib_stirrups"];
    Reinforcement {
        rib_stirrups: (stirrups.is_given() && !stirrups.is_wrong())
            .then(|| Bars::new(stirrups["bar"].value(), stirrups["spacing"].value())),
        base: layers(entry, slab, problems),
        zones,
        extra_top: entry["extra_top"].optional().unwrap_or(0.0),
        extra_bottom: entry["extra_bottom"].optional().unwrap_or(0.0),
    }
}

fn surrounded<'a>(
    names: &Entry,
    all: &'a [Column],
    problems: &mut Vec<Problem>,
) -> Vec<&'a Column> {
    let names = match names.word() {
        "" => names.items(),
        word if word.eq_ignore_ascii_case("all") => return all.iter().collect(),
        _ => std::slice::from_ref(names),
    };
    names.iter().filter_map(|name| Some(&all[columns::find(name, all, problems)?])).collect()
}

fn outline_around(column: &Column, size: Point, slab: &Slab) -> Vec<Point> {
    let turn = Point::from_angle(slab.direction);
    plane::rectangle(Point::ZERO, size).into_iter().map(|p| column.at + turn.rotate(p)).collect()
}

fn layers(entry: &Entry, slab: &Slab, problems: &mut Vec<Problem>) -> Layers {
    let mut face = |face: &str| ["x", "y"].map(|axis| bars(&entry[face][axis], slab, problems));
    Layers { bottom: face("bottom"), top: face("top") }
}

fn bars(entry: &Entry, slab: &Slab, problems: &mut Vec<Problem>) -> Option<Bars> {
    if !entry.is_given() || entry.is_wrong() {
        return None;
    }
    let ribs = slab.section.ribs.or_else(|| slab.zones.iter().find_map(|zone| zone.section.ribs));
    let spacing = match (entry.one_of(&["spacing", "per_rib"], problems), ribs) {
        (Some("spacing"), _) => entry["spacing"].value(),
        (Some(_), Some(ribs)) => ribs.spacing / entry["per_rib"].value::<f64>(),
        _ => {
            problems.push(entry.problem("bars need `spacing`, or `per_rib` in a slab with ribs"));
            f64::NAN
        }
    };
    Some(Bars::new(entry["bar"].value(), spacing))
}
