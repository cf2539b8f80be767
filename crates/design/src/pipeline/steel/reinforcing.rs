//! The slab with all four layers in place.

use analysis::{Layout, Structure};
use base::{Direction, Point, plane};
use concrete::{ByFace, Face, Layer, Profile};

use detailing::{BarZone, Site, given_zones};
use rstar::primitives::{GeomWithData, Rectangle};
use rstar::{AABB, RTree};

use super::bar_set::BarSet;
use super::demand::{Addition, StripDemand};
use super::design::LayerDesign;
use super::layers::CellLayers;
use super::strips::Strips;
use super::{given, spreading};
use crate::pipeline::basis::DesignBasis;
/// A zone of bars, designed or given.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Zone {
    pub bars: BarZone,
    /// Of a designed one: the largest moment within it, and the most that it supplies of the need.
    pub designed_for: Option<[f64; 2]>,
    bounds: (Point, Point),
}

pub(crate) struct Steel<'a> {
    pub strips: &'a Strips<'a>,
    /// The moments that it was chosen for.
    pub demand: StripDemand,
    pub cells: CellLayers,
    /// The bars that cross each strip segment.
    pub by_segment: Vec<ByFace<Layer>>,
    pub zones: Vec<Zone>,
    /// The box around each zone, with its index.
    zone_boxes: RTree<GeomWithData<Rectangle<[f64; 2]>, usize>>,
}

/// Zones of one tier share their lines, which have the thicker bars.
fn lines_of(mut zones: Vec<&BarZone>) -> BarSet {
    zones.sort_by(|a, b| a.tier.cmp(&b.tier).then(b.bars.area().total_cmp(&a.bars.area())));
    zones.dedup_by(|next, kept| next.tier.is_some() && next.tier == kept.tier);
    BarSet(zones.iter().map(|zone| zone.bars).collect())
}

/// The model's own, or else designed ones.
fn zones_of(layer: &LayerDesign) -> Vec<Zone> {
    let LayerDesign { basis, direction, face, .. } = *layer;
    let zone = |bars: BarZone, designed_for| Zone { bounds: bars.bounds(), bars, designed_for };
    if given::is_given(&basis.floor, direction, face) {
        given_zones(&basis.floor, direction, face)
            .into_iter()
            .map(|bars| zone(bars, None))
            .collect()
    } else {
        let designed = layer.zones().into_iter();
        designed.map(|each| zone(each.zone, Some([each.moment, each.required]))).collect()
    }
}

/// The zones that [`Steel::new`] gives one face, and none of what follows from them.
pub(crate) fn zones_of_face(
    basis: &DesignBasis,
    site: &Site,
    strips: &Strips,
    demand: &StripDemand,
    face: Face,
) -> Vec<BarZone> {
    let zones = |direction: Direction, cells: &CellLayers| -> Vec<BarZone> {
        let layer = LayerDesign { basis, site, strips, demand, cells, direction, face };
        zones_of(&layer).into_iter().map(|zone| zone.bars).collect()
    };
    let layout = &strips.structure.layout;
    let mut cells = CellLayers::bare(layout);
    let outer = zones(Direction::X, &cells);
    spreading::cover(layout, &Vec::from_iter(&outer), &mut cells);
    [outer, zones(Direction::Y, &cells)].concat()
}

