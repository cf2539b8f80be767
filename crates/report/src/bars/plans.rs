//! A plan for each layer of bars, and one for the studs.

use base::{Point, phrase, plane};
use design::{BarGroup, BarUse, PlacedBar};

use super::Drawings;
use super::blocks::{HEADING, ROW};
use super::calloffs::Practice;
use super::formwork::FIGURE;
use super::groups::{Shown, chosen, ends, heading, laid_flat, point_on};
use super::pens::{self, BAR_LAYERS, BarLayer};
use crate::drawing::{LETTER, Pen, Sheet, Sketch};

/// Where along its bar a text may stand, the likeliest first.
const PLACES: [f64; 9] = [0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8, 0.1, 0.9];
/// Bars whose middles are nearer than this lie together, and share a tag.
const TOGETHER: f64 = 0.6;
/// An end this near an edge is at it.
const AT_EDGE: f64 = 0.1;

fn places(bar: &PlacedBar) -> [Point; 9] {
    PLACES.map(|share| point_on(bar, share))
}

fn pen_of(layer: &BarLayer, group: &BarGroup) -> Pen {
    match group.purpose {
        BarUse::UBar | BarUse::Edge | BarUse::Trimmer | BarUse::Diagonal => pens::EDGE,
        BarUse::Integrity => pens::INTEGRITY,
        // Any other use is one of the layer's own bars.
        _ => layer.bars,
    }
}

