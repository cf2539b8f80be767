use base::Stress;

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

/// Steel fibres: by dosage and aspect, by measured residual strengths, or both.
#[derive(Debug, Clone, PartialEq, Default)]
#[non_exhaustive]
pub struct Fibres {
    /// In kg/m³.
    pub dosage: Option<f64>,
    pub shape: FibreShape,
    /// Length over diameter.
    pub aspect: Option<f64>,
    pub length: Option<f64>,
    /// Characteristic residual strengths fR1 and fR3.
    pub residual: Option<(Stress, Stress)>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
#[non_exhaustive]
pub enum FibreShape {
    #[default]
    Hooked,
    Crimped,
    Straight,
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
