use base::Stress;

use crate::{Family, Layer, Materials};

impl Materials {
    /// The design shear force that a web with no stirrups resists, given its tension steel.
    pub fn shear_resistance(&self, web_width: f64, tension: Layer) -> f64 {
        let (depth, fck) = (tension.depth, self.fck.mpa());
        let ratio = (tension.area / (web_width * depth)).min(0.02);
        let stress = match self.family {
            // VRd1, 19.4.1, with fck at most 60 MPa.
            Family::Nbr => {
                let capped =
                    Self::new(self.code, self.fck.min(Stress::from_mpa(60.0)), self.fyk, 1.0);
                capped.design_tensile_strength()
                    * 0.25
                    * (1.6 - depth).max(1.0)
                    * (1.2 + 40.0 * ratio)
            }
            // VRd,c, 6.2.2.
            Family::Eurocode => {
                let k = (1.0 + (0.2 / depth).sqrt()).min(2.0);
                let least = 0.035 * k.powf(1.5) * fck.sqrt();
                Stress::from_mpa((0.12 * k * (100.0 * ratio * fck).cbrt()).max(least))
            }
            // φVc, table 22.5.5.1 (c).
            Family::Aci => {
                let size = (2.0 / (1.0 + 4.0 * depth)).sqrt().min(1.0);
                Stress::from_mpa(0.75 * 0.66 * size * ratio.cbrt() * fck.sqrt().min(8.3))
            }
        };
        stress.kpa() * web_width * depth
    }

    pub fn shear_clause(&self) -> &'static str {
        match self.family {
            Family::Nbr => "19.4.1",
            Family::Eurocode => "6.2.2",
            Family::Aci => "22.5.5.1",
        }
    }
}
