//! What is answered. A field's name ends in its unit, as its JSON key does.

mod check;
mod forces;
mod punching;
mod rule;
mod steel;

use base::Step;

pub use check::{Check, CheckName, Segment};
pub use forces::Forces;
pub use punching::{Drawing, Position, Punching, Remedy};
pub use rule::{JointNeed, RuleCheck, RuleName};
pub use steel::{CollapseSteel, Reinforcement};
