//! The rules for the bars at a joint: how each came out, and what they ask for.

use base::{Phrase, phrase};
use serde::Serialize;

use super::{Forces, Step};

/// A rule for the bars at a column or under a load, beside punching shear.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum RuleName {
    /// The share of a column's moment that goes by bending, against the bars in the code's width.
    MomentTransfer,
    /// The most that a slab can hand to an edge or corner column, Mt,max.
    MomentLimit,
    /// The minimum of tension steel where the shear stress is high. Under a load, or in uplift, it
    /// is the bottom steel.
    MinimumTopSteel,
    /// The bottom bars through a column: their number each way, or with no direction their area.
    Integrity,
}

impl RuleName {
    /// The words for it in a report.
    pub fn label(self) -> Phrase {
        match self {
            Self::MomentTransfer => phrase!("moment transfer", "transferência de momento"),
            Self::MomentLimit => phrase!("limit on the moment", "limite do momento"),
            Self::MinimumTopSteel => {
                phrase!("minimum tension steel", "armadura mínima de tração")
            }
            Self::Integrity => phrase!("integrity bars", "armadura contra colapso progressivo"),
        }
    }
}

/// One rule for one set of bars, under the combination that is worst for it.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct RuleCheck {
    /// Which rule it is.
    pub name: RuleName,
    /// `x` or `y`, the bars that it is about; none for a rule on both together.
    pub direction: Option<&'static str>,
    /// `top` or `bottom`, the bars that govern it.
    pub face: Option<&'static str>,
    /// Where the code sets it.
    pub clause: &'static str,
    /// In `unit`.
    pub demand: f64,
    /// In `unit`. Of integrity bars, it includes those that [`Punching::collapse`] lists.
    ///
    /// [`Punching::collapse`]: crate::Punching::collapse
    pub capacity: f64,
    /// `kN.m` or `cm²`; empty for a number of bars.
    pub unit: &'static str,
    /// Demand over capacity, and at most 999; above 1 it fails.
    pub utilisation: f64,
    /// True too where it is not needed.
    pub passed: bool,
    /// Why the code does not ask for it here.
    pub not_needed: Option<Phrase>,
    /// Why it does not pass. The connection's `failures` hold the same phrase.
    pub failure: Option<Phrase>,
    /// The combination that governs it.
    pub forces: Option<Forces>,
    /// For the moment transfer of bars that run toward a free edge: the largest hogging moment
    /// along them, about the support's centre, that the joint takes with the top bars that it has.
    /// It is within any Mt,max, and at the force of the combination that hogs the most.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub greatest_moment_knm: Option<f64>,
    /// The hand calculation; empty from [`verdict`](crate::verdict).
    pub steps: Vec<Step>,
}

impl RuleCheck {
    /// Its name and its direction, in words.
    pub fn title(&self) -> Phrase {
        let label = self.name.label();
        match self.direction {
            Some(direction) => label.join(" ", &phrase!("along {direction}", "em {direction}")),
            None => label,
        }
    }
}

/// What the rules of a joint ask of one set of bars.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct JointNeed {
    /// The code's width, cut at the slab's edges, as offsets from the support's centre across the
    /// bars: along +y for the x bars and +x for the y bars, in the bars' axes.
    pub band: [f64; 2],
    /// The top steel to spread over the band, in m²; infinite if no area is ductile and enough.
    /// It allows for the bars that openings cut. A moment above Mt,max does not show here.
    pub top_area: f64,
    /// The same for the bottom steel, less the integrity bars, which are listed apart.
    pub bottom_area: f64,
    /// As [`RuleCheck::greatest_moment_knm`], with any top steel, in kN.m.
    pub greatest_moment: Option<f64>,
    /// 1 or −1: the sense along the bars in which the slab lies, where a free edge ends it on the
    /// other side.
    pub inward: Option<f64>,
}

impl JointNeed {
    pub(crate) fn nothing(band: [f64; 2]) -> Self {
        Self { band, top_area: 0.0, bottom_area: 0.0, greatest_moment: None, inward: None }
    }
}
