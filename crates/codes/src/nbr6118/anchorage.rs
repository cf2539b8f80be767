//! 9.3 to 9.5, 19.4.1 and figure 20.2.

use model::BarConvention;

use super::materials::{GAMMA_S, Nbr6118};
use crate::rules::{AnchorageRules, AnchoredBar, MaterialRules, TopExtents};

impl AnchorageRules for Nbr6118 {
    /// lb = φ fyd/(4 fbd) ≥ 25 φ (9.4.2.4).
    fn anchorage_length(&self, bar: &AnchoredBar) -> f64 {
        let by_position = if bar.has_poor_bond(0.3) { 0.7 } else { 1.0 };
        let bond = self.design_tensile_strength() * (self.bond() * by_position);
        bar.diameter * (self.materials.fyk / bond / GAMMA_S / 4.0).max(25.0)
    }

    /// 9.4.2.5.
    fn hooked_length(&self, bar: &AnchoredBar) -> f64 {
        (0.7 * self.anchorage_length(bar)).max(self.minimum_anchorage(bar))
    }

    fn minimum_anchorage(&self, bar: &AnchoredBar) -> f64 {
        (0.3 * self.anchorage_length(bar)).max(10.0 * bar.diameter).max(0.1)
    }

    /// α0t = 2 (table 9.4).
    fn lap_length(&self, bar: &AnchoredBar) -> f64 {
        (2.0 * self.anchorage_length(bar)).max(0.2)
    }

    /// Table 9.1.
    fn mandrel(&self, diameter: f64) -> f64 {
        diameter * if diameter < 0.0199 { 5.0 } else { 8.0 }
    }

    fn shift(&self, depth: f64, _: f64) -> f64 {
        1.5 * depth
    }

    /// The figure binds only equivalent frames. Its top lengths are kept for every method.
    fn top_extents(&self, _: bool) -> Option<TopExtents> {
        Some(TopExtents {
            longer_half: 0.35,
            shorter_half: 0.25,
            middle_strip: 0.25,
            from_face: false,
        })
    }

    /// 20.1 lets them be curtailed where twist is designed for.
    fn column_strip_runs_through(&self) -> bool {
        false
    }

    fn anchorage_clause(&self) -> &'static str {
        "9.4, 9.5, 20.3"
    }

    fn convention(&self) -> BarConvention {
        BarConvention::Brazilian
    }
}
