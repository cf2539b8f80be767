//! What a scoring gives. A ratio is the test's load over the predicted one, so below 1 is unsafe.

use base::{Phrase, phrase};
use serde::Serialize;

use crate::Predictor;

/// How well each model predicts a set of tests.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Scores {
    /// The version of the JSON's layout.
    pub format: u32,
    /// The tables that were read.
    pub sources: Vec<Credit>,
    /// The conditions that each scored row met.
    pub filters: Vec<String>,
    /// The rows that the filters passed over.
    pub filtered_out: usize,
    /// Whether NBR 6118 and the Model Code 1990 kept their built-in safety factor.
    pub printed_coefficients: bool,
    /// Ranked: the fewest demerit points for each test first.
    pub models: Vec<Statistics>,
    /// The heading whose values part the rows into `groups`.
    pub grouped_by: Option<String>,
    /// Empty unless grouping was asked for.
    pub groups: Vec<Group>,
    /// For the slabs with shear reinforcement: the ratios to each failure mode's own load.
    pub modes: Vec<ModeScores>,
    /// Each test that was scored.
    pub specimens: Vec<Scored>,
    /// The rows that no model was run on.
    pub left_out: Vec<LeftOut>,
    /// Why some models have fewer tests than others, and for how many tests.
    pub not_predicted: Vec<Counted>,
    /// Where tests lie outside the research models' ranges. They are scored all the same.
    pub cautions: Vec<Counted>,
    /// What stood in for missing data, and in how many tests.
    pub assumptions: Vec<Counted>,
    /// The sheets, columns and units that were taken from the user's table.
    pub reading: Vec<Phrase>,
    /// What its reader should confirm.
    pub warnings: Vec<Phrase>,
}

/// A table of tests, and who compiled it.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Credit {
    /// The built-in table, or the user's file.
    pub name: String,
    /// How many it holds, before any filter.
    pub rows: usize,
    /// Empty for the user's own table.
    pub credit: &'static str,
}

/// One model's ratios of test to prediction.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Statistics {
    /// Whose predictions they are.
    #[serde(rename = "name")]
    pub model: Predictor,
    /// How many tests it predicts.
    pub count: usize,
    /// Above 1, the model is safe on average.
    pub mean: f64,
    /// The sample's standard deviation over its mean. One test has none.
    pub variation_percent: Option<f64>,
    /// Of the ratios themselves, with no distribution assumed.
    pub fractile_5: f64,
    /// The share of ratios below 1.
    pub unsafe_percent: f64,
    /// Collins's.
    pub demerit_points: u32,
    /// What the models are ranked by, since their counts differ.
    pub demerit_per_test: f64,
    /// The minimum ratio, the three quartiles and the maximum.
    pub quartiles: [f64; 5],
}

/// The tests that share a value under the grouping heading.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Group {
    /// That value.
    pub name: String,
    /// Over these tests alone.
    pub models: Vec<Statistics>,
}

/// The ratios of the tests' loads to one failure mode's.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct ModeScores {
    /// The mode whose loads divide the tests'.
    pub name: Mode,
    /// The codes that check it.
    pub models: Vec<Statistics>,
}

/// A way in which a slab can fail by punching.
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
    /// In the order of the reports.
    pub const ALL: &[Mode] =
        &[Self::Face, Self::Control, Self::Reinforced, Self::Ceiling, Self::Outer];

    /// What a report calls it.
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
    /// The specimen's mark.
    pub name: String,
    /// The experimental programme that it belongs to.
    pub series: String,
    /// The table that it comes from.
    pub source: String,
    /// Its line there, from 1.
    pub line: usize,
    /// Its value under the grouping heading.
    pub group: Option<String>,
    /// The mean effective depth.
    pub depth_m: f64,
    /// The side of the column, or of the square with its perimeter.
    pub column_m: f64,
    /// The measured cylinder strength.
    pub fc_mpa: f64,
    /// The ratio of flexural steel.
    pub rho_percent: f64,
    /// Zero for plain concrete.
    pub fibre_volume_percent: f64,
    /// Whether it has studs or stirrups.
    pub shear_reinforced: bool,
    /// The load at which it failed.
    pub test_kn: f64,
    /// One for each model that applies to it.
    pub predictions: Vec<Prediction>,
}

/// One model's failure load for one test.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Prediction {
    /// Whose prediction it is.
    #[serde(rename = "name")]
    pub model: Predictor,
    /// None where the area of the shear reinforcement is not known.
    pub load_kn: Option<f64>,
    /// The test's load over `load_kn`.
    pub ratio: Option<f64>,
    /// A code's load for each of its checks.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub modes: Vec<ModeLoad>,
    /// Where the slab lies outside a research model's range.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub cautions: Vec<Phrase>,
}

/// The load at which one of a code's checks is just met.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[non_exhaustive]
pub struct ModeLoad {
    /// The failure that the check guards against.
    pub name: Mode,
    /// With mean strengths and no safety factors.
    pub load_kn: f64,
    /// The test's load over `load_kn`.
    pub ratio: f64,
}

/// A row that could not be scored.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct LeftOut {
    /// The specimen's mark.
    pub name: String,
    /// The table that it comes from.
    pub source: String,
    /// Its line there, from 1.
    pub line: usize,
    /// What it lacks, or why no model applies.
    pub reason: Phrase,
}

/// A remark that holds for several tests.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Counted {
    /// The remark, said once.
    pub what: Phrase,
    /// How many it holds for.
    pub tests: usize,
}
