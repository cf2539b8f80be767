//! 24.2.3.5 and 24.3.

use base::Trace;
use concrete::{Face, Profile};

use super::materials::Aci318;
use crate::rules::named::CRACK_WIDTH;
use crate::rules::{CrackedFace, CrackingRules};

impl CrackingRules for Aci318 {
    /// fr Ig/yt.
    fn cracking_moment(&self, profile: &Profile, tension: Face) -> f64 {
        self.materials.tensile_strength.kpa() * profile.section_modulus(tension)
    }

    /// Frosch's (1999) width, which lies behind the spacings of 24.3.2.
    fn crack_width(&self, face: &CrackedFace, trace: &mut Trace) -> f64 {
        let to_face = face.depth - face.neutral_axis;
        let to_bars = face.bars.depth - face.neutral_axis;
        let gradient = to_face / to_bars;
        let width = 2.0 * face.strain * gradient * face.inset().hypot(face.bar_spacing() / 2.0);
        let equation = "w = 2 × {σs} / {Es} × {β} × √({dc}^2 + ({s} / 2)^2)";
        let modulus = self.materials.steel_modulus.mpa();
        let numbers =
            [face.stress / 1e3, modulus, gradient, face.inset() * 1e3, face.bar_spacing() * 1e3];
        trace.step(CRACK_WIDTH, self.crack_width_clause(), equation, &numbers, width * 1e3);
        width
    }

    /// The code limits the bars' spacing instead.
    fn crack_width_limit(&self) -> Option<f64> {
        None
    }

    fn crack_width_clause(&self) -> &'static str {
        "R24.3.2"
    }
}
