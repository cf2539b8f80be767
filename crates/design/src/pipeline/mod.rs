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
mod main_job;
mod memory;
mod named;
mod quantities;
mod reinforce;
mod remarks;
mod service;
mod steel;
mod subjects;

pub use main_job::analyze;

#[cfg(test)]
mod fixtures;
