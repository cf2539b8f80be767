//! What cracking leaves of each section's stiffness.

/// How stiff the structure is, as a share of its elastic stiffness.
#[derive(Debug, Clone, PartialEq)]
pub struct Stiffness {
    /// One for each bar, then along x and y for each triangle; none if nothing has cracked.
    pub(crate) ratios: Vec<f64>,
    pub(crate) columns_restrain: bool,
}

impl Stiffness {
    /// Uncracked everywhere, with the columns restraining the slab.
    pub const ELASTIC: Self = Self { ratios: Vec::new(), columns_restrain: true };

    /// From a share for each section. A share is over one where the bars stiffen it.
    pub fn of_ratios(ratios: Vec<f64>) -> Self {
        Self { ratios, ..Self::ELASTIC }
    }

    /// The same with columns that hold no moment, for moments that a building model imposes.
    pub fn with_columns_released(&self) -> Self {
        Self { ratios: self.ratios.clone(), columns_restrain: false }
    }

    /// Each section as cracked as it is in either.
    pub fn softest(&self, other: &Self) -> Self {
        let sections = 0..self.ratios.len().max(other.ratios.len());
        Self {
            ratios: sections.map(|section| self.ratio(section).min(other.ratio(section))).collect(),
            ..*self
        }
    }

    /// The share of sections that have cracked, and the minimum ratio among them.
    pub fn summary(&self) -> (f64, f64) {
        let cracked = self.ratios.iter().filter(|&&ratio| ratio < 1.0).count();
        (
            cracked as f64 / self.ratios.len().max(1) as f64,
            self.ratios.iter().copied().fold(1.0, f64::min),
        )
    }

    /// A section's secant stiffness over its elastic one.
    #[inline]
    pub fn ratio(&self, section: usize) -> f64 {
        self.ratios.get(section).copied().unwrap_or(1.0)
    }
}
