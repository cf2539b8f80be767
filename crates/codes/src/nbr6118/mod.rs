//! ABNT NBR 6118. Clauses are numbered as in 2014 and 2023.

pub(crate) mod ageing;
mod anchorage;
mod combinations;
mod cracking;
mod deflection;
mod detailing;
mod editions;
mod flexure;
mod load_factors;
mod materials;
mod ribs;
mod shear;
mod supports;

pub(crate) use editions::Edition;
pub(crate) use load_factors::{PSI, table_factors};
pub(crate) use materials::Nbr6118;

impl crate::rules::FloorCode for Nbr6118 {}
