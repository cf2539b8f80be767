//! EN 1992-1-1:2004 with its recommended values, and the combinations of EN 1990.

pub(crate) mod ageing;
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
pub(crate) use materials::En1992;

impl crate::rules::FloorCode for En1992 {}
