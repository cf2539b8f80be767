//! From a moment to real bars, and from bars to their mass.

use std::cmp::Ordering;

use analysis::profile_of;
use base::STEEL_DENSITY;
use concrete::{ByFace, Face, Layer};
use model::{Bars, Section};

use crate::pipeline::basis::DesignBasis;

/// The length that bars are sold in; longer runs are lapped.
const STOCK_LENGTH: f64 = 12.0;
const SPACINGS: [f64; 9] = [0.05, 0.075, 0.10, 0.125, 0.15, 0.175, 0.20, 0.25, 0.30];
/// Bars closer than this are a last resort.
const CLOSE: f64 = 0.099;
/// Crack width is checked on cracked moments, which the next choice of bars will move.
const REDISTRIBUTION: f64 = 1.1;

/// What a strip asks of one layer.
#[derive(Debug, Clone, Copy)]
pub(super) struct Need {
    pub section: Section,
    pub face: Face,
    pub moment: f64,
    /// The moment that limits crack width.
    pub service_moment: f64,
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
    cracks_too_wide: bool,
    is_crowded: bool,
    /// The area, with a slight preference for wide spacings.
    weight: f64,
}

/// The lightest bars that serve, or those that come nearest.
pub(super) fn choose_bars(basis: &DesignBasis, need: Need) -> Choice {
    let profile = profile_of(&need.section);
    let reinforcement = &basis.floor.reinforcement;
    let extra = ByFace { bottom: reinforcement.extra_bottom, top: reinforcement.extra_top };
    let cracks_too_wide = |layer: Layer| {
        let mut steel = ByFace::default();
        steel[need.face] = layer;
        let moment = REDISTRIBUTION * need.service_moment;
        let width = basis.crack_width(&profile, need.face, steel, moment);
        basis.crack_width_limit().is_some_and(|limit| width > limit)
    };
    let spacings = spacings(basis, need);
    let mut options = Vec::new();
    for &diameter in diameters(basis, profile.depth) {
        let depth = profile.depth - basis.floor.slab.cover - need.outer_diameter - diameter / 2.0;
        let depth = depth.max(0.1 * profile.depth);
        let for_moment = basis.stress_block.steel_for(&profile, need.face, depth, need.moment);
        let required = for_moment.max(basis.minimum_steel(&profile, need.face, depth));
        for &spacing in &spacings {
            let bars = Bars::new(diameter, spacing);
            let layer = Layer { area: bars.area(), depth, diameter };
            let resistance = basis.stress_block.moment_resistance(&profile, need.face, layer);
            let drawbacks = Drawbacks {
                shortfall: ((1.0 + extra[need.face]) * required / layer.area).max(1.0),
                is_weak: resistance < need.moment,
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
fn spacings(basis: &DesignBasis, need: Need) -> Vec<f64> {
    if let Some(ribs) = need.section.ribs.filter(|_| need.face == Face::Bottom) {
        let max_in_a_rib = if ribs.width < 0.14 { 2 } else { 3 };
        return (1..=max_in_a_rib).map(|count| ribs.spacing / f64::from(count)).collect();
    }
    let widest = basis.code.max_bar_spacing(need.section.thickness).max(0.1);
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
