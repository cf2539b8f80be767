//! The slab with all four layers in place.

use analysis::{Layout, Structure};
use base::{Direction, Point};
use concrete::{ByFace, Face, Layer, Profile};

use super::bar_set::BarSet;
use super::demand::{Addition, StripDemand};
use super::layers::CellLayers;
use super::strips::Strips;
use super::{designed, given};
use crate::pipeline::basis::DesignBasis;
use crate::results::SteelZone;

pub(crate) struct Steel<'a> {
    pub strips: &'a Strips<'a>,
    /// The moments that it was chosen for.
    pub demand: StripDemand,
    pub cells: CellLayers,
    /// The bars that cross each strip segment.
    pub by_segment: Vec<ByFace<Layer>>,
    pub zones: Vec<SteelZone>,
}

impl<'a> Steel<'a> {
    pub fn new(basis: &DesignBasis, strips: &'a Strips<'a>, demand: StripDemand) -> Self {
        let layout = &strips.structure.layout;
        let mut cells = CellLayers::bare(layout);
        let mut by_segment = vec![ByFace::default(); strips.segments.len()];
        let mut zones = Vec::new();
        for face in Face::BOTH {
            // The y bars' depth depends on the x bars, so those come first.
            for direction in Direction::BOTH {
                let placed = if given::is_given(&basis.floor, direction, face) {
                    given::place(basis, strips, direction, face, &mut cells)
                } else {
                    designed::place(basis, strips, &demand, direction, face, &mut cells)
                };
                zones.extend(placed.zones);
                for (index, segment) in strips.segments.iter().enumerate() {
                    if segment.direction == direction {
                        by_segment[index][face] = placed.by_segment[index];
                    }
                }
            }
        }
        Self { strips, demand, cells, by_segment, zones }
    }

    /// Its demand with these additions. None if they ask for nothing that a new design would add.
    pub fn demand_with(
        &self,
        basis: &DesignBasis,
        additions: Vec<Addition>,
    ) -> Option<StripDemand> {
        let mut demand = self.demand.clone();
        let mut is_short = false;
        for addition in additions {
            match addition {
                Addition::Area { cell, direction, face, area } => {
                    if given::is_given(&basis.floor, direction, face) {
                        continue;
                    }
                    let least = demand.least_areas.entry((direction, face, cell)).or_default();
                    let provided = self.cells.0[cell][direction][face].area;
                    is_short |= area > provided.max(*least) * (1.0 + 1e-9);
                    *least = least.max(area);
                }
                Addition::Cap { cap, sagging } => is_short |= demand.lower(cap, &sagging),
            }
        }
        is_short.then_some(demand)
    }

    /// The bars that cross a segment, at the depth that counts in bending.
    pub fn in_bending(&self, index: usize, face: Face) -> Layer {
        let segment = &self.strips.segments[index];
        let layer = self.by_segment[index][face];
        match face {
            Face::Bottom => layer,
            Face::Top => {
                let uncounted = self.strips.uncounted_depths[segment.part][segment.direction];
                Layer { depth: (layer.depth - uncounted).max(0.1 * layer.depth), ..layer }
            }
        }
    }

    /// The bars of a layer at a point: exact where they are given, and its cell's where designed.
    pub fn bars_at(
        &self,
        basis: &DesignBasis,
        at: Point,
        direction: Direction,
        face: Face,
    ) -> BarSet {
        if given::is_given(&basis.floor, direction, face) {
            return given::bars_at(&basis.floor, at, direction, face);
        }
        BarSet::of_layer(self.cells.0[self.layout().grid.cell_at(at)][direction][face])
    }

    /// The sets of bars that lie across a segment, each with a point where it does.
    pub fn bar_sets(&self, basis: &DesignBasis, index: usize, face: Face) -> Vec<(Point, BarSet)> {
        let segment = &self.strips.segments[index];
        let layer = self.by_segment[index][face];
        if layer.area <= 0.0 {
            return Vec::new();
        }
        if !given::is_given(&basis.floor, segment.direction, face) {
            return vec![(segment.centre, BarSet::of_layer(layer))];
        }
        let centres = segment.cells.iter().map(|&(cell, _)| self.layout().grid.centre(cell));
        let mut sets = self.given_sets(basis, centres, segment.direction, face);
        sets.dedup_by(|a, b| a.1 == b.1);
        sets
    }

    /// The given bars at those points that are on the slab and have any.
    pub fn given_sets(
        &self,
        basis: &DesignBasis,
        points: impl Iterator<Item = Point>,
        direction: Direction,
        face: Face,
    ) -> Vec<(Point, BarSet)> {
        let on_slab = points.filter(|&at| self.layout().covers(at));
        let sets = on_slab.map(|at| (at, given::bars_at(&basis.floor, at, direction, face)));
        sets.filter(|(_, set)| !set.0.is_empty()).collect()
    }

    pub fn structure(&self) -> &'a Structure {
        self.strips.structure
    }

    pub fn layout(&self) -> &'a Layout {
        &self.strips.structure.layout
    }

    pub fn profile(&self, part: usize) -> Profile {
        self.strips.profile(part)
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
        let strips = Strips::new(&basis, &structure);
        let uniform = |bottom| vec![ByFace { bottom, top: 0.0 }; strips.segments.len()];
        let demand = StripDemand::new(&basis, &strips, uniform(50.0), &uniform(50.0));
        let steel = Steel::new(&basis, &strips, demand);

        // d = 0.169 m: the block is 17.1 mm deep, so As = 50/(43.5 × 0.160) = 7.2 cm²/m.
        let outer = steel.zones.iter().find(|zone| zone.direction == "x").unwrap();
        assert!((outer.required_cm2_per_m.unwrap() - 7.2).abs() < 0.1, "{outer:?}");
        assert!(outer.provided_cm2_per_m >= 7.2);
        assert!(steel.zones.iter().all(|zone| zone.face == "bottom"));
        let in_service = |moment| {
            Steel::new(&basis, &strips, steel.demand.with_service(&strips, &[uniform(moment)]))
        };
        assert!(in_service(1.0).cells == steel.cells);
        assert!(in_service(60.0).cells != steel.cells);
    }
}
