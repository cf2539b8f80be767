//! The verdict on a whole connection.

use base::{Code, Phrase, Point, phrase};
use serde::Serialize;

use super::{Check, CheckName, CollapseSteel, Forces, Reinforcement, RuleCheck, Step};
use crate::research::Predictions;

/// The punching verdict on one connection.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Punching {
    /// The edition that it was checked under.
    pub code: Code,
    /// Whether `failures` is empty. A broken detailing rule fails whatever the utilisation.
    pub passed: bool,
    /// The largest demand over resistance among the checks of shear that decide. `rules` have
    /// their own.
    pub utilisation: f64,
    /// The same with no shear reinforcement.
    pub concrete_utilisation: f64,
    /// Interior, edge or corner, as the geometry shows it.
    pub position: Position,
    /// The check that gives `utilisation`.
    pub governing_check: CheckName,
    /// The combination that governs that check.
    pub governing: Forces,
    /// The shear reinforcement around the support.
    pub reinforcement: Option<Reinforcement>,
    /// The shear reinforcement around a drop panel or capital.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub rim_reinforcement: Option<Reinforcement>,
    /// Every perimeter that was checked, whether or not it decides.
    pub checks: Vec<Check>,
    /// The rules for the bars, one for each rule and direction that the code has for this support.
    pub rules: Vec<RuleCheck>,
    /// The bottom bars to add through a column, where the code asks for any.
    pub collapse: Option<CollapseSteel>,
    /// The dimensions, strengths and parameters that were used.
    pub inputs: Vec<Step>,
    /// Why it does not pass.
    pub failures: Vec<Phrase>,
    /// Single changes with which it was checked again and passed.
    pub remedies: Vec<Remedy>,
    /// Assumptions and cautions. They do not affect `passed`.
    pub warnings: Vec<Phrase>,
    /// What the code also asks for, and is left to the engineer.
    pub not_checked: Vec<Phrase>,
    /// The plan of the connection; empty from [`verdict`](crate::verdict).
    pub drawing: Drawing,
    /// The outline of the head or thicker slab that the `Rim` checks go around.
    #[serde(skip)]
    pub rim_m: Option<Vec<Point>>,
    /// Mean failure loads by research models. They never decide the verdict.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub research: Option<Predictions>,
}

impl Punching {
    /// The check of that name, if it was made.
    pub fn check(&self, name: CheckName) -> Option<&Check> {
        self.checks.iter().find(|check| check.name == name)
    }

    /// All its shear reinforcement, from the support outward.
    pub fn layouts(&self) -> impl Iterator<Item = &Reinforcement> {
        self.reinforcement.iter().chain(&self.rim_reinforcement)
    }

    /// The rule for the bars that fails by the most, or else comes nearest to it. Integrity bars
    /// are chosen to suit, so they count only where they fail.
    pub fn governing_rule(&self) -> Option<&RuleCheck> {
        let is_rated = |rule: &&RuleCheck| {
            rule.not_needed.is_none() && !(rule.name == crate::RuleName::Integrity && rule.passed)
        };
        self.rules.iter().filter(is_rated).min_by(|a, b| b.utilisation.total_cmp(&a.utilisation))
    }
}

/// How many free edges the shortest control perimeter runs to: none, one, or more.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Position {
    /// The perimeter closes around the support.
    Interior,
    /// It runs to one free edge.
    Edge,
    /// It runs to two or more, adjacent or opposite.
    Corner,
}

impl Position {
    /// The word for it in a report.
    pub fn label(self) -> Phrase {
        match self {
            Self::Interior => phrase!("interior", "interno"),
            Self::Edge => phrase!("edge", "borda"),
            Self::Corner => phrase!("corner", "canto"),
        }
    }
}

/// A change that makes a failing connection pass, with the forces held.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Remedy {
    /// The change, in words and with its size.
    pub advice: Phrase,
    /// After the change.
    pub utilisation: f64,
}

/// The surroundings, in the floor's axes. Perimeters are in the checks and studs in the layouts.
#[derive(Debug, Clone, PartialEq, Default, Serialize)]
#[non_exhaustive]
pub struct Drawing {
    /// The point that the moments are taken about.
    pub centre_m: Point,
    /// The minimum and maximum corners of a box that holds every perimeter, with a margin.
    pub window_m: [Point; 2],
    /// The outline of the column, the loaded area or the part of a wall that counts.
    pub support_m: Vec<Point>,
    /// The outline of the drop panel or capital.
    pub head_m: Option<Vec<Point>>,
    /// The outlines of the regions with a section of their own that reach into the window.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub regions_m: Vec<Vec<Point>>,
    /// The free edges within the window. The slab lies to the left of each.
    pub edges_m: Vec<[Point; 2]>,
    /// The openings that shorten a perimeter or reach into the window, whole.
    pub openings_m: Vec<Vec<Point>>,
    /// The tangents from the centre that bound each opening's shadow.
    pub tangents_m: Vec<[Point; 2]>,
}
