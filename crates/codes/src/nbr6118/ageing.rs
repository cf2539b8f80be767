//! Annex A, for a slump of 5 to 9 cm, 20 °C, and CP I or II cement. Ages are in days.

use base::Stress;

use crate::rules::Exposure;

/// U, in %, within the range of table A.1.
fn humidity(exposure: &Exposure) -> f64 {
    (100.0 * exposure.humidity).clamp(40.0, 90.0)
}

/// hfic, in m (A.2.4.2).
fn notional_size(exposure: &Exposure) -> f64 {
    (1.0 + (0.1 * humidity(exposure) - 7.8).exp()) * exposure.notional_size
}

/// The highest power first.
fn polynomial(coefficients: &[f64], x: f64) -> f64 {
    coefficients.iter().fold(0.0, |sum, coefficient| sum * x + coefficient)
}

/// βf(t). With this cement, each day counts twice.
fn flow(size: f64, age: f64) -> f64 {
    let a = polynomial(&[42.0, -350.0, 588.0, 113.0], size);
    let b = polynomial(&[768.0, -3060.0, 3234.0, -23.0], size);
    let c = polynomial(&[-200.0, 13.0, 1090.0, 183.0], size);
    let d = polynomial(&[7579.0, -31916.0, 35343.0, 1931.0], size);
    polynomial(&[1.0, a, b], 2.0 * age) / polynomial(&[1.0, c, d], 2.0 * age)
}

/// βs(t).
fn drying(size: f64, age: f64) -> f64 {
    let b = polynomial(&[116.0, -282.0, 220.0, -4.8], size);
    let c = polynomial(&[2.5, 0.0, -8.8, 40.7], size);
    let d = polynomial(&[-75.0, 585.0, 496.0, -6.8], size);
    let e = polynomial(&[-169.0, 88.0, 584.0, -39.0, 0.8], size);
    polynomial(&[1.0, 40.0, b, 0.0], age / 100.0) / polynomial(&[1.0, c, d, e], age / 100.0)
}

/// φ(t, t₀) (A.2.2.3), for a finite age after the loading.
pub(crate) fn creep(fck: Stress, exposure: &Exposure, loaded_at: f64, age: f64) -> f64 {
    let (of_rapid, of_flow) = if fck.mpa() >= 50.0 { (1.4, 0.45) } else { (0.8, 1.0) };
    let size = notional_size(exposure);
    let charted = size.clamp(0.05, 1.6);
    let rapid = of_rapid * (1.0 - (-0.25 * (28.0 / loaded_at).sqrt()).exp());
    let final_flow = of_flow * (4.45 - 0.035 * humidity(exposure)) * (0.42 + size) / (0.2 + size);
    let delayed = 0.4 * (age - loaded_at + 20.0) / (age - loaded_at + 70.0);
    rapid + final_flow * (flow(charted, age) - flow(charted, loaded_at)) + delayed
}

/// εcs(t) (A.2.3.2), for a finite age.
pub(crate) fn shrinkage(exposure: &Exposure, dries_from: f64, age: f64) -> f64 {
    let terms = [-1.0 / 7_608_150.0, 1.0 / 133_765.0, 1.0 / 2284.0, -1.0 / 15.0, 8.09];
    let size = notional_size(exposure);
    let charted = size.clamp(0.05, 1.6);
    let last =
        1e-4 * polynomial(&terms, humidity(exposure)) * (0.33 + 2.0 * size) / (0.208 + 3.0 * size);
    last * (drying(charted, age.max(dries_from)) - drying(charted, dries_from))
}
