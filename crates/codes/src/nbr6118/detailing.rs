//! 9.4, 13.2.4, 19.3.3 and 20.1.

use concrete::{Face, Profile};

use super::cracking::BOND;
use super::materials::{GAMMA_S, Nbr6118};
use crate::rules::{DetailingRules, MaterialRules, MinimumThickness, SlabSystem};

impl DetailingRules for Nbr6118 {
    fn minimum_thickness(&self, system: SlabSystem) -> Option<MinimumThickness> {
        let thickness = match system {
            SlabSystem::OnBeamsOrWalls => 0.08,
            SlabSystem::OnColumnHeads => 0.14,
            SlabSystem::OnBareColumns => 0.16,
        };
        Some(MinimumThickness { thickness, clause: "13.2.4.1" })
    }

    /// Table 19.1.
    fn minimum_steel(&self, profile: &Profile, tension: Face, _: f64, two_way: bool) -> f64 {
        let ratio = (self.edition.minimum_ratio)(&self.materials).max(0.0015);
        let relief = if two_way && tension == Face::Bottom { 0.67 } else { 1.0 };
        relief * ratio * profile.area()
    }

    fn minimum_steel_clause(&self) -> &'static str {
        "19.3.3.2"
    }

    fn bar_diameters(&self) -> &'static [f64] {
        &[0.0063, 0.008, 0.010, 0.0125, 0.016, 0.020, 0.025]
    }

    /// 20.1.
    fn max_bar_spacing(&self, thickness: f64) -> f64 {
        (2.0 * thickness).min(0.20)
    }

    /// lb = φ fyd/(4 fbd) ≥ 25 φ (9.4.2.4).
    fn anchorage_length(&self, diameter: f64) -> f64 {
        let bond = self.design_tensile_strength() * BOND;
        diameter * (self.materials.fyk / bond / GAMMA_S / 4.0).max(25.0)
    }
}
