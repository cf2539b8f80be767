//! Chapters 8 and 25.

use concrete::{Face, Profile};

use super::materials::Aci318;
use crate::rules::{DetailingRules, MinimumThickness, SlabSystem};

impl DetailingRules for Aci318 {
    fn minimum_thickness(&self, system: SlabSystem) -> Option<MinimumThickness> {
        let thickness = match system {
            SlabSystem::OnBeamsOrWalls => return None,
            SlabSystem::OnColumnHeads => 0.1,
            SlabSystem::OnBareColumns => 0.125,
        };
        Some(MinimumThickness { thickness, clause: "8.3.1.1" })
    }

    fn minimum_steel(&self, profile: &Profile, _: Face, _: f64, _: bool) -> f64 {
        0.0018 * profile.area()
    }

    fn minimum_steel_clause(&self) -> &'static str {
        "8.6.1.1"
    }

    /// No. 3 to No. 8.
    fn bar_diameters(&self) -> &'static [f64] {
        &[0.0095, 0.0127, 0.0159, 0.0191, 0.0222, 0.0254]
    }

    /// 8.7.2.2.
    fn max_bar_spacing(&self, thickness: f64) -> f64 {
        (2.0 * thickness).min(0.45)
    }

    /// ld (25.4.2.3).
    fn anchorage_length(&self, diameter: f64) -> f64 {
        let by_size = if diameter < 0.020 { 2.1 } else { 1.7 };
        let root = self.materials.fck.mpa().sqrt();
        (diameter * self.materials.fyk.mpa() / (by_size * root)).max(0.3)
    }
}
