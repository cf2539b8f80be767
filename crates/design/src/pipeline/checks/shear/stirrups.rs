//! Stirrups in ribs: what they resist, and which to choose.

use std::collections::BTreeMap;

use base::{ByDirection, Direction, Point, Quantity, Trace};
use codes::{RibWeb, Truss};
use model::Bars;

use super::rib_sections::RibSection;
use crate::pipeline::basis::DesignBasis;

const AREA: Quantity = Quantity("Stirrups in one rib", "Estribos em uma nervura", "cm²/m");
const RESISTANCE: Quantity =
    Quantity("Resistance with stirrups", "Resistência com estribos", "kN/m");

/// A closed stirrup needs this width between its legs; a narrower rib has one leg.
const MIN_INSIDE: f64 = 0.05;
/// Spacings are multiples of this, and at least two of it.
const STEP: f64 = 0.025;

/// What each cell's ribs resist with their stirrups, on a metre.
#[derive(Debug, Default)]
pub(super) struct StirrupResistance(pub BTreeMap<usize, ByDirection<f64>>);

impl StirrupResistance {
    /// The mean along a cut square to `normal`, over cells that each have their length.
    pub fn across(&self, cells: &[(usize, f64)], normal: Point) -> f64 {
        let of_cell = |&(cell, length): &(usize, f64)| {
            let own = self.0.get(&cell).copied().unwrap_or_default();
            length
                * Direction::BOTH
                    .map(|along| own[along] * along.of(normal).powi(2))
                    .iter()
                    .sum::<f64>()
        };
        cells.iter().map(of_cell).sum::<f64>() / cells.iter().map(|(_, length)| length).sum::<f64>()
    }
}

impl RibSection {
    pub fn legs(&self, basis: &DesignBasis) -> u32 {
        if self.ribs.width - 2.0 * basis.floor.slab.cover >= MIN_INSIDE - 1e-9 { 2 } else { 1 }
    }

    fn truss(&self, basis: &DesignBasis, trace: &mut Trace) -> Truss {
        let shear = self.greatest * self.ribs.spacing;
        let web = RibWeb {
            width: self.ribs.width,
            thickness: self.thickness,
            depth: self.depth(),
            shear,
        };
        basis.code.truss(&web, trace)
    }

    /// On a metre, with the clause. Stirrups that miss the code's minimum or spacing give nothing.
    pub fn resistance_with(
        &self,
        basis: &DesignBasis,
        stirrups: Bars,
        trace: &mut Trace,
    ) -> (f64, &'static str) {
        let truss = self.truss(basis, trace);
        let legs = f64::from(self.legs(basis));
        let area = legs * stirrups.area();
        if area < truss.minimum_area - 1e-12 || stirrups.spacing > truss.max_spacing + 1e-9 {
            return (0.0, truss.clause);
        }
        let numbers = [legs, stirrups.diameter * 1e3, stirrups.spacing * 100.0];
        trace.step(AREA, "", "Asw = {n} × π × {φ}^2 / (4 × {s})", &numbers, area * 1e4);
        let force =
            (truss.concrete + truss.per_area * area).min(truss.crushing) / self.ribs.spacing;
        let numbers =
            [truss.concrete, truss.per_area / 1e4, area * 1e4, truss.crushing, self.ribs.spacing];
        let equation = "VRd,s = min({Vc} + {vs} × {Asw}; {VRd,max}) / {sn}";
        (trace.step(RESISTANCE, truss.clause, equation, &numbers, force), truss.clause)
    }

    /// Whether the code's minimum of stirrups is enough.
    pub fn needs_only_the_minimum(&self, basis: &DesignBasis) -> bool {
        let truss = self.truss(basis, &mut Trace::off());
        self.greatest * self.ribs.spacing <= truss.concrete + truss.per_area * truss.minimum_area
    }
}

/// The lightest stirrups that serve all of some ribs, or else those that come nearest.
pub(super) fn choose(basis: &DesignBasis, sections: &[&RibSection]) -> Bars {
    let utilisation = |stirrups: Bars| {
        let of_section = |section: &&RibSection| {
            section.greatest.max(1e-6)
                / section.resistance_with(basis, stirrups, &mut Trace::off()).0
        };
        sections.iter().map(of_section).fold(1.0, f64::max)
    };
    let mut options = Vec::new();
    for &diameter in basis.code.bar_diameters().iter().filter(|&&bar| bar <= 0.0101) {
        for steps in 2..=12 {
            let stirrups = Bars::new(diameter, STEP * f64::from(steps));
            options.push((utilisation(stirrups), stirrups));
        }
    }
    let best = options
        .into_iter()
        .min_by(|a, b| a.0.total_cmp(&b.0).then(a.1.area().total_cmp(&b.1.area())));
    best.expect("every code has a bar of 10 mm or less").1
}
