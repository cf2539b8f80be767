//! The support strip of the Model Code 2010 where free edges narrow it (7.3.5.4).

use base::Point;

use super::Perimeter;

/// A support strip for one set of bars.
#[derive(Debug, Clone, Copy)]
pub(crate) struct SupportStrip {
    /// How far it may reach to each side of the support's middle.
    pub half: f64,
    /// What the edges beside the support leave of it, bsr.
    pub width: f64,
}

impl Perimeter {
    /// Bars toward an edge spread at 45° from where the support meets it, and those along an edge
    /// lose what lies past it. `whole` is the width bs with no edge.
    pub fn support_strip(&self, bars: Point, whole: f64) -> SupportStrip {
        let levers = self.levers();
        let along = |axis: usize| {
            let spread = levers[axis].inset.map(|inset| self.axes[axis].across / 2.0 + inset);
            let half = spread.map_or(whole / 2.0, |spread| spread.min(whole / 2.0));
            let other = &self.axes[1 - axis];
            let to_edges = other.insets.map(|inset| inset.map(|inset| inset - other.along / 2.0));
            let width = to_edges.iter().map(|edge| edge.map_or(half, |edge| edge.min(half))).sum();
            SupportStrip { half, width }
        };
        let squareness = levers.map(|lever| lever.direction.dot(bars).abs());
        let nearest = usize::from(squareness[1] > squareness[0]);
        let own = along(nearest);
        let other = along(1 - nearest);
        // Skew bars serve both axes, and take the narrower strip.
        if squareness[1 - nearest] > 0.5 && other.width < own.width { other } else { own }
    }
}
