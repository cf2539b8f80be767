//! 22.5.

use base::{Phrase, Stress};
use concrete::Layer;
use model::Ribs;

use super::materials::Aci318;
use crate::rules::{ShearRules, shear_steel_ratio};

impl ShearRules for Aci318 {
    /// φVc by row (c) of the table, with √f'c at most 8.3 MPa.
    fn shear_resistance(&self, web_width: f64, tension: Layer) -> f64 {
        let size_effect = (2.0 / (1.0 + 4.0 * tension.depth)).sqrt().min(1.0);
        let ratio = shear_steel_ratio(web_width, tension);
        let root = self.materials.fck.mpa().sqrt().min(8.3);
        let stress = Stress::from_mpa(0.75 * 0.66 * size_effect * ratio.cbrt() * root);
        stress.kpa() * web_width * tension.depth
    }

    fn shear_clause(&self) -> &'static str {
        "22.5.5.1"
    }

    /// The dimensions of 8.8 are not checked.
    fn ribs_count_as_beams(&self, _: &Ribs) -> Option<Phrase> {
        None
    }
}
