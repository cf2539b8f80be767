//! The steel that each piece of the slab needs in one layer.

use std::collections::BTreeMap;

use base::{Point, Trace, plane};
use codes::BarRole;
use concrete::{ByFace, Face, Layer};
use model::{Bars, SlabKind};

use super::LayerDesign;
use crate::pipeline::steel::extents::top_extents;
use crate::pipeline::subjects::wall_nodes;

/// Crack width is checked on cracked moments, which the next choice of bars will move.
const REDISTRIBUTION: f64 = 1.1;
/// The bar whose depth is assumed is one that would do at this spacing.
const WIDE_SPACING: f64 = 0.2;

/// What a rectangle needs.
#[derive(Debug, Clone, Copy)]
pub(super) struct Need {
    pub source: Source,
    /// Along the bars, then across them.
    pub low: Point,
    pub high: Point,
    /// In m²/m; as zones are chosen, what is still missing.
    pub area: f64,
    pub moment: f64,
    pub thickness: f64,
    pub role: BarRole,
}

/// Needs of one source that follow each other are covered together.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Source {
    /// The mean across a strip is what counts.
    Strip(usize),
    /// A row of cells, each of whose points must have it.
    Row(usize),
    Support(usize),
}

/// By the kind of slab that they keep to. Top bars run over both kinds.
pub(super) fn needs(layer: &LayerDesign) -> BTreeMap<Option<SlabKind>, Vec<Need>> {
    let layout = &layer.strips.structure.layout;
    let kind_of = |part: usize| SlabKind::of(&layout.parts[part].section);
    let is_mixed = layer.face == Face::Bottom
        && (0..layout.parts.len()).any(|part| kind_of(part) != kind_of(0));
    let mut all = BTreeMap::<_, Vec<Need>>::new();
    let mut add = |part: usize, need: Need| {
        all.entry(is_mixed.then(|| kind_of(part))).or_default().push(need)
    };

    let segments = layer.strips.segments.iter().enumerate();
    let own = segments.filter(|(_, segment)| segment.direction == layer.direction);
    let mut of_segments: Vec<(usize, Need)> =
        own.filter_map(|(index, _)| Some((index, layer.of_segment(index)?))).collect();
    match layer.face {
        Face::Bottom => layer.run_through(&mut of_segments),
        Face::Top => layer.over_supports(&of_segments).into_iter().for_each(|need| add(0, need)),
    }
    for (index, need) in of_segments {
        add(layer.strips.segments[index].part, need);
    }
    let key = |cell: usize| (layer.direction, layer.face, cell);
    for (&(.., cell), &area) in layer.demand.least_areas.range(key(0)..=key(usize::MAX)) {
        let (low, high) = layout.grid.cell_bounds(cell);
        let source = Source::Row(layout.grid.indices(cell)[layer.direction.across().axis()]);
        add(layout.part_of(cell), layer.plain(source, (low, high), layout.part_of(cell), area));
    }
    all
}

