//! A code or a research model as a predictor of failure loads.

use std::str::FromStr;

use base::{Code, Phrase, phrase};
use input::{Problem, suggest};
use punching::research::Model;

/// A model that predicts the punching load of a test slab.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Predictor {
    /// A design code, with mean strengths and no safety factors.
    Code(Code),
    /// A model from the literature.
    Research(Model),
}

impl Predictor {
    /// The codes, then the research models.
    pub fn all() -> Vec<Self> {
        let codes = Code::ALL.iter().copied().map(Self::Code);
        let research = Model::ALL.iter().copied().map(Self::Research);
        codes.chain(research).collect()
    }

    /// As the command line and the JSON spell it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Code(code) => code.name(),
            Self::Research(model) => model.name(),
        }
    }

    /// What a report calls it.
    pub fn title(self) -> Phrase {
        match self {
            Self::Code(code) => Phrase::verbatim(code.title()),
            Self::Research(model) => model.title(),
        }
    }
}

impl FromStr for Predictor {
    type Err = Problem;

    fn from_str(text: &str) -> Result<Self, Problem> {
        let name = text.trim().to_lowercase().replace('-', "_");
        let research =
            Model::ALL.iter().find(|model| model.name() == name).copied().map(Self::Research);
        text.parse().ok().map(Self::Code).or(research).ok_or_else(|| {
            Problem::new(phrase!("there is no model `{text}`", "não existe o modelo `{text}`"))
                .help(suggest(text, Self::all().into_iter().map(Self::name)))
        })
    }
}

impl serde::Serialize for Predictor {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.name())
    }
}
