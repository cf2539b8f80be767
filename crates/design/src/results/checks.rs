use base::{Phrase, Point};
use serde::Serialize;

/// What a check is about. Failures are listed in this order.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Topic {
    /// At columns, at walls' ends and under loads.
    Punching,
    /// Of panels, and under fittings.
    Deflection,
    /// Resistance and minimum steel.
    Bending,
    /// In service.
    CrackWidth,
    /// One-way, along walls and in ribs.
    Shear,
    /// The code's minimum.
    Thickness,
    /// The first natural frequency.
    Frequency,
}

/// A check that fails or could not be made.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Failure {
    /// What it is about.
    pub topic: Topic,
    /// The name of the column, wall, load or panel; empty for the slab as a whole.
    pub item: String,
    /// It does not repeat the item's name.
    pub reason: Phrase,
    /// Changes that would mend it, each on its own.
    pub remedies: Vec<Phrase>,
}

/// A check on the slab, at the place where it is worst.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct SlabCheck {
    /// Such as `bending_top_x` or `shear:W1`.
    pub name: String,
    /// What it is about.
    pub topic: Topic,
    /// The name in words.
    pub label: Phrase,
    /// Of the floor's code; empty where it has none.
    pub clause: &'static str,
    /// None for a check that has no place.
    pub at_m: Option<Point>,
    /// What is asked of the slab, in `unit`: a force, a crack's width, a least thickness.
    pub demand: f64,
    /// What it has or is allowed.
    pub capacity: f64,
    /// Of `demand` and `capacity`.
    pub unit: &'static str,
    /// Demand over capacity, at most 999.
    pub utilisation: f64,
    /// Whether the demand is within the capacity.
    pub passed: bool,
}

/// A rectangle or given outline of evenly spaced bars, which are anchored beyond it.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct SteelZone {
    /// Such as `BX1` for a designed zone, or the model's name for it.
    pub name: String,
    /// `bottom` or `top`.
    pub face: &'static str,
    /// `x` or `y`.
    pub direction: &'static str,
    /// False when the model gives it.
    pub designed: bool,
    /// The bars' diameter.
    pub bar_mm: f64,
    /// Between their centres.
    pub spacing_m: f64,
    /// Their area.
    pub provided_cm2_per_m: f64,
    /// For a designed zone: the strip's design moment.
    pub moment_knm_per_m: Option<f64>,
    /// For a designed zone: the area that its moment or the code's minimum needs.
    pub required_cm2_per_m: Option<f64>,
    /// For a designed zone: the effective depth.
    pub depth_m: Option<f64>,
    /// The bars lie only where this meets slab, and a designed zone's only where it meets slab of
    /// `thickness_m`: a drop panel has zones of its own.
    pub outline_m: Vec<Point>,
    /// For a designed zone: that of the slab that it lies in.
    pub thickness_m: Option<f64>,
    /// Of the slab that it covers.
    pub area_m2: f64,
    /// With anchorage and laps.
    pub mass_kg: f64,
}
