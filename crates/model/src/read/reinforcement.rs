use base::{Point, phrase, plane};
use input::measures::{BAR, BAR_SPACING, SHARE, SPAN};
use input::{Entry, Key, Kind, Measure, Problem, limits};

use super::columns;
use super::names::{NAME, named};
use crate::{Bars, Column, Detailing, Layers, Reinforcement, Slab, SlabKind, SteelZone};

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
    Key::optional(
        "only",
        Kind::Choice(&["solid", "ribs"]),
        "The only kind of slab that the bars lie in.",
    ),
    Key::optional(
        "tier",
        Kind::Count(1, 9),
        "Zones of one tier lie on the same lines, and lap where they overlap.",
    ),
];

pub(crate) const STOCK_LENGTH: Measure = SPAN.within(4.0, 24.0);
pub(crate) const MAT_SPACING: Measure = BAR_SPACING.within(0.05, 0.45);

const DETAILING: &[Key] = &[
    Key::optional(
        "diameters",
        Kind::Series(BAR),
        "The bars to choose from; the code's usual ones when not given.",
    ),
    Key::optional("spacings", Kind::Series(MAT_SPACING), "The spacings to choose a mat's from."),
    Key::defaulted("stock_length", Kind::Quantity(STOCK_LENGTH), "12 m", "No bar is cut longer."),
    Key::defaulted("top_mat", Kind::Flag, "false", "Whether the top face has a mat all over too."),
    Key::defaulted(
        "waste",
        Kind::Quantity(SHARE),
        "10 %",
        "The share that is bought beyond the net mass.",
    ),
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
    Key::optional(
        "detailing",
        Kind::Record(DETAILING),
        "What bars are chosen from, and how they are cut.",
    ),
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
            problems.push(zone.problem(phrase!(
                "a steel zone needs `top` or `bottom` bars",
                "uma zona de armadura precisa de barras `top` ou `bottom`"
            )));
        }
        let only = match zone["only"].word() {
            "solid" => Some(SlabKind::Solid),
            "ribs" => Some(SlabKind::Ribbed),
            _ => None,
        };
        let over = |name, outline| SteelZone {
            name,
            outline,
            layers,
            only,
            tier: zone["tier"].optional(),
        };
        match zone.one_of(&["over", "around"], problems) {
            Some("over") => zones.push(over(name, zone["over"].value())),
            // Past the limit, validation refuses the floor.
            Some(_) if zones.len() > limits::ITEMS => {}
            Some(_) => {
                zone.require(
                    &["size"],
                    phrase!("a zone around a column", "uma zona ao redor de um pilar"),
                    problems,
                );
                let around = surrounded(&zone["around"], columns, problems);
                zones.extend(around.iter().map(|column| {
                    let name = match around.len() {
                        1 => name.clone(),
                        _ => format!("{name} {}", column.name),
                    };
                    over(name, outline_around(column, zone["size"].value(), slab))
                }));
            }
            None => problems.push(zone.problem(phrase!(
                "a steel zone needs `over` or `around`",
                "uma zona de armadura precisa de `over` ou `around`"
            ))),
        }
    }
    let stirrups = &entry["rib_stirrups"];
    Reinforcement {
        rib_stirrups: (stirrups.is_given() && !stirrups.is_wrong())
            .then(|| Bars::new(stirrups["bar"].value(), stirrups["spacing"].value())),
        detailing: detailing(&entry["detailing"]),
        base: layers(entry, slab, problems),
        zones,
        extra_top: entry["extra_top"].optional().unwrap_or(0.0),
        extra_bottom: entry["extra_bottom"].optional().unwrap_or(0.0),
    }
}

fn detailing(entry: &Entry) -> Detailing {
    if !entry.is_given() {
        return Detailing::default();
    }
    Detailing {
        diameters: entry["diameters"].value(),
        spacings: entry["spacings"].value(),
        stock_length: entry["stock_length"].value(),
        top_mat: entry["top_mat"].value(),
        waste: entry["waste"].value(),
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
            problems.push(entry.problem(phrase!(
                "bars need `spacing`, or `per_rib` in a slab with ribs",
                "as barras precisam de `spacing`, ou de `per_rib` em laje nervurada"
            )));
            f64::NAN
        }
    };
    Some(Bars::new(entry["bar"].value(), spacing))
}
