//! 7.3.

use concrete::{Face, Profile};

use super::materials::En1992;
use crate::rules::{CrackedFace, CrackingRules};

impl CrackingRules for En1992 {
    /// fctm W (7.4.3).
    fn cracking_moment(&self, profile: &Profile, tension: Face) -> f64 {
        self.materials.tensile_strength.kpa() * profile.section_modulus(tension)
    }

    /// wk = sr,max (εsm − εcm), with kt = 0.4 (equations 7.8 to 7.14).
    fn crack_width(&self, face: &CrackedFace) -> f64 {
        let diameter = face.bars.diameter;
        let inset = face.inset();
        let tension_zone = face.depth - face.neutral_axis;
        let effective_height = (2.5 * inset).min(tension_zone / 3.0);
        let ratio = face.bars.area / (face.width * effective_height);
        let stiffening = 0.4 * self.materials.tensile_strength.kpa() / ratio
            * (1.0 + self.materials.modular_ratio() * ratio)
            / face.stress;
        let crack_spacing = if face.bar_spacing() <= 5.0 * inset {
            3.4 * (inset - diameter / 2.0) + 0.17 * diameter / ratio
        } else {
            1.3 * tension_zone
        };
        crack_spacing * face.strain * (1.0 - stiffening).max(0.6)
    }

    /// Table 7.1N.
    fn crack_width_limit(&self) -> Option<f64> {
        Some(0.3e-3)
    }

    fn crack_width_clause(&self) -> &'static str {
        "7.3.4"
    }
}
