//! The checks. Each returns its findings, with an answer for every subject that it was given.

mod bars;
mod bending;
mod cantilevers;
mod column_band;
mod crack_width;
mod drops;
mod findings;
mod forces;
mod inner_columns;
mod members;
mod panels;
pub(crate) mod placed;
mod punching;
mod rating;
mod restraint;
mod ribs;
mod secondary;
mod shear;
mod slab;
mod stages;
mod strip_layer;

pub(crate) use self::punching::{nominal_position, top_steel_for_punching};
pub(crate) use findings::Findings;
pub(crate) use forces::UltimateForces;
pub(crate) use members::{ColumnExtremes, MemberForces};
pub(crate) use stages::{additions, punching_shear, serviceability, strength};
