//! The resistance of a band of slab, within the code's limit of ductility.

use concrete::{Face, Layer, Profile, StressBlock};

use super::layout::Bars;
use crate::trace::named::*;
use crate::trace::{Quantity, Trace};

const CONCRETE_STRESS: Quantity =
    Quantity("Stress in the compressed block", "Tensão no bloco comprimido", "MPa");
const YIELD: Quantity = Quantity("Stress in the bars", "Tensão nas barras", "MPa");
const DUCTILITY: Quantity =
    Quantity("Deepest block that is ductile, over d", "Maior bloco dúctil, sobre d", "");
const BLOCK: Quantity =
    Quantity("Depth of the compressed block", "Altura do bloco comprimido", "m");
const RESISTANCE: Quantity = Quantity("Moment that the bars resist", "Momento resistente", "kN.m");

/// A rectangle in bending, with tension steel only.
#[derive(Debug, Clone, Copy)]
pub(super) struct Strip {
    pub block: StressBlock,
    pub width: f64,
    pub bars: Bars,
}

impl Strip {
    /// In kN.m, for `steel` in m²/m.
    fn resistance_with(&self, steel: f64) -> f64 {
        let layer = Layer { area: steel, depth: self.bars.depth, diameter: 0.0 };
        self.width * self.block.moment_resistance(&self.profile(), Face::Top, layer)
    }

    fn profile(&self) -> Profile {
        Profile::solid(self.bars.depth)
    }

    /// With its own bars.
    pub fn resistance(&self) -> f64 {
        self.resistance_with(self.bars.steel)
    }

    /// With any steel.
    pub fn greatest_resistance(&self) -> f64 {
        self.resistance_with(self.bars.depth)
    }

    /// The steel for a moment, in m²/m; infinite if none is enough.
    pub fn steel_for(&self, moment: f64) -> f64 {
        if moment > self.greatest_resistance() {
            return f64::INFINITY;
        }
        self.block.steel_for(&self.profile(), Face::Top, self.bars.depth, moment / self.width)
    }

    /// Notes how its resistance is found.
    pub fn describe(&self, trace: &mut Trace) {
        let width = trace.given(UNCUT_WIDTH, "b", self.width);
        if width <= 0.0 {
            return;
        }
        let area = trace.given(BAND_STEEL, "As", 1e4 * self.bars.steel * width);
        let depth = trace.given(DEPTH, "d", self.bars.depth);
        let concrete = trace.given(CONCRETE_STRESS, "σc", self.block.stress / 1000.0);
        let steel = trace.given(YIELD, "σs", self.block.steel_stress / 1000.0);
        let limit = trace.given(DUCTILITY, "ka", self.block.max_depth_ratio);
        let block = trace.step(
            BLOCK,
            "",
            "a = min({As} × {σs} / (10000 × {σc} × {b}); {ka} × {d})",
            &[area, steel, concrete, width, limit, depth],
            (area * steel / (1e4 * concrete * width)).min(limit * depth),
        );
        let equation = if self.block.reduction < 1.0 {
            "MRd = 1000 × {σc} × {b} × {a} × ({d} − {a} / 2) × {φ}"
        } else {
            "MRd = 1000 × {σc} × {b} × {a} × ({d} − {a} / 2)"
        };
        let numbers = [concrete, width, block, depth, self.block.reduction];
        trace.step(RESISTANCE, "", equation, &numbers, self.resistance());
    }
}
