//! Bands of value, each with its colour.

use super::levels::round_levels;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Palette {
    /// From pale to blue.
    Rising,
    /// From pale to red.
    Warm,
    /// From red to pale.
    Falling,
    /// Red under zero, and blue over it.
    Signed,
}

/// The levels that part a field's colours.
pub(crate) struct Bands {
    pub(super) levels: Vec<f64>,
    pub(super) colours: Vec<String>,
}

impl Bands {
    pub fn new(low: f64, high: f64, palette: Palette) -> Self {
        let levels = round_levels(low, high, 11.0);
        let minimum = levels[0];
        let maximum = levels[levels.len() - 1];
        let colour = |band: &[f64]| {
            let value = band[0].midpoint(band[1]);
            let share = (value - minimum) / (maximum - minimum);
            let colour = match palette {
                Palette::Rising => colorous::YELLOW_GREEN_BLUE.eval_continuous(0.85 * share),
                Palette::Warm => colorous::YELLOW_ORANGE_RED.eval_continuous(0.9 * share),
                Palette::Falling => {
                    colorous::YELLOW_ORANGE_RED.eval_continuous(0.9 * (1.0 - share))
                }
                Palette::Signed if value < 0.0 => {
                    colorous::REDS.eval_continuous(0.1 + 0.8 * value / minimum)
                }
                Palette::Signed => colorous::BLUES.eval_continuous(0.1 + 0.7 * value / maximum),
            };
            format!("#{colour:x}")
        };
        Self { colours: levels.windows(2).map(colour).collect(), levels }
    }

    pub fn colour(&self, value: f64) -> &str {
        let band = self.levels[1..].iter().take_while(|&&level| level < value).count();
        &self.colours[band.min(self.colours.len() - 1)]
    }
}
