//! The floor in service: its cracked states, and the deflections that follow from them.

mod deflections;
mod laws;
mod states;

pub(crate) use deflections::{Sampled, along_lines, merge, record_deflections, record_probes};
pub(crate) use laws::Laws;
pub(crate) use states::{STRENGTH_RANGE, Service, acting_before};
