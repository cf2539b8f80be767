//! Flexural steel: zones that are designed from the ultimate envelope, or given by the model.

mod bar_set;
mod demand;
mod design;
mod drops;
mod envelope;
mod extents;
mod given;
mod layers;
mod reinforcing;
mod roles;
mod spreading;
mod strips;

pub(crate) use bar_set::BarSet;
pub(crate) use demand::{Addition, MomentCap, StripDemand};
pub(crate) use drops::counted_drop;
pub(crate) use envelope::{Measure, StripEnvelope, beam_envelope, elastic_demand};
pub(crate) use extents::top_extents;
pub(crate) use given::is_given;
pub(crate) use layers::Layers;
pub(crate) use reinforcing::{Steel, Zone, zones_of_face};
pub(crate) use strips::{StripMoments, StripSegment, Strips, bending_alone, wood_armer};
