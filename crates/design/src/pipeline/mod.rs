//! The main job, from a floor to its results. Start at `main_job`.

mod actions;
mod advice;
mod assembly;
mod axes;
mod bars;
mod basis;
mod checks;
mod coverage;
mod elastic;
mod estimate;
mod fields;
mod frames;
mod least_cost;
mod main_job;
mod memory;
mod named;
mod quantities;
mod reinforce;
mod remarks;
mod service;
mod solved_floor;
mod steel;
mod subjects;

pub(crate) use least_cost::least_costs;
pub use main_job::analyze;
pub(crate) use memory::{runs_that_fit, side_by_side};

#[cfg(test)]
mod fixtures;
