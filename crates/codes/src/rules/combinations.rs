use model::{LimitState, Occupancy};

/// The partial factors of the ultimate combinations.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct LoadFactors {
    /// On permanent load with nothing else.
    pub permanent_alone: f64,
    /// On permanent load beside other loads.
    pub permanent: f64,
    /// On permanent load where it helps.
    pub permanent_favourable: f64,
    /// On the leading variable load; the others take ψ0 too.
    pub variable: f64,
    /// On variable loads beside a leading wind, before ψ0.
    pub variable_with_wind: f64,
    /// On a leading wind.
    pub wind: f64,
    /// The share of `wind` that acts beside a leading variable load.
    pub wind_psi0: f64,
}

/// The shares of a variable load that act with others.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Psi {
    /// ψ0.
    pub combination: f64,
    /// ψ1.
    pub frequent: f64,
    /// ψ2.
    pub quasi_permanent: f64,
}

/// The factors of one ultimate combination of a table's forces.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct TableFactors {
    /// On every permanent case.
    pub permanent: f64,
    /// On every imposed case.
    pub imposed: f64,
    /// On one wind case, given at service level.
    pub wind: f64,
}

/// How loads are factored and combined.
pub trait CombinationRules {
    /// At the ultimate limit state.
    fn load_factors(&self) -> LoadFactors;

    /// For a variable load of this use.
    fn psi(&self, occupancy: Occupancy) -> Psi;

    /// The factor on a variable load that does not lead a rare combination.
    fn accompanying_rare(&self, occupancy: Occupancy) -> f64;

    /// The factor on a variable load that does not lead a frequent combination.
    fn accompanying_frequent(&self, occupancy: Occupancy) -> f64;

    /// The states in which a limit on crack width applies. The first is the code's own; any other
    /// counts only where the model gives such combinations.
    fn crack_width_states(&self) -> &'static [LimitState];
}

impl Psi {
    pub(crate) const fn new(combination: f64, frequent: f64, quasi_permanent: f64) -> Self {
        Self { combination, frequent, quasi_permanent }
    }
}

impl TableFactors {
    pub(crate) const fn new(permanent: f64, imposed: f64, wind: f64) -> Self {
        Self { permanent, imposed, wind }
    }
}

impl LoadFactors {
    /// Imposed load alone, leading the wind, and led by it; with permanent load heavy and light.
    pub(crate) fn each_leading(&self, psi: Psi) -> Vec<TableFactors> {
        let rows = |permanent: f64| {
            [
                TableFactors::new(permanent, self.variable, 0.0),
                TableFactors::new(permanent, self.variable, self.wind * self.wind_psi0),
                TableFactors::new(permanent, self.variable_with_wind * psi.combination, self.wind),
            ]
        };
        [rows(self.permanent), rows(self.permanent_favourable)].concat()
    }
}
