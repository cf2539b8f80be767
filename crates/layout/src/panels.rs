//! The slab's sample points gathered into named panels.

use std::collections::{BTreeMap, BTreeSet};

use base::{Point, plane};
use model::Floor;

use crate::overhangs::RootName;
use crate::slab::{Area, Place, Slab};
use crate::span::is_cantilever;

/// Slab that reaches no farther than this past a wall's centre line lies over the wall.
const OVER_WALL: f64 = 0.25;
/// A cantilever narrower than this is listed with its neighbour.
const SLIVER: f64 = 0.6;

/// How a panel is carried.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, serde::Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum PanelKind {
    /// Between supports.
    Bay,
    /// Beyond the last supports.
    Cantilever,
}

/// A point of a panel.
#[derive(Debug, Clone, Copy)]
pub struct PanelSample {
    /// Its index among the sample points.
    pub index: usize,
    /// ℓ there: the bay's span, or twice the overhang.
    pub span: f64,
}

/// A part of the slab whose deflection is reported as one.
#[derive(Debug, Clone)]
pub struct Panel {
    /// Such as `L3` or `C1`.
    pub name: String,
    /// Bay or cantilever.
    pub kind: PanelKind,
    /// Convex, so it may reach over an opening or a notch.
    pub outline: Vec<Point>,
    /// The names of its columns and walls.
    pub supports: Vec<String>,
    /// Never empty. A point on a border belongs to both sides.
    pub samples: Vec<PanelSample>,
    /// Whether the model gives its span.
    pub span_given: bool,
}

#[derive(Default)]
struct Gathered {
    samples: Vec<PanelSample>,
    support_points: BTreeSet<usize>,
}

pub(crate) fn find(
    floor: &Floor,
    slabs: &[Slab],
    samples: &[Point],
    typical_span: f64,
) -> Vec<Panel> {
    let mut panels = Vec::new();
    for slab in slabs {
        let is_on_slab = |at: Point| slabs.len() == 1 || slab.region.covers(at);
        let own = samples.iter().copied().enumerate().filter(|&(_, at)| is_on_slab(at));
        for (area, gathered) in join_slivers(gather(slab, own), slab, samples) {
            panels.push(panel(floor, slab, samples, area, gathered));
        }
    }
    for panel in &mut panels {
        let holds = |given: &&model::SpanOverride| plane::contains(&panel.outline, given.at);
        if let Some(given) = floor.deflection.spans.iter().rfind(holds) {
            panel.samples.iter_mut().for_each(|sample| sample.span = given.span);
            panel.span_given = true;
        }
    }
    name(&mut panels, typical_span);
    panels
}

pub(crate) fn lies_over_wall(place: &Place) -> bool {
    place.overhang.is_some_and(|overhang| {
        let is_wall = matches!(overhang.root, RootName::Wall(_));
        is_wall && overhang.bay.is_none() && overhang.length <= OVER_WALL
    })
}

fn gather(slab: &Slab, samples: impl Iterator<Item = (usize, Point)>) -> BTreeMap<Area, Gathered> {
    // A hair to each side of a point, along no likely line of support.
    const AROUND: [Point; 2] = [Point::new(2e-5, 3e-5), Point::new(-2e-5, -3e-5)];
    let mut areas = BTreeMap::<Area, Gathered>::new();
    for (index, at) in samples {
        let places = AROUND.map(|hair| slab.place(at + hair));
        for place in places.into_iter().flatten().filter(|place| !lies_over_wall(place)) {
            let area = place.area(|overhang| is_cantilever(overhang.length, overhang.root_span));
            let gathered = areas.entry(area).or_default();
            match gathered.samples.last_mut().filter(|last| last.index == index) {
                Some(same) => same.span = same.span.min(place.span),
                None => gathered.samples.push(PanelSample { index, span: place.span }),
            }
            if let (Area::Overhang { .. }, Some(overhang)) = (area, place.overhang) {
                gathered.support_points.extend(overhang.root_points);
            }
        }
    }
    for triangle in slab.bays.triangles.iter().filter(|triangle| triangle.is_bay()) {
        if let Some(gathered) = areas.get_mut(&Area::Bay(triangle.bay)) {
            gathered.support_points.extend(triangle.sides.map(|side| side.ends[0]));
        }
    }
    areas
}

