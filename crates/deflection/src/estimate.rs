//! The best estimate of deflection at sample points, and its range.

use std::collections::BTreeMap;

use model::Floor;
use serde::Serialize;

/// Nine in ten laboratory members lie within this factor of the estimate: exp(1.645 × 0.22).
const SCATTER: f64 = 1.45;

/// In m, at each sample point.
#[derive(Debug, Clone, Default)]
pub struct Estimate {
    /// At the age that is wanted, before camber.
    pub total: Vec<f64>,
    /// For each of the floor's fittings, the part that comes after it is built.
    pub after_fittings: Vec<Vec<f64>>,
    /// Some ages in days, each with the deflections then. Empty unless plots are wanted.
    pub over_time: Vec<(f64, Vec<f64>)>,
}

/// The deflection to expect at one point. It has no figures where no estimate was made.
#[derive(Debug, Clone, Default, PartialEq, Serialize)]
#[non_exhaustive]
pub struct PointEstimate {
    /// At `deflection.at_age`, before camber.
    pub best_estimate_mm: Option<f64>,
    /// The band that holds nine in ten laboratory members.
    pub best_estimate_range_mm: Option<[f64; 2]>,
    /// By the fitting's name, the part that comes after it is built.
    pub best_estimate_after_mm: BTreeMap<String, f64>,
    /// Ages in days with the deflection then, when fields for drawings are kept.
    #[serde(skip)]
    pub over_time_mm: Vec<[f64; 2]>,
}

impl PointEstimate {
    /// The band around any estimate, the lower end first.
    pub fn range_of(estimate: f64) -> [f64; 2] {
        let [near, far] = [estimate / SCATTER, estimate * SCATTER];
        [near.min(far), near.max(far)]
    }
}

impl Estimate {
    /// At one of its points.
    pub fn at(&self, sample: usize, floor: &Floor) -> PointEstimate {
        let total = self.total[sample] * 1e3;
        let fittings = floor.deflection.fittings.iter().zip(&self.after_fittings);
        PointEstimate {
            best_estimate_mm: Some(total),
            best_estimate_range_mm: Some(PointEstimate::range_of(total)),
            best_estimate_after_mm: fittings
                .map(|(fitting, after)| (fitting.name.clone(), after[sample] * 1e3))
                .collect(),
            over_time_mm: self
                .over_time
                .iter()
                .map(|(age, field)| [*age, field[sample] * 1e3])
                .collect(),
        }
    }
}