impl Drawings<'_> {
    pub(super) fn plans(&self) -> Vec<Sheet> {
        let mut sheets: Vec<Sheet> =
            BAR_LAYERS.iter().map(|layer| self.layer_plan(layer)).collect();
        sheets.extend((!self.results.stud_rails.is_empty()).then(|| self.studs_plan()));
        sheets
    }

    /// Puts the title and any remarks under a plan.
    fn titled(&self, mut sketch: Sketch, title: String, remarks: &[(Pen, String)]) -> Sheet {
        self.name_formwork(&mut sketch);
        let mm = sketch.mm;
        let start = sketch.bounds().0 - Point::Y * 8.0 * mm;
        sketch.text(pens::NOTES, start, HEADING, &format!("{title}  1:{}", self.paper.scale));
        for ((pen, remark), row) in remarks.iter().zip(1..) {
            sketch.text(*pen, start - Point::Y * (ROW * f64::from(row) + 1.0) * mm, LETTER, remark);
        }
        Sheet { title, sketch }
    }

    fn layer_plan(&self, layer: &BarLayer) -> Sheet {
        let mut sketch = self.formwork();
        let own = || self.results.bar_groups.iter().filter(|group| layer.holds(group));
        let axes = &self.axes;
        let axis_lines = [0, 1].into_iter().flat_map(|axis| {
            axes.stations[axis].iter().map(move |&station| {
                axes.extents[1 - axis].map(|offset| axes.point(axis, station, offset))
            })
        });
        let shown = chosen(
            own().filter(|group| !group.bars.is_empty()).collect(),
            axis_lines.collect(),
            sketch.mm,
        );
        shown.iter().for_each(|group| draw_group(&mut sketch, layer, group));
        for Shown { group, bar, .. } in &shown {
            let call_off = self.calloffs.call_off(group, layer.name);
            sketch.label(layer.texts, &places(bar), heading(bar), LETTER, &call_off);
        }
        shown.iter().for_each(|group| self.set_out(&mut sketch, layer, group));
        self.draw_stirrups(&mut sketch, layer);

        let mut remarks = Vec::new();
        for carriers in own().filter(|group| group.purpose == BarUse::Carrier) {
            let purpose = (
                "Carriers, cut on site, where the other top layer would lie alone:",
                "Distribuição, cortada na obra, onde a outra camada negativa ficaria só:",
            );
            remarks.extend([
                (pens::NOTES, self.worded(purpose)),
                (layer.texts, self.calloffs.call_off(carriers, layer.name)),
            ]);
        }
        let BarLayer { name, direction, .. } = layer;
        let title = match layer.face {
            "top" => phrase!(
                "{name}: top bars along {direction}",
                "{name}: armadura negativa em {direction}"
            ),
            _ => phrase!(
                "{name}: bottom bars along {direction}",
                "{name}: armadura positiva em {direction}"
            ),
        };
        self.titled(sketch, self.worded(title), &remarks)
    }

    /// The dimensions from a bar's end and from its range to the nearest axes, or else its tags.
    fn set_out(
        &self,
        sketch: &mut Sketch,
        layer: &BarLayer,
        &Shown { group, bar, crossing }: &Shown,
    ) {
        if crossing.is_none() && group.count > 1 {
            let together = |a: &PlacedBar, b: &PlacedBar| {
                point_on(a, 0.5).distance(point_on(b, 0.5)) < TOGETHER
            };
            for bars in group.bars.chunk_by(together).filter(|bars| bars.len() < group.count) {
                let tag = format!("({}x {})", bars.len(), group.mark);
                sketch.label(pens::DIMENSIONS, &places(&bars[0]), heading(&bars[0]), FIGURE, &tag);
            }
            return;
        }
        if self.calloffs.practice == Practice::Brazil {
            self.write_legs(sketch, group, bar);
        }
        if group.purpose == BarUse::UBar {
            return;
        }
        let axis = usize::from(layer.direction == "y");
        let beside = self.axes.units[1 - axis] * 1.5 * sketch.mm;
        let mut to_nearest_axis = |axis: usize, points: [Point; 2], beside: Point| {
            let [first, second] = points.map(|at| [at, self.axes.foot(axis, at)]);
            let [from, to] = if first[0].distance(first[1]) <= second[0].distance(second[1]) + 1e-3
            {
                first
            } else {
                second
            };
            self.dimension(sketch, from + beside, to + beside);
        };
        // An edge sets out a bar that ends at it.
        let slab = &self.floor.slab;
        let edges = || slab.openings.iter().map(|opening| &opening.outline).chain([&slab.outline]);
        if !ends(bar)
            .iter()
            .any(|&end| edges().any(|ring| plane::distance_to_ring(end, ring) < AT_EDGE))
        {
            to_nearest_axis(axis, ends(bar), -beside);
        }
        if group.purpose != BarUse::Mat {
            let outermost = [&group.bars[0], &group.bars[group.count - 1]]
                .map(|bar| point_on(bar, crossing.unwrap_or(0.3)));
            to_nearest_axis(1 - axis, outermost, self.axes.units[axis] * beside.length());
        }
    }

    /// The rise and the leg of a bar's first bend.
    fn write_legs(&self, sketch: &mut Sketch, group: &BarGroup, bar: &PlacedBar) {
        let mut flat = laid_flat(bar, group.face);
        if bar.bends_m[0].is_none() {
            flat.reverse();
        }
        if let Some(legs) = bar.bends_m[0].or(bar.bends_m[1]) {
            let legs = legs.map(|leg| self.calloffs.length(leg)).join("+");
            sketch.label(
                pens::DIMENSIONS,
                &[flat[0].midpoint(flat[1])],
                heading(bar),
                FIGURE,
                &legs,
            );
        }
    }

    /// Each zone's outline, and its call-off.
    fn draw_stirrups(&self, sketch: &mut Sketch, layer: &BarLayer) {
        let groups =
            self.results.bar_groups.iter().filter(|group| group.purpose == BarUse::Stirrup);
        let zones = self.results.rib_stirrups.iter().filter(|zone| zone.rib_length_m > 0.0);
        for (group, zone) in groups.zip(zones).filter(|(group, _)| layer.holds(group)) {
            let along = self.axes.units[usize::from(layer.direction == "y")];
            sketch.ring(pens::STUDS, zone.outline_m.clone());
            sketch.label(
                layer.texts,
                &[plane::centroid(&zone.outline_m)],
                along,
                LETTER,
                &self.calloffs.call_off(group, layer.name),
            );
        }
    }

    fn studs_plan(&self) -> Sheet {
        let mut sketch = self.formwork();
        for (name, punching) in self.results.punching() {
            let studs: Vec<Point> =
                punching.layouts().flat_map(|layout| layout.studs_m.iter().copied()).collect();
            studs.iter().for_each(|&stud| sketch.dot(pens::STUDS, stud, 0.9 * sketch.mm));
            let rails = self.results.stud_rails.iter().flat_map(|rail| {
                rail.at
                    .iter()
                    .filter(|(support, _)| support == name)
                    .map(|(_, count)| format!("{count} {}", rail.mark))
            });
            let rails: Vec<String> = rails.collect();
            if !studs.is_empty() && !rails.is_empty() {
                let (low, high) = plane::bounds(studs);
                let places = [high.y, low.y].map(|y| low.midpoint(high).with_y(y));
                sketch.label(pens::STUDS, &places, Point::X, LETTER, &rails.join(" + "));
            }
        }
        let remark = (
            "Each line of studs is one rail. The table gives its sizes.",
            "A tabela traz as medidas de cada linha de conectores.",
        );
        self.titled(
            sketch,
            self.worded(("Punching reinforcement", "Armadura de punção")),
            &[(pens::NOTES, self.worded(remark))],
        )
    }
}

fn draw_group(sketch: &mut Sketch, layer: &BarLayer, &Shown { group, bar, crossing }: &Shown) {
    let pen = pen_of(layer, group);
    let Some(share) = crossing else {
        group.bars.iter().for_each(|bar| sketch.polyline(pen, laid_flat(bar, group.face)));
        return;
    };
    sketch.polyline(pen, laid_flat(bar, group.face));
    let range: Vec<Point> = group.bars.iter().map(|bar| point_on(bar, share)).collect();
    let [first, last] = [range[0], range[range.len() - 1]];
    if range.iter().all(|&at| plane::distance_to_segment(at, first, last) < 0.01) {
        sketch.line(layer.ranges, first, last);
    } else {
        sketch.polyline(layer.ranges, range);
    }
    for outermost in [&group.bars[0], &group.bars[group.count - 1]] {
        let at = point_on(outermost, share);
        let half = heading(outermost) * 2.0 * sketch.mm;
        sketch.line(layer.ranges, at - half, at + half);
    }
    sketch.dot(layer.ranges, point_on(bar, share), 1.4 * sketch.mm);
}
