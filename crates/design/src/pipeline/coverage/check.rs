//! One check of one item, and the four ways in which it can end.

use base::Phrase;

use super::kind::CheckKind;

/// The item of the checks on the slab as a whole.
const SLAB: &str = "slab";

#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Check {
    pub item: String,
    pub kind: CheckKind,
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) enum Reply {
    Passed,
    /// By how much, and where.
    Failed(Phrase),
    /// It could not be made, and why. The floor does not pass.
    NotMade(Phrase),
    /// The code does not ask for it here, and why.
    NotNeeded(Phrase),
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Answer {
    pub check: Check,
    pub reply: Reply,
}

impl Check {
    pub fn new(item: impl Into<String>, kind: CheckKind) -> Self {
        Self { item: item.into(), kind }
    }

    pub fn of_slab(kind: CheckKind) -> Self {
        Self::new(SLAB, kind)
    }

    pub fn answered(self, reply: Reply) -> Answer {
        Answer { check: self, reply }
    }
}
