//! Steel that the model gives, spread onto the cells.

use base::{Direction, Point, plane};
use concrete::{ByFace, Face, Layer};
use model::{Bars, Floor};

use super::bar_set::BarSet;
use super::bars::bar_mass;
use super::layers::{CellLayers, PlacedLayer};
use super::strips::{StripSegment, Strips};
use crate::pipeline::basis::DesignBasis;
use crate::results::SteelZone;

fn bars_of(layers: &model::Layers, direction: Direction, face: Face) -> Option<Bars> {
    ByFace { bottom: layers.bottom, top: layers.top }[face][direction.axis()]
}

/// A layer that the model gives anywhere is not designed at all.
pub(crate) fn is_given(floor: &Floor, direction: Direction, face: Face) -> bool {
    let zones = floor.reinforcement.zones.iter().map(|zone| &zone.layers);
    let mut all = zones.chain([&floor.reinforcement.base]);
    all.any(|layers| bars_of(layers, direction, face).is_some())
}

/// The mesh, and the zones that hold a point.
pub(super) fn bars_at(floor: &Floor, at: Point, direction: Direction, face: Face) -> BarSet {
    let in_zone = |zone: &model::SteelZone| {
        bars_of(&zone.layers, direction, face).filter(|_| plane::contains(&zone.outline, at))
    };
    let mesh = bars_of(&floor.reinforcement.base, direction, face);
    BarSet(mesh.into_iter().chain(floor.reinforcement.zones.iter().filter_map(in_zone)).collect())
}

/// Puts one layer into `cells`.
pub(super) fn place(
    basis: &DesignBasis,
    strips: &Strips,
    direction: Direction,
    face: Face,
    cells: &mut CellLayers,
) -> PlacedLayer {
    let layout = &strips.structure.layout;
    let floor = &basis.floor;
    let mesh = ("mesh", &floor.slab.outline, &floor.reinforcement.base);
    let extras = floor.reinforcement.zones.iter();
    let extras = extras.map(|zone| (zone.name.as_str(), &zone.outline, &zone.layers));
    let mut zones = Vec::new();
    for (name, outline, layers) in [mesh].into_iter().chain(extras) {
        let Some(bars) = bars_of(layers, direction, face) else { continue };
        let region = if *outline == floor.slab.outline {
            layout.region.clone()
        } else {
            layout.region.within(outline)
        };
        layout.grid.spread(&region, |cell, areas| {
            let covered = areas.iter().sum::<f64>();
            let layer = Layer { area: bars.area(), diameter: bars.diameter, depth: 0.0 };
            cells.add(cell, direction, face, layer, covered / layout.area(cell).max(covered));
        });
        let (low, high) = region.bounds();
        let length = direction.of(high - low).max(0.1);
        zones.push(SteelZone {
            name: name.to_owned(),
            face: face.name(),
            direction: direction.name(),
            designed: false,
            bar_mm: bars.diameter * 1e3,
            spacing_m: bars.spacing,
            provided_cm2_per_m: bars.area() * 1e4,
            moment_knm_per_m: None,
            required_cm2_per_m: None,
            depth_m: None,
            outline_m: basis.axes.global_ring(outline),
            thickness_m: None,
            area_m2: region.area(),
            mass_kg: bar_mass(basis, bars, region.area(), length),
        });
    }
    for cell in 0..layout.grid.cell_count() {
        let thickness = layout.parts[layout.part_of(cell)].section.thickness;
        let inset = floor.slab.cover + cells.outer_diameter(cell, direction, face);
        let layer = &mut cells.0[cell][direction][face];
        layer.depth = (thickness - inset - layer.diameter / 2.0).max(0.1 * thickness);
    }
    let crossing =
        |segment: &StripSegment| cells.mean(segment.cells.iter().copied())[direction][face];
    PlacedLayer { zones, by_segment: strips.segments.iter().map(crossing).collect() }
}
