use base::Phrase;
use serde::Serialize;

/// The slab's materials, with its heads and its beams' concrete. Walls, and the steel of beams and
/// columns, are left out.
#[derive(Debug, Clone, Default, Serialize)]
#[non_exhaustive]
pub struct Quantities {
    pub concrete_m3: f64,
    pub formwork_m2: f64,
    /// Of the columns under the slab, which are in neither figure above.
    pub column_concrete_m3: f64,
    pub column_formwork_m2: f64,
    /// The sum of `steel`.
    pub steel_kg: f64,
    pub steel: Vec<SteelQuantity>,
    pub currency: String,
    /// Where the prices and factors come from.
    pub source: String,
    /// In `currency`.
    pub cost: Option<Breakdown>,
    pub carbon_kg: Option<Breakdown>,
    /// What the price list has no rate for. The total that needs it is then missing.
    pub unpriced: Vec<Phrase>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum SteelUse {
    Flexural,
    Studs,
    Stirrups,
    Collapse,
}

#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct SteelQuantity {
    #[serde(rename = "use")]
    pub purpose: SteelUse,
    /// None for shear reinforcement given by its area alone.
    pub bar_mm: Option<f64>,
    pub mass_kg: f64,
}

#[derive(Debug, Clone, Copy, Serialize)]
#[non_exhaustive]
pub struct Breakdown {
    pub concrete: f64,
    pub formwork: f64,
    pub steel: f64,
    /// Their concrete and formwork.
    pub columns: f64,
    pub total: f64,
}
