//! The floor in service: its cracked states, and the deflections that follow from them.

mod deflections;
mod laws;
mod states;

pub(crate) use deflections::{Sampled, record_deflections};
pub(crate) use laws::Laws;
pub(crate) use states::Service;
