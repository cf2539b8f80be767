use base::Phrase;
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
    pub(crate) fn at_key(key: &str, message: Phrase) -> Self {
        Self::Input(InputError::new("the floor", [Problem::new(message).at_key(key)]))
    }

    /// The message in a language. An analysis that failed is told in English.
    pub fn text(&self, language: base::Language) -> String {
        match self {
            Self::Input(error) => error.text(language),
            Self::Analysis(message) => message.clone(),
        }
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
            analysis::Error::MeshTooLarge { spacing, nodes } => {
                let portuguese = format!(
                    "um espaçamento de {spacing} m pede cerca de {nodes:.0} nós, o que passa do limite; aumente `analysis.spacing` ou `--spacing`"
                );
                Self::at_key("analysis.spacing", Phrase::new(error.to_string(), portuguese))
            }
            analysis::Error::BeyondMemory { spacing, needed_gb, available_gb, fitting_spacing } => {
                let portuguese = format!(
                    "um espaçamento de {spacing} m pede cerca de {needed_gb:.2} GB de memória, e há {available_gb:.2} GB livres; aumente `analysis.spacing` ou `--spacing` para {fitting_spacing} m"
                );
                Self::at_key("analysis.spacing", Phrase::new(error.to_string(), portuguese))
            }
            analysis::Error::NoSlab => {
                let portuguese = "as aberturas não deixam laje; confira `slab.openings`";
                Self::at_key("slab.openings", Phrase::new(error.to_string(), portuguese))
            }
            _ => Self::Analysis(error.to_string()),
        }
    }
}
