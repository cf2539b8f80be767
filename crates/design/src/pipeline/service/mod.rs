//! The floor in service: its cracked states, and the deflections that follow from them.

mod cracked_floor;
mod cracks;
mod creep;
mod deflections;
mod distribution;
mod fittings;
mod kept_solver;
mod laws;
mod sampling;
mod states;
mod summary;

pub(crate) use cracked_floor::{CrackedFloor, FloorCracker};
pub(crate) use cracks::{Crack, widest_crack};
pub(crate) use creep::CreepRestraint;
pub(crate) use deflections::{PanelDeflections, deflections_at, envelope, pointwise};
pub(crate) use distribution::Distribution;
pub(crate) use fittings::acting_before;
pub(crate) use kept_solver::KeptSolver;
pub(crate) use laws::{SectionLaws, cracked_ratio};
pub(crate) use sampling::{Sampled, along_lines};
pub(crate) use states::states_at_once;
pub(crate) use summary::ServiceSummary;
