//! The floor in service: its cracked states, and the deflections that follow from them.

mod cracked_floor;
mod cracks;
mod deflections;
mod fittings;
mod laws;
mod sampling;
mod states;
mod summary;

pub(crate) use cracked_floor::{CrackedFloor, crack};
pub(crate) use cracks::{Crack, widest_crack};
pub(crate) use deflections::{PanelDeflections, deflections_at, panel_deflections, pointwise};
pub(crate) use fittings::acting_before;
pub(crate) use laws::cracked_ratio;
pub(crate) use sampling::{Sampled, along_lines};
pub(crate) use summary::ServiceSummary;
