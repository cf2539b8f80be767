//! The layout of a whole floor.

use analysis::Region;
use base::{ByDirection, Point};
use model::Floor;

use crate::panels::{self, Panel};
use crate::pattern_bays::PatternBays;
use crate::slab::Slab;
use crate::spanning::Spanning;
use crate::strips::DesignStrips;
use crate::supports::{Supports, touches};
use crate::tributaries::slab_at;

/// A floor's slabs, each with its supports, bays and overhangs.
pub struct SupportLayout {
    slabs: Vec<Slab>,
    typical_span: f64,
}

impl SupportLayout {
    /// A joint parts the floor into slabs that are laid out apart.
    pub fn of(floor: &Floor) -> Self {
        let pieces = Region::of_slab(&floor.slab).pieces();
        let is_whole = pieces.len() == 1;
        let slab = |region: Region| {
            let supports = Supports::new(floor, |outline| is_whole || touches(&region, outline));
            Slab::new(region, supports)
        };
        Self {
            slabs: pieces.into_iter().map(slab).collect(),
            typical_span: analysis::typical_span(floor),
        }
    }

    /// Bays L1, L2… and cantilevers C1, C2…, each from south to north and from west to east.
    /// `samples` are points on the slab, its edges included; each is in at least one panel,
    /// unless it lies over a wall with no bay beside it.
    pub fn panels(&self, floor: &Floor, samples: &[Point]) -> Vec<Panel> {
        panels::find(floor, &self.slabs, samples, self.typical_span)
    }

    /// The lines between bays and around them, where deflections should be sampled too.
    pub fn lines_of_support(&self) -> Vec<[Point; 2]> {
        let mut lines = Vec::new();
        for slab in &self.slabs {
            let triangles = &slab.bays.triangles;
            for own in triangles.iter().filter(|triangle| triangle.is_bay()) {
                for side in &own.sides {
                    let other =
                        side.beyond.map(|other| &triangles[other]).filter(|other| other.is_bay());
                    let is_listed_here = other.is_none_or(|other| own.bay < other.bay);
                    if is_listed_here && slab.supports.shared_wall(side.ends).is_none() {
                        lines.push(slab.supports.ends(side.ends));
                    }
                }
            }
        }
        lines
    }

    /// The bays and overhangs that variable loads are patterned over.
    pub fn pattern_bays(&self) -> PatternBays<'_> {
        PatternBays::new(&self.slabs, self.typical_span)
    }

    /// The strips that steel is designed by, with those that the floor gives.
    pub fn design_strips(&self, floor: &Floor) -> DesignStrips<'_> {
        DesignStrips::new(floor, &self.slabs, self.typical_span)
    }

    /// The number of the slab that holds a point, or else of the nearest.
    pub fn slab_at(&self, at: Point) -> usize {
        slab_at(&self.slabs, at)
    }

    /// None on a slab with no supports.
    pub fn spanning_at(&self, at: Point) -> Option<Spanning> {
        let number = self.slab_at(at);
        Spanning::at(&self.slabs[number], number, at)
    }

    /// From a support or a load to the next support each way: before it, and after it.
    pub fn adjoining_spans(&self, at: Point) -> ByDirection<[f64; 2]> {
        self.slabs[self.slab_at(at)].adjoining_spans(at, self.typical_span)
    }
}
