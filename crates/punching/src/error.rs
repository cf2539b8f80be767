use base::Phrase;

/// A connection that cannot be checked as given.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error("{field}: {problem}")]
#[non_exhaustive]
pub struct Error {
    /// The input at fault, as a connection file names it.
    pub field: String,
    /// What is wrong with it, in English.
    pub problem: String,
    worded: Phrase,
}

impl Error {
    pub(crate) fn new(field: impl Into<String>, worded: Phrase) -> Self {
        Self { field: field.into(), problem: worded.to_string(), worded }
    }

    /// What is wrong, in every language.
    pub fn phrase(&self) -> &Phrase {
        &self.worded
    }
}
