use base::{Phrase, Point};
use serde::Serialize;

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Topic {
    Punching,
    Deflection,
    Bending,
    CrackWidth,
    Shear,
    Thickness,
    Frequency,
}

/// A check that fails or could not be made.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Failure {
    pub topic: Topic,
    /// The name of the column, wall, load or panel; empty for the slab as a whole.
    pub item: String,
    /// It does not repeat the item's name.
    pub reason: Phrase,
    pub remedies: Vec<Phrase>,
}

/// A check on the slab, at the place where it is worst.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct SlabCheck {
    pub name: String,
    pub topic: Topic,
    pub label: Phrase,
    pub clause: &'static str,
    pub at_m: Option<Point>,
    /// What is asked of the slab, in `unit`: a force, a crack's width, a least thickness.
    pub demand: f64,
    /// What it has or is allowed.
    pub capacity: f64,
    pub unit: &'static str,
    pub utilisation: f64,
    pub passed: bool,
}

/// A rectangle or given outline of evenly spaced bars, which are anchored beyond it.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct SteelZone {
    pub name: String,
    /// `bottom` or `top`.
    pub face: &'static str,
    /// `x` or `y`.
    pub direction: &'static str,
    /// False when the model gives it.
    pub designed: bool,
    pub bar_mm: f64,
    pub spacing_m: f64,
    pub provided_cm2_per_m: f64,
    /// For a designed zone: the strip's design moment, and the steel that it or the code's minimum needs.
    pub moment_knm_per_m: Option<f64>,
    pub required_cm2_per_m: Option<f64>,
    pub depth_m: Option<f64>,
    /// The bars lie only where this meets slab, and a designed zone's only where it meets slab of
    /// `thickness_m`: a drop panel has zones of its own.
    pub outline_m: Vec<Point>,
    pub thickness_m: Option<f64>,
    pub area_m2: f64,
    /// With anchorage and laps.
    pub mass_kg: f64,
}
