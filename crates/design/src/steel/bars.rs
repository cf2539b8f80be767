//! From a moment to real bars, and from bars to their mass.

use analysis::profile_of;
use base::STEEL_DENSITY;
use concrete::{Face, Layer, Materials};
use model::{Bars, Section};

use crate::subject::Subject;

/// The length that bars are sold in; longer runs are lapped.
const STOCK_LENGTH: f64 = 12.0;
const SPACINGS: [f64; 9] = [0.05, 0.075, 0.10, 0.125, 0.15, 0.175, 0.20, 0.25, 0.30];
/// Bars closer than this are a last resort.
const CLOSE: f64 = 0.099;
/// Crack width is checked on cracked moments, which the next choice of bars will move.
const REDISTRIBUTION: f64 = 1.1;

/// What a strip asks of one layer.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Need {
    pub section: Section,
    pub face: Face,
    pub moment: f64,
    /// The moment that limits crack width.
    pub service_moment: f64,
    /// The diameter of the layer between this one and its face.
    pub outer_diameter: f64,
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct Choice {
    pub bars: Bars,
    pub layer: Layer,
    pub required: f64,
}

impl Subject<'_> {
    /// A slab with no columns may span one way, which has the higher minimum.
    pub fn least_steel(&self, section: &Section, face: Face, depth: f64) -> f64 {
        self.materials.least_steel(
            &profile_of(section),
            face,
            depth,
            !self.floor.columns.is_empty(),
        )
    }

    /// The lightest bars that serve, with a slight preference for wide spacings.
    pub fn choose_bars(&self, need: Need) -> Choice {
        let (materials, profile) = (&self.materials, profile_of(&need.section));
        let reinforcement = &self.floor.reinforcement;
        let extra = 1.0 + [reinforcement.extra_bottom, reinforcement.extra_top][need.face as usize];
        let spacings: Vec<f64> = match need.section.ribs.filter(|_| need.face == Face::Bottom) {
            Some(ribs) => (1..=if ribs.width < 0.14 { 2 } else { 3 })
                .map(|count| ribs.spacing / f64::from(count))
                .collect(),
            None => SPACINGS
                .into_iter()
                .filter(|&spacing| {
                    spacing <= materials.greatest_bar_spacing(profile.depth).max(0.1) + 1e-9
                })
                .collect(),
        };
        // NBR 6118, 20.1: no bar thicker than an eighth of the slab.
        let diameters = materials.bar_diameters();
        let diameters = &diameters
            [..diameters.partition_point(|&bar| bar <= profile.depth / 8.0 + 1e-9).max(1)];
        let cracks_too_wide = |layer: Layer| {
            let mut layers = [Layer::default(); 2];
            layers[need.face as usize] = layer;
            let moment = REDISTRIBUTION * need.service_moment;
            let width = materials.crack_width(&profile, need.face, layers, moment);
            self.crack_width_limit().is_some_and(|limit| width > limit)
        };
        let mut options = Vec::new();
        for &diameter in diameters {
            let depth =
                (profile.depth - self.floor.slab.cover - need.outer_diameter - diameter / 2.0)
                    .max(0.1 * profile.depth);
            let required = materials
                .steel_for(&profile, need.face, depth, need.moment)
                .max(self.least_steel(&need.section, need.face, depth));
            for &spacing in &spacings {
                let bars = Bars::new(diameter, spacing);
                let layer = Layer { area: bars.area(), depth, diameter };
                let shortfall = (extra * required / layer.area).max(1.0);
                let is_weak = materials.moment_resistance(&profile, need.face, layer) < need.moment;
                options.push((
                    (
                        shortfall,
                        is_weak,
                        cracks_too_wide(layer),
                        spacing < CLOSE,
                        layer.area * (1.0 + 0.005 / spacing),
                    ),
                    Choice { bars, layer, required },
                ));
            }
        }
        let best = options
            .into_iter()
            .min_by(|a, b| a.0.partial_cmp(&b.0).unwrap_or(std::cmp::Ordering::Equal));
        best.expect("there is always a diameter and a spacing").1
    }
}

/// The mass of bars over an `area` that is `length` long. Each is anchored at both ends, and
/// lapped by two anchorage lengths where it outgrows the stock.
pub(crate) fn bar_mass(materials: &Materials, bars: Bars, area: f64, length: f64) -> f64 {
    let anchorage = materials.anchorage_length(bars.diameter);
    let pieces = (length / (STOCK_LENGTH - 2.0 * anchorage).max(1.0)).ceil().max(1.0);
    STEEL_DENSITY * bars.area() * area * (1.0 + 2.0 * anchorage * pieces / length)
}
