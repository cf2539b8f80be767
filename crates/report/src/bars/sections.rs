//! Sections cut through the bars as they are placed: one at a free edge, and one at a column.

use std::collections::BTreeSet;

use base::{Phrase, Point, phrase, plane};
use design::{BarGroup, BarUse, PlacedBar};
use model::{Column, HeadKind};

use super::groups::{ends, heading};
use super::{Drawings, pens};
use crate::drawing::{LETTER, Sketch};
use crate::layout::Words;

const SCALE: f64 = 10.0;
/// The length of slab that a section shows, and how far behind its plane bars are seen.
const LENGTH: f64 = 2.0;
const SEEN: f64 = 0.16;
/// The concrete's outline is found at this step.
const STEP: f64 = 0.005;
/// How much of a column is shown above and below.
const STUB: f64 = 0.15;

/// A vertical plane. On it, a point is a station and a level below the slab's top.
struct Cut<'a> {
    origin: Point,
    along: Point,
    /// From the slab's size to the drawing's.
    enlargement: f64,
    drawings: &'a Drawings<'a>,
}

impl Drawings<'_> {
    pub(super) fn sections(&self) -> Vec<Sketch> {
        let cut = |origin: Point, along: Point| Cut {
            origin,
            along,
            enlargement: self.paper.scale / SCALE,
            drawings: self,
        };
        let u_bars = self.results.bar_groups.iter().filter(|group| group.purpose == BarUse::UBar);
        let at_edge = u_bars.max_by_key(|group| group.count).map(|group| {
            let bar = &group.bars[group.count * 3 / 8];
            cut(bar.path_m[0] - heading(bar) * 0.1, heading(bar))
                .drawn(("Section at a free edge", "Corte na borda livre").phrase(), None)
        });
        let force = |index: &usize| {
            self.results.columns[*index].punching.as_ref().map_or(0.0, |found| found.governing.n_kn)
        };
        let heaviest = (0..self.floor.columns.len()).max_by(|a, b| force(a).total_cmp(&force(b)));
        let at_column = heaviest.map(|index| {
            let column = &self.floor.columns[index];
            let along = self.axes.units[0];
            let name: String = column.name.chars().take(12).collect();
            let title = ("Section along x at column", "Corte em x no pilar")
                .phrase()
                .join(" ", &name.phrase());
            cut(column.at - along * LENGTH / 2.0, along).drawn(title, Some(index))
        });
        at_edge.into_iter().chain(at_column).collect()
    }
}

