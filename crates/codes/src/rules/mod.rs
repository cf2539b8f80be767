//! What a code must state, chapter by chapter.

mod anchorage;
mod combinations;
mod cracking;
mod deflection;
mod detailing;
mod materials;
pub(crate) mod named;
mod provision;
mod ribs;
mod strength;
mod supports;

pub use anchorage::*;
pub use combinations::*;
pub use cracking::*;
pub use deflection::*;
pub use detailing::*;
pub use materials::*;
pub use provision::*;
pub use ribs::*;
pub use strength::*;
pub use supports::*;

/// All the rules of one edition, for one concrete and one steel.
pub trait FloorCode:
    MaterialRules
    + CombinationRules
    + FlexureRules
    + ShearRules
    + CrackingRules
    + DeflectionRules
    + DetailingRules
    + AnchorageRules
    + SupportRules
    + RibRules
    + Send
    + Sync
{
}
