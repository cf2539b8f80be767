use base::Stress;
pub use base::{FibreShape, Fibres};

use super::history::Measured;

/// The floor's concrete, by its characteristic properties.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Concrete {
    /// The characteristic cylinder strength.
    pub fck: Stress,
    /// The secant modulus; the code's when not given.
    pub modulus: Option<Stress>,
    /// Poisson's ratio; 0.2 by default.
    pub poisson: f64,
    /// Reinforced, in kN/m³; 25 by default.
    pub unit_weight: f64,
    /// Scales the code's modulus.
    pub aggregate: Aggregate,
    /// The largest aggregate, in m; 19 mm by default.
    pub aggregate_size: f64,
    /// Steel fibres in the mix, if there are any.
    pub fibres: Option<Fibres>,
    /// For the best estimate of deflection.
    pub measured: Measured,
}

impl Concrete {
    /// Normal-weight concrete with 19 mm granite, the code's modulus and no fibres.
    pub fn new(fck: Stress) -> Self {
        Self {
            fck,
            modulus: None,
            poisson: 0.2,
            unit_weight: 25.0,
            aggregate: Aggregate::default(),
            aggregate_size: 0.019,
            fibres: None,
            measured: Measured::default(),
        }
    }
}

/// The rock of the coarse aggregate, which gives αE (NBR 6118, 8.2.8).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
#[non_exhaustive]
pub enum Aggregate {
    /// Diabase too: αE = 1.2.
    Basalt,
    /// Gneiss too: αE = 1.0.
    #[default]
    Granite,
    /// αE = 0.9.
    Limestone,
    /// αE = 0.7.
    Sandstone,
}

/// The grade of the reinforcing bars.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Steel {
    /// The characteristic yield strength; 500 MPa by default.
    pub fyk: Stress,
}

impl Default for Steel {
    fn default() -> Self {
        Self { fyk: Stress::from_mpa(500.0) }
    }
}