impl Cut<'_> {
    fn plan(&self, station: f64) -> Point {
        self.origin + self.along * station
    }

    /// A point in plan as its station and its distance behind the plane.
    fn local(&self, at: Point) -> Point {
        Point::new((at - self.origin).dot(self.along), self.along.perp_dot(at - self.origin))
    }

    fn drawn_at(&self, station: f64, level: f64) -> Point {
        Point::new(station, level) * self.enlargement
    }

    /// The levels of the soffit and the top, less any head.
    fn faces(&self, station: f64) -> [f64; 2] {
        let slab = &self.drawings.floor.slab;
        let zone =
            slab.zones.iter().rfind(|zone| plane::contains(&zone.outline, self.plan(station)));
        zone.map_or([-slab.section.thickness, 0.0], |zone| {
            [zone.level - zone.section.thickness, zone.level]
        })
    }

    /// The same with a column and its drop; None off the concrete.
    fn concrete(&self, station: f64, column: Option<&Column>) -> Option<[f64; 2]> {
        let at = self.plan(station);
        let [soffit, top] = self.faces(station);
        let head = column.and_then(|column| column.head.as_ref().zip(column.head_outline()));
        let lowest = head.as_ref().map_or(soffit, |(head, _)| top - head.thickness);
        if column.is_some_and(|column| plane::contains(&column.outline(), at)) {
            return Some([lowest - STUB, top + STUB]);
        }
        let soffit = match head.filter(|(_, rim)| plane::contains(rim, at)).zip(column) {
            Some(((head, rim), column)) if head.kind == HeadKind::Capital => {
                let [to_rim, to_face] =
                    [rim, column.outline()].map(|ring| plane::distance_to_ring(at, &ring));
                soffit + (lowest - soffit) * to_rim / (to_rim + to_face)
            }
            Some(_) => lowest,
            None => soffit,
        };
        self.drawings.floor.slab.covers(at, 0.0).then_some([soffit, top])
    }

    fn drawn(&self, title: Phrase, column: Option<usize>) -> Sketch {
        let drawings = self.drawings;
        let mut sketch = Sketch::new(drawings.paper.scale);
        let stations = (0..=(LENGTH / STEP) as u32).map(|step| (f64::from(step) + 0.01) * STEP);
        let own = column.map(|index| &drawings.floor.columns[index]);
        let samples: Vec<_> =
            stations.map(|station| (station, self.concrete(station, own))).collect();
        for piece in samples.split(|(_, faces)| faces.is_none()).filter(|piece| piece.len() > 1) {
            let face = |side: usize| {
                let level_runs =
                    piece.chunk_by(|a, b| a.1 == b.1).flat_map(|run| [run[0], run[run.len() - 1]]);
                level_runs
                    .filter_map(|(station, faces)| Some(self.drawn_at(station, faces?[side])))
                    .collect::<Vec<_>>()
            };
            sketch.ring(
                pens::OUTLINE,
                face(0).into_iter().chain(face(1).into_iter().rev()).collect(),
            );
        }
        if let Some(index) = column {
            self.draw_studs(&mut sketch, index);
        }
        let seen: Vec<_> = drawings
            .results
            .bar_groups
            .iter()
            .filter_map(|group| Some((group, self.draw_bars(&mut sketch, group)?)))
            .collect();
        let (low, high) = sketch.bounds();
        let mut named = BTreeSet::new();
        let mut rows = [0_u32; 2];
        for (group, at) in seen
            .into_iter()
            .filter(|(group, _)| named.insert((&group.mark, group.face, group.direction)))
        {
            // Names stand in rows outside the concrete, each on a leader.
            let row = &mut rows[usize::from(group.face == "top")];
            let rise = (4.0 + 5.0 * f64::from(*row % 4)) * sketch.mm;
            *row += 1;
            let end = at.with_y(if group.face == "top" { high.y + rise } else { low.y - rise });
            let name = format!(
                "{} {}",
                group.mark,
                drawings.calloffs.size(drawings.calloffs.mark_of(group).bar_mm)
            );
            sketch.line(pens::DIMENSIONS, at, end);
            sketch.label(pens::NOTES, &[end], Point::X, LETTER, &name);
        }
        let heading = drawings
            .headed_block(&drawings.worded(title.join("  ", &phrase!("1:{SCALE}", "1:{SCALE}"))));
        let (low, high) = sketch.bounds();
        sketch.insert(&heading, low.with_y(high.y));
        sketch
    }

    /// Of a group's centre line. Bars along y lie inside those along x, and others inside both.
    fn level(&self, group: &BarGroup, station: f64) -> f64 {
        let drawings = self.drawings;
        let diameter = drawings.calloffs.mark_of(group).bar_mm / 1e3;
        let layers_outside = match group.purpose {
            BarUse::Edge | BarUse::Integrity | BarUse::Diagonal => 1.5,
            _ => f64::from(group.direction == "y"),
        };
        let inset =
            drawings.floor.slab.cover + diameter / 2.0 + layers_outside * diameter.max(0.0125);
        let [soffit, top] = self.faces(station);
        if group.face == "top" { top - inset } else { soffit + inset }
    }

    /// Gives a point on a bar that it drew, if it drew any.
    fn draw_bars(&self, sketch: &mut Sketch, group: &BarGroup) -> Option<Point> {
        let diameter = self.drawings.calloffs.mark_of(group).bar_mm / 1e3;
        let mut dots = Vec::new();
        for side in group.bars.iter().flat_map(|bar| bar.path_m.windows(2)) {
            let [from, to] = [side[0], side[1]].map(|at| self.local(at));
            let station = from.x + (to.x - from.x) * from.y / (from.y - to.y);
            if from.y * to.y < 0.0
                && (from.y - to.y).abs() > 1e-3
                && (0.0..LENGTH).contains(&station)
            {
                dots.push(self.drawn_at(station, self.level(group, station)));
            }
        }
        dots.iter().for_each(|&dot| sketch.dot(pens::SECTIONS, dot, diameter * self.enlargement));
        let is_seen = |bar: &&PlacedBar| {
            let [from, to] = ends(bar).map(|at| self.local(at));
            from.y.abs() < SEEN
                && (from.y - to.y).abs() <= 1e-3
                && from.x.max(to.x) > 0.1
                && from.x.min(to.x) < LENGTH - 0.1
        };
        let lengthwise =
            group.bars.iter().find(is_seen).map(|bar| self.draw_lengthwise(sketch, group, bar));
        lengthwise.or(dots.get(dots.len() / 4).copied())
    }

    fn draw_lengthwise(&self, sketch: &mut Sketch, group: &BarGroup, bar: &PlacedBar) -> Point {
        let whole = ends(bar).map(|at| self.local(at).x);
        let shown = whole.map(|station| station.clamp(0.0, LENGTH));
        let level = self.level(group, shown[0].midpoint(shown[1]));
        let inward = if group.face == "top" { -1.0 } else { 1.0 };
        let diameter = self.drawings.calloffs.mark_of(group).bar_mm / 1e3;
        let [start, end] = [0, 1].map(|side| {
            let back = (whole[1 - side] - whole[side]).signum();
            let bend = bar.bends_m[side].filter(|_| shown[side] == whole[side]);
            let returned = bend.map(|[rise, leg]| {
                [0.0, leg].map(|length| {
                    self.drawn_at(shown[side] + back * length, level + inward * (rise - diameter))
                })
            });
            [self.drawn_at(shown[side], level)].into_iter().chain(returned.into_iter().flatten())
        });
        sketch.polyline(pens::SECTIONS, start.rev().chain(end).collect());
        self.drawn_at(shown[0] + 0.8 * (shown[1] - shown[0]), level)
    }

    fn draw_studs(&self, sketch: &mut Sketch, column: usize) {
        let layouts =
            self.drawings.results.columns[column].punching.iter().flat_map(|found| found.layouts());
        for layout in layouts {
            let half_head = 1.5 * layout.bar_mm.unwrap_or(10.0) / 1e3;
            let in_view = layout
                .studs_m
                .iter()
                .map(|&at| self.local(at))
                .filter(|at| (-1e-3..2.0 * SEEN).contains(&at.y));
            for station in in_view.map(|at| at.x).filter(|station| (0.0..LENGTH).contains(station))
            {
                let top = self.faces(station)[1] - self.drawings.floor.slab.cover;
                let levels = [top, top - layout.height_m];
                sketch.line(
                    pens::STUDS,
                    self.drawn_at(station, levels[0]),
                    self.drawn_at(station, levels[1]),
                );
                for level in levels {
                    sketch.line(
                        pens::STUDS,
                        self.drawn_at(station - half_head, level),
                        self.drawn_at(station + half_head, level),
                    );
                }
            }
        }
    }
}
