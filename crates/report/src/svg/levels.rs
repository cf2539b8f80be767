//! Round values for axes, scale bars and contours.

/// The least of 1, 2 or 5 times a power of ten that is no less than `step`.
pub(super) fn round_step(step: f64) -> f64 {
    let power = 10_f64.powf(step.log10().floor());
    let candidates = [1.0, 2.0, 5.0].map(|multiple| multiple * power);
    candidates.into_iter().find(|&round| round >= step * 0.999).unwrap_or(10.0 * power)
}

/// Multiples of a round step that span `low` to `high` in about `count` steps or fewer.
pub(super) fn round_levels(low: f64, high: f64, count: f64) -> Vec<f64> {
    let (low, high) = if low.is_finite() && high.is_finite() { (low, high) } else { (0.0, 1.0) };
    let is_flat = high - low <= 1e-6 * high.abs().max(1e-3);
    let step = round_step(if is_flat { high.abs().max(1e-2) / 10.0 } else { (high - low) / count });
    let first = (low / step + 1e-6).floor() as i64;
    let last = ((high / step - 1e-6).ceil() as i64).max(first + 1);
    (first..=last).map(|multiple| multiple as f64 * step).collect()
}
