//! Creep and shrinkage with age, for class N cement: 3.1.4 and annex B. Ages are in days.

use base::Stress;

use super::materials::mean_strength;
use crate::interpolation::interpolate;
use crate::rules::Exposure;

/// kh by h₀ (table 3.3).
const SIZE_FACTOR: [(f64, f64); 4] = [(0.1, 1.0), (0.2, 0.85), (0.3, 0.75), (0.5, 0.7)];

/// βcc(t) (3.2).
pub(crate) fn maturity(age: f64) -> f64 {
    (0.25 * (1.0 - (28.0 / age).sqrt())).exp()
}

/// φ(t, t₀) (B.1), for an age after the loading.
pub(crate) fn creep(fck: Stress, exposure: &Exposure, loaded_at: f64, age: f64) -> f64 {
    let fcm = mean_strength(fck);
    let size = exposure.notional_size * 1e3;
    let [a1, a2, a3] = [0.7, 0.2, 0.5].map(|power| (35.0 / fcm).min(1.0).powf(power));
    let humidity = (1.0 + a1 * (1.0 - exposure.humidity) / (0.1 * size.cbrt())) * a2;
    let notional = humidity * 16.8 / fcm.sqrt() / (0.1 + loaded_at.powf(0.2));
    let delay = 1.5 * (1.0 + (1.2 * exposure.humidity).powi(18)) * size + 250.0 * a3;
    notional * (1.0 + delay.min(1500.0 * a3) / (age - loaded_at)).powf(-0.3)
}

/// εcs(t) (3.8 to 3.13, and B.11).
pub(crate) fn shrinkage(fck: Stress, exposure: &Exposure, dries_from: f64, age: f64) -> f64 {
    let basic = 0.85
        * 660.0
        * (-0.012 * mean_strength(fck)).exp()
        * 1.55
        * (1.0 - exposure.humidity.powi(3));
    let delay = 0.04 * (exposure.notional_size * 1e3).powf(1.5);
    let dried = (1.0 + delay / (age - dries_from).max(0.0)).recip();
    let drying = interpolate(&SIZE_FACTOR, exposure.notional_size) * basic * dried;
    let autogenous = 2.5 * (fck.mpa() - 10.0) * (1.0 - (-0.2 * age.sqrt()).exp());
    (drying + autogenous) * 1e-6
}
