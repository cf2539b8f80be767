//! EN 1990: equation 6.10, 6.5.3, and tables A1.1 and A1.2(B).

use model::{ByOccupancy, LimitState, Occupancy};

use super::materials::En1992;
use crate::rules::{CombinationRules, LoadFactors, Psi, TableFactors};

const LOAD_FACTORS: LoadFactors = LoadFactors {
    permanent_alone: 1.35,
    permanent: 1.35,
    permanent_favourable: 1.0,
    variable: 1.5,
    variable_with_wind: 1.5,
    wind: 1.5,
    wind_psi0: 0.6,
};

const PSI: ByOccupancy<Psi> = ByOccupancy {
    residential: Psi::new(0.7, 0.5, 0.3),
    office: Psi::new(0.7, 0.5, 0.3),
    storage: Psi::new(1.0, 0.9, 0.8),
};

pub(crate) fn table_factors(imposed: Occupancy) -> Vec<TableFactors> {
    LOAD_FACTORS.each_leading(PSI.of(imposed))
}

impl CombinationRules for En1992 {
    fn load_factors(&self) -> LoadFactors {
        LOAD_FACTORS
    }

    fn psi(&self, occupancy: Occupancy) -> Psi {
        PSI.of(occupancy)
    }

    /// Equation 6.14.
    fn accompanying_rare(&self, occupancy: Occupancy) -> f64 {
        self.psi(occupancy).combination
    }

    /// Equation 6.15.
    fn accompanying_frequent(&self, occupancy: Occupancy) -> f64 {
        self.psi(occupancy).quasi_permanent
    }

    /// EN 1992-1-1, table 7.1N.
    fn crack_width_states(&self) -> &'static [LimitState] {
        &[LimitState::QuasiPermanent, LimitState::Frequent]
    }
}
