//! The loads: their patterns and combinations, and the few loadings that all of those are sums of.

mod combinations;
mod loadings;
mod patterns;
mod shared_sums;

pub(crate) use combinations::Combination;
pub(crate) use loadings::{Actions, LoadPlan, Response};
pub(crate) use patterns::{Patterns, is_patterned};