fn panel(floor: &Floor, slab: &Slab, samples: &[Point], area: Area, gathered: Gathered) -> Panel {
    let points = || gathered.support_points.iter().map(|&point| &slab.supports.points[point]);
    let columns =
        points().flat_map(|point| &point.columns).map(|&column| &floor.columns[column].name);
    let walls = points().flat_map(|point| &point.walls).map(|&wall| &floor.walls[wall].name);
    let reached = gathered.samples.iter().map(|sample| samples[sample.index]);
    Panel {
        name: String::new(),
        kind: match area {
            Area::Bay(_) => PanelKind::Bay,
            Area::Overhang { .. } => PanelKind::Cantilever,
        },
        outline: plane::hull(points().map(|point| point.at).chain(reached)),
        supports: in_order(columns.chain(walls).cloned().collect()),
        samples: gathered.samples,
        span_given: false,
    }
}

/// Each once, with P9 before P10.
fn in_order(mut names: Vec<String>) -> Vec<String> {
    names.sort_by(|a, b| a.len().cmp(&b.len()).then(a.cmp(b)));
    names.dedup();
    names
}

/// A balcony that ends just past a column is one cantilever.
fn join_slivers(
    mut areas: BTreeMap<Area, Gathered>,
    slab: &Slab,
    samples: &[Point],
) -> BTreeMap<Area, Gathered> {
    let is_sliver = |area: &Area, gathered: &Gathered| {
        let Area::Overhang { root: RootName::Line(ends), .. } = *area else { return false };
        let [from, to] = slab.supports.ends(ends);
        let along = (to - from).normalize_or_zero();
        let stations =
            gathered.samples.iter().map(|sample| Point::splat(samples[sample.index].dot(along)));
        let (low, high) = plane::bounds(stations);
        high.x - low.x < SLIVER
    };
    let slivers: Vec<Area> =
        areas.iter().filter(|(area, each)| is_sliver(area, each)).map(|(area, _)| *area).collect();
    for sliver in &slivers {
        let own = &areas[sliver];
        let at = samples[own.samples[0].index];
        let distance = |other: &Gathered| {
            other
                .samples
                .iter()
                .map(|sample| samples[sample.index].distance(at))
                .fold(f64::INFINITY, f64::min)
        };
        let is_heir = |(area, other): &(&Area, &Gathered)| {
            let is_cantilever = matches!(area, Area::Overhang { .. }) && !slivers.contains(area);
            is_cantilever && !other.support_points.is_disjoint(&own.support_points)
        };
        let heirs = areas.iter().filter(is_heir);
        if let Some((&heir, _)) = heirs.min_by(|a, b| distance(a.1).total_cmp(&distance(b.1))) {
            let moved = areas.remove(sliver).unwrap_or_default();
            areas.entry(heir).or_default().samples.extend(moved.samples);
        }
    }
    areas
}

fn name(panels: &mut [Panel], typical_span: f64) {
    let centre = |panel: &Panel| plane::centroid(&panel.outline);
    panels.sort_by(|a, b| a.kind.cmp(&b.kind).then(centre(a).y.total_cmp(&centre(b).y)));
    let in_one_row =
        |a: &Panel, b: &Panel| a.kind == b.kind && centre(b).y - centre(a).y < typical_span / 5.0;
    for row in panels.chunk_by_mut(in_one_row) {
        row.sort_by(|a, b| centre(a).x.total_cmp(&centre(b).x));
    }
    for of_a_kind in panels.chunk_by_mut(|a, b| a.kind == b.kind) {
        for (panel, number) in of_a_kind.iter_mut().zip(1..) {
            panel.name = match panel.kind {
                PanelKind::Bay => format!("L{number}"),
                PanelKind::Cantilever => format!("C{number}"),
            };
        }
    }
}
