use base::Trace;
use concrete::{Face, Profile};
use model::Activity;

use super::provision::Provision;

/// How a slab is carried.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum SlabSystem {
    /// No column bears it directly.
    OnBeamsOrWalls,
    /// Every column that bears it has a drop panel or a capital.
    OnColumnHeads,
    /// Some column bears it with neither.
    OnBareColumns,
}

/// What sets a slab's minimum thickness.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct SlabDuty {
    /// How it is carried.
    pub system: SlabSystem,
    /// What moves on it.
    pub activity: Activity,
    /// Whether it overhangs its supports there.
    pub is_cantilever: bool,
}

/// What a layer of bars does in its panel, from the least demanding role to the most.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum BarRole {
    /// Across the span of a one-way slab.
    Secondary,
    /// Either way in a two-way slab.
    TwoWay,
    /// Along the span of a one-way slab.
    Main,
}

/// What sets the widest spacing of some bars.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct BarPlace {
    /// The slab's.
    pub thickness: f64,
    /// To the outer bars.
    pub cover: f64,
    /// Of the thinnest of them.
    pub diameter: f64,
    /// What they do.
    pub role: BarRole,
    /// Whether the moment is at or near its peak there.
    pub is_at_peak: bool,
}

/// The most steel that a section may hold.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct MaximumSteel {
    /// Of the concrete's area.
    pub ratio: Provision,
    /// Whether that is for the two faces together, or for each.
    pub is_for_both_faces: bool,
}

/// Minimum dimensions and steel, bar sizes and spacings.
pub trait DetailingRules {
    /// None if the code sets no minimum.
    fn minimum_thickness(&self, duty: SlabDuty) -> Option<Provision>;

    /// The minimum area of a face's bars, at an effective depth.
    fn minimum_steel(
        &self,
        profile: &Profile,
        tension: Face,
        depth: f64,
        role: BarRole,
        trace: &mut Trace,
    ) -> f64;

    /// The clause on that minimum.
    fn minimum_steel_clause(&self) -> &'static str;

    /// The share of a one-way slab's main bottom steel that must cross it.
    fn secondary_share(&self) -> Option<Provision>;

    /// None if ductility alone limits it.
    fn maximum_steel(&self) -> Option<MaximumSteel>;

    /// The diameters on sale where the code is used, thinnest first.
    fn bar_diameters(&self) -> &'static [f64];

    /// In a slab of this thickness.
    fn max_bar_diameter(&self, thickness: f64, trace: &mut Trace) -> Option<Provision>;

    /// None where the code sets no limit.
    fn max_bar_spacing(&self, place: &BarPlace, trace: &mut Trace) -> Option<Provision>;

    /// Between bars side by side, for this size of aggregate.
    fn min_clear_gap(&self, diameter: f64, aggregate: f64, trace: &mut Trace) -> Provision;
}

/// The lesser of a multiple of the thickness and a fixed length.
pub(crate) fn spacing_by_thickness(
    place: &BarPlace,
    multiple: f64,
    cap: f64,
    clause: &'static str,
    trace: &mut Trace,
) -> Provision {
    let spacing = (multiple * place.thickness).min(cap);
    let numbers = [multiple, place.thickness * 100.0, cap * 100.0];
    let equation = "smax = min({n} × {h}; {s0})";
    trace.step(super::named::MAX_SPACING, clause, equation, &numbers, spacing * 100.0);
    Provision::new(spacing, clause)
}
