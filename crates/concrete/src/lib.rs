//! Reinforced-concrete materials and sections as pure functions: strengths, cracking, Branson's
//! stiffness, creep, flexural steel, crack width and one-way shear. Everything is in kN and m.
//!
//! ```
//! use base::{Code, Stress};
//! use flatslab_concrete::{Face, Materials, Profile};
//!
//! let c30 = Materials::new(Code::Nbr2003, Stress::from_mpa(30.0), Stress::from_mpa(500.0), 1.0);
//! let moment = c30.cracking_moment(&Profile::solid(0.16), Face::Bottom);
//! assert!((moment - 18.53).abs() < 0.01); // Ferreira (2005)
//! ```

mod crack_width;
pub mod creep;
mod detailing;
mod flexure;
mod materials;
mod profile;
mod shear;
mod softening;

pub use materials::{Family, Materials};
pub use profile::{CrackedSection, Face, Layer, Profile};
pub use softening::{Cracking, Softening};

#[cfg(test)]
mod tests;
