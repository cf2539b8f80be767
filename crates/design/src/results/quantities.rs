use base::Phrase;
use serde::Serialize;

/// The slab's materials, with its heads and its beams' concrete. Walls, and the steel of beams and
/// columns, are left out.
#[derive(Debug, Clone, Default, Serialize)]
#[non_exhaustive]
pub struct Quantities {
    /// The slab runs through the columns, as it is poured.
    pub concrete_m3: f64,
    /// The soffit, edges, steps and beams' sides.
    pub formwork_m2: f64,
    /// Of the columns under the slab, which are in neither figure above.
    pub column_concrete_m3: f64,
    /// Of the same columns.
    pub column_formwork_m2: f64,
    /// The sum of `steel`, as placed.
    pub steel_kg: f64,
    /// What is bought beyond that, for offcuts. Studs have none.
    pub steel_waste_kg: f64,
    /// By use and diameter.
    pub steel: Vec<SteelQuantity>,
    /// As the price list names it.
    pub currency: String,
    /// Where the prices and factors come from.
    pub source: String,
    /// In `currency`.
    pub cost: Option<Breakdown>,
    /// In CO₂ equivalent.
    pub carbon_kg: Option<Breakdown>,
    /// What the price list has no rate for. The total that needs it is then missing.
    pub unpriced: Vec<Phrase>,
}

/// What steel is there for.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum SteelUse {
    /// The top and bottom bars.
    Flexural,
    /// Against punching.
    Studs,
    /// Against punching, and in ribs.
    Stirrups,
    /// Bottom bars through columns, against progressive collapse.
    Collapse,
}

/// The steel of one use and one diameter.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct SteelQuantity {
    /// What it is for.
    #[serde(rename = "use")]
    pub purpose: SteelUse,
    /// None for shear reinforcement given by its area alone.
    pub bar_mm: Option<f64>,
    /// With anchorage and laps.
    pub mass_kg: f64,
}

/// A cost, or a mass of carbon, by its source.
#[derive(Debug, Clone, Copy, Serialize)]
#[non_exhaustive]
pub struct Breakdown {
    /// The slab's.
    pub concrete: f64,
    /// The slab's.
    pub formwork: f64,
    /// Bars and shear reinforcement.
    pub steel: f64,
    /// Their concrete and formwork.
    pub columns: f64,
    /// The sum of those four.
    pub total: f64,
    /// Of the wasted steel, which is not in the total.
    pub waste: f64,
}
