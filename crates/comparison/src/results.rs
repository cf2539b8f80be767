//! What a comparison gives. A difference is our value less the table's.

use std::collections::BTreeMap;

use base::{Phrase, Point, phrase};
use model::Method;
use serde::Serialize;

#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Comparison {
    pub format: u32,
    /// The floor's.
    pub name: String,
    pub table: String,
    pub method: Method,
    /// Whether the loads balance, every value is within its tolerance and every row is matched.
    pub passed: bool,
    pub tolerance_percent: f64,
    /// The options that swapped or negated the table's values.
    pub applied: String,
    /// What each of the table's cases was taken to be.
    pub cases: Vec<Case>,
    pub balance: Vec<Balance>,
    /// Changes of sign, axis or unit that would explain the differences. None was applied.
    pub diagnoses: Vec<Diagnosis>,
    pub quantities: Vec<QuantitySummary>,
    pub differences: Vec<Difference>,
    pub unmatched: Vec<Unmatched>,
    pub warnings: Vec<Phrase>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Quantity {
    N,
    Mx,
    My,
    W,
    Mxx,
    Myy,
}

impl Quantity {
    pub const ALL: &[Quantity] = &[Self::N, Self::Mx, Self::My, Self::W, Self::Mxx, Self::Myy];

    pub fn name(self) -> &'static str {
        ["n", "mx", "my", "w", "mxx", "myy"][self as usize]
    }

    /// The unit that its values are given in.
    pub fn unit(self) -> &'static str {
        ["kN", "kN.m", "kN.m", "mm", "kN.m/m", "kN.m/m"][self as usize]
    }

    pub fn label(self) -> Phrase {
        match self {
            Self::N => phrase!("reaction N", "reação N"),
            Self::Mx => phrase!("column moment Mx", "momento no pilar Mx"),
            Self::My => phrase!("column moment My", "momento no pilar My"),
            Self::W => phrase!("deflection w", "flecha w"),
            Self::Mxx => phrase!("slab moment mxx", "momento na laje mxx"),
            Self::Myy => phrase!("slab moment myy", "momento na laje myy"),
        }
    }

    pub(crate) fn is_at_a_support(self) -> bool {
        matches!(self, Self::N | Self::Mx | Self::My)
    }
}

#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Case {
    /// As the table has it.
    pub name: String,
    /// On the floor's elastic load cases. Empty for a cracked or long-term deflection.
    pub factors: BTreeMap<String, f64>,
    pub meaning: Phrase,
}

/// The sum of a case's reactions.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Balance {
    /// The case, as the table has it.
    pub name: String,
    pub ours_kn: f64,
    pub theirs_kn: f64,
    pub difference_percent: Option<f64>,
    /// None when the table holds only some of the supports; `ours_kn` is then of those alone.
    pub passed: Option<bool>,
    /// What might explain a difference.
    pub remark: Option<Phrase>,
}

#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Diagnosis {
    pub finding: Phrase,
    /// The command-line options that apply it, in place of any given. Empty for a unit.
    pub options: String,
}

#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct QuantitySummary {
    pub name: Quantity,
    pub unit: &'static str,
    pub count: usize,
    /// How many are beyond the tolerance.
    pub beyond: usize,
    /// The difference that is always allowed.
    pub floor: f64,
    pub largest: f64,
    /// Among the values that are at least ten times the floor.
    pub largest_percent: Option<f64>,
}

#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Difference {
    /// Our column, wall or probe, or the table's point.
    pub name: String,
    pub case: String,
    pub line: usize,
    pub at_m: Point,
    pub quantity: Quantity,
    /// Of `ours`, `theirs`, `difference` and `allowed`.
    pub unit: &'static str,
    pub ours: f64,
    pub theirs: f64,
    pub difference: f64,
    /// Of the table's value. None where that is below the floor.
    pub difference_percent: Option<f64>,
    pub allowed: f64,
    /// The difference's size over what is allowed.
    pub usage: f64,
    pub passed: bool,
}

#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Unmatched {
    pub line: usize,
    pub name: String,
    pub case: String,
    pub reason: Phrase,
}
