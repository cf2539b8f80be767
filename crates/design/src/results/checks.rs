use base::{Phrase, Point, Step};
use serde::Serialize;

/// What a check is about. Failures are listed in this order.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Topic {
    /// At columns, at walls' ends and under loads, with the rules for the bars there.
    Punching,
    /// Of panels, and under fittings.
    Deflection,
    /// Resistance and minimum steel.
    Bending,
    /// In service.
    CrackWidth,
    /// One-way, on cuts and in ribs.
    Shear,
    /// The code's minimum, and the sizes of ribs.
    Thickness,
    /// The first natural frequency.
    Frequency,
    /// The codes' rules on where bars lie, and on their sizes and spacings.
    Detailing,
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
    /// Changes that mended it when the whole design was run with them, each on its own.
    pub remedies: Vec<Phrase>,
    /// The same remedies, each in its two parts.
    #[serde(skip)]
    pub tried: Vec<TriedChange>,
    /// Its index in `coverage`.
    #[serde(skip)]
    pub(crate) entry: usize,
}

/// A change that the whole design was run with.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct TriedChange {
    /// What was changed. Several failures may share it.
    pub change: Phrase,
    /// How this check, and the floor, then came out.
    pub outcome: Phrase,
    /// The floor with the change.
    pub floor: std::sync::Arc<model::Floor>,
}

/// A check on the slab, at the place where it is worst.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct SlabCheck {
    /// Such as `bending_top_x` or `shear:W1`.
    pub name: String,
    /// The name with no face, direction or item, such as `bending` or `shear`.
    pub rule: &'static str,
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
    /// The hand calculation.
    pub steps: Vec<Step>,
}

/// Stirrups in the ribs of one direction, within an outline.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct RibStirrups {
    /// S1, S2 and so on. Where outlines overlap, the first holds.
    pub name: String,
    /// Of the ribs: `x` or `y`.
    pub direction: &'static str,
    /// False when the model gives them.
    pub designed: bool,
    /// A box around the ribs that have them.
    pub outline_m: Vec<Point>,
    /// The stirrups' diameter.
    pub bar_mm: f64,
    /// Two, or one in a rib too narrow for a closed stirrup.
    pub legs: u32,
    /// Along the rib.
    pub spacing_m: f64,
    /// Of all the ribs that have them.
    pub rib_length_m: f64,
    /// With hooks.
    pub mass_kg: f64,
    /// One stirrup's legs in order, on outside dimensions.
    pub legs_m: Vec<f64>,
}

/// An outline of evenly spaced bars, which are anchored beyond it. Zones add to each other.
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
    /// For a designed zone: the largest design moment within it.
    pub moment_knm_per_m: Option<f64>,
    /// For a designed zone: the most that it must add to the zones under it.
    pub required_cm2_per_m: Option<f64>,
    /// For a designed zone: the effective depth.
    pub depth_m: Option<f64>,
    /// The bars lie only where this meets slab.
    pub outline_m: Vec<Point>,
    /// `solid` or `ribs`, if it keeps to one kind of slab.
    pub only: Option<&'static str>,
    /// Zones of one tier lie on the same lines, and the next tier's between them.
    pub tier: Option<usize>,
    /// Whether it covers the whole slab.
    pub mat: bool,
    /// For a designed zone: that of the slab at its middle.
    pub thickness_m: Option<f64>,
    /// Of the slab that it covers.
    pub area_m2: f64,
    /// With anchorage and laps.
    pub mass_kg: f64,
}
