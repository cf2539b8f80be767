//! What is answered. A field's name ends in its unit, as its JSON key does.

mod check;
mod punching;
mod rule;
mod steel;
mod working;

pub use check::{Check, CheckName, Segment};
pub use punching::{Drawing, Position, Punching, Remedy};
pub use rule::{JointNeed, RuleCheck, RuleName};
pub use steel::{CollapseSteel, Reinforcement};
pub use working::{Forces, Step};
