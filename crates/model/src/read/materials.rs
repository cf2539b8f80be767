use input::measures::{
    AGGREGATE_SIZE, CONCRETE_STRENGTH, MODULUS, SHARE, STEEL_STRENGTH, UNIT_WEIGHT,
};
use input::{Entry, Key, Kind, Problem};

use super::{history, shared};
use crate::{Aggregate, Concrete, Steel};

pub(super) const CONCRETE: &[Key] = &[
    Key::required(
        "fck",
        Kind::Quantity(CONCRETE_STRENGTH),
        "The characteristic strength, or a class such as C30.",
    ),
    Key::optional(
        "modulus",
        Kind::Quantity(MODULUS),
        "The secant modulus; the code's when not given.",
    ),
    Key::defaulted("poisson", Kind::Quantity(SHARE.within(0.0, 0.45)), "0.2", "Poisson's ratio."),
    Key::defaulted("unit_weight", Kind::Quantity(UNIT_WEIGHT), "25 kN/m3", "Steel included."),
    Key::defaulted(
        "aggregate",
        Kind::Choice(&["basalt", "granite", "limestone", "sandstone"]),
        "granite",
        "The coarse aggregate, which bears on the modulus.",
    ),
    Key::defaulted("aggregate_size", Kind::Quantity(AGGREGATE_SIZE), "19 mm", "The largest size."),
    Key::optional("fibres", Kind::Record(shared::FIBRES), "Steel fibres."),
    Key::optional(
        "measured",
        Kind::Record(history::MEASURED),
        "Test results, for the best estimate of deflection.",
    ),
];

pub(super) const STEEL: &[Key] = &[Key::defaulted(
    "fyk",
    Kind::Quantity(STEEL_STRENGTH),
    "500 MPa",
    "The characteristic yield strength, or a class such as CA-50.",
)];

pub(super) fn concrete(entry: &Entry, problems: &mut Vec<Problem>) -> Concrete {
    Concrete {
        fck: entry["fck"].value(),
        modulus: entry["modulus"].optional(),
        poisson: entry["poisson"].value(),
        unit_weight: entry["unit_weight"].value(),
        aggregate: match entry["aggregate"].word() {
            "basalt" => Aggregate::Basalt,
            "limestone" => Aggregate::Limestone,
            "sandstone" => Aggregate::Sandstone,
            _ => Aggregate::Granite,
        },
        aggregate_size: entry["aggregate_size"].value(),
        fibres: shared::fibres(&entry["fibres"], problems),
        measured: history::measured(&entry["measured"]),
    }
}

pub(super) fn steel(entry: &Entry) -> Steel {
    Steel { fyk: entry["fyk"].value() }
}
