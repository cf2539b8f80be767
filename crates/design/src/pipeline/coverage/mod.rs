//! What must be checked, and the verdict that follows from the answers. Nothing here knows how a
//! check is made.

mod check;
mod required;
mod verdict;

pub(crate) use check::{Answer, Check, CheckKind, Finding, Reply};
pub(crate) use required::required_checks;
pub(crate) use verdict::Verdict;
