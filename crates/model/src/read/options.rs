use base::phrase;
use input::measures::{AGE, COORDINATE, NUMBER, SHARE, SPAN};
use input::{Dimension, Entry, Key, Kind, Measure, Problem};

use super::names::{NAME, named};
use super::{history, shared};
use crate::{
    AnalysisOptions, Camber, CreepModel, DeflectionOptions, Fitting, FittingKind, FittingPlace,
    GovernedBy, Method, PlateTheory, SpanOverride,
};

pub(super) const FLOOR_PUNCHING: &[Key] = &[
    Key::optional("code", Kind::Code, "The code for punching, where it is not the floor's."),
    Key::including(shared::PUNCHING),
];

const GRILLAGE: &[Key] = &[
    Key::defaulted(
        "edge_bars",
        Kind::Choice(&["half", "full"]),
        "half",
        "The width of strip that stiffens an edge bar.",
    ),
    Key::defaulted(
        "shear_modulus_ratio",
        Kind::Quantity(SHARE.within(0.001, 0.5)),
        "0.4",
        "G/E, for torsion.",
    ),
    Key::defaulted(
        "inertia_factor",
        Kind::Quantity(SHARE.within(0.01, 10.0)),
        "1",
        "Multiplies the bars' bending inertia.",
    ),
];

const PLATE: &[Key] = &[Key::defaulted(
    "theory",
    Kind::Choice(&["thick", "thin"]),
    "thick",
    "Mindlin's, with shear deformation, or Kirchhoff's.",
)];

pub(super) const ANALYSIS: &[Key] = &[
    Key::defaulted(
        "method",
        Kind::Choice(&["grillage", "plate", "frames"]),
        "grillage",
        "The structural model.",
    ),
    Key::optional(
        "spacing",
        Kind::Quantity(COORDINATE.within(0.005, 10.0)),
        "The mesh's longest step; chosen from the spans when not given.",
    ),
    Key::section("grillage", GRILLAGE, "Choices for the grillage."),
    Key::section("plate", PLATE, "Choices for the plate."),
];

const FITTING: &[Key] = &[
    NAME,
    Key::required(
        "kind",
        Kind::Choice(&[
            "masonry",
            "light-partition",
            "flat-floor",
            "glued-ceiling",
            "hung-ceiling",
        ]),
        "One of masonry, light-partition, flat-floor, glued-ceiling and hung-ceiling.",
    ),
    Key::required("built_at", Kind::Quantity(AGE), "The concrete's age when it is built."),
    Key::optional("from", Kind::Point, "One end of a wall."),
    Key::optional("to", Kind::Point, "The other end of a wall."),
    Key::optional("over", Kind::Outline, "Where it lies; everywhere, with no ends or outline."),
];

const SPAN_OVERRIDE: &[Key] = &[
    Key::required("at", Kind::Point, "A point in the panel."),
    Key::required("span", Kind::Quantity(SPAN), "The span that its limits are taken from."),
];

pub(super) const DEFLECTION: &[Key] = &[
    Key::defaulted(
        "loaded_at",
        Kind::Quantity(AGE),
        "28 days",
        "The concrete's age when the props come out.",
    ),
    Key::defaulted(
        "camber",
        Kind::Either(&[
            Kind::Choice(&["none", "auto"]),
            Kind::Quantity(COORDINATE.within(0.0, 0.2)),
        ]),
        "none",
        "None, auto for what each panel needs, or one rise for every panel.",
    ),
    Key::optional(
        "fittings",
        Kind::List(&Kind::Record(FITTING)),
        "Partitions, finishes and ceilings that deflection can damage. Their weight is not added.",
    ),
    Key::optional(
        "construction_load",
        Kind::Quantity(NUMBER.within(1.0, 5.0)),
        "The load while the floor props those above, as a multiple of its own weight.",
    ),
    Key::defaulted(
        "rare_total",
        Kind::Flag,
        "false",
        "Takes the rare deflection plus creep as the total.",
    ),
    Key::defaulted("exponent", Kind::Quantity(NUMBER.within(1.0, 6.0)), "4", "Branson's exponent."),
    Key::optional(
        "spans",
        Kind::List(&Kind::Record(SPAN_OVERRIDE)),
        "Spans that replace those found.",
    ),
    Key::defaulted(
        "humidity",
        Kind::Quantity(SHARE.within(0.2, 1.0)),
        "60 %",
        "Of the air, for creep and shrinkage.",
    ),
    Key::optional(
        "crack_width_limit",
        Kind::Quantity(COORDINATE.within(0.00005, 0.001)),
        "The widest crack allowed; the code's when not given.",
    ),
    Key::optional(
        "least_frequency",
        Kind::Quantity(Measure::new(Dimension::Frequency, "Hz", 0.5, 50.0)),
        "The first natural frequency is checked against it.",
    ),
    Key::defaulted(
        "at_age",
        Kind::Quantity(AGE),
        "50 years",
        "The age that the best estimate is for.",
    ),
    Key::defaulted(
        "governed_by",
        Kind::Choice(&["code", "best-estimate", "worse"]),
        "code",
        "The figure that the limits are checked with.",
    ),
    Key::optional(
        "history",
        Kind::Record(history::HISTORY),
        "How the floor is built, for the best estimate.",
    ),
    Key::defaulted(
        "creep_model",
        Kind::Choice(&["en1992", "nbr6118"]),
        "en1992",
        "Whose creep and shrinkage the best estimate takes.",
    ),
];

