//! The loads: their patterns and combinations, and the few loadings that all of those are sums of.

mod basis;
mod combinations;
mod patterns;

pub(crate) use basis::{Actions, Response};
pub(crate) use combinations::{Combination, combinations};
pub(crate) use patterns::Patterns;
