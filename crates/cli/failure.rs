//! How a command ends.

use crate::{Error, InputError, SaveError};
use base::Phrase;

/// The exit statuses.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Status {
    Passed = 0,
    /// A check fails or could not be made.
    Failed = 1,
    BadInput = 2,
    AnalysisFailed = 3,
}

/// Why a command gave no verdict.
#[derive(Debug)]
pub struct Failure {
    pub status: Status,
    pub message: Phrase,
}

pub type Outcome = Result<Status, Failure>;

impl Status {
    pub fn of_verdict(passed: bool) -> Self {
        if passed { Self::Passed } else { Self::Failed }
    }
}

impl Failure {
    pub fn bad_input(message: impl Into<Phrase>) -> Self {
        Self { status: Status::BadInput, message: message.into() }
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        let is_input = matches!(error, Error::Input(_));
        let status = if is_input { Status::BadInput } else { Status::AnalysisFailed };
        Self { status, message: Phrase::worded(|language| error.text(language)) }
    }
}

impl From<InputError> for Failure {
    fn from(error: InputError) -> Self {
        Self::bad_input(Phrase::worded(|language| error.text(language)))
    }
}

impl From<SaveError> for Failure {
    fn from(error: SaveError) -> Self {
        Self::bad_input(error.phrase())
    }
}