pub(super) fn analysis(entry: &Entry) -> AnalysisOptions {
    let grillage = &entry["grillage"];
    AnalysisOptions {
        method: match entry["method"].word() {
            "plate" => Method::Plate,
            "frames" => Method::Frames,
            _ => Method::Grillage,
        },
        spacing: entry["spacing"].optional(),
        full_edge_bars: grillage["edge_bars"].word() == "full",
        shear_modulus_ratio: grillage["shear_modulus_ratio"].value(),
        inertia_factor: grillage["inertia_factor"].value(),
        theory: match entry["plate"]["theory"].word() {
            "thin" => PlateTheory::Thin,
            _ => PlateTheory::Thick,
        },
    }
}

pub(super) fn deflection(entry: &Entry, problems: &mut Vec<Problem>) -> DeflectionOptions {
    let span = |span: &Entry| SpanOverride::new(span["at"].value(), span["span"].value());
    let fitting = |(name, entry)| fitting(name, entry, problems);
    DeflectionOptions {
        loaded_at: entry["loaded_at"].value(),
        fittings: named(&entry["fittings"], "fitting ").map(fitting).collect(),
        construction_load: entry["construction_load"].optional(),
        rare_total: entry["rare_total"].value(),
        camber: match entry["camber"].word() {
            "auto" => Camber::Auto,
            _ => entry["camber"].optional().map_or(Camber::None, Camber::Given),
        },
        exponent: entry["exponent"].value(),
        spans: entry["spans"].items().iter().map(span).collect(),
        humidity: entry["humidity"].value(),
        crack_width_limit: entry["crack_width_limit"].optional(),
        least_frequency: entry["least_frequency"].optional(),
        at_age: entry["at_age"].value(),
        governed_by: match entry["governed_by"].word() {
            "best-estimate" => GovernedBy::BestEstimate,
            "worse" => GovernedBy::Worse,
            _ => GovernedBy::Code,
        },
        history: history::history(&entry["history"]),
        creep_model: match entry["creep_model"].word() {
            "nbr6118" => CreepModel::Nbr6118,
            _ => CreepModel::En1992,
        },
    }
}

fn fitting(name: String, entry: &Entry, problems: &mut Vec<Problem>) -> Fitting {
    let kind = match entry["kind"].word() {
        "light-partition" => FittingKind::LightPartition,
        "flat-floor" => FittingKind::FlatFloor,
        "glued-ceiling" => FittingKind::GluedCeiling,
        "hung-ceiling" => FittingKind::HungCeiling,
        _ => FittingKind::Masonry,
    };
    entry.one_of(&["from", "over"], problems);
    let place = if entry["from"].is_given() || entry["to"].is_given() {
        entry.require(&["from", "to"], phrase!("a wall", "uma parede"), problems);
        FittingPlace::Along(entry["from"].value(), entry["to"].value())
    } else {
        entry["over"].optional().map_or(FittingPlace::Everywhere, FittingPlace::Over)
    };
    Fitting { place, ..Fitting::new(name, kind, entry["built_at"].value()) }
}
