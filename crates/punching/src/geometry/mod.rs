//! The geometry that every code shares. Points are measured from the support's centre.
//!
//! A [`Hull`] is offset into a closed contour of [`Piece`]s. The [`Site`] cuts off what lies
//! past a free edge or in an opening's shadow, and a [`Perimeter`] integrates what is left.

mod candidates;
pub(crate) mod contour;
mod hull;
mod lever;
mod opening;
mod perimeter;
mod piece;
mod search;
mod shortening;
mod site;
mod support_strip;
mod weights;

pub(crate) use candidates::Offset;
pub(crate) use hull::{Corners, Hull};
pub(crate) use lever::Lever;
pub(crate) use perimeter::{Axis, Perimeter, Segment, Situation};
pub(crate) use piece::{Piece, TOLERANCE};
pub(crate) use shortening::Reduction;
pub(crate) use site::{Site, Surroundings, Wall};
