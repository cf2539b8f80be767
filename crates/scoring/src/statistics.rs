use crate::{Predictor, Statistics};

/// Collins's (2001) demerit points for one ratio of test to prediction.
fn demerit_points(ratio: f64) -> u32 {
    match ratio {
        ..0.5 => 10,
        ..0.85 => 5,
        ..1.15 => 0,
        ..2.0 => 1,
        _ => 2,
    }
}

/// The value below which `share` of sorted values lie, interpolated as a spreadsheet does.
fn quantile(sorted: &[f64], share: f64) -> f64 {
    let place = share * (sorted.len() - 1) as f64;
    let below = sorted[place.floor() as usize];
    let above = sorted[place.ceil() as usize];
    below + (above - below) * place.fract()
}

impl Statistics {
    /// None if there are no ratios.
    pub(crate) fn of(model: Predictor, mut ratios: Vec<f64>) -> Option<Self> {
        ratios.sort_by(f64::total_cmp);
        if ratios.is_empty() {
            return None;
        }
        let count = ratios.len() as f64;
        let mean = ratios.iter().sum::<f64>() / count;
        let squares: f64 = ratios.iter().map(|ratio| (ratio - mean).powi(2)).sum();
        let points = ratios.iter().copied().map(demerit_points).sum();
        Some(Self {
            model,
            count: ratios.len(),
            mean,
            variation_percent: (count > 1.0)
                .then(|| 100.0 * (squares / (count - 1.0)).sqrt() / mean),
            fractile_5: quantile(&ratios, 0.05),
            unsafe_percent: 100.0 * ratios.iter().filter(|&&ratio| ratio < 1.0).count() as f64
                / count,
            demerit_points: points,
            demerit_per_test: f64::from(points) / count,
            quartiles: [0.0, 0.25, 0.5, 0.75, 1.0].map(|share| quantile(&ratios, share)),
        })
    }
}

/// The fewest demerit points for each test first, and the least variation among equals.
pub(crate) fn rank(statistics: &mut [Statistics]) {
    let variation = |of: &Statistics| of.variation_percent.unwrap_or(0.0);
    statistics.sort_by(|a, b| {
        let by_demerit = a.demerit_per_test.total_cmp(&b.demerit_per_test);
        by_demerit.then(variation(a).total_cmp(&variation(b)))
    });
}

#[cfg(test)]
mod tests {
    use super::*;

    /// As Python's `statistics` module and a spreadsheet's PERCENTILE give them.
    #[test]
    fn five_ratios_by_hand() {
        let found = Statistics::of(Predictor::all()[0], vec![2.5, 0.4, 1.0, 0.8, 1.3]).unwrap();
        assert!((found.mean - 1.2).abs() < 1e-12 && (found.fractile_5 - 0.48).abs() < 1e-12);
        assert!((found.variation_percent.unwrap() - 66.4057).abs() < 1e-3);
        assert_eq!((found.unsafe_percent, found.demerit_points), (40.0, 18));
    }
}
