//! Storeys, walls, cores and beams.

use base::{Point, phrase};
use input::measures::{COORDINATE, SHARE, THICKNESS};
use input::{Entry, Key, Kind, Problem};

use super::names::{NAME, named};
use crate::{Beam, FarEnd, Storey, Wall, WallConnection};

const HEIGHT: Kind =
    Kind::Either(&[Kind::Choice(&["none"]), Kind::Quantity(COORDINATE.within(0.5, 30.0))]);
const FAR_END: Kind = Kind::Choice(&["fixed", "pinned"]);
const STIFFNESS_FACTOR: Kind = Kind::Quantity(SHARE.within(0.01, 10.0));
const ABOVE: Key = Key::optional("above", HEIGHT, "The height of the storey above, or none.");

pub(super) const FLOOR_STOREY: &[Key] = &[
    Key::defaulted("below", HEIGHT, "3 m", "The height of the storey below, or none."),
    ABOVE,
    Key::defaulted("far_end", FAR_END, "fixed", "Fixed gives 4EI/H, and pinned 3EI/H."),
    Key::defaulted("stiffness_factor", STIFFNESS_FACTOR, "1", "Multiplies the bending stiffness."),
];

pub(super) const OWN_STOREY: Key = Key::optional(
    "storey",
    Kind::Record(&[
        Key::optional("below", HEIGHT, "The height below, or none. Alone, it means nothing above."),
        ABOVE,
        Key::optional("far_end", FAR_END, "Fixed gives 4EI/H, and pinned 3EI/H."),
        Key::optional("stiffness_factor", STIFFNESS_FACTOR, "Multiplies the bending stiffness."),
    ]),
    "Where it differs from the floor's storey.",
);

const ENDS: &[Key] = &[
    Key::required("from", Kind::Point, "One end of its centre line."),
    Key::required("to", Kind::Point, "The other end of its centre line."),
];

const WALL_SECTION: &[Key] = &[
    Key::required("thickness", Kind::Quantity(THICKNESS), "The wall's thickness."),
    Key::defaulted(
        "connection",
        Kind::Choice(&["pinned", "rigid", "fixed"]),
        "pinned",
        "Pinned holds the centre line; rigid adds the wall's bending stiffness; fixed allows no rotation.",
    ),
    OWN_STOREY,
];

pub(super) const WALL: &[Key] = &[NAME, Key::including(ENDS), Key::including(WALL_SECTION)];

pub(super) const CORE: &[Key] = &[
    NAME,
    Key::required("path", Kind::Path, "The corners of the walls' centre line."),
    Key::defaulted("closed", Kind::Flag, "false", "Adds a wall from the last corner to the first."),
    Key::including(WALL_SECTION),
];

pub(super) const BEAM: &[Key] = &[
    NAME,
    Key::including(ENDS),
    Key::required(
        "size",
        Kind::Size(THICKNESS.within(0.05, 4.0)),
        "The width, and the depth with the slab.",
    ),
    Key::defaulted(
        "torsion_factor",
        Kind::Quantity(SHARE),
        "0.15",
        "The share of its torsional stiffness that counts.",
    ),
];

/// `outer` with what `entry` changes. A height below with none above means no storey above.
pub(super) fn storey(entry: &Entry, outer: Storey) -> Storey {
    let below = &entry["below"];
    let above = &entry["above"];
    Storey {
        below: if below.is_given() { below.optional() } else { outer.below },
        above: if below.is_given() || above.is_given() { above.optional() } else { outer.above },
        far_end: match entry["far_end"].word() {
            "fixed" => FarEnd::Fixed,
            "pinned" => FarEnd::Pinned,
            _ => outer.far_end,
        },
        stiffness_factor: entry["stiffness_factor"].optional().unwrap_or(outer.stiffness_factor),
    }
}

pub(super) fn walls(model: &Entry, floor_storey: Storey, problems: &mut Vec<Problem>) -> Vec<Wall> {
    let wall = |name: String, entry: &Entry, from: Point, to: Point| Wall {
        connection: match entry["connection"].word() {
            "rigid" => WallConnection::Rigid,
            "fixed" => WallConnection::Fixed,
            _ => WallConnection::Pinned,
        },
        storey: storey(&entry["storey"], floor_storey),
        ..Wall::new(name, from, to, entry["thickness"].value())
    };
    let mut walls: Vec<Wall> = named(&model["walls"], "W")
        .map(|(name, entry)| wall(name, entry, entry["from"].value(), entry["to"].value()))
        .collect();
    for (name, core) in named(&model["cores"], "C") {
        let mut path: Vec<Point> = core["path"].value();
        path.dedup();
        if path.len() < 2 && !core.is_wrong() {
            problems.push(core["path"].problem(phrase!(
                "a core needs at least two corners",
                "um núcleo precisa de pelo menos dois vértices"
            )));
        }
        if core["closed"].value() && path.len() > 2 && path.first() != path.last() {
            path.push(path[0]);
        }
        let sides = path.windows(2).zip(1..);
        walls.extend(sides.map(|(ends, n)| wall(format!("{name}-{n}"), core, ends[0], ends[1])));
    }
    walls
}

pub(super) fn beams(list: &Entry) -> Vec<Beam> {
    let beam = |(name, entry): (String, &Entry)| {
        let size: Point = entry["size"].value();
        Beam {
            torsion_factor: entry["torsion_factor"].value(),
            ..Beam::new(name, entry["from"].value(), entry["to"].value(), size.x, size.y)
        }
    };
    named(list, "V").map(beam).collect()
}
