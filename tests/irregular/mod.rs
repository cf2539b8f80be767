//! Floors that are not a regular grid: known answers, and properties of seeded random ones.

mod answers;
mod drawing;
mod properties;
