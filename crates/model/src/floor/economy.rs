use base::Stress;

/// The rates that turn quantities into cost and embodied carbon.
#[derive(Debug, Clone, PartialEq, Default)]
#[non_exhaustive]
pub struct PriceList {
    /// What costs are printed in, such as `R$`.
    pub currency: String,
    /// Where and when the figures come from.
    pub source: String,
    /// In `currency`.
    pub cost: Option<Rates>,
    /// In kg of CO₂ equivalent.
    pub carbon: Option<Rates>,
}

/// What a unit of each material costs or emits.
#[derive(Debug, Clone, PartialEq, Default)]
#[non_exhaustive]
pub struct Rates {
    /// For a m³, by fck. An entry with no fck serves any class.
    pub concrete: Vec<(Option<Stress>, f64)>,
    /// For a kg, by bar diameter. An entry with no diameter serves any bar.
    pub steel: Vec<(Option<f64>, f64)>,
    /// For a kg; that of bars when not given.
    pub studs: Option<f64>,
    /// For a m².
    pub formwork: f64,
}

/// The values that `optimize` may try. An empty list keeps the model's value, and when all are
/// empty the search chooses bounds around the model.
#[derive(Debug, Clone, PartialEq, Default)]
#[non_exhaustive]
pub struct SearchBounds {
    /// Of the slab, in m.
    pub thickness: Vec<f64>,
    /// The concrete's characteristic strengths.
    pub fck: Vec<Stress>,
    /// Added to every column's sides or diameter.
    pub column_growth: Vec<f64>,
    /// How far a drop panel at every column reaches below the slab; zero is none.
    pub drop_depth: Vec<f64>,
    /// The side of those drop panels; a third of the span when not given.
    pub drop_size: Option<f64>,
    /// Whether camber may be used.
    pub camber: bool,
    /// Shares added to the designed top steel: 0.25 is a quarter more.
    pub extra_top: Vec<f64>,
    /// Shares added to the designed bottom steel.
    pub extra_bottom: Vec<f64>,
}
