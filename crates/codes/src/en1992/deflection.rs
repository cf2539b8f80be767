//! 7.4, with the creep and shrinkage of annex B for class N cement.

use concrete::EffectiveInertia;
use model::{FittingKind, Occupancy};

use super::ageing;
use super::materials::En1992;
use crate::rules::{
    DeflectionRules, Exposure, FittingLimits, Limit, LongTermMethod, Notation, PanelLimits,
    TensionStiffening,
};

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
        ageing::creep(self.materials.fck, exposure, loaded_at, age)
    }

    fn creep_notation(&self) -> Notation {
        Notation { symbol: "φ", clause: "B.1" }
    }

    /// 7.4.3(5) and (6).
    fn long_term_method(&self, exposure: &Exposure) -> LongTermMethod {
        LongTermMethod::EffectiveModulus {
            shrinkage: ageing::shrinkage(self.materials.fck, exposure, 0.0, f64::INFINITY),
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
