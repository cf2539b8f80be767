pub(crate) const INK: &str = "#1b2430";
pub(crate) const FAINT: &str = "#5b6675";
pub(crate) const RED: &str = "#c1121f";
pub(super) const RULE: &str = "#dde2e8";

/// The upper bound of each class of utilisation, and its colour. Red is kept for failure, and the
/// others differ in lightness too, for readers who do not tell red from green.
pub(super) const UTILISATIONS: [(f64, &str); 5] = [
    (0.6, "#2c7bb6"),
    (0.8, "#74c6b8"),
    (0.9, "#f2dd6e"),
    (1.0 + 1e-9, "#f5a142"),
    (f64::INFINITY, RED),
];

pub(crate) fn utilisation_colour(utilisation: f64) -> &'static str {
    UTILISATIONS
        .iter()
        .find(|(maximum, _)| utilisation <= *maximum)
        .map_or(RED, |(_, colour)| colour)
}

/// Okabe and Ito's colours, which readers with any colour vision tell apart.
pub(crate) fn series_colour(index: usize) -> &'static str {
    const COLOURS: [&str; 7] =
        ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000"];
    COLOURS[index % COLOURS.len()]
}
