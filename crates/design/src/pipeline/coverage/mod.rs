//! What must be checked, and the verdict that follows from the answers. Nothing here knows how a
//! check is made.

mod check;
mod kind;
mod required;
mod verdict;

pub(crate) use check::{Answer, Check, Reply};
pub(crate) use kind::CheckKind;
pub(crate) use required::required_checks;
pub(crate) use verdict::Verdict;
