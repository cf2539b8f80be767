//! ACI 318-19, in SI units.

mod anchorage;
mod combinations;
mod cracking;
mod deflection;
mod detailing;
mod flexure;
mod materials;
mod ribs;
mod shear;
mod supports;

pub(crate) use combinations::table_factors;
pub(crate) use materials::Aci318;

impl crate::rules::FloorCode for Aci318 {}
