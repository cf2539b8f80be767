//! What a scoring gives. A ratio is the test's load over the predicted one, so below 1 is unsafe.

use base::{Phrase, phrase};
use serde::Serialize;

use crate::Predictor;

#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Scores {
    pub format: u32,
    pub sources: Vec<Credit>,
    pub filters: Vec<String>,
    /// The rows that the filters passed over.
    pub filtered_out: usize,
    pub printed_coefficients: bool,
    /// Ranked: the fewest demerit points for each test first.
    pub models: Vec<Statistics>,
    pub grouped_by: Option<String>,
    pub groups: Vec<Group>,
    /// For the slabs with shear reinforcement: the ratios to each failure mode's own load.
    pub modes: Vec<ModeScores>,
    pub specimens: Vec<Scored>,
    /// The rows that no model was run on.
    pub left_out: Vec<LeftOut>,
    /// Why some models have fewer tests than others, and for how many tests.
    pub not_predicted: Vec<Counted>,
    /// Where tests lie outside the research models' ranges. They are scored all the same.
    pub cautions: Vec<Counted>,
    /// What stood in for missing data, and in how many tests.
    pub assumptions: Vec<Counted>,
}

#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Credit {
    pub name: String,
    pub rows: usize,
    /// Empty for the user's own table.
    pub credit: &'static str,
}

#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Statistics {
    #[serde(rename = "name")]
    pub model: Predictor,
    pub count: usize,
    pub mean: f64,
    /// The sample's standard deviation over its mean. One test has none.
    pub variation_percent: Option<f64>,
    /// Of the ratios themselves, with no distribution assumed.
    pub fractile_5: f64,
    pub unsafe_percent: f64,
    /// Collins's.
    pub demerit_points: u32,
    pub demerit_per_test: f64,
    /// The least ratio, the three quartiles and the greatest.
    pub quartiles: [f64; 5],
}

#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Group {
    pub name: String,
    pub models: Vec<Statistics>,
}

#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct ModeScores {
    pub name: Mode,
    pub models: Vec<Statistics>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Mode {
    /// Crushing at the column's face.
    Face,
    /// The concrete alone on the control perimeter.
    Control,
    /// Through the shear reinforcement. It needs the area in a ring.
    Reinforced,
    /// The most that the code allows with any amount of it.
    Ceiling,
    /// Beyond the shear reinforcement.
    Outer,
}

impl Mode {
    pub const ALL: &[Mode] =
        &[Self::Face, Self::Control, Self::Reinforced, Self::Ceiling, Self::Outer];

    pub fn label(self) -> Phrase {
        match self {
            Self::Face => phrase!("face", "face"),
            Self::Control => phrase!("concrete alone", "só concreto"),
            Self::Reinforced => phrase!("through the steel", "região armada"),
            Self::Ceiling => phrase!("code's ceiling", "limite da norma"),
            Self::Outer => phrase!("beyond the steel", "além da armadura"),
        }
    }
}

/// One test and its predictions.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Scored {
    pub name: String,
    pub series: String,
    pub source: String,
    pub line: usize,
    pub group: Option<String>,
    pub depth_m: f64,
    pub column_m: f64,
    pub fc_mpa: f64,
    pub rho_percent: f64,
    pub fibre_volume_percent: f64,
    pub shear_reinforced: bool,
    pub test_kn: f64,
    pub predictions: Vec<Prediction>,
}

#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Prediction {
    #[serde(rename = "name")]
    pub model: Predictor,
    /// None where the area of the shear reinforcement is not known.
    pub load_kn: Option<f64>,
    pub ratio: Option<f64>,
    /// A code's load for each of its checks.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub modes: Vec<ModeLoad>,
    /// Where the slab lies outside a research model's range.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub cautions: Vec<Phrase>,
}

#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[non_exhaustive]
pub struct ModeLoad {
    pub name: Mode,
    pub load_kn: f64,
    pub ratio: f64,
}

#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct LeftOut {
    pub name: String,
    pub source: String,
    pub line: usize,
    pub reason: Phrase,
}

#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Counted {
    pub what: Phrase,
    pub tests: usize,
}
