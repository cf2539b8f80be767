//! 8.7.4, and 25.3 to 25.5.

use model::BarConvention;

use super::materials::Aci318;
use crate::rules::{AnchorageRules, AnchoredBar, TopExtents};

impl Aci318 {
    /// √f'c, as far as it counts (25.4.1.4).
    fn root_strength(&self) -> f64 {
        self.materials.fck.mpa().sqrt().min(8.3)
    }
}

impl AnchorageRules for Aci318 {
    /// ℓd (table 25.4.2.3).
    fn anchorage_length(&self, bar: &AnchoredBar) -> f64 {
        let fy = self.materials.fyk.mpa();
        let has_room = bar.gap >= 2.0 * bar.diameter && bar.cover >= bar.diameter;
        let [small, large] = if has_room { [2.1, 1.7] } else { [1.4, 1.1] };
        let by_size = if bar.diameter < 0.0199 { small } else { large };
        let by_position = if bar.height > 0.3 { 1.3 } else { 1.0 };
        let by_grade = match fy {
            ..=420.5 => 1.0,
            ..=552.0 => 1.15,
            _ => 1.3,
        };
        (bar.diameter * fy * by_position * by_grade / (by_size * self.root_strength())).max(0.3)
    }

    /// ℓdh (25.4.3.1), in a slab that runs on beside the hook.
    fn hooked_length(&self, bar: &AnchoredBar) -> f64 {
        let by_spacing = if bar.gap >= 5.0 * bar.diameter { 1.0 } else { 1.6 };
        let by_concrete = (self.materials.fck.mpa() / 105.0 + 0.6).min(1.0);
        let stress = self.materials.fyk.mpa() * by_spacing * by_concrete;
        let millimetres = stress * (1e3 * bar.diameter).powf(1.5) / (23.0 * self.root_strength());
        (millimetres / 1e3).max(8.0 * bar.diameter).max(0.15)
    }

    fn minimum_anchorage(&self, _: &AnchoredBar) -> f64 {
        0.3
    }

    /// Class B (25.5.2.1).
    fn lap_length(&self, bar: &AnchoredBar) -> f64 {
        1.3 * self.anchorage_length(bar)
    }

    /// Table 25.3.1.
    fn mandrel(&self, diameter: f64) -> f64 {
        diameter * if diameter < 0.026 { 6.0 } else { 8.0 }
    }

    /// 7.7.3.3.
    fn shift(&self, depth: f64, diameter: f64) -> f64 {
        depth.max(12.0 * diameter)
    }

    /// Figure 8.7.4.1.3.
    fn top_extents(&self, has_drops: bool) -> Option<TopExtents> {
        let longer_half = if has_drops { 0.33 } else { 0.3 };
        Some(TopExtents { longer_half, shorter_half: 0.2, middle_strip: 0.22, from_face: true })
    }

    /// 8.7.4.2.1.
    fn column_strip_runs_through(&self) -> bool {
        true
    }

    fn anchorage_clause(&self) -> &'static str {
        "8.7.4, 25.4, 25.5"
    }

    fn convention(&self) -> BarConvention {
        BarConvention::American
    }
}
