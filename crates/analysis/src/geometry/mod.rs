//! The floor's shape, as both meshes and the design need it.

mod bays;
mod bearing;
mod clip;
mod envelope;
mod footprint;
mod grid;
mod layout;
mod lines;
mod parts;
mod region;
mod stretches;

pub use bays::Bays;
pub(crate) use bearing::{beam_lines, column_bearings, wall_lines};
pub(crate) use clip::Clipper;
pub(crate) use envelope::envelope;
pub(crate) use footprint::footprint;
pub use grid::Grid;
pub use layout::{Layout, typical_span};
pub use parts::{Part, profile_of};
pub use region::Region;
pub(crate) use stretches::ON_EDGE;
