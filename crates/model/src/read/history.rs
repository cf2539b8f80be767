//! The keys of the best estimate of deflection.

use input::measures::{AGE, CONCRETE_STRENGTH, NUMBER, SHARE};
use input::{Entry, Key, Kind, Measure};

use crate::{Cycle, History, Measured};

pub(crate) const TENSILE_STRENGTH: Measure = CONCRETE_STRENGTH.within(0.5, 10.0);
pub(crate) const CREEP: Measure = NUMBER.within(0.1, 8.0);
pub(crate) const SHRINKAGE: Measure = SHARE.within(0.0, 0.002);

pub(super) const HISTORY: &[Key] = &[
    Key::optional(
        "struck_at",
        Kind::Quantity(AGE),
        "The age at striking; deflection.loaded_at when not given.",
    ),
    Key::optional(
        "cycle",
        Kind::Either(&[Kind::Choice(&["none"]), Kind::Quantity(AGE.within(1.0, 365.0))]),
        "From one floor's pour to the next, or none for a floor that props no other.",
    ),
    Key::defaulted(
        "back_propped_floors",
        Kind::Count(0, 10),
        "2",
        "The floors below that share the next one's weight.",
    ),
    Key::defaulted(
        "preloaded",
        Kind::Flag,
        "false",
        "Whether the back-props are tightened, so that the floors share equally.",
    ),
    Key::defaulted(
        "occupied_at",
        Kind::Quantity(AGE),
        "6 months",
        "The age at which variable loads first act.",
    ),
];

pub(super) const MEASURED: &[Key] = &[
    Key::optional(
        "tensile_strength",
        Kind::Quantity(TENSILE_STRENGTH),
        "The mean axial tensile strength at 28 days.",
    ),
    Key::optional(
        "creep",
        Kind::Quantity(CREEP),
        "The final creep coefficient, for loading at 28 days.",
    ),
    Key::optional(
        "shrinkage",
        Kind::Quantity(SHRINKAGE),
        "The final shrinkage strain, such as 0.05 %.",
    ),
];

pub(super) fn history(entry: &Entry) -> Option<History> {
    entry.is_given().then(|| History {
        struck_at: entry["struck_at"].optional(),
        cycle: match entry["cycle"].word() {
            "none" => Cycle::None,
            _ => entry["cycle"].optional().map_or(Cycle::AtStriking, Cycle::Given),
        },
        back_propped_floors: entry["back_propped_floors"].value(),
        preloaded: entry["preloaded"].value(),
        occupied_at: entry["occupied_at"].value(),
    })
}

pub(super) fn measured(entry: &Entry) -> Measured {
    Measured {
        tensile_strength: entry["tensile_strength"].optional(),
        creep: entry["creep"].optional(),
        shrinkage: entry["shrinkage"].optional(),
    }
}
