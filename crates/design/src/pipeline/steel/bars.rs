//! From a moment to real bars, and from bars to their mass.

use std::cmp::Ordering;

use analysis::profile_of;
use base::{STEEL_DENSITY, Trace};
use codes::{BarPlace, BarRole};
use concrete::{ByFace, Face, Layer};
use model::{Bars, Section};

use super::bar_set::BarSet;
use crate::pipeline::basis::DesignBasis;

/// The length that bars are sold in; longer runs are lapped.
const STOCK_LENGTH: f64 = 12.0;
const SPACINGS: [f64; 9] = [0.05, 0.075, 0.10, 0.125, 0.15, 0.175, 0.20, 0.25, 0.30];
/// Bars closer than this are a last resort.
const CLOSE: f64 = 0.099;
/// Crack width is checked on cracked moments, which the next choice of bars will move.
const REDISTRIBUTION: f64 = 1.1;

/// What a strip asks of one layer.
#[derive(Debug, Clone)]
pub(super) struct Need {
    pub section: Section,
    pub face: Face,
    pub moment: f64,
    /// The moment that limits crack width.
    pub service_moment: f64,
    /// What other rules ask for.
    pub least_area: f64,
    /// All that its bars do; there is at least one.
    pub roles: Vec<BarRole>,
    /// What comes off the effective depth in bending.
    pub uncounted_depth: f64,
    /// The diameter of the layer between this one and its face.
    pub outer_diameter: f64,
}

#[derive(Debug, Clone, Copy)]
pub(super) struct Choice {
    pub bars: Bars,
    pub layer: Layer,
    pub required: f64,
}

/// What counts against a choice, the gravest first.
#[derive(PartialEq, PartialOrd)]
struct Drawbacks {
    /// The area required over that provided, and at least one.
    shortfall: f64,
    is_weak: bool,
    /// Too close, or too many for a ductile section.
    breaks_a_limit: bool,
    cracks_too_wide: bool,
    is_crowded: bool,
    /// The area, with a slight preference for wide spacings.
    weight: f64,
}

/// The lightest bars that serve, or those that come nearest.
pub(super) fn choose_bars(basis: &DesignBasis, need: &Need) -> Choice {
    let block = &basis.stress_block;
    let cover = basis.floor.slab.cover;
    let profile = profile_of(&need.section);
    let reinforcement = &basis.floor.reinforcement;
    let extra = ByFace { bottom: reinforcement.extra_bottom, top: reinforcement.extra_top };
    let cracks_too_wide = |layer: Layer| {
        let mut steel = ByFace::default();
        steel[need.face] = layer;
        let moment = REDISTRIBUTION * need.service_moment;
        let width = basis.crack_width(&profile, need.face, steel, moment, &mut Trace::off());
        basis.crack_width_limit().is_some_and(|limit| width > limit)
    };
    let spacings = spacings(basis, need);
    let binds_all_bars = basis.code.ductility().binds_all_bars;
    let mut options = Vec::new();
    for &diameter in diameters(basis, profile.depth) {
        let depth = profile.depth - cover - need.outer_diameter - diameter / 2.0;
        let depth = depth.max(0.1 * profile.depth);
        let lever = (depth - need.uncounted_depth).max(0.1 * profile.depth);
        let minimum = |&role: &BarRole| {
            basis.code.minimum_steel(&profile, need.face, depth, role, &mut Trace::off())
        };
        let for_moment = block.steel_for(&profile, need.face, lever, need.moment);
        let required = need.roles.iter().map(minimum).fold(for_moment, f64::max);
        let wanted = ((1.0 + extra[need.face]) * required).max(need.least_area);
        let required = required.max(need.least_area);
        let aggregate = basis.floor.concrete.aggregate_size;
        let min_gap = basis.code.min_clear_gap(diameter, aggregate, &mut Trace::off()).value;
        for &spacing in &spacings {
            let bars = Bars::new(diameter, spacing);
            let layer = Layer { area: bars.area(), depth, diameter };
            let resistance =
                block.moment_resistance(&profile, need.face, Layer { depth: lever, ..layer });
            let gap = BarSet(vec![bars]).clear_gap(&need.section, need.face, cover);
            let is_brittle = binds_all_bars
                && block.block_depth(&profile, need.face, layer.area)
                    > block.max_depth_ratio * lever;
            let drawbacks = Drawbacks {
                shortfall: (wanted / layer.area).max(1.0),
                is_weak: resistance < need.moment,
                breaks_a_limit: is_brittle || gap.is_some_and(|gap| gap < min_gap - 1e-9),
                cracks_too_wide: cracks_too_wide(layer),
                is_crowded: spacing < CLOSE,
                weight: layer.area * (1.0 + 0.005 / spacing),
            };
            options.push((drawbacks, Choice { bars, layer, required }));
        }
    }
    let best = options.into_iter().min_by(|a, b| a.0.partial_cmp(&b.0).unwrap_or(Ordering::Equal));
    best.expect("there is always a diameter and a spacing").1
}

/// Bottom bars of a waffle slab lie in its ribs.
fn spacings(basis: &DesignBasis, need: &Need) -> Vec<f64> {
    if let Some(ribs) = need.section.ribs.filter(|_| need.face == Face::Bottom) {
        let max_in_a_rib = if ribs.width < 0.14 { 2 } else { 3 };
        return (1..=max_in_a_rib).map(|count| ribs.spacing / f64::from(count)).collect();
    }
    // As for thin bars at a peak, whatever is chosen.
    let limit = |&role: &BarRole| {
        let thickness = need.section.thickness;
        let cover = basis.floor.slab.cover;
        let place = BarPlace { thickness, cover, diameter: 0.0, role, is_at_peak: true };
        basis.code.max_bar_spacing(&place, &mut Trace::off()).map(|limit| limit.value)
    };
    let widest = need.roles.iter().filter_map(limit).fold(f64::INFINITY, f64::min).max(SPACINGS[0]);
    SPACINGS.into_iter().filter(|&spacing| spacing <= widest + 1e-9).collect()
}

/// No bar thicker than an eighth of the slab, as NBR 6118 (20.1) asks, but the thinnest always.
fn diameters(basis: &DesignBasis, thickness: f64) -> &'static [f64] {
    let on_sale = basis.code.bar_diameters();
    let fitting = on_sale.partition_point(|&bar| bar <= thickness / 8.0 + 1e-9);
    &on_sale[..fitting.max(1)]
}

/// The mass of bars over an `area` that is `length` long. Each is anchored at both ends, and
/// lapped by two anchorage lengths where it outgrows the stock.
pub(super) fn bar_mass(basis: &DesignBasis, bars: Bars, area: f64, length: f64) -> f64 {
    let anchorage = basis.code.anchorage_length(bars.diameter);
    let pieces = (length / (STOCK_LENGTH - 2.0 * anchorage).max(1.0)).ceil().max(1.0);
    STEEL_DENSITY * bars.area() * area * (1.0 + 2.0 * anchorage * pieces / length)
}
