//! What is found for a panel.

use base::{Phrase, Point, Step};
use layout::PanelKind;
use serde::Serialize;

use crate::estimate::PointEstimate;

/// One panel's deflections and their checks.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct PanelResult {
    /// `L1`, `L2`… for bays, and `C1`, `C2`… for cantilevers.
    pub name: String,
    /// Bay or cantilever.
    pub kind: PanelKind,
    /// The names of its columns and walls.
    pub supports: Vec<String>,
    /// Convex, so it may reach over an opening or a notch.
    pub outline_m: Vec<Point>,
    /// ℓ at `at_m`: the bay's span, or twice the overhang.
    pub span_m: f64,
    /// Whether the model gives that span.
    pub span_given: bool,
    /// Where the long-term deflection is greatest for its span. The next five values are taken there.
    pub at_m: Point,
    /// Uncracked, under the quasi-permanent combination.
    pub elastic_mm: f64,
    /// The same, cracked.
    pub immediate_mm: f64,
    /// The code's αf, λΔ or φ, with this panel's compression steel.
    pub creep_factor: f64,
    /// By the code, before camber.
    pub long_term_mm: f64,
    /// The lowest and highest likely long-term value. It decides nothing.
    pub likely_range_mm: [f64; 2],
    /// The deflection to expect, where that is greatest for its span.
    #[serde(flatten)]
    pub estimate: PointEstimate,
    /// The camber that the checks count.
    pub camber_mm: f64,
    /// A camber within the code's limit with which the appearance check would pass, and which
    /// covers as much as it may of the best estimate.
    pub proposed_camber_mm: Option<f64>,
    /// The largest among its checks.
    pub utilisation: f64,
    /// Whether all its checks pass.
    pub passed: bool,
    /// One for each limit that applies to it.
    pub checks: Vec<PanelCheck>,
}

/// One deflection against one limit.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct PanelCheck {
    /// Such as `appearance` or `masonry`.
    pub name: &'static str,
    /// The same in words, with the fitting's name.
    pub label: Phrase,
    /// The limit as a formula, such as `ℓ/250`.
    pub rule: String,
    /// Where the code gives the limit.
    pub clause: &'static str,
    /// The length in that formula.
    pub span_m: f64,
    /// The deflection's size, upward or downward, by the figure that governs.
    pub value_mm: f64,
    /// What the rule allows.
    pub limit_mm: f64,
    /// Whether the value is within the limit.
    pub passed: bool,
    /// Of a long-term check that has both figures, the code's value.
    pub code_mm: Option<f64>,
    /// That value over its limit.
    pub code_utilisation: Option<f64>,
    /// And the best estimate's.
    pub best_estimate_mm: Option<f64>,
    /// That value over its limit.
    pub best_estimate_utilisation: Option<f64>,
    #[serde(skip)]
    pub(crate) is_long_term: bool,
    /// How the value is made up, for the deflection after a fitting is built.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub steps: Vec<Step>,
    /// The index of the fitting that it protects, among the floor's.
    #[serde(skip)]
    pub fitting: Option<usize>,
}

impl PanelCheck {
    /// The value over the limit.
    pub fn utilisation(&self) -> f64 {
        self.value_mm / self.limit_mm
    }
}
