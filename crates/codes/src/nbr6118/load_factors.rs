//! Tables 11.1 and 11.2.

use model::{ByOccupancy, Occupancy};

use crate::rules::{LoadFactors, Psi, TableFactors};

pub(super) const LOAD_FACTORS: LoadFactors = LoadFactors {
    permanent_alone: 1.4,
    permanent: 1.4,
    permanent_favourable: 1.0,
    variable: 1.4,
    variable_with_wind: 1.4,
    wind: 1.4,
    wind_psi0: 0.6,
};

pub(crate) const PSI: ByOccupancy<Psi> = ByOccupancy {
    residential: Psi::new(0.5, 0.4, 0.3),
    office: Psi::new(0.7, 0.6, 0.4),
    storage: Psi::new(0.8, 0.7, 0.6),
};

pub(crate) fn table_factors(imposed: Occupancy) -> Vec<TableFactors> {
    LOAD_FACTORS.each_leading(PSI.of(imposed))
}
