//! Punching through its public API: published examples, hand calculations and invariants.

mod arithmetic;
mod integrity;
mod limits;
mod moment_transfer;
mod perimeters;
mod properties;
mod published;
mod random;
mod samples;
mod smoothness;
mod stepped;
mod verdicts;
