//! Deflections at sample points.

use crate::estimate::Estimate;

/// In m, each the worst over the load patterns.
#[derive(Debug, Clone, Default)]
pub struct Deflections {
    /// Uncracked, under the quasi-permanent combination.
    pub elastic: Vec<f64>,
    /// The same, cracked.
    pub immediate: Vec<f64>,
    /// The same after creep and shrinkage, before camber.
    pub long_term: Vec<f64>,
    /// The long-term deflection of a strong, little-cracked slab.
    pub if_strong: Vec<f64>,
    /// That of a weak, much-cracked one.
    pub if_weak: Vec<f64>,
    /// Under the variable loads alone.
    pub variable: Vec<f64>,
    /// Under the variable loads that are not sustained, where the code adds that after a fitting.
    pub transient: Option<Vec<f64>>,
    /// For each of the floor's fittings, the part of `long_term` that comes after it is built.
    pub after_fittings: Vec<Vec<f64>>,
    /// The code's creep factor at each point.
    pub creep: Vec<f64>,
    /// None where it was not made.
    pub estimate: Option<Estimate>,
}

/// How the deflection builds up at one point, in m.
#[derive(Debug, Clone, Copy)]
pub struct PointDeflection {
    /// Uncracked.
    pub elastic: f64,
    /// Cracked.
    pub immediate: f64,
    /// After creep and shrinkage.
    pub long_term: f64,
    /// The lowest and the highest likely value of `long_term`.
    pub likely_range: [f64; 2],
}

impl Deflections {
    pub(crate) fn at(&self, sample: usize) -> PointDeflection {
        let long_term = self.long_term[sample];
        let strong = self.if_strong[sample];
        let weak = self.if_weak[sample];
        PointDeflection {
            elastic: self.elastic[sample],
            immediate: self.immediate[sample],
            long_term,
            likely_range: [strong.min(weak).min(long_term), strong.max(weak).max(long_term)],
        }
    }

    /// One for each sample point.
    pub fn each_point(&self) -> Vec<PointDeflection> {
        (0..self.long_term.len()).map(|sample| self.at(sample)).collect()
    }
}
