use base::Stress;
pub use base::{FibreShape, Fibres};

#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Concrete {
    pub fck: Stress,
    /// The secant modulus; the code's when not given.
    pub modulus: Option<Stress>,
    pub poisson: f64,
    pub unit_weight: f64,
    pub aggregate: Aggregate,
    pub aggregate_size: f64,
    pub fibres: Option<Fibres>,
}

impl Concrete {
    pub fn new(fck: Stress) -> Self {
        Self {
            fck,
            modulus: None,
            poisson: 0.2,
            unit_weight: 25.0,
            aggregate: Aggregate::default(),
            aggregate_size: 0.019,
            fibres: None,
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
#[non_exhaustive]
pub enum Aggregate {
    Basalt,
    #[default]
    Granite,
    Limestone,
    Sandstone,
}

#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Steel {
    pub fyk: Stress,
}

impl Default for Steel {
    fn default() -> Self {
        Self { fyk: Stress::from_mpa(500.0) }
    }
}
