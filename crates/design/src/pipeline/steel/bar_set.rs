//! The bars of one layer that lie together at a place.

use concrete::Face;
use model::{Bars, Section};

/// A mesh and the zones that add to it, taken as evenly interleaved.
#[derive(Debug, Clone, PartialEq, Default)]
pub(crate) struct BarSet(pub Vec<Bars>);

impl BarSet {
    /// Of all its bars together.
    pub fn spacing(&self) -> f64 {
        self.0.iter().map(|bars| bars.spacing.recip()).sum::<f64>().recip()
    }

    pub fn thickest(&self) -> f64 {
        self.0.iter().map(|bars| bars.diameter).fold(0.0, f64::max)
    }

    pub fn thinnest(&self) -> f64 {
        self.0.iter().map(|bars| bars.diameter).fold(f64::INFINITY, f64::min)
    }

    /// The mean by count.
    pub fn diameter(&self) -> f64 {
        self.spacing() * self.0.iter().map(|bars| bars.diameter / bars.spacing).sum::<f64>()
    }

    /// How many lie side by side in each rib. None outside ribs.
    pub fn in_a_rib(&self, section: &Section, face: Face) -> Option<f64> {
        let ribs = section.ribs.filter(|_| face == Face::Bottom)?;
        Some((ribs.spacing / self.spacing() - 0.05).ceil())
    }

    /// Between neighbours. None for a bar that is alone in its rib.
    pub fn clear_gap(&self, section: &Section, face: Face, cover: f64) -> Option<f64> {
        match section.ribs.zip(self.in_a_rib(section, face)) {
            None => Some(self.spacing() - self.diameter()),
            Some((ribs, count)) => (count > 1.0)
                .then(|| (ribs.width - 2.0 * cover - count * self.diameter()) / (count - 1.0)),
        }
    }
}
