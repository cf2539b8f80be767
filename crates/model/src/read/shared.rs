//! The records that floors and connection files share.

use base::shear::{GivenShearSteel, PunchingOptions, ShearKind, ShearLayout, ShearSystem};
use base::{FibreShape, Fibres, Point, phrase, plane};
use input::measures::{
    ANGLE, BAR, BAR_SPACING, CONCRETE_STRENGTH, COORDINATE, NUMBER, SECTION, STEEL_AREA,
};
use input::{Dimension, Entry, Key, Kind, Measure, Problem};

use crate::Shape;

const DOSAGE: Measure = Measure::new(Dimension::Density, "kg/m3", 5.0, 250.0);
const RESIDUAL: Kind = Kind::Quantity(CONCRETE_STRENGTH.within(0.1, 30.0));

/// The keys of `fibres`.
pub const FIBRES: &[Key] = &[
    Key::optional("dosage", Kind::Quantity(DOSAGE), "Steel fibres in a cubic metre."),
    Key::defaulted(
        "shape",
        Kind::Choice(&["hooked", "crimped", "straight"]),
        "hooked",
        "Their form.",
    ),
    Key::optional("aspect", Kind::Quantity(NUMBER.within(10.0, 200.0)), "Length over diameter."),
    Key::optional("length", Kind::Quantity(COORDINATE.within(0.005, 0.12)), "A fibre's length."),
    Key::optional("fr1", RESIDUAL, "The measured characteristic residual strength fR1."),
    Key::optional("fr3", RESIDUAL, "The measured characteristic residual strength fR3."),
];

/// Reads a [`FIBRES`] record, if it is given.
pub fn fibres(entry: &Entry, problems: &mut Vec<Problem>) -> Option<Fibres> {
    if !entry.is_given() || entry.is_wrong() {
        return None;
    }
    if entry["fr1"].is_given() || entry["fr3"].is_given() {
        entry.require(
            &["fr1", "fr3"],
            phrase!("a measured fibre concrete", "um concreto com fibras ensaiado"),
            problems,
        );
    } else {
        entry.require(
            &["dosage", "aspect"],
            phrase!(
                "a fibre concrete with no `fr1` and `fr3`",
                "um concreto com fibras sem `fr1` e `fr3`"
            ),
            problems,
        );
    }
    let mut fibres = Fibres::default();
    fibres.shape = match entry["shape"].word() {
        "crimped" => FibreShape::Crimped,
        "straight" => FibreShape::Straight,
        _ => FibreShape::Hooked,
    };
    fibres.dosage = entry["dosage"].optional();
    fibres.aspect = entry["aspect"].optional();
    fibres.length = entry["length"].optional();

    fibres.residual = entry["fr1"].optional().zip(entry["fr3"].optional());
    Some(fibres)
}

const ARRANGEMENT: &[Key] = &[
    Key::defaulted("layout", Kind::Choice(&["radial", "cross"]), "radial", "How the lines run."),
    Key::defaulted(
        "angle",
        Kind::Quantity(ANGLE.within(30.0, 90.0)),
        "90 deg",
        "To the slab's plane.",
    ),
];

/// The keys of `punching`.
pub const PUNCHING: &[Key] = &[
    Key::defaulted(
        "reinforcement",
        Kind::Choice(&["studs", "stirrups", "none"]),
        "studs",
        "What to design where the concrete alone falls short.",
    ),
    Key::including(ARRANGEMENT),
    Key::optional("level", Kind::Count(1, 3), "The Model Code 2010 level of approximation."),
    Key::defaulted(
        "global_stability",
        Kind::Flag,
        "false",
        "The building's stability depends on the slab (NBR 6118, 19.5.3.5).",
    ),
    Key::defaulted(
        "face_bonus",
        Kind::Flag,
        "false",
        "Allow 20 % more at the face of interior columns that qualify (NBR 6118, 19.5.3.1).",
    ),
    Key::optional(
        "parameters",
        Kind::Map(&Kind::Quantity(NUMBER)),
        "National parameters by name, such as gamma_c.",
    ),
];

/// Reads a [`PUNCHING`] record.
pub fn punching_options(entry: &Entry) -> PunchingOptions {
    let mut options = PunchingOptions::default();
    options.system = system(entry, "reinforcement");
    options.concrete_only = entry["reinforcement"].word() == "none";
    options.level = entry["level"].optional().map(|level: usize| level as u8);
    options.global_stability = entry["global_stability"].value();
    options.face_bonus = entry["face_bonus"].value();
    let parameters = entry["parameters"].pairs().iter();
    options.parameters =
        parameters.map(|(name, value)| (name.to_lowercase(), value.value())).collect();
    options
}

