//! Elements as maps from their nodes' displacements to strains, and from stresses back to nodal
//! forces. Their stiffness matrices follow from those two, so each is defined once.

mod bar;
mod freedoms;
mod number;
mod rigidity;
mod triangle;

pub(crate) use bar::Bar;
pub(crate) use freedoms::{add, referred, slope};
pub(crate) use number::{LANES, Lanes, Number};
pub(crate) use rigidity::{Elasticity, PlateRigidity};
pub(crate) use triangle::Triangle;
