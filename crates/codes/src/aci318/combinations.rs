//! 5.3.

use model::{LimitState, Occupancy};

use super::materials::Aci318;
use crate::nbr6118;
use crate::rules::{CombinationRules, LoadFactors, Psi, TableFactors};

/// Table 5.3.1, for wind at service level (5.3.5), which is the level that the other codes take.
const LOAD_FACTORS: LoadFactors = LoadFactors {
    permanent_alone: 1.4,
    permanent: 1.2,
    permanent_favourable: 0.9,
    variable: 1.6,
    variable_with_wind: 1.0,
    wind: 1.6,
    wind_psi0: 0.0,
};

/// ACI 318-08 (9.2.1) has the same.
pub(crate) fn table_factors() -> Vec<TableFactors> {
    let factors = LOAD_FACTORS;
    vec![
        TableFactors::new(factors.permanent_alone, 0.0, 0.0),
        TableFactors::new(factors.permanent, factors.variable, 0.0),
        TableFactors::new(factors.permanent, factors.variable_with_wind, factors.wind),
        TableFactors::new(factors.permanent_favourable, 0.0, factors.wind),
    ]
}

impl CombinationRules for Aci318 {
    fn load_factors(&self) -> LoadFactors {
        LOAD_FACTORS
    }

    /// Live loads combine in full. The sustained share is left to the engineer: NBR's is taken.
    fn psi(&self, occupancy: Occupancy) -> Psi {
        Psi::new(1.0, 1.0, nbr6118::PSI.of(occupancy).quasi_permanent)
    }

    fn accompanying_rare(&self, _: Occupancy) -> f64 {
        1.0
    }

    fn accompanying_frequent(&self, _: Occupancy) -> f64 {
        1.0
    }

    /// With these factors that is the full service load.
    fn crack_width_states(&self) -> &'static [LimitState] {
        &[LimitState::Frequent]
    }
}