fn system(entry: &Entry, kind_key: &str) -> ShearSystem {
    let mut system = ShearSystem::default();
    if entry[kind_key].word() == "stirrups" {
        system.kind = ShearKind::Stirrups;
    }
    if entry["layout"].word() == "cross" {
        system.layout = ShearLayout::Cross;
    }
    system.angle = entry["angle"].optional().unwrap_or(system.angle);
    system
}

/// The keys of `shear_reinforcement`.
pub const SHEAR_REINFORCEMENT: &[Key] = &[
    Key::defaulted("kind", Kind::Choice(&["studs", "stirrups"]), "studs", "The sort of steel."),
    Key::including(ARRANGEMENT),
    Key::optional("area_per_ring", Kind::Quantity(STEEL_AREA), "The area that counts in a ring."),
    Key::optional("bar", Kind::Quantity(BAR), "The diameter of a stud or a leg."),
    Key::optional("per_ring", Kind::Count(1, 200), "The studs or legs in a ring."),
    Key::required(
        "first",
        Kind::Quantity(BAR_SPACING),
        "The distance from the face to the first ring.",
    ),
    Key::required("spacing", Kind::Quantity(BAR_SPACING), "The distance between rings."),
    Key::required("rings", Kind::Count(1, 50), "The number of rings."),
];

/// Reads a [`SHEAR_REINFORCEMENT`] record, if it is given.
pub fn shear_reinforcement(entry: &Entry, problems: &mut Vec<Problem>) -> Option<GivenShearSteel> {
    if !entry.is_given() || entry.is_wrong() {
        return None;
    }
    if entry.one_of(&["area_per_ring", "bar"], problems) != Some("area_per_ring") {
        entry.require(
            &["bar", "per_ring"],
            phrase!("a layout with no `area_per_ring`", "um arranjo sem `area_per_ring`"),
            problems,
        );
    }
    let mut steel = GivenShearSteel::default();
    steel.system = system(entry, "kind");
    steel.area_per_ring = entry["area_per_ring"].optional();
    steel.bar = entry["bar"].optional();
    steel.per_ring = entry["per_ring"].optional();
    steel.first = entry["first"].value();
    steel.spacing = entry["spacing"].value();
    steel.rings = entry["rings"].value();
    Some(steel)
}

const L_SHAPE: &[Key] = &[
    Key::required("size", Kind::Size(SECTION), "The lengths of the legs along x and along y."),
    Key::required("thickness", Kind::Size(SECTION), "The thickness of both legs, or of each."),
];

/// The keys that give a column's section. One of them is needed.
pub const SHAPE: &[Key] = &[
    Key::optional("size", Kind::Size(SECTION), "A rectangle's sides along x and y, or a square's."),
    Key::optional("diameter", Kind::Quantity(SECTION), "A round section's diameter."),
    Key::optional("l_shape", Kind::Record(L_SHAPE), "An L whose legs run along +x and +y."),
    Key::optional("outline", Kind::Outline, "The corners of any other section."),
];

/// Reads the [`SHAPE`] keys of a record, if it has any: the section, and where its centroid lies
/// from an L's outer corner or an outline's origin.
pub fn shape(entry: &Entry, problems: &mut Vec<Problem>) -> Option<(Shape, Point)> {
    let ring: Vec<Point> =
        match entry.one_of(&["size", "diameter", "l_shape", "outline"], problems)? {
            "size" => return Some((Shape::Rectangle(entry["size"].value()), Point::ZERO)),
            "diameter" => return Some((Shape::Circle(entry["diameter"].value()), Point::ZERO)),
            "l_shape" => l_shape(&entry["l_shape"], problems),
            _ => entry["outline"].value(),
        };
    let centroid = plane::centroid(&ring);
    Some((Shape::Polygon(ring.into_iter().map(|corner| corner - centroid).collect()), centroid))
}

fn l_shape(entry: &Entry, problems: &mut Vec<Problem>) -> Vec<Point> {
    let legs: Point = entry["size"].value();
    let thick: Point = entry["thickness"].value();
    if thick.x >= legs.y || thick.y >= legs.x {
        problems.push(entry.problem(phrase!(
            "each leg must be longer than the other is thick",
            "cada aba deve ser mais longa que a espessura da outra"
        )));
        return Vec::new();
    }
    let corners = [
        (0.0, 0.0),
        (legs.x, 0.0),
        (legs.x, thick.x),
        (thick.y, thick.x),
        (thick.y, legs.y),
        (0.0, legs.y),
    ];
    corners.map(Point::from).to_vec()
}
