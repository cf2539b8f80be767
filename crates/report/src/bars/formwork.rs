//! What lies under every plan of bars: the outline, the supports and the axes.

use base::{Point, plane};
use geo::BooleanOps;

use super::axes::axis_name;
use super::blocks::HEADING;
use super::{Drawings, pens};
use crate::drawing::{LETTER, Sketch};

/// In mm on paper: the height of a dimension's figure, and how far the axes' own stand off.
pub(super) const FIGURE: f64 = 1.8;
const STAND_OFF: f64 = 12.0;

impl Drawings<'_> {
    pub(super) fn formwork(&self) -> Sketch {
        let floor = self.floor;
        let mut sketch = Sketch::new(self.paper.scale);
        self.draw_axes(&mut sketch);
        sketch.ring(pens::OUTLINE, floor.slab.outline.clone());
        floor
            .slab
            .openings
            .iter()
            .for_each(|opening| sketch.ring(pens::OUTLINE, opening.outline.clone()));
        let heads = floor.columns.iter().filter_map(|column| column.head_outline());
        let zones = floor.slab.zones.iter().map(|zone| zone.outline.clone());
        let beams = floor.beams.iter().map(|beam| beam.outline());
        let slab = plane::to_polygon(&floor.slab.outline);
        let on_slab =
            heads.chain(zones).flat_map(|ring| plane::to_polygon(&ring).intersection(&slab));
        let steps = on_slab.map(|part| plane::to_ring(part.exterior()));
        steps.chain(beams).for_each(|ring| sketch.ring(pens::STEPS, ring));
        let walls = floor.walls.iter().map(|wall| wall.outline());
        let columns = floor.columns.iter().map(|column| column.outline());
        columns.chain(walls).for_each(|ring| sketch.ring(pens::SUPPORTS, ring));
        sketch
    }

    /// They come last, since bars have the first claim to room.
    pub(super) fn name_formwork(&self, sketch: &mut Sketch) {
        let along = self.axes.units[0];
        for column in &self.floor.columns {
            let (low, high) = plane::bounds(column.outline());
            let places = plane::rectangle(column.at, high - low + Point::X * 7.0 * sketch.mm);
            sketch.label(
                pens::SUPPORTS,
                &places,
                along,
                FIGURE,
                &column.name.chars().take(12).collect::<String>(),
            );
        }
        for zone in &self.floor.slab.zones {
            let thickness = format!("h={}", self.calloffs.small(zone.section.thickness));
            sketch.label(
                pens::SUPPORTS,
                &[plane::centroid(&zone.outline)],
                along,
                LETTER,
                &thickness,
            );
        }
    }

    fn draw_axes(&self, sketch: &mut Sketch) {
        let axes = &self.axes;
        let mm = sketch.mm;
        for axis in [0, 1] {
            let [near, far] = axes.extents[1 - axis];
            let chain = near - STAND_OFF * mm;
            for (index, &station) in axes.stations[axis].iter().enumerate() {
                let end = axes.point(axis, station, chain - 6.0 * mm);
                sketch.line(pens::AXES, end, axes.point(axis, station, far + 4.0 * mm));
                let name = end - axes.units[1 - axis] * 5.0 * mm - Point::splat(HEADING / 2.0 * mm);
                sketch.text(pens::DIMENSIONS, name, HEADING, &axis_name(axis, index));
            }
            let mut stops: Vec<f64> =
                axes.stations[axis].iter().copied().chain(axes.extents[axis]).collect();
            stops.sort_by(f64::total_cmp);
            for pair in stops.windows(2) {
                self.dimension(
                    sketch,
                    axes.point(axis, pair[0], chain),
                    axes.point(axis, pair[1], chain),
                );
            }
        }
    }

    /// Nothing is drawn for points that are as good as one.
    pub(super) fn dimension(&self, sketch: &mut Sketch, from: Point, to: Point) {
        if from.distance(to) < 0.01 {
            return;
        }
        let along = (to - from).normalize();
        sketch.line(pens::DIMENSIONS, from, to);
        [from, to].into_iter().for_each(|end| sketch.tick(pens::DIMENSIONS, end, along));
        let places = [0.5, 0.3, 0.7].map(|share| from.lerp(to, share));
        sketch.label(
            pens::DIMENSIONS,
            &places,
            along,
            FIGURE,
            &self.calloffs.length(from.distance(to)),
        );
    }
}
