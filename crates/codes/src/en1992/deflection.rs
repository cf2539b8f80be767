//! 7.4, with the creep and shrinkage of annex B for class N cement.

use concrete::EffectiveInertia;
use model::{FittingKind, Occupancy};

use super::materials::{En1992, mean_strength};
use crate::interpolation::interpolate;
use crate::rules::{
    DeflectionRules, Exposure, FittingLimits, Limit, LongTermMethod, Notation, PanelLimits,
    TensionStiffening,
};

impl En1992 {
    /// The final εcs (3.1.4 and B.2).
    fn shrinkage(&self, exposure: &Exposure) -> f64 {
        /// kh by h₀ (table 3.3).
        const SIZE_FACTOR: [(f64, f64); 4] = [(0.1, 1.0), (0.2, 0.85), (0.3, 0.75), (0.5, 0.7)];
        let fcm = mean_strength(self.materials.fck);
        let drying = 0.85 * 660.0 * (-0.012 * fcm).exp() * 1.55 * (1.0 - exposure.humidity.powi(3));
        let autogenous = 2.5 * (self.materials.fck.mpa() - 10.0);
        (interpolate(&SIZE_FACTOR, exposure.notional_size) * drying + autogenous) * 1e-6
    }
}

impl DeflectionRules for En1992 {
    /// ζ of equation 7.19 is nil at √β Mcr, with β = 0.5.
    fn tension_stiffening(&self, _: f64) -> TensionStiffening {
        TensionStiffening {
            law: EffectiveInertia::Interpolated,
            onset: 0.5_f64.sqrt(),
            at_largest_service_load: false,
        }
    }

    /// φ(t, t₀) (B.1).
    fn creep(&self, exposure: &Exposure, loaded_at: f64, age: f64) -> f64 {
        if age <= loaded_at {
            return 0.0;
        }
        let fcm = mean_strength(self.materials.fck);
        let size = exposure.notional_size * 1e3;
        let [a1, a2, a3] = [0.7, 0.2, 0.5].map(|power| (35.0 / fcm).min(1.0).powf(power));
        let humidity = (1.0 + a1 * (1.0 - exposure.humidity) / (0.1 * size.cbrt())) * a2;
        let notional = humidity * 16.8 / fcm.sqrt() / (0.1 + loaded_at.powf(0.2));
        let delay = 1.5 * (1.0 + (1.2 * exposure.humidity).powi(18)) * size + 250.0 * a3;
        notional * (1.0 + delay.min(1500.0 * a3) / (age - loaded_at)).powf(-0.3)
    }

    fn creep_notation(&self) -> Notation {
        Notation { symbol: "φ", clause: "B.1" }
    }

    /// 7.4.3(5) and (6).
    fn long_term_method(&self, exposure: &Exposure) -> LongTermMethod {
        LongTermMethod::EffectiveModulus {
            shrinkage: self.shrinkage(exposure),
            notation: Notation { symbol: "εcs", clause: "3.1.4" },
        }
    }

    fn panel_limits(&self) -> PanelLimits {
        PanelLimits {
            appearance: Limit::span_over(250.0),
            vibration: None,
            camber: Limit::span_over(250.0),
            clause: "7.4.1",
        }
    }

    fn fitting_limits(&self, kind: FittingKind) -> FittingLimits {
        FittingLimits::by_brittleness(kind, Limit::span_over(500.0), Limit::span_over(250.0))
    }

    /// 7.4.1(5) is for the quasi-permanent load.
    fn fittings_feel_all_live_load(&self) -> bool {
        false
    }

    fn minimum_frequency(&self) -> Option<f64> {
        None
    }

    fn comfortable_frequency(&self, _: Occupancy) -> Option<f64> {
        None
    }

    fn frequency_clause(&self) -> &'static str {
        ""
    }
}
