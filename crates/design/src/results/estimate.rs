use base::Phrase;
use model::GovernedBy;
use serde::Serialize;

/// What the best estimate of deflection was worked from.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct EstimateSummary {
    /// The age that it is for.
    pub at_age_days: f64,
    /// The figure that the limits were checked with.
    pub governed_by: GovernedBy,
    /// The loads up to that age, in order.
    pub stages: Vec<StageResult>,
    /// The effective modulus Ē at that age.
    pub modulus_mpa: f64,
    /// φ at that age, of a load that acts from striking.
    pub creep: f64,
    /// εcs at that age.
    pub shrinkage: f64,
}

/// The loads from one age on, and the concrete then.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct StageResult {
    /// What happens.
    pub label: Phrase,
    /// The concrete's age.
    pub age_days: f64,
    /// All that the floor then carries.
    pub load_kn: f64,
    /// The same over the slab's area.
    pub load_kn_per_m2: f64,
    /// The effective modulus Ē.
    pub modulus_mpa: f64,
    /// fct(t).
    pub tensile_strength_mpa: f64,
    /// εcs(t).
    pub shrinkage: f64,
}
