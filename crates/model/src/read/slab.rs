use base::phrase;
use input::measures::{ANGLE, COVER, THICKNESS};
use input::{Entry, Key, Kind, Problem};

use super::names::{NAME, named};
use super::outlines;
use crate::{Opening, Ribs, Section, Slab, Zone};

const RIBS: &[Key] = &[
    Key::required(
        "spacing",
        Kind::Quantity(THICKNESS.within(0.2, 2.0)),
        "The distance between the ribs' centres.",
    ),
    Key::required("width", Kind::Quantity(THICKNESS.within(0.04, 0.6)), "The mean width of a rib."),
    Key::required(
        "topping",
        Kind::Quantity(THICKNESS.within(0.03, 0.4)),
        "The thickness over the voids.",
    ),
];

const OUTLINE: Key = Key::required("outline", Kind::Outline, "Its corners, in order.");

const ZONE: &[Key] = &[
    NAME,
    OUTLINE,
    Key::optional("thickness", Kind::Quantity(THICKNESS), "Overall; the slab's when not given."),
    Key::optional("ribs", Kind::Record(RIBS), "Its ribs. A zone with none is solid."),
    Key::optional(
        "level",
        Kind::Quantity(THICKNESS.within(-3.0, 3.0)),
        "How far its top lies above the slab's; negative below it.",
    ),
];

pub(super) const SLAB: &[Key] = &[
    Key::optional("outline", Kind::Outline, "Its corners, in order."),
    Key::optional("outlines", Kind::List(&Kind::Outline), "Several slabs that do not touch."),
    Key::required("thickness", Kind::Quantity(THICKNESS), "The overall thickness, such as 22 cm."),
    Key::defaulted("cover", Kind::Quantity(COVER), "25 mm", "To the outer bars of each face."),
    Key::defaulted(
        "direction",
        Kind::Quantity(ANGLE),
        "0 deg",
        "From the x axis to the x bars, the ribs and the grillage, anticlockwise.",
    ),
    Key::optional("ribs", Kind::Record(RIBS), "Makes it a waffle slab."),
    Key::optional("openings", Kind::List(&Kind::Record(&[NAME, OUTLINE])), "Holes in the slab."),
    Key::optional("zones", Kind::List(&Kind::Record(ZONE)), "Parts with a section of their own."),
];

pub(super) fn slab(entry: &Entry, problems: &mut Vec<Problem>) -> Slab {
    let thickness = entry["thickness"].value();
    let opening =
        |(name, opening): (String, &Entry)| Opening::new(name, opening["outline"].value());
    let zone = |(name, zone): (String, &Entry)| Zone {
        level: zone["level"].optional().unwrap_or(0.0),
        ..Zone::new(name, zone["outline"].value(), section(zone, thickness))
    };
    let (outline, gaps) = match entry.one_of(&["outline", "outlines"], problems) {
        Some("outlines") => outlines::joined(&entry["outlines"], problems),
        Some(_) => (entry["outline"].value(), Vec::new()),
        None => {
            let missing = entry
                .problem(phrase!("`outline` is missing", "falta `outline`"))
                .help(phrase!("give its corners, in order", "dê os vértices, em ordem"));
            // A slab that is missing altogether is already reported.
            problems.extend(entry["thickness"].is_given().then_some(missing));
            Default::default()
        }
    };
    let gaps = gaps.into_iter().zip(1..).map(|(gap, n)| Opening::new(format!("gap {n}"), gap));
    Slab {
        outline,
        section: section(entry, thickness),
        cover: entry["cover"].value(),
        openings: named(&entry["openings"], "opening ").map(opening).chain(gaps).collect(),
        zones: named(&entry["zones"], "zone ").map(zone).collect(),
        direction: entry["direction"].value(),
    }
}

fn section(entry: &Entry, slab_thickness: f64) -> Section {
    let ribs = &entry["ribs"];
    let read =
        || Ribs::new(ribs["spacing"].value(), ribs["width"].value(), ribs["topping"].value());
    Section {
        thickness: entry["thickness"].optional().unwrap_or(slab_thickness),
        ribs: ribs.is_given().then(read),
    }
}
