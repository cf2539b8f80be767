//! What a calculation starts from, and its lines.

use base::Phrase;
use serde::Serialize;

use crate::Combination;

/// The concurrent design forces of one [`Combination`](crate::Combination), with its signs.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Forces {
    /// The name that it was given.
    pub combination: String,
    /// The punching force; negative in uplift.
    pub n_kn: f64,
    /// About the x axis, by the right-hand rule.
    pub mx_knm: f64,
    /// About the y axis, by the right-hand rule.
    pub my_knm: f64,
}

impl Forces {
    pub(crate) fn of(combination: &Combination) -> Self {
        Self {
            combination: combination.name.clone(),
            n_kn: combination.n,
            mx_knm: combination.mx,
            my_knm: combination.my,
        }
    }
}

/// One line of a hand calculation: `symbol = formula = numbers = value unit`.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Step {
    /// The quantity in words.
    pub label: Phrase,
    /// As later formulas name it.
    pub symbol: String,
    /// Empty for a value that is given, or measured on the drawing.
    pub formula: String,
    /// The formula with its numbers, with decimal points. Arguments are parted by `;`.
    pub numbers: String,
    /// The result, unrounded, in `unit`.
    pub value: f64,
    /// Empty for a pure number.
    pub unit: &'static str,
    /// The clause or equation of the code; empty where there is none.
    pub clause: &'static str,
}
