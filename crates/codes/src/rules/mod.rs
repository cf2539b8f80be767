//! What a code must state, chapter by chapter.

mod combinations;
mod cracking;
mod deflection;
mod detailing;
mod materials;
mod strength;

pub use combinations::*;
pub use cracking::*;
pub use deflection::*;
pub use detailing::*;
pub use materials::*;
pub use strength::*;

/// All the rules of one edition, for one concrete and one steel.
pub trait FloorCode:
    MaterialRules
    + CombinationRules
    + FlexureRules
    + ShearRules
    + CrackingRules
    + DeflectionRules
    + DetailingRules
    + Send
    + Sync
{
}
