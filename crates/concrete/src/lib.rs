//! The mechanics of a reinforced-concrete section, as pure functions: gross and cracked
//! properties, effective inertia, bending resistance and shrinkage curvature. It knows no design
//! code; `codes` supplies the strengths and factors. Everything is in kN and m.
//!
//! ```
//! use flatslab_concrete::{ByFace, Face, Layer, Profile};
//!
//! let slab = Profile::solid(0.2);
//! let bars = Layer { area: 7.54e-4, depth: 0.169, diameter: 0.012 };
//! let steel = ByFace { bottom: bars, top: Layer::default() };
//! let cracked = slab.cracked(Face::Bottom, steel, 8.0);
//! assert!(cracked.inertia < slab.inertia() / 5.0);
//! ```

mod effective_inertia;
mod face;
mod flexure;
mod materials;
mod profile;
mod transformed;

pub use effective_inertia::{Cracking, EffectiveInertia};
pub use face::{ByFace, Face};
pub use flexure::StressBlock;
pub use materials::Materials;
pub use profile::{CrackedSection, Layer, Profile};
pub use transformed::Transformed;

#[cfg(test)]
mod tests;
