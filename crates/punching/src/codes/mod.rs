//! What each code supplies: distances, stress formulas and detailing rules.
//!
//! These formulas are empirical, so stresses here are in MPa, as the codes print them. Forces
//! stay in kN and lengths in m.

mod aci;
mod bs8110;
mod case;
mod ec2_1992;
mod ec2_2004;
mod ec2_2023;
mod joint;
mod mc2010;
mod mc90;
mod nbr;
pub(crate) mod one_way;
mod parameters;
mod plastic;
mod rules;
mod select;
mod shared;

pub(crate) use case::Case;
pub(crate) use joint::{Hanging, Integrity, JointRules, MomentLimit, Width};
pub(crate) use mc2010::{ASSUMED_SLENDERNESS, whole_strip_width};
pub(crate) use parameters::Parameters;
pub use parameters::{Parameter, parameters};
pub(crate) use rules::{Control, Detailing, Rules, Shape, Steel, Stresses};
pub(crate) use select::rules_for;
pub(crate) use shared::{moment_transfer, with_clause};
