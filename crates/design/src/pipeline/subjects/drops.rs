//! Thicker slab around single columns: heads, and zones that serve as heads.

use analysis::{Layout, Region};
use base::{Direction, plane};
use codes::DropPanel;
use model::{Column, Floor};

/// A part of the slab that thickens it around one column.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Thickening {
    pub column: usize,
    pub part: usize,
}

pub(crate) fn thickenings(floor: &Floor, layout: &Layout) -> Vec<Thickening> {
    let is_its_own = |thickening: &Thickening| {
        let part = &layout.parts[thickening.part];
        let within = |column: &&Column| plane::contains(&part.outline, column.at);
        let is_head = thickening.part > floor.slab.zones.len();
        let is_thicker = part.section.thickness > floor.slab.section.thickness;
        is_head || (is_thicker && floor.columns.iter().filter(within).count() == 1)
    };
    let columns = floor.columns.iter().enumerate();
    let all = columns.map(|(column, own)| Thickening { column, part: layout.part_at(own.at) });
    all.filter(is_its_own).collect()
}

impl Thickening {
    /// Seen along some bars, with the spans before and after the column. None if the slab does not
    /// get thinner at its rim that way.
    pub fn seen_along(
        &self,
        floor: &Floor,
        layout: &Layout,
        along: Direction,
        spans: [f64; 2],
    ) -> Option<DropPanel> {
        let column = &floor.columns[self.column];
        let part = &layout.parts[self.part];
        let inside = Region::of_ring(&part.outline);
        let far = plane::perimeter(&part.outline);
        let mut sides = Vec::new();
        for (sense, span) in [-1.0, 1.0].into_iter().zip(spans) {
            let outward = along.unit() * sense;
            let stretches = inside.stretches(column.at, column.at + outward * far, 0.0);
            let to_rim = stretches.first().map_or(0.0, |[_, end]| end * far);
            let beyond = column.at + outward * (to_rim + 0.01);
            let slab_thickness = layout.parts[layout.part_at(beyond)].section.thickness;
            let projection = part.section.thickness - slab_thickness;
            if layout.covers(beyond) && projection > 1e-6 {
                let corners = column.outline().into_iter();
                let to_face = corners.map(|at| (at - column.at).dot(outward)).fold(0.0, f64::max);
                let overhang = (to_rim - to_face).max(0.0);
                sides.push(DropPanel {
                    slab_thickness,
                    projection,
                    overhang,
                    reach: to_rim / span,
                });
            }
        }
        sides.into_iter().reduce(|a, b| DropPanel {
            slab_thickness: a.slab_thickness.min(b.slab_thickness),
            projection: a.projection.max(b.projection),
            overhang: a.overhang.min(b.overhang),
            reach: a.reach.min(b.reach),
        })
    }
}
