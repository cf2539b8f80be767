//! What each design code asks of a whole floor. Punching has a crate of its own.
//!
//! A code is a [`FloorCode`]: one trait for each chapter of a standard, none with a default rule,
//! so a new code must state every one. Each code has a folder with a file for each chapter, and
//! nothing outside this crate asks which code it has. Everything is in kN, m and days.
//!
//! ```
//! use base::{Code, Stress};
//! use concrete::{Face, Profile};
//! use model::{Concrete, Steel};
//!
//! let c30 = Concrete::new(Stress::from_mpa(30.0));
//! let code = flatslab_codes::floor_code(Code::Nbr2003, &c30, &Steel::default()).unwrap();
//! let moment = code.cracking_moment(&Profile::solid(0.16), Face::Bottom);
//! assert!((moment - 18.53).abs() < 0.01); // Ferreira (2005)
//! ```

mod aci318;
mod ageing;
mod catalogue;
mod en1992;
mod interpolation;
mod nbr6118;
mod rules;
mod superseded;

pub use ageing::AgeingConcrete;
pub use catalogue::{collapse_load_factor, floor_code, table_factors};
pub use rules::*;

#[cfg(test)]
mod anchorage_tests;
#[cfg(test)]
mod tests;
