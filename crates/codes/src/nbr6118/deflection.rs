//! 17.3.2, and the limits of 13.3.

use concrete::EffectiveInertia;
use model::{ByFitting, FittingKind, Occupancy};

use super::materials::Nbr6118;
use crate::rules::{
    DeflectionRules, Exposure, FittingLimits, Limit, LongTermMethod, Notation, PanelLimits,
    TensionStiffening,
};

/// ξ(t) (17.3.2.1.2).
fn time_function(days: f64) -> f64 {
    let months = days / 30.0;
    if months > 70.0 { 2.0 } else { (0.68 * 0.996_f64.powf(months) * months.powf(0.32)).min(2.0) }
}

impl DeflectionRules for Nbr6118 {
    /// 17.3.2.1.1.
    fn tension_stiffening(&self, branson_exponent: f64) -> TensionStiffening {
        TensionStiffening {
            law: EffectiveInertia::Branson { exponent: branson_exponent },
            onset: 1.0,
            at_largest_service_load: false,
        }
    }

    /// αf = Δξ/(1 + 50 ρ').
    fn creep(&self, exposure: &Exposure, loaded_at: f64, age: f64) -> f64 {
        (time_function(age.max(loaded_at)) - time_function(loaded_at)) / exposure.restraint()
    }

    fn creep_notation(&self) -> Notation {
        Notation { symbol: "αf", clause: "17.3.2.1.2" }
    }

    fn long_term_method(&self, _: &Exposure) -> LongTermMethod {
        LongTermMethod::Multiplier
    }

    fn panel_limits(&self) -> PanelLimits {
        PanelLimits {
            appearance: Limit::span_over(250.0),
            vibration: Some(Limit::span_over(350.0)),
            camber: Limit::span_over(350.0),
            clause: self.edition.deflection_clause,
        }
    }

    fn fitting_limits(&self, kind: FittingKind) -> FittingLimits {
        let limits = ByFitting {
            masonry: FittingLimits {
                after: Limit::span_over(500.0).at_most(0.010),
                total: None,
                rotation: self.edition.masonry_rotation,
            },
            light_partition: FittingLimits::after(Limit::span_over(250.0).at_most(0.025)),
            flat_floor: FittingLimits {
                after: Limit::span_over(600.0),
                total: Some(Limit::span_over(350.0)),
                rotation: None,
            },
            glued_ceiling: FittingLimits::after(Limit::span_over(350.0)),
            hung_ceiling: FittingLimits::after(Limit::span_over(175.0)),
        };
        limits.of(kind)
    }

    fn fittings_feel_all_live_load(&self) -> bool {
        false
    }

    fn minimum_frequency(&self) -> Option<f64> {
        self.edition.minimum_frequency
    }

    /// 1.2 fcrit (table 23.1), which has no value for homes or stores.
    fn comfortable_frequency(&self, occupancy: Occupancy) -> Option<f64> {
        (occupancy == Occupancy::Office).then_some(1.2 * 4.0)
    }

    fn frequency_clause(&self) -> &'static str {
        "23.3"
    }
}
