//! The rules for the bars at a joint, beside punching shear.
//!
//! A [`Joint`] lays a band of the code's width along each set of bars. The band is walked in
//! narrow lanes, so that edges, openings, heads and steps all cut it by one construction.

mod added_bars;
mod band;
mod bending;
mod findings;
mod flexure;
mod integrity;
mod lanes;
mod layout;
mod limit;
mod minimum;
mod passage;
mod soffit;
mod stages;
mod transfer;

pub(crate) use integrity::Outermost;
pub(crate) use stages::{check, needs, support_strips};
