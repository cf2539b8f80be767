//! The checks. Each returns its findings, with an answer for every subject that it was given.

mod bending;
mod crack_width;
mod findings;
mod forces;
mod members;
mod panels;
mod punching;
mod rating;
mod ribs;
mod shear;
mod slab;
mod stages;

pub(crate) use self::punching::nominal_position;
pub(crate) use findings::Findings;
pub(crate) use forces::UltimateForces;
pub(crate) use members::{ColumnExtremes, MemberForces};
pub(crate) use stages::{serviceability, strength};
