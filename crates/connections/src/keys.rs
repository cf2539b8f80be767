//! The keys of a connection file, format 1.

use input::measures::*;
use input::{Dimension, FORMAT, Key, Kind, Measure};
use model::input::{FIBRES, PUNCHING, SHAPE, SHEAR_REINFORCEMENT};

pub(crate) const RHO: Measure = SHARE.within(0.0005, 0.08);
pub(crate) const DEPTH: Measure = THICKNESS.within(0.02, 3.0);
pub(crate) const EDGE: Measure = COORDINATE.within(-4.0, 20.0);
pub(crate) const BETA: Measure = NUMBER.within(1.0, 5.0);
pub(crate) const HEAD_SIZE: Measure = COORDINATE.within(0.2, 15.0);
const STRIP_MOMENT: Measure = Measure::new(Dimension::MomentPerWidth, "kN.m/m", 0.0, 20_000.0);

/// The sides on which a free edge can lie, and the direction of each.
pub(crate) const SIDES: [(&str, [f64; 2]); 4] =
    [("west", [-1.0, 0.0]), ("east", [1.0, 0.0]), ("south", [0.0, -1.0]), ("north", [0.0, 1.0])];

const ROTATION: Key =
    Key::optional("rotation", Kind::Quantity(ANGLE), "Anticlockwise, about its centre.");
const AREA: Kind = Kind::Record(&[Key::including(SHAPE), ROTATION]);

const WALL: Kind = Kind::Record(&[
    Key::required("thickness", Kind::Quantity(SECTION), "The wall's thickness."),
    Key::optional(
        "length",
        Kind::Quantity(SECTION),
        "The length of wall whose reaction is the force; 1.5 d, or its thickness, if not given.",
    ),
    ROTATION,
]);

const EDGES: Kind = Kind::Record(&[
    Key::optional("west", Kind::Quantity(EDGE), "From the face to a free edge toward -x."),
    Key::optional("east", Kind::Quantity(EDGE), "From the face to a free edge toward +x."),
    Key::optional("south", Kind::Quantity(EDGE), "From the face to a free edge toward -y."),
    Key::optional("north", Kind::Quantity(EDGE), "From the face to a free edge toward +y."),
]);

const OPENING: Kind = Kind::Record(&[
    Key::optional("name", Kind::Text, "For the reader of the file."),
    Key::optional("at", Kind::Point, "Its centre, from the support's centre."),
    Key::optional("size", Kind::Size(COORDINATE.within(0.02, 60.0)), "Its sides along x and y."),
    Key::optional(
        "diameter",
        Kind::Quantity(COORDINATE.within(0.02, 60.0)),
        "A round opening's diameter.",
    ),
    Key::optional(
        "outline",
        Kind::Outline,
        "Its corners, from `at` or else from the support's centre.",
    ),
]);

const HEAD: Kind = Kind::Record(&[
    Key::optional("size", Kind::Size(HEAD_SIZE), "Its sides along x and y, or a square's."),
    Key::optional("diameter", Kind::Quantity(HEAD_SIZE), "A round head's diameter."),
    Key::required("thickness", Kind::Quantity(THICKNESS), "Overall, at the column's face."),
    Key::optional("rho", Kind::Size(RHO), "Its steel ratio; that of the slab's bars if not given."),
]);

const MESH: Kind = Kind::Record(&[
    Key::required("bar", Kind::Size(BAR), "The diameter, or [along x, along y]."),
    Key::required("spacing", Kind::Size(BAR_SPACING), "The spacing, or [of x bars, of y bars]."),
]);

const COMBINATION: Kind = Kind::Record(&[
    Key::optional("name", Kind::Text, "The combination's name."),
    Key::required("n", Kind::Quantity(FORCE), "The design force, positive in compression."),
    Key::defaulted(
        "mx",
        Kind::Quantity(MOMENT),
        "0",
        "What the slab applies to the column about x.",
    ),
    Key::defaulted(
        "my",
        Kind::Quantity(MOMENT),
        "0",
        "What the slab applies to the column about y.",
    ),
    Key::optional(
        "strip_moments",
        Kind::Size(STRIP_MOMENT),
        "mEd in the support strips, for Model Code 2010 level 3.",
    ),
]);

