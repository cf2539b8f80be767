//! The best estimate of deflection: EN 1992-1-1, 7.4.3, with ages and a history of loads. It is the
//! same under every code, and no factor in it is fitted to tests.

mod remarks;
mod stages;
mod through_time;

pub(crate) use through_time::{BestEstimate, estimate};
