use model::{InputError, Source};

use crate::console;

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
    status: Status,
    message: String,
}

pub type Outcome = Result<Status, Failure>;

impl Status {
    pub fn of_verdict(passed: bool) -> Self {
        if passed { Self::Passed } else { Self::Failed }
    }

    /// Prints the failure, if there is one.
    pub fn of(outcome: Outcome) -> Self {
        outcome.unwrap_or_else(|failure| {
            console::error(&failure.message);
            failure.status
        })
    }
}

impl Failure {
    pub fn bad_input(message: impl ToString) -> Self {
        Self { status: Status::BadInput, message: message.to_string() }
    }

    /// Shows the source lines of an input that the design refused.
    pub fn of_design(error: design::Error, source: &Source) -> Self {
        match error {
            design::Error::Input(input) => source.error(input.problems).into(),
            other => Self { status: Status::AnalysisFailed, message: other.to_string() },
        }
    }
}

impl From<InputError> for Failure {
    fn from(error: InputError) -> Self {
        Self::bad_input(error)
    }
}
