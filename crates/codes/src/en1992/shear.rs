//! 6.2.2.

use base::{Phrase, Stress};
use concrete::Layer;
use model::Ribs;

use super::materials::En1992;
use crate::rules::{ShearRules, shear_steel_ratio};

impl ShearRules for En1992 {
    /// VRd,c, and at least vmin.
    fn shear_resistance(&self, web_width: f64, tension: Layer) -> f64 {
        let fck = self.materials.fck.mpa();
        let k = (1.0 + (0.2 / tension.depth).sqrt()).min(2.0);
        let by_steel = 0.12 * k * (100.0 * shear_steel_ratio(web_width, tension) * fck).cbrt();
        let minimum = 0.035 * k.powf(1.5) * fck.sqrt();
        Stress::from_mpa(by_steel.max(minimum)).kpa() * web_width * tension.depth
    }

    fn shear_clause(&self) -> &'static str {
        "6.2.2"
    }

    /// 6.2.1(4) spares ribbed slabs the minimum stirrups of beams.
    fn ribs_count_as_beams(&self, _: &Ribs) -> Option<Phrase> {
        None
    }
}
