//! Section 8, and the partial factors of 12.4.1.

use base::Stress;
use concrete::Materials;
use model::{ByAggregate, Concrete, Steel};

use super::editions::Edition;
use crate::rules::{MaterialNotation, MaterialRules, Notation};

pub(super) const GAMMA_C: f64 = 1.4;
pub(super) const GAMMA_S: f64 = 1.15;

pub(crate) struct Nbr6118 {
    pub(super) edition: Edition,
    pub(super) materials: Materials,
}

impl Nbr6118 {
    pub fn new(edition: Edition, concrete: &Concrete, steel: &Steel) -> Self {
        let alpha_e = ByAggregate { basalt: 1.2, granite: 1.0, limestone: 0.9, sandstone: 0.7 };
        let modulus = (edition.secant_modulus)(concrete.fck.mpa(), alpha_e.of(concrete.aggregate));
        let materials = Materials {
            fck: concrete.fck,
            fyk: steel.fyk,
            modulus: concrete.modulus.unwrap_or(Stress::from_mpa(modulus)),
            steel_modulus: Stress::from_mpa(210e3),
            tensile_strength: mean_tensile_strength(&edition, concrete.fck),
        };
        Self { edition, materials }
    }

    /// η1, by the grade nearest to fyk: plain CA-25, ribbed CA-50 or CA-60 wire.
    pub(super) fn bond(&self) -> f64 {
        match self.materials.fyk.mpa() {
            ..375.0 => 1.0,
            ..=550.0 => 2.25,
            _ => self.edition.wire_bond,
        }
    }

    /// fctd = 0.7 fctm/γc, of a concrete of any class.
    pub(super) fn fctd(&self, fck: Stress) -> Stress {
        mean_tensile_strength(&self.edition, fck) * 0.7 / GAMMA_C
    }
}

/// fctm (8.2.5).
fn mean_tensile_strength(edition: &Edition, fck: Stress) -> Stress {
    let fck = fck.mpa();
    let fctm =
        if fck <= 50.0 { 0.3 * fck.powf(2.0 / 3.0) } else { (edition.high_tensile_strength)(fck) };
    Stress::from_mpa(fctm)
}

impl MaterialRules for Nbr6118 {
    fn materials(&self) -> &Materials {
        &self.materials
    }

    fn design_tensile_strength(&self) -> Stress {
        self.fctd(self.materials.fck)
    }

    fn material_notation(&self) -> MaterialNotation {
        MaterialNotation {
            modulus: Notation { symbol: "Ecs", clause: "8.2.8" },
            steel_modulus: Notation { symbol: "Es", clause: "8.3.5" },
            tensile_strength: Notation { symbol: "fctm", clause: "8.2.5" },
            cracking_moment: Notation { symbol: "Mr", clause: "17.3.1" },
        }
    }
}
