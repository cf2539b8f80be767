//! What the rules of detailing need to know of the panel at a point.

use base::Point;

use crate::panels::{PanelKind, lies_over_wall};
use crate::slab::{Area, Slab};
use crate::span::{cantilever_share, is_cantilever};

/// Tells one bay or cantilever from another.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct PanelKey(usize, Area);

impl PanelKey {
    /// Bay or cantilever.
    pub fn kind(self) -> PanelKind {
        match self.1 {
            Area::Bay(_) => PanelKind::Bay,
            Area::Overhang { .. } => PanelKind::Cantilever,
        }
    }
}

/// How the slab spans at a point.
#[derive(Debug, Clone, Copy)]
pub struct Spanning {
    /// The bay or cantilever that it is in.
    pub panel: PanelKey,
    /// ℓ: the bay's span, or twice the overhang.
    pub span: f64,
    /// None within the supports.
    pub overhang: Option<Overhanging>,
}

/// The slab beyond the last supports.
#[derive(Debug, Clone, Copy)]
pub struct Overhanging {
    /// The unit vector away from its root.
    pub outward: Point,
    /// One in a cantilever. It falls to nil in an overhang that is short beside its root's span.
    pub share: f64,
}

impl Spanning {
    pub(crate) fn at(slab: &Slab, number: usize, at: Point) -> Option<Self> {
        let place = slab.place(at)?;
        let area = place.area(|overhang| is_cantilever(overhang.length, overhang.root_span));
        let overhang = place.overhang.filter(|_| !lies_over_wall(&place)).map(|overhang| {
            let share = cantilever_share(overhang.length, overhang.root_span);
            Overhanging { outward: overhang.outward, share }
        });
        Some(Self { panel: PanelKey(number, area), span: place.span, overhang })
    }

    /// How far it is in a cantilever, from nil to one.
    pub fn cantilever_share(&self) -> f64 {
        self.overhang.map_or(0.0, |overhang| overhang.share)
    }

    /// Whether it is wholly in one.
    pub fn is_cantilever(&self) -> bool {
        self.cantilever_share() >= 1.0
    }
}
