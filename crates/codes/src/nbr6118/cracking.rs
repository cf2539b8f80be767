//! 17.3.1 and 17.3.3.

use base::Trace;
use concrete::{Face, Profile};

use super::materials::Nbr6118;
use crate::rules::named::{BOND, CRACK_WIDTH};
use crate::rules::{CrackedFace, CrackingRules};

impl CrackingRules for Nbr6118 {
    /// Mr = α fctm Ic/yt.
    fn cracking_moment(&self, profile: &Profile, tension: Face) -> f64 {
        let alpha = if profile.is_rectangle() { 1.5 } else { 1.2 };
        alpha * self.materials.tensile_strength.kpa() * profile.section_modulus(tension)
    }

    /// The lesser of two expressions. Each bar holds the concrete within 7.5 diameters of it.
    fn crack_width(&self, face: &CrackedFace, trace: &mut Trace) -> f64 {
        let reach = 7.5 * face.bars.diameter;
        let height = (face.inset() + reach).min(face.depth);
        let held = height * face.width * (2.0 * reach / face.bar_spacing()).min(1.0);
        let by_stress = 3.0 * face.stress / self.materials.tensile_strength.kpa();
        let by_ratio = 4.0 * held / face.bars.area + 45.0;
        let bond = trace.given(BOND, "η1", self.bond());
        let width = face.bars.diameter / (12.5 * bond) * face.strain * by_stress.min(by_ratio);
        let equation =
            "wk = {φ} / (12.5 × {η1}) × {σs} / {Es} × min(3 × {σs} / {fctm}; 4 / {ρr} + 45)";
        let numbers = [
            face.bars.diameter * 1e3,
            bond,
            face.stress / 1e3,
            self.materials.steel_modulus.mpa(),
            self.materials.tensile_strength.mpa(),
            face.bars.area / held,
        ];
        trace.step(CRACK_WIDTH, self.crack_width_clause(), equation, &numbers, width * 1e3);
        width
    }

    /// Table 13.4.
    fn crack_width_limit(&self) -> Option<f64> {
        Some(0.3e-3)
    }

    fn crack_width_clause(&self) -> &'static str {
        "17.3.3.2"
    }
}
