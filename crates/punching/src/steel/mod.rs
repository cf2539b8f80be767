//! Shear reinforcement: where the studs go, whether a layout obeys the code, and which to choose.

mod area;
mod design;
mod detailing;
mod layout;
mod placed;

pub(crate) use area::bar_area;
pub(crate) use design::design;
pub(crate) use detailing::{faults, unchecked_rules};
pub(crate) use placed::Placed;
