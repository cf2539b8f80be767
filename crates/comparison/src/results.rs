//! What a comparison gives. A difference is our value less the table's.

use std::collections::BTreeMap;

use base::{Phrase, Point, phrase};
use model::Method;
use serde::Serialize;

/// A table of another program's results, judged value by value against ours.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Comparison {
    /// The version of the JSON's layout.
    pub format: u32,
    /// The floor's.
    pub name: String,
    /// The table's file name, without its folder.
    pub table: String,
    /// How our side was analysed.
    pub method: Method,
    /// Whether the loads balance, every value is within its tolerance and every row is matched.
    pub passed: bool,
    /// The difference allowed, as a share of the table's value.
    pub tolerance_percent: f64,
    /// The options that swapped or negated the table's values.
    pub applied: String,
    /// What each of the table's cases was taken to be.
    pub cases: Vec<Case>,
    /// One for each elastic case that has reactions.
    pub balance: Vec<Balance>,
    /// Changes of sign, axis or unit that would explain the differences. None was applied.
    pub diagnoses: Vec<Diagnosis>,
    /// A summary for each quantity that was compared.
    pub quantities: Vec<QuantitySummary>,
    /// Every value that was compared, in the table's order.
    pub differences: Vec<Difference>,
    /// The rows with a value that could not be compared.
    pub unmatched: Vec<Unmatched>,
    /// About the table, such as the columns that it leaves out.
    pub warnings: Vec<Phrase>,
    /// The sheets, columns, units and signs that were taken.
    pub reading: Vec<Phrase>,
}

/// What a table's column can hold.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Quantity {
    /// A support's vertical reaction.
    N,
    /// The moment on a column about x.
    Mx,
    /// The moment on a column about y.
    My,
    /// The slab's deflection.
    W,
    /// The slab's moment for each metre, which the x bars resist.
    Mxx,
    /// The slab's moment for each metre, which the y bars resist.
    Myy,
}

impl Quantity {
    /// In the order of declaration, which is that of the reports.
    pub const ALL: &[Quantity] = &[Self::N, Self::Mx, Self::My, Self::W, Self::Mxx, Self::Myy];

    /// As mapping files and the JSON spell it.
    pub fn name(self) -> &'static str {
        ["n", "mx", "my", "w", "mxx", "myy"][self as usize]
    }

    /// The unit that its values are given in.
    pub fn unit(self) -> &'static str {
        ["kN", "kN.m", "kN.m", "mm", "kN.m/m", "kN.m/m"][self as usize]
    }

    /// What a report calls it.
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

/// One of the table's load cases, in terms of the floor's.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Case {
    /// As the table has it.
    pub name: String,
    /// On the floor's elastic load cases. Empty for a cracked or long-term deflection.
    pub factors: BTreeMap<String, f64>,
    /// The same in words.
    pub meaning: Phrase,
}

/// The sum of a case's reactions.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Balance {
    /// The case, as the table has it.
    pub name: String,
    /// The sum of our reactions.
    pub ours_kn: f64,
    /// The sum of the table's.
    pub theirs_kn: f64,
    /// Of the table's sum. None where that is below the floor.
    pub difference_percent: Option<f64>,
    /// None when the table holds only some of the supports; `ours_kn` is then of those alone.
    pub passed: Option<bool>,
    /// What might explain a difference.
    pub remark: Option<Phrase>,
}

/// A change of sign, axis or unit that would explain the differences.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Diagnosis {
    /// The change, and the evidence for it.
    pub finding: Phrase,
    /// The command-line options that apply it, in place of any given. Empty for a unit.
    pub options: String,
}

/// The differences in one quantity, over every row and case.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct QuantitySummary {
    /// The quantity that is summarised.
    pub name: Quantity,
    /// Of `floor` and `largest`.
    pub unit: &'static str,
    /// How many values were compared.
    pub count: usize,
    /// How many are beyond the tolerance.
    pub beyond: usize,
    /// The difference that is always allowed.
    pub floor: f64,
    /// The size of the largest difference.
    pub largest: f64,
    /// Among the values that are at least ten times the floor.
    pub largest_percent: Option<f64>,
}

/// One value of the table beside ours.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Difference {
    /// Our column, wall or probe, or the table's point.
    pub name: String,
    /// As the table has it.
    pub case: String,
    /// The table's line, from 1.
    pub line: usize,
    /// Its sheet, where several were read.
    pub sheet: Option<String>,
    /// Its place in the model's coordinates.
    pub at_m: Point,
    /// Which of the row's values it is.
    pub quantity: Quantity,
    /// Of `ours`, `theirs`, `difference` and `allowed`.
    pub unit: &'static str,
    /// What flatslab found.
    pub ours: f64,
    /// The table's value, after any swap or negation that was asked for.
    pub theirs: f64,
    /// Ours less theirs.
    pub difference: f64,
    /// Of the table's value. None where that is below the floor.
    pub difference_percent: Option<f64>,
    /// The tolerance's share of the table's value, or the floor if that is more.
    pub allowed: f64,
    /// The difference's size over what is allowed.
    pub usage: f64,
    /// Whether the difference is within what is allowed.
    pub passed: bool,
}

/// A row with a value that has no counterpart in our results.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Unmatched {
    /// The table's line, from 1.
    pub line: usize,
    /// Its sheet, where several were read.
    pub sheet: Option<String>,
    /// The support or point, as the table has it.
    pub name: String,
    /// As the table has it.
    pub case: String,
    /// Why its first such value could not be compared.
    pub reason: Phrase,
}
