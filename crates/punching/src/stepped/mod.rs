//! A slab whose section changes near the support: drop panels, bands, recesses and steps in level.
//!
//! The [`Relief`] tells which sections a ray from the support meets. From that a perimeter is
//! divided into segments, each at its own depth, and the rim of the thicker slab is found.

mod relief;
mod rim;
mod segments;

pub(crate) use relief::Relief;
pub(crate) use rim::rims;
pub(crate) use segments::{Crack, mean_section};
