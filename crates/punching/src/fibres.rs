//! Steel fibres and the tension that they carry across a crack.

use base::Stress;

/// Characteristic over mean residual strength, where there is no test: the most that
/// EN 1992-1-1:2023 (annex L) allows where there is one.
pub(crate) const FRACTILE: f64 = 0.6;

/// Mean fR1 and fR3 from the fibre factor, for softening hooked fibres (Moraes Neto 2013).
pub(crate) fn estimated_residual(factor: f64) -> (Stress, Stress) {
    (Stress::from_mpa(7.5 * factor.powf(0.8)), Stress::from_mpa(6.0 * factor.powf(0.7)))
}

/// The tension fFtu across a crack of `width` (Model Code 2010, eq. 5.6-6).
pub(crate) fn residual_tension((fr1, fr3): (Stress, Stress), width: f64) -> Stress {
    let service = fr1 * 0.45;
    (service - (service - fr3 * 0.5 + fr1 * 0.2) * (width / 0.0025)).max(Stress::ZERO)
}
