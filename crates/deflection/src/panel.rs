use base::{Point, plane};
use model::Floor;
use rstar::RTree;
use rstar::primitives::{GeomWithData, Rectangle};

use crate::bays::{Bay, find_bays};
use crate::overhangs::find_overhangs;
use crate::supports::{SupportPoint, support_points};

/// An overhang with no bay to join is left out below this length: it lies over its support.
const LEAST_CANTILEVER: f64 = 0.25;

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

/// A part of the slab with one span for its limits.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Panel {
    /// Such as `L3` or `C1`.
    pub name: String,
    /// Bay or cantilever.
    pub kind: PanelKind,
    /// ℓ: the shorter span, or twice a cantilever's length.
    pub span: f64,
    /// Convex, so it may reach over an opening or a notch.
    pub outline: Vec<Point>,
    /// The names of its columns and walls.
    pub supports: Vec<String>,
    /// Indices of the sample points in it. One on a border belongs to both sides.
    pub samples: Vec<usize>,
}

/// Bays L1, L2… and cantilevers C1, C2…, each from south to north and from west to east.
/// `samples` are points on the slab, its edges included.
pub fn find_panels(floor: &Floor, samples: &[Point], typical_span: f64) -> Vec<Panel> {
    let points = support_points(floor, typical_span);
    let bays = find_bays(floor, &points);
    let panel = |kind, span, supports: Vec<usize>, samples| {
        let mut names: Vec<String> =
            supports.iter().flat_map(|&point| points[point].names.clone()).collect();
        names.sort_by(|a, b| (a.len(), a).cmp(&(b.len(), b)));
        names.dedup();
        let outline = supports.iter().map(|&point| points[point].at).collect();
        Panel { name: String::new(), kind, span, outline, supports: names, samples }
    };
    let (inside, outside) = sort_samples(&points, &bays, samples);
    let rim = |bay: &Bay| bay.rim.iter().map(|side| side[0]).collect();
    let mut panels: Vec<Panel> = bays
        .iter()
        .zip(inside)
        .map(|(bay, inside)| panel(PanelKind::Bay, bay.span, rim(bay), inside))
        .collect();
    for mut overhang in find_overhangs(floor, &points, &bays, &outside) {
        let reached: Vec<Point> = overhang.samples.iter().map(|&sample| samples[sample]).collect();
        if overhang.length > overhang.least_length.max(LEAST_CANTILEVER) + 1e-4 {
            let mut cantilever = panel(
                PanelKind::Cantilever,
                2.0 * overhang.length,
                overhang.supports,
                overhang.samples,
            );
            cantilever.outline.extend(reached);
            panels.push(cantilever);
            continue;
        }
        overhang.bays.dedup();
        for &bay in &overhang.bays {
            panels[bay].samples.extend(&overhang.samples);
            if overhang.bays.len() == 1 {
                panels[bay].outline.extend(&reached);
            }
        }
    }
    panels.retain(|panel| !panel.samples.is_empty());
    for panel in &mut panels {
        panel.outline = plane::hull(panel.outline.drain(..));
        let given =
            floor.deflection.spans.iter().rfind(|given| plane::contains(&panel.outline, given.at));
        panel.span = given.map_or(panel.span, |given| given.span);
    }
    name(&mut panels, typical_span);
    panels
}

/// The samples in each bay, and those in none.
fn sort_samples(
    points: &[SupportPoint],
    bays: &[Bay],
    samples: &[Point],
) -> (Vec<Vec<usize>>, Vec<(usize, Point)>) {
    const MARGIN: f64 = 1e-5;
    let entry = |bay: usize, corners: [Point; 3]| {
        let (low, high) = plane::bounds(corners);
        let sides =
            [0, 1, 2].map(|k| (corners[k], (corners[(k + 1) % 3] - corners[k]).normalize()));
        GeomWithData::new(
            Rectangle::from_corners((low - MARGIN).to_array(), (high + MARGIN).to_array()),
            (bay, sides),
        )
    };
    let triangles = bays
        .iter()
        .enumerate()
        .flat_map(|(index, bay)| bay.triangles.iter().map(move |triangle| (index, triangle)));
    let tree = RTree::bulk_load(
        triangles
            .map(|(bay, triangle)| entry(bay, triangle.map(|point| points[point].at)))
            .collect(),
    );
    let (mut inside, mut outside) = (vec![Vec::new(); bays.len()], Vec::new());
    for (sample, &p) in samples.iter().enumerate() {
        let mut is_inside = false;
        for (bay, sides) in tree.locate_all_at_point(&p.to_array()).map(|entry| &entry.data) {
            if sides.iter().all(|(start, along)| along.perp_dot(p - *start) >= -MARGIN) {
                is_inside = true;
                inside[*bay].push(sample);
            }
        }
        if !is_inside {
            outside.push((sample, p));
        }
    }
    (inside, outside)
}

fn name(panels: &mut [Panel], typical_span: f64) {
    let centre = |panel: &Panel| plane::centroid(&panel.outline);
    panels.sort_by(|a, b| a.kind.cmp(&b.kind).then(centre(a).y.total_cmp(&centre(b).y)));
    for row in panels
        .chunk_by_mut(|a, b| a.kind == b.kind && centre(b).y - centre(a).y < typical_span / 5.0)
    {
        row.sort_by(|a, b| centre(a).x.total_cmp(&centre(b).x));
    }
    for of_a_kind in panels.chunk_by_mut(|a, b| a.kind == b.kind) {
        for (panel, number) in of_a_kind.iter_mut().zip(1..) {
            panel.name =
                format!("{}{number}", if panel.kind == PanelKind::Bay { 'L' } else { 'C' });
        }
    }
}
