//! 8.3, 8.4, 8.7 and 9.3.1.1.

use model::BarConvention;

use super::materials::{En1992, GAMMA_C, GAMMA_S};
use crate::rules::{AnchorageRules, AnchoredBar, TopExtents};

/// fctm of C60, in MPa, beyond which bond does not grow (8.4.2(2)).
const MAX_TENSILE_STRENGTH: f64 = 4.355;

impl En1992 {
    /// lb,rqd (8.3).
    fn basic_anchorage(&self, bar: &AnchoredBar) -> f64 {
        let by_position = if bar.has_poor_bond(0.25) { 0.7 } else { 1.0 };
        let fctd = 0.7 * self.materials.tensile_strength.mpa().min(MAX_TENSILE_STRENGTH) / GAMMA_C;
        bar.diameter * self.materials.fyk.mpa() / GAMMA_S / (4.0 * 2.25 * by_position * fctd)
    }
}

/// α2 of a straight bar (table 8.2).
fn cover_factor(bar: &AnchoredBar) -> f64 {
    (1.0 - 0.15 * (bar.cover.min(bar.gap / 2.0) / bar.diameter - 1.0)).clamp(0.7, 1.0)
}

impl AnchorageRules for En1992 {
    fn anchorage_length(&self, bar: &AnchoredBar) -> f64 {
        (cover_factor(bar) * self.basic_anchorage(bar)).max(self.minimum_anchorage(bar))
    }

    /// α1 (table 8.2).
    fn hooked_length(&self, bar: &AnchoredBar) -> f64 {
        let by_shape = if bar.gap / 2.0 > 3.0 * bar.diameter { 0.7 } else { 1.0 };
        (by_shape * self.basic_anchorage(bar)).max(self.minimum_anchorage(bar))
    }

    fn minimum_anchorage(&self, bar: &AnchoredBar) -> f64 {
        (0.3 * self.basic_anchorage(bar)).max(10.0 * bar.diameter).max(0.1)
    }

    /// α6 = 1.5 (8.10, 8.11).
    fn lap_length(&self, bar: &AnchoredBar) -> f64 {
        (1.5 * cover_factor(bar) * self.basic_anchorage(bar)).max(15.0 * bar.diameter).max(0.2)
    }

    /// Table 8.1N.
    fn mandrel(&self, diameter: f64) -> f64 {
        diameter * if diameter < 0.0161 { 4.0 } else { 7.0 }
    }

    fn shift(&self, depth: f64, _: f64) -> f64 {
        depth
    }

    fn top_extents(&self, _: bool) -> Option<TopExtents> {
        None
    }

    fn column_strip_runs_through(&self) -> bool {
        false
    }

    fn anchorage_clause(&self) -> &'static str {
        "8.4, 8.7, 9.2.1.3"
    }

    fn convention(&self) -> BarConvention {
        BarConvention::British
    }
}
