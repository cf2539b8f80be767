//! The slab with all four layers in place.

use analysis::{Layout, Structure, profile_of};
use base::Direction;
use concrete::{ByFace, Face, Layer, Profile};

use super::envelope::{StripDemand, envelope_of};
use super::layers::CellLayers;
use super::strips::{StripMoments, StripSegment, Strips};
use super::{designed, given};
use crate::pipeline::basis::DesignBasis;
use crate::results::SteelZone;

pub(crate) struct Steel<'a> {
    pub strips: &'a Strips<'a>,
    /// The moments that it was chosen for.
    pub demand: StripDemand,
    pub cells: CellLayers,
    pub zones: Vec<SteelZone>,
}

impl<'a> Steel<'a> {
    pub fn new(basis: &DesignBasis, strips: &'a Strips<'a>, demand: StripDemand) -> Self {
        let layout = &strips.structure.layout;
        let mut cells = CellLayers::bare(layout);
        let mut zones = Vec::new();
        for face in Face::BOTH {
            // The y bars' depth depends on the x bars, so those come first.
            for direction in Direction::BOTH {
                zones.extend(if given::is_given(&basis.floor, direction, face) {
                    given::place(basis, layout, direction, face, &mut cells)
                } else {
                    designed::place(basis, strips, &demand, direction, face, &mut cells)
                });
            }
        }
        Self { strips, demand, cells, zones }
    }

    /// Chosen again, for the crack width in these states too. None if no bar would change.
    pub fn redesigned(&self, basis: &DesignBasis, states: &[StripMoments]) -> Option<Self> {
        let service = envelope_of(self.strips, states.iter().chain([&self.demand.service]));
        let demand = StripDemand { ultimate: self.demand.ultimate.clone(), service };
        Some(Self::new(basis, self.strips, demand)).filter(|new| new.cells != self.cells)
    }

    pub fn structure(&self) -> &'a Structure {
        self.strips.structure
    }

    pub fn layout(&self) -> &'a Layout {
        &self.strips.structure.layout
    }

    pub fn profile(&self, part: usize) -> Profile {
        profile_of(&self.layout().parts[part].section)
    }

    /// The bars that cross a segment.
    pub fn of_segment(&self, segment: &StripSegment) -> ByFace<Layer> {
        self.cells.mean(self.strips.cells(segment))[segment.direction]
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::pipeline::fixtures;

    #[test]
    fn bars_are_chosen_for_the_moment_that_they_are_given() {
        let floor = fixtures::one_way_slab();
        let basis = DesignBasis::new(&floor, true).unwrap();
        let structure = Structure::new(&basis.floor, basis.materials().modulus).unwrap();
        let strips = Strips::new(&structure);
        let uniform = |bottom| vec![ByFace { bottom, top: 0.0 }; strips.segments.len()];
        let demand = StripDemand { ultimate: uniform(50.0), service: uniform(0.0) };
        let steel = Steel::new(&basis, &strips, demand);

        // d = 0.169 m: the block is 17.1 mm deep, so As = 50/(43.5 × 0.160) = 7.2 cm²/m.
        let outer = steel.zones.iter().find(|zone| zone.direction == "x").unwrap();
        assert!((outer.required_cm2_per_m.unwrap() - 7.2).abs() < 0.1, "{outer:?}");
        assert!(outer.provided_cm2_per_m >= 7.2);
        assert!(steel.zones.iter().all(|zone| zone.face == "bottom"));
        assert!(steel.redesigned(&basis, &[uniform(1.0)]).is_none());
        assert!(steel.redesigned(&basis, &[uniform(60.0)]).is_some());
    }
}
