//! Sections 8 and 9.

use concrete::{Face, Profile};

use super::materials::{En1992, GAMMA_S};
use crate::rules::{DetailingRules, MaterialRules, MinimumThickness, SlabSystem};

impl DetailingRules for En1992 {
    fn minimum_thickness(&self, _: SlabSystem) -> Option<MinimumThickness> {
        None
    }

    /// Equation 9.1N, with bt the mean width in tension.
    fn minimum_steel(&self, profile: &Profile, tension: Face, depth: f64, _: bool) -> f64 {
        let width = match tension {
            Face::Top => profile.area() / profile.depth,
            Face::Bottom => profile.web_width,
        };
        let ratio = (0.26 * (self.materials.tensile_strength / self.materials.fyk)).max(0.0013);
        ratio * width * depth
    }

    fn minimum_steel_clause(&self) -> &'static str {
        "9.2.1.1"
    }

    fn bar_diameters(&self) -> &'static [f64] {
        &[0.008, 0.010, 0.012, 0.016, 0.020, 0.025]
    }

    /// 9.3.1.1(3).
    fn max_bar_spacing(&self, thickness: f64) -> f64 {
        (2.0 * thickness).min(0.25)
    }

    /// lb,rqd (8.4.3). The floor of 25 φ is flatslab's own, on the safe side.
    fn anchorage_length(&self, diameter: f64) -> f64 {
        let fbd = self.design_tensile_strength() * 2.25;
        diameter * (self.materials.fyk / fbd / GAMMA_S / 4.0).max(25.0)
    }
}
