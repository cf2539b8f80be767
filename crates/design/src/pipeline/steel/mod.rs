//! Flexural steel: designed by strips from the ultimate envelope, or given by the model.

mod bars;
mod designed;
mod envelope;
mod given;
mod layers;
mod reinforcing;
mod strips;

pub(crate) use envelope::{StripDemand, beam_envelope, envelope_of, strip_envelope};
pub(crate) use given::is_given;
pub(crate) use layers::Layers;
pub(crate) use reinforcing::Steel;
pub(crate) use strips::{StripMoments, StripSegment, Strips, bending_alone, wood_armer};
