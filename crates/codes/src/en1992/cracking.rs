//! 7.3.

use base::Trace;
use concrete::{Face, Profile};

use super::materials::En1992;
use crate::rules::named::{CRACK_SPACING, CRACK_WIDTH, STEEL_STRAIN};
use crate::rules::{CrackedFace, CrackingRules};

impl CrackingRules for En1992 {
    /// fctm W (7.4.3).
    fn cracking_moment(&self, profile: &Profile, tension: Face) -> f64 {
        self.materials.tensile_strength.kpa() * profile.section_modulus(tension)
    }

    /// wk = sr,max (εsm − εcm), with kt = 0.4 (equations 7.8 to 7.14).
    fn crack_width(&self, face: &CrackedFace, trace: &mut Trace) -> f64 {
        let diameter = face.bars.diameter;
        let inset = face.inset();
        let tension_zone = face.depth - face.neutral_axis;
        let effective_height = (2.5 * inset).min(tension_zone / 3.0);
        let ratio = face.bars.area / (face.width * effective_height);
        let fctm = self.materials.tensile_strength;
        let modular_ratio = self.materials.modular_ratio();
        let stiffening = 0.4 * fctm.kpa() / ratio * (1.0 + modular_ratio * ratio) / face.stress;
        let strain = 1e3 * face.strain * (1.0 - stiffening).max(0.6);
        let equation =
            "ε = 1000 × max({σs} − 0.4 × {fctm} / {ρp} × (1 + {αe} × {ρp}); 0.6 × {σs}) / {Es}";
        let modulus = self.materials.steel_modulus.mpa();
        let numbers = [face.stress / 1e3, fctm.mpa(), ratio, modular_ratio, modulus];
        trace.step(STEEL_STRAIN, "(7.9)", equation, &numbers, strain);

        let spacing = if face.bar_spacing() <= 5.0 * inset {
            let cover = 1e3 * (inset - diameter / 2.0);
            let spacing = 3.4 * cover + 170.0 * diameter / ratio;
            let equation = "sr = 3.4 × {c} + 0.17 × {φ} / {ρp}";
            trace.step(CRACK_SPACING, "(7.11)", equation, &[cover, diameter * 1e3, ratio], spacing)
        } else {
            let numbers = [face.depth * 1e3, face.neutral_axis * 1e3];
            let spacing = 1300.0 * tension_zone;
            trace.step(CRACK_SPACING, "(7.14)", "sr = 1.3 × ({h} − {x})", &numbers, spacing)
        };
        let width = spacing * strain / 1e3;
        trace.step(CRACK_WIDTH, "(7.8)", "wk = {sr} × {ε} / 1000", &[spacing, strain], width) / 1e3
    }

    /// Table 7.1N.
    fn crack_width_limit(&self) -> Option<f64> {
        Some(0.3e-3)
    }

    fn crack_width_clause(&self) -> &'static str {
        "7.3.4"
    }
}