impl<'a> Steel<'a> {
    pub fn new(basis: &DesignBasis, strips: &'a Strips<'a>, demand: StripDemand) -> Self {
        let layout = &strips.structure.layout;
        let site = &Site::new(&basis.floor, layout, basis.code.as_ref());
        let mut cells = CellLayers::bare(layout);
        let mut by_segment = vec![ByFace::default(); strips.segments.len()];
        let mut zones: ByFace<Vec<Zone>> = ByFace::default();
        // The y bars' depth depends on the x bars, so those come first.
        for direction in Direction::BOTH {
            let demand = &demand;
            let of_face = |face| {
                zones_of(&LayerDesign {
                    basis,
                    site,
                    strips,
                    demand,
                    cells: &cells,
                    direction,
                    face,
                })
            };
            let (bottom, top) = rayon::join(|| of_face(Face::Bottom), || of_face(Face::Top));
            for (face, own) in [(Face::Bottom, bottom), (Face::Top, top)] {
                let bars: Vec<&BarZone> = own.iter().map(|zone| &zone.bars).collect();
                let crossing =
                    spreading::spread(basis, strips, &bars, (direction, face), &mut cells);
                for (index, segment) in strips.segments.iter().enumerate() {
                    if segment.direction == direction {
                        by_segment[index][face] = crossing[index];
                    }
                }
                zones[face].extend(own);
            }
        }
        let zones = [zones.bottom, zones.top].concat();
        let boxed = |(index, Zone { bounds: (low, high), .. }): (usize, &Zone)| {
            GeomWithData::new(Rectangle::from_corners(low.to_array(), high.to_array()), index)
        };
        let zone_boxes = RTree::bulk_load(zones.iter().enumerate().map(boxed).collect());
        Self { strips, demand, cells, by_segment, zones, zone_boxes }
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
                    is_short |= area > *least * (1.0 + 1e-9);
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

    fn zones_at<'z>(
        &self,
        among: impl IntoIterator<Item = &'z Zone>,
        at: Point,
        direction: Direction,
        face: Face,
    ) -> impl Iterator<Item = &'z BarZone> {
        let layout = self.layout();
        let holds = move |zone: &&Zone| {
            let Zone { bars, bounds: (low, high), .. } = zone;
            let is_inside = || {
                at.clamp(*low, *high) == at && (bars.is_mat || plane::contains(&bars.outline, at))
            };
            let is_its_kind =
                || bars.only.is_none() || bars.lies_in(&layout.parts[layout.part_at(at)].section);
            bars.direction == direction && bars.face == face && is_inside() && is_its_kind()
        };
        among.into_iter().filter(holds).map(|zone| &zone.bars)
    }

    /// All the steel of a layer at a point, in m²/m.
    pub fn area_at(&self, at: Point, direction: Direction, face: Face) -> f64 {
        self.zones_at(&self.zones, at, direction, face).map(|zone| zone.bars.area()).sum()
    }

    /// The lines of bars at a point.
    pub fn bars_at(&self, at: Point, direction: Direction, face: Face) -> BarSet {
        let near = self.zones_near(&[at], direction, face);
        lines_of(self.zones_at(near, at, direction, face).collect())
    }

    /// The sets of bars that lie across a segment, each with a point where it does.
    pub fn bar_sets(&self, index: usize, face: Face) -> Vec<(Point, BarSet)> {
        let segment = &self.strips.segments[index];
        if self.by_segment[index][face].area <= 0.0 {
            return Vec::new();
        }
        let direction = segment.direction;
        let [from, to] = segment.window;
        let in_window = |at: Point| {
            direction
                .point(direction.of(at), direction.across().of(at).clamp(from + 1e-4, to - 1e-4))
        };
        let centres =
            segment.cells.iter().map(|&(cell, _)| in_window(self.layout().grid.centre(cell)));
        let on_slab: Vec<Point> = centres.filter(|&at| self.layout().covers(at)).collect();
        let near = self.zones_near(&on_slab, direction, face);
        let mut sets: Vec<(Point, BarSet)> = Vec::new();
        let mut before: Vec<&BarZone> = Vec::new();
        for at in on_slab {
            let zones = || self.zones_at(near.iter().copied(), at, direction, face);
            if zones().map(std::ptr::from_ref).ne(before.iter().copied().map(std::ptr::from_ref)) {
                before = zones().collect();
                sets.extend((!before.is_empty()).then(|| (at, lines_of(before.clone()))));
            }
        }
        sets.dedup_by(|a, b| a.1 == b.1);
        sets
    }

    /// Those of one layer that meet the box around some points, in order.
    fn zones_near(&self, points: &[Point], direction: Direction, face: Face) -> Vec<&Zone> {
        let (low, high) = plane::bounds(points.iter().copied());
        let around = AABB::from_corners(low.to_array(), high.to_array());
        let near = self.zone_boxes.locate_in_envelope_intersecting(&around).map(|each| each.data);
        let is_of_layer = |&index: &usize| {
            let bars = &self.zones[index].bars;
            bars.direction == direction && bars.face == face
        };
        let mut indices: Vec<usize> = near.filter(is_of_layer).collect();
        indices.sort_unstable();
        indices.into_iter().map(|index| &self.zones[index]).collect()
    }

    /// The slab that a zone covers, in m².
    pub fn covered_by(&self, zone: &Zone) -> f64 {
        let layout = self.layout();
        spreading::shares(layout, &zone.bars)
            .iter()
            .map(|&(cell, share)| share * layout.area(cell))
            .sum()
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
        let provided = steel.area_at(Point::ZERO, Direction::X, Face::Bottom) * 1e4;
        assert!((7.2..8.3).contains(&provided), "{:?}", steel.zones);
        assert!(steel.zones.iter().all(|zone| zone.bars.face == Face::Bottom));
        let in_service = |moment| {
            Steel::new(&basis, &strips, steel.demand.with_service(&strips, &[uniform(moment)]))
        };
        assert!(in_service(1.0).cells == steel.cells);
        assert!(in_service(60.0).cells != steel.cells);
    }
}
