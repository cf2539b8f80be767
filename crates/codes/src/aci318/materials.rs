//! Chapters 19 and 20.

use base::Stress;
use concrete::Materials;
use model::{Concrete, Steel};

use crate::rules::{MaterialNotation, MaterialRules, Notation};

pub(crate) struct Aci318 {
    pub(super) materials: Materials,
}

impl Aci318 {
    pub fn new(concrete: &Concrete, steel: &Steel) -> Self {
        let root = concrete.fck.mpa().sqrt();
        let materials = Materials {
            fck: concrete.fck,
            fyk: steel.fyk,
            modulus: concrete.modulus.unwrap_or(Stress::from_mpa(4700.0 * root)),
            steel_modulus: Stress::from_mpa(200e3),
            tensile_strength: Stress::from_mpa(0.62 * root),
        };
        Self { materials }
    }
}

impl MaterialRules for Aci318 {
    fn materials(&self) -> &Materials {
        &self.materials
    }

    /// φ 0.42 √f'c, with φ = 0.6 (14.5.2.1).
    fn design_tensile_strength(&self) -> Stress {
        Stress::from_mpa(0.6 * 0.42 * self.materials.fck.mpa().sqrt())
    }

    fn material_notation(&self) -> MaterialNotation {
        MaterialNotation {
            modulus: Notation { symbol: "Ec", clause: "19.2.2" },
            steel_modulus: Notation { symbol: "Es", clause: "20.2.2.2" },
            tensile_strength: Notation { symbol: "fr", clause: "19.2.3" },
            cracking_moment: Notation { symbol: "Mcr", clause: "24.2.3.5" },
        }
    }
}
