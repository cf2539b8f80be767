//! Each rule of the codes, worked by hand, with an input on each side of its limit. Concrete is C30
//! with 25 mm of cover, so that fctd is 1.448 MPa under NBR 6118.

mod bars;
mod joints;
pub mod model;
mod ribs;
mod shear;
mod slabs;