/// What one connection gives, or the top of the file gives for all.
const DETAILS: &[Key] = &[
    Key::optional("code", Kind::Code, "The design code; nbr6118-2023 if not given."),
    Key::optional("column", AREA, "The column's section."),
    Key::optional("load", AREA, "The area of a concentrated load."),
    Key::optional("wall_end", WALL, "The end of a wall that runs toward -x."),
    Key::optional("wall_corner", WALL, "The corner of walls that run toward -x and -y."),
    Key::optional(
        "edges",
        EDGES,
        "The clear distance to each free edge; negative if the column sticks out.",
    ),
    Key::optional(
        "outline",
        Kind::Outline,
        "The slab's edge, from the support's centre, in place of `edges`.",
    ),
    Key::optional("openings", Kind::List(&OPENING), "Openings near the support."),
    Key::optional("drop", HEAD, "A drop panel."),
    Key::optional("capital", HEAD, "A head that tapers to the slab at its rim."),
    Key::optional("thickness", Kind::Quantity(THICKNESS), "The slab's thickness."),
    Key::optional("cover", Kind::Quantity(COVER), "To the outer bars; 25 mm if not given."),
    Key::optional("depth", Kind::Quantity(DEPTH), "The mean effective depth."),
    Key::optional("rho", Kind::Size(RHO), "The ratio of tension steel, or [along x, along y]."),
    Key::optional("top_steel", MESH, "The top bars, from which `depth` and `rho` follow."),
    Key::optional(
        "bottom_steel",
        MESH,
        "The bottom bars, for uplift, sagging moments and progressive collapse.",
    ),
    Key::optional(
        "fck",
        Kind::Quantity(CONCRETE_STRENGTH),
        "The concrete's characteristic strength.",
    ),
    Key::optional("fyk", Kind::Quantity(STEEL_STRENGTH), "The steel's; 500 MPa if not given."),
    Key::optional("aggregate_size", Kind::Quantity(AGGREGATE_SIZE), "19 mm if not given."),
    Key::optional("fibres", Kind::Record(FIBRES), "Steel fibres in the concrete."),
    Key::optional("spans", Kind::Size(SPAN), "The longer adjoining span along x and along y."),
    Key::optional(
        "beta",
        Kind::Quantity(BETA),
        "Replaces the moments, in the codes that have such a factor.",
    ),
    Key::optional(
        "level",
        Kind::Count(1, 3),
        "The Model Code 2010 level of approximation; 2 if not given.",
    ),
    Key::optional("contraflexure", Kind::Size(SPAN), "rs along x and y, for level 3."),
    Key::optional(
        "strip_resistance",
        Kind::Size(STRIP_MOMENT.within(0.1, 20_000.0)),
        "mRd of the support strips.",
    ),
    Key::optional(
        "collapse_force",
        Kind::Quantity(FORCE),
        "What the bars against progressive collapse hang; the largest `n` if not given.",
    ),
    Key::optional(
        "shear_reinforcement",
        Kind::Record(SHEAR_REINFORCEMENT),
        "A layout to check. With none, one is designed where it is needed.",
    ),
    Key::optional("punching", Kind::Record(PUNCHING), "What to design, and national parameters."),
];

const CONNECTION: Kind = Kind::Record(&[
    Key::optional("name", Kind::Text, "Its name, which rows of a table are matched to."),
    Key::including(DETAILS),
    Key::optional(
        "forces",
        Kind::Either(&[COMBINATION, Kind::List(&COMBINATION)]),
        "Design forces: one combination, or a list.",
    ),
]);

const CASE: Kind = Kind::Record(&[
    Key::required("name", Kind::Text, "As the table has it."),
    Key::required(
        "kind",
        Kind::Choice(&["permanent", "variable", "wind", "combination", "ignored"]),
        "How it is combined.",
    ),
    Key::defaulted(
        "use",
        Kind::Choice(&["residential", "office", "storage"]),
        "office",
        "Sets ψ0 of a variable case.",
    ),
    Key::defaulted(
        "reversible",
        Kind::Flag,
        "true",
        "Whether a wind case also acts the other way.",
    ),
]);

const BUILDING: &[Key] = &[
    Key::optional("cases", Kind::List(&CASE), "The load cases of the table."),
    Key::optional(
        "factored",
        Kind::Flag,
        "Whether each row is a design combination, whatever its case or the title is called.",
    ),
    Key::optional(
        "storeys",
        Kind::List(&Kind::Text),
        "From the lowest; by falling axial force if not given.",
    ),
    Key::defaulted(
        "positive_axial",
        Kind::Choice(&["compression", "tension"]),
        "compression",
        "The sign of axial forces in the table.",
    ),
    Key::defaulted(
        "moments",
        Kind::Choice(&["end_actions", "diagram"]),
        "end_actions",
        "End actions are added across a slab; of a diagram's values, the one above is subtracted.",
    ),
];

pub(crate) const FILE: &[Key] = &[
    FORMAT,
    Key::optional("name", Kind::Text, "A title for the report."),
    Key::including(DETAILS),
    Key::optional(
        "table",
        Kind::Text,
        "A CSV or XLSX file of design forces, or of a building model's column end forces.",
    ),
    Key::optional(
        "sheet",
        Kind::Either(&[Kind::Text, Kind::List(&Kind::Text)]),
        "The sheets of the table to read; all that hold forces if not given.",
    ),
    Key::optional(
        "encoding",
        Kind::Text,
        "That of a CSV table, such as gbk; detected if not given.",
    ),
    Key::section("building", BUILDING, "How to read column end forces."),
    Key::optional("connections", Kind::List(&CONNECTION), "The connections to check."),
];
