//! Flexural steel: designed by strips from the ultimate envelope, or given by the model.

mod bar_set;
mod bars;
mod demand;
mod designed;
mod drops;
mod envelope;
mod given;
mod layers;
mod reinforcing;
mod roles;
mod strips;
mod tiles;

pub(crate) use bar_set::BarSet;
pub(crate) use demand::{Addition, Measure, MomentCap, StripDemand};
pub(crate) use drops::counted_drop;
pub(crate) use envelope::{beam_envelope, strip_envelope};
pub(crate) use given::is_given;
pub(crate) use layers::Layers;
pub(crate) use reinforcing::Steel;
pub(crate) use strips::{StripMoments, StripSegment, Strips, bending_alone, wood_armer};
