//! 11.8.

use model::{LimitState, Occupancy};

use super::load_factors::{LOAD_FACTORS, PSI};
use super::materials::Nbr6118;
use crate::rules::{CombinationRules, LoadFactors, Psi};

impl CombinationRules for Nbr6118 {
    fn load_factors(&self) -> LoadFactors {
        LOAD_FACTORS
    }

    fn psi(&self, occupancy: Occupancy) -> Psi {
        PSI.of(occupancy)
    }

    /// Table 11.4.
    fn accompanying_rare(&self, occupancy: Occupancy) -> f64 {
        self.psi(occupancy).frequent
    }

    /// Table 11.4.
    fn accompanying_frequent(&self, occupancy: Occupancy) -> f64 {
        self.psi(occupancy).quasi_permanent
    }

    /// Table 13.4.
    fn crack_width_states(&self) -> &'static [LimitState] {
        &[LimitState::Frequent]
    }
}
