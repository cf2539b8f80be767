//! Cuts a run that is longer than the stock, and laps it where it works least.

use crate::runs::{End, Run};
use crate::site::round_down;

/// Laps are centred on multiples of this, so that neighbours share them.
const STEP: f64 = 0.25;

impl Run {
    pub(crate) fn span(&self) -> f64 {
        self.stations[1] - self.stations[0]
    }

    /// Its two parts, lapped around a station. Each may grow along the other.
    pub(crate) fn lapped_at(&self, station: f64) -> [Run; 2] {
        let [start, end] = self.stations;
        let [to, from] = [station + self.lap / 2.0, station - self.lap / 2.0];
        [
            Run {
                stations: [start, to],
                ends: [self.ends[0], End::Free((end - to).max(0.0))],
                ..self.clone()
            },
            Run {
                stations: [from, end],
                ends: [End::Free((from - start).max(0.0)), self.ends[1]],
                ..self.clone()
            },
        ]
    }

    /// The longest that it may be in plan.
    pub(crate) fn longest(&self, stock: f64) -> f64 {
        let bends = self.ends.iter().filter_map(|end| end.bend());
        round_down(stock - bends.map(|bend| bend.rise + bend.leg).sum::<f64>(), STEP)
    }

    /// `effort` is how hard the bars work at a station.
    pub(crate) fn cut_to_stock(self, stock: f64, effort: &dyn Fn(f64) -> f64) -> Vec<Run> {
        let mut pieces = Vec::new();
        let mut rest = self;
        while rest.span() > rest.longest(stock) {
            let [start, end] = rest.stations;
            let reach = rest.longest(stock).max(2.0 * rest.lap);
            let last = (start + reach - rest.lap / 2.0).min(end - rest.lap);
            let first = (start + reach / 2.0).min(last);
            let count = ((last - first) / STEP) as u32;
            let places =
                (0..=count).map(|step| round_down(last, STEP).min(last) - STEP * f64::from(step));
            let station = places.min_by(|a, b| effort(*a).total_cmp(&effort(*b))).unwrap_or(last);
            // A lap of half the stock or more leaves nothing to gain, and the check then says so.
            if station - rest.lap / 2.0 <= start + STEP {
                break;
            }
            let [before, after] = rest.lapped_at(station);
            pieces.push(before);
            rest = after;
        }
        pieces.push(rest);
        pieces
    }
}
