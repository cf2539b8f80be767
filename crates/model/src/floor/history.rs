//! What the best estimate of deflection knows beyond the codes' own figures.

use base::Stress;

/// How the floor is built and when it is used. Ages are the concrete's, in days.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct History {
    /// When its formwork is struck; `deflection.loaded_at` when not given.
    pub struck_at: Option<f64>,
    /// When the next floor is poured on it.
    pub cycle: Cycle,
    /// The floors below it that back-props make share the next one's weight; two by default.
    pub back_propped_floors: usize,
    /// Whether the back-props are tightened, so that the floors share equally.
    pub preloaded: bool,
    /// When variable loads first act; six months by default.
    pub occupied_at: f64,
}

impl Default for History {
    fn default() -> Self {
        Self {
            struck_at: None,
            cycle: Cycle::default(),
            back_propped_floors: 2,
            preloaded: false,
            occupied_at: 180.0,
        }
    }
}

/// The time from one floor's pour to the next.
#[derive(Debug, Clone, Copy, PartialEq, Default)]
#[non_exhaustive]
pub enum Cycle {
    /// The next floor is poured when this one is struck, and no sooner than a week after it.
    #[default]
    AtStriking,
    /// In days.
    Given(f64),
    /// It props no floor, as a roof does not.
    None,
}

/// Which figure the limits on long-term deflection are checked with.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default, serde::Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum GovernedBy {
    /// The floor's code's.
    #[default]
    Code,
    /// The best estimate.
    BestEstimate,
    /// The larger of the two, limit by limit.
    Worse,
}

/// Where the best estimate takes creep and shrinkage from.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
#[non_exhaustive]
pub enum CreepModel {
    /// EN 1992-1-1, annex B.
    #[default]
    En1992,
    /// NBR 6118, annex A.
    Nbr6118,
}

/// Tests on the floor's own concrete. Each scales its curve in the best estimate.
#[derive(Debug, Clone, Copy, PartialEq, Default)]
#[non_exhaustive]
pub struct Measured {
    /// The mean axial tensile strength at 28 days.
    pub tensile_strength: Option<Stress>,
    /// The final creep coefficient, for loading at 28 days.
    pub creep: Option<f64>,
    /// The final shrinkage strain, positive.
    pub shrinkage: Option<f64>,
}
