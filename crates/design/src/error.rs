use model::{InputError, Problem};

/// Why a floor has no verdict.
#[derive(Debug, Clone, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The model cannot be used as it stands.
    #[error(transparent)]
    Input(#[from] InputError),
    /// A mechanism, or no convergence.
    #[error("{0}")]
    Analysis(String),
}

impl Error {
    pub(crate) fn at_key(key: &str, message: impl Into<String>) -> Self {
        Self::Input(InputError::new("the floor", [Problem::new(message).at_key(key)]))
    }

    /// On one line, for a table's cell.
    pub fn summary(&self) -> String {
        match self {
            Self::Input(error) => error.summary(),
            Self::Analysis(message) => message.clone(),
        }
    }
}

impl From<analysis::Error> for Error {
    fn from(error: analysis::Error) -> Self {
        match error {
            analysis::Error::MeshTooLarge { .. } => {
                Self::at_key("analysis.spacing", error.to_string())
            }
            analysis::Error::NoSlab => Self::at_key("slab.openings", error.to_string()),
            _ => Self::Analysis(error.to_string()),
        }
    }
}
