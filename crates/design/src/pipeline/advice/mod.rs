//! Remedies for a failing floor. None is given until the whole design has been run with it.

mod change;
mod estimates;
mod trials;

pub(crate) use trials::advised;
