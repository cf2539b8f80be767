use base::{Direction, Phrase};
use concrete::Face;
use serde::Serialize;

/// How a required check ended.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Status {
    /// It was made, and the floor meets it.
    Passed,
    /// It was made, and the floor does not meet it.
    Failed,
    /// It could not be made. The floor does not pass.
    NotMade,
    /// The code does not ask for it here.
    NotNeeded,
}

/// One check that the floor requires, and how it ended.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Coverage {
    /// The name that the column, wall, load, panel or fitting has elsewhere in the results, or
    /// `slab`.
    pub item: String,
    /// Such as `punching`, `shear`, `deflection` or `bending_top_x`.
    pub check: String,
    /// The same in words.
    pub label: Phrase,
    /// How it ended.
    pub status: Status,
    /// Why; none for a check that passed.
    pub reason: Option<Phrase>,
    /// The layers whose bars decide it.
    #[serde(skip)]
    pub(crate) layers: Vec<(Face, Direction)>,
}
