//! 19.4.

use base::{Phrase, Stress, phrase};
use concrete::Layer;
use model::Ribs;

use super::materials::Nbr6118;
use crate::rules::{ShearRules, shear_steel_ratio};

impl ShearRules for Nbr6118 {
    /// VRd1, with fck at most 60 MPa.
    fn shear_resistance(&self, web_width: f64, tension: Layer) -> f64 {
        let tau_rd = self.fctd(self.materials.fck.min(Stress::from_mpa(60.0))) * 0.25;
        let k = (1.6 - tension.depth).max(1.0);
        let stress = tau_rd * k * (1.2 + 40.0 * shear_steel_ratio(web_width, tension));
        stress.kpa() * web_width * tension.depth
    }

    fn shear_clause(&self) -> &'static str {
        "19.4.1"
    }

    /// 13.2.4.2.
    fn ribs_count_as_beams(&self, ribs: &Ribs) -> Option<Phrase> {
        let max_spacing = if ribs.width > 0.12 { 0.9 } else { 0.65 };
        (ribs.spacing > max_spacing + 1e-9).then(|| {
            phrase!(
                "ribs over 65 cm apart (90 cm if wider than 12 cm) must be checked in shear as beams, which was not done",
                "nervuras a mais de 65 cm (90 cm se mais largas que 12 cm) devem ser verificadas ao cisalhamento como vigas, o que não foi feito"
            )
        })
    }
}
