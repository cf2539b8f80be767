use std::f64::consts::FRAC_PI_4;

use crate::{Face, Family, Layer, Materials, Profile};

impl Materials {
    /// The crack width under a service moment, with `layers` given as bottom and top. It is nil
    /// below the cracking moment of the lower characteristic tensile strength.
    pub fn crack_width(
        &self,
        profile: &Profile,
        tension: Face,
        layers: [Layer; 2],
        moment: f64,
    ) -> f64 {
        let bars = layers[tension as usize];
        if moment <= 0.7 * self.cracking_moment(profile, tension) {
            return 0.0;
        }
        if bars.area <= 0.0 {
            return f64::INFINITY;
        }
        let cracked = profile.cracked(tension, layers, self.modular_ratio());
        let (x, inset) = (cracked.neutral_axis, profile.depth - bars.depth);
        let stress = self.modular_ratio() * moment * (bars.depth - x) / cracked.inertia;
        let strain = stress / self.steel_modulus.kpa();
        let tensile = self.tensile_strength.kpa();
        let width = if tension == Face::Top { profile.flange_width } else { profile.web_width };
        let spacing = width * FRAC_PI_4 * bars.diameter.powi(2) / bars.area;
        match self.family {
            // 17.3.3.2: each bar holds the concrete within 7.5 diameters of it.
            Family::Nbr => {
                let reach = 7.5 * bars.diameter;
                let held =
                    (inset + reach).min(profile.depth) * width * (2.0 * reach / spacing).min(1.0);
                let factor = (3.0 * stress / tensile).min(4.0 * held / bars.area + 45.0);
                bars.diameter / (12.5 * 2.25) * strain * factor
            }
            // 7.3.4, with kt = 0.4.
            Family::Eurocode => {
                let height = (2.5 * inset).min((profile.depth - x) / 3.0);
                let ratio = bars.area / (width * height);
                let relief = 0.4 * tensile / ratio * (1.0 + self.modular_ratio() * ratio) / stress;
                let close = 3.4 * (inset - bars.diameter / 2.0) + 0.17 * bars.diameter / ratio;
                let apart = if spacing <= 5.0 * inset { close } else { 1.3 * (profile.depth - x) };
                apart * strain * (1.0 - relief).max(0.6)
            }
            // ACI 318 limits spacing instead; this is Frosch's (1999) width, which lies behind 24.3.2.
            Family::Aci => {
                2.0 * strain * (profile.depth - x) / (bars.depth - x) * inset.hypot(spacing / 2.0)
            }
        }
    }

    /// For moderate exposure: NBR 6118, table 13.4; EN 1992-1-1, table 7.1N. ACI 318 sets none.
    pub fn crack_width_limit(&self) -> Option<f64> {
        (self.family != Family::Aci).then_some(0.3e-3)
    }
}
