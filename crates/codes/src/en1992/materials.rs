//! Section 3, and the partial factors of 2.4.2.4.

use base::Stress;
use concrete::Materials;
use model::{ByAggregate, Concrete, Steel};

use crate::rules::{MaterialNotation, MaterialRules, Notation};

pub(super) const GAMMA_C: f64 = 1.5;
pub(super) const GAMMA_S: f64 = 1.15;

pub(crate) struct En1992 {
    pub(super) materials: Materials,
}

impl En1992 {
    /// Table 3.1, and 3.1.3(2) for the aggregate.
    pub fn new(concrete: &Concrete, steel: &Steel) -> Self {
        let fck = concrete.fck.mpa();
        let fcm = mean_strength(concrete.fck);
        let aggregate = ByAggregate { basalt: 1.2, granite: 1.0, limestone: 0.9, sandstone: 0.7 };
        let ecm = aggregate.of(concrete.aggregate) * 22e3 * (fcm / 10.0).powf(0.3);
        let fctm =
            if fck <= 50.0 { 0.3 * fck.powf(2.0 / 3.0) } else { 2.12 * (1.0 + 0.1 * fcm).ln() };
        let materials = Materials {
            fck: concrete.fck,
            fyk: steel.fyk,
            modulus: concrete.modulus.unwrap_or(Stress::from_mpa(ecm)),
            steel_modulus: Stress::from_mpa(200e3),
            tensile_strength: Stress::from_mpa(fctm),
        };
        Self { materials }
    }
}

/// fcm, in MPa.
pub(super) fn mean_strength(fck: Stress) -> f64 {
    fck.mpa() + 8.0
}

impl MaterialRules for En1992 {
    fn materials(&self) -> &Materials {
        &self.materials
    }

    /// fctd = 0.7 fctm/γc (3.1.6).
    fn design_tensile_strength(&self) -> Stress {
        self.materials.tensile_strength * 0.7 / GAMMA_C
    }

    fn material_notation(&self) -> MaterialNotation {
        MaterialNotation {
            modulus: Notation { symbol: "Ecm", clause: "3.1.3" },
            steel_modulus: Notation { symbol: "Es", clause: "3.2.7" },
            tensile_strength: Notation { symbol: "fctm", clause: "3.1.2" },
            cracking_moment: Notation { symbol: "Mcr", clause: "7.4.3" },
        }
    }
}
