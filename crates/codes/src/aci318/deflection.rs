//! 24.2.

use concrete::EffectiveInertia;
use model::{FittingKind, Occupancy};

use super::materials::Aci318;
use crate::interpolation::interpolate;
use crate::rules::{
    DeflectionRules, Exposure, FittingLimits, Limit, LongTermMethod, Notation, PanelLimits,
    TensionStiffening,
};

/// ξ by a load's duration in months (table 24.2.4.1.3).
const TIME_FACTOR: [(f64, f64); 5] = [(0.0, 0.0), (3.0, 1.0), (6.0, 1.2), (12.0, 1.4), (60.0, 2.0)];

impl DeflectionRules for Aci318 {
    /// Table 24.2.3.5.
    fn tension_stiffening(&self, _: f64) -> TensionStiffening {
        TensionStiffening {
            law: EffectiveInertia::Interpolated,
            onset: 2.0 / 3.0,
            at_largest_service_load: true,
        }
    }

    /// λΔ = ξ/(1 + 50 ρ').
    fn creep(&self, exposure: &Exposure, loaded_at: f64, age: f64) -> f64 {
        interpolate(&TIME_FACTOR, (age - loaded_at) / 30.0) / exposure.restraint()
    }

    fn creep_notation(&self) -> Notation {
        Notation { symbol: "λΔ", clause: "24.2.4.1" }
    }

    fn long_term_method(&self, _: &Exposure) -> LongTermMethod {
        LongTermMethod::Multiplier
    }

    /// The code limits only what follows the attachment of other elements; its ℓ/240 is applied to
    /// the whole deflection too. It does not limit camber, so the ℓ/360 of live load stands in.
    fn panel_limits(&self) -> PanelLimits {
        PanelLimits {
            appearance: Limit::span_over(240.0),
            vibration: Some(Limit::span_over(360.0)),
            camber: Limit::span_over(360.0),
            clause: "24.2.2",
        }
    }

    fn fitting_limits(&self, kind: FittingKind) -> FittingLimits {
        FittingLimits::by_brittleness(kind, Limit::span_over(480.0), Limit::span_over(240.0))
    }

    /// Table 24.2.2.
    fn fittings_feel_all_live_load(&self) -> bool {
        true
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
