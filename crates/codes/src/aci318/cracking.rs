//! 24.2.3.5 and 24.3.

use concrete::{Face, Profile};

use super::materials::Aci318;
use crate::rules::{CrackedFace, CrackingRules};

impl CrackingRules for Aci318 {
    /// fr Ig/yt.
    fn cracking_moment(&self, profile: &Profile, tension: Face) -> f64 {
        self.materials.tensile_strength.kpa() * profile.section_modulus(tension)
    }

    /// Frosch's (1999) width, which lies behind the spacings of 24.3.2.
    fn crack_width(&self, face: &CrackedFace) -> f64 {
        let to_face = face.depth - face.neutral_axis;
        let to_bars = face.bars.depth - face.neutral_axis;
        2.0 * face.strain * to_face / to_bars * face.inset().hypot(face.bar_spacing() / 2.0)
    }

    /// The code limits the bars' spacing instead.
    fn crack_width_limit(&self) -> Option<f64> {
        None
    }

    fn crack_width_clause(&self) -> &'static str {
        "R24.3.2"
    }
}
