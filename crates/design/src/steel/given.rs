//! Steel that the model gives, spread onto the cells.

use concrete::{Face, Layer};
use model::{Bars, Floor};

use super::{AXIS_NAMES, Steel, bar_mass, face_name};
use crate::SteelZone;
use crate::subject::Subject;

fn bars_of(layers: &model::Layers, axis: usize, face: Face) -> Option<Bars> {
    [layers.bottom, layers.top][face as usize][axis]
}

pub(crate) fn is_given(floor: &Floor, axis: usize, face: Face) -> bool {
    let zones = floor.reinforcement.zones.iter().map(|zone| &zone.layers);
    zones.chain([&floor.reinforcement.base]).any(|layers| bars_of(layers, axis, face).is_some())
}

impl Steel<'_> {
    pub(super) fn place_given(&mut self, subject: &Subject, axis: usize, face: Face) {
        let (floor, layout) = (&subject.floor, &self.structure.layout);
        let zones = floor
            .reinforcement
            .zones
            .iter()
            .map(|zone| (zone.name.as_str(), &zone.outline, &zone.layers));
        for (name, outline, layers) in
            [("mesh", &floor.slab.outline, &floor.reinforcement.base)].into_iter().chain(zones)
        {
            let Some(bars) = bars_of(layers, axis, face) else { continue };
            let region = if *outline == floor.slab.outline {
                layout.region.clone()
            } else {
                layout.region.within(outline)
            };
            layout.grid.spread(&region, |cell, areas| {
                let covered = areas.iter().sum::<f64>();
                let added = bars.area() * covered / layout.area(cell).max(covered);
                let layer = &mut self.layers[cell][axis][face as usize];
                let diameter =
                    (layer.area * layer.diameter + added * bars.diameter) / (layer.area + added);
                *layer = Layer { area: layer.area + added, diameter, depth: 0.0 };
            });
            let (low, high) = region.bounds();
            self.zones.push(SteelZone {
                name: name.to_owned(),
                face: face_name(face),
                direction: AXIS_NAMES[axis],
                designed: false,
                bar_mm: bars.diameter * 1e3,
                spacing_m: bars.spacing,
                provided_cm2_per_m: bars.area() * 1e4,
                moment_knm_per_m: None,
                required_cm2_per_m: None,
                depth_m: None,
                outline_m: subject.axes.global_ring(outline),
                thickness_m: None,
                area_m2: region.area(),
                mass_kg: bar_mass(
                    &subject.materials,
                    bars,
                    region.area(),
                    (high - low)[axis].max(0.1),
                ),
            });
        }
        for cell in 0..self.layers.len() {
            let thickness = layout.parts[layout.part_of(cell)].section.thickness;
            let inset = floor.slab.cover + self.outer_diameter(cell, axis, face);
            let layer = &mut self.layers[cell][axis][face as usize];
            layer.depth = (thickness - inset - layer.diameter / 2.0).max(0.1 * thickness);
        }
    }
}