impl LayerDesign<'_> {
    /// A point as its station along the bars and its offset across them.
    pub(super) fn turned(&self, at: Point) -> Point {
        Point::new(self.direction.of(at), self.direction.across().of(at))
    }

    /// The slab's box, turned so.
    pub(super) fn slab_bounds(&self) -> (Point, Point) {
        plane::bounds(self.basis.floor.slab.outline.iter().map(|&corner| self.turned(corner)))
    }

    /// For a rule that asks for an area, and at least the minimum.
    fn plain(&self, source: Source, (low, high): (Point, Point), part: usize, area: f64) -> Need {
        let profile = self.strips.profile(part);
        let depth = profile.depth - self.basis.floor.slab.cover;
        let minimum = match self.face {
            Face::Top => self.basis.code.minimum_steel(
                &profile,
                Face::Top,
                depth,
                BarRole::TwoWay,
                &mut Trace::off(),
            ),
            Face::Bottom => 0.0,
        };
        let (first, last) = self.strips.structure.layout.region.bounds();
        Need {
            source,
            low: self.turned(low.max(first)),
            high: self.turned(high.min(last)),
            area: area.max(minimum),
            moment: 0.0,
            thickness: profile.depth,
            role: if self.face == Face::Top { BarRole::TwoWay } else { BarRole::Secondary },
        }
    }

    /// None for a top face that nothing stretches.
    fn of_segment(&self, index: usize) -> Option<Need> {
        let Self { basis, demand, face, direction, .. } = *self;
        let segment = &self.strips.segments[index];
        let profile = self.strips.profile(segment.part);
        let moment = demand.ultimate[index][face];
        let is_stretched =
            demand.needs_top_steel[index] || moment > basis.plain_resistance(&profile) / 2.0;
        if face == Face::Top && !is_stretched {
            return None;
        }
        let outer =
            segment.cells.iter().map(|&(cell, _)| self.cells.outer_diameter(cell, direction, face));
        let inset = basis.floor.slab.cover + outer.fold(0.0, f64::max);
        let uncounted = if face == Face::Top {
            self.strips.uncounted_depths[segment.part][direction]
        } else {
            0.0
        };
        let role = demand.roles[index];
        let is_head = face == Face::Bottom && segment.part > basis.floor.slab.zones.len();
        let reinforcement = &basis.floor.reinforcement;
        let extra =
            ByFace { bottom: reinforcement.extra_bottom, top: reinforcement.extra_top }[face];

        let nominal = profile.depth - basis.floor.slab.cover;
        let minimum = basis.code.minimum_steel(&profile, face, nominal, role, &mut Trace::off());
        let cracks = self.service_moment(index) > basis.least_cracking_moment(&profile, face);
        let with_bar = |diameter: f64| {
            let depth = (profile.depth - inset - diameter / 2.0).max(0.1 * profile.depth);
            let lever = (depth - uncounted).max(0.1 * profile.depth);

            let for_moment = basis.stress_block.steel_for(&profile, face, lever, moment);
            let area = (1.0 + extra) * if is_head { for_moment } else { for_moment.max(minimum) };
            if cracks { self.for_crack_width(index, Layer { area, depth, diameter }) } else { area }
        };
        let spacing = self.strips.structure.layout.parts[segment.part]
            .section
            .ribs
            .filter(|_| face == Face::Bottom)
            .map_or(WIDE_SPACING, |ribs| ribs.spacing);
        let mut area = 0.0;
        for &diameter in self.site.diameters(profile.depth) {
            area = with_bar(diameter);
            if Bars::new(diameter, spacing).area() >= area {
                break;
            }
        }
        let half = segment.length / 2.0;
        let station = direction.of(segment.centre);
        Some(Need {
            source: Source::Strip(segment.strip),
            low: Point::new(station - half, segment.window[0]),
            high: Point::new(station + half, segment.window[1]),
            area,
            moment,
            thickness: profile.depth,
            // Top bars serve punching too, whichever way their panel spans.
            role: if face == Face::Top { role.max(BarRole::TwoWay) } else { role },
        })
    }

    fn service_moment(&self, index: usize) -> f64 {
        REDISTRIBUTION * self.demand.service[index][self.face]
    }

    /// The area of some bars, raised until the crack is narrow enough, and at most fourfold.
    fn for_crack_width(&self, index: usize, mut bars: Layer) -> f64 {
        let Some(limit) = self.basis.crack_width_limit() else { return bars.area };
        let profile = self.strips.profile(self.strips.segments[index].part);
        let moment = self.service_moment(index);
        for _ in 0..28 {
            let mut steel = ByFace::default();
            steel[self.face] = bars;
            if self.basis.crack_width(&profile, self.face, steel, moment, &mut Trace::off())
                <= limit
            {
                break;
            }
            bars.area *= 1.05;
        }
        bars.area
    }

    /// Where the code asks it, a column strip's bottom bars keep their span's peak to the column.
    fn run_through(&self, needs: &mut [(usize, Need)]) {
        if !self.basis.code.column_strip_runs_through() {
            return;
        }
        let half_span = |&(index, need): &(usize, Need)| {
            let strip = &self.strips.list[self.strips.segments[index].strip];
            let is_column =
                self.basis.floor.columns.iter().any(|column| Some(column.at) == strip.support);
            (is_column && strip.band.abs() <= 1)
                .then_some((need.source, need.high.x > strip.support_station))
        };
        let places: Vec<_> = needs.iter().map(half_span).collect();
        let mut peaks = BTreeMap::<_, f64>::new();
        for (place, (_, need)) in places.iter().zip(&*needs) {
            let peak = peaks.entry(*place).or_default();
            *peak = peak.max(need.area);
        }
        for (place, (_, need)) in places.iter().zip(needs).filter(|(place, _)| place.is_some()) {
            need.area = peaks[place];
        }
    }

    /// Top bars that are there whatever the moment: the code's extents, and for punching a quarter
    /// of the span along them and three thicknesses to each side.
    fn over_supports(&self, of_segments: &[(usize, Need)]) -> Vec<Need> {
        let Self { basis, direction, .. } = *self;
        let floor = &basis.floor;
        let layout = &self.strips.structure.layout;
        let thinnest = self.site.anchored(
            self.site.diameters(1.0)[0].max(0.008),
            WIDE_SPACING,
            Face::Bottom,
            floor.slab.section.thickness,
        );
        let run_out = self.site.run_out(&thinnest);

        let columns = floor
            .columns
            .iter()
            .map(|column| (column.at, column.head_outline().unwrap_or_else(|| column.outline())));
        let nodes = wall_nodes(floor);
        let tips = nodes
            .iter()
            .filter(|node| node.tip(floor, layout).is_ok())
            .map(|node| (node.at, vec![node.at]));
        let mut needs = Vec::new();
        for (number, (at, outline)) in columns.chain(tips).enumerate() {
            let part = layout.part_at(at);
            let margin =
                3.0 * layout.parts[part].section.thickness.max(floor.slab.section.thickness);
            let (low, high) = plane::bounds(outline);
            let [before, after] =
                basis.supports().adjoining_spans(at)[direction].map(|span| span / 4.0 - run_out);
            let low = (low - margin).min(at - direction.unit() * before);
            let high = (high + margin).max(at + direction.unit() * after);
            needs.push(self.plain(Source::Support(number), (low, high), 0, 0.0));
        }
        let by_index: BTreeMap<usize, Need> = of_segments.iter().copied().collect();
        let area_of = |index: usize| by_index.get(&index).map_or(0.0, |need| need.area);
        for extent in top_extents(basis, self.strips, self.demand, direction, &area_of) {
            let peak = by_index[&extent.segment];
            let reach = (extent.reach - run_out).max(0.0);
            let (first, last) = layout.region.bounds();
            needs.push(Need {
                low: peak.low.with_x((extent.centre - reach).max(direction.of(first))),
                high: peak.high.with_x((extent.centre + reach).min(direction.of(last))),
                area: extent.share * peak.area,
                moment: 0.0,
                ..peak
            });
        }
        needs.retain(|need| need.high.x > need.low.x && need.high.y > need.low.y);
        needs
    }
}
