//! The slab shared among the points that design strips are centred on: each column, and evenly
//! spaced points of each wall, its ends included. Each takes the slab that is nearest to it.

use base::{ByDirection, Direction, Point, plane};
use model::Floor;
use rstar::RTree;
use rstar::primitives::GeomWithData;

use crate::slab::{Slab, distance_ahead};

/// A wall's point this near to another support gets no strips of its own.
const CROWDED: f64 = 0.3;
/// The width that strips are shares of is at most this many thicknesses, and at least this few.
const MAX_WIDTH: f64 = 40.0;
const MIN_WIDTH: f64 = 16.0;
/// It is also at most this many times the span along the bars.
const MAX_ASPECT: f64 = 1.55;

pub(crate) struct Tributary {
    pub name: String,
    pub at: Point,
    /// Convex.
    pub outline: Vec<Point>,
    /// For the bars of each direction, the width on each side that its strips are shares of.
    pub widths: ByDirection<[f64; 2]>,
    /// The next one before it and after it, in each direction.
    pub next: ByDirection<[Option<usize>; 2]>,
}

/// Those of one slab.
pub(crate) struct Tributaries {
    pub list: Vec<Tributary>,
    tree: RTree<GeomWithData<[f64; 2], usize>>,
}

/// The index of the slab that holds a point, or else of the nearest.
pub(crate) fn slab_at(slabs: &[Slab], at: Point) -> usize {
    if slabs.len() == 1 {
        return 0;
    }
    let distances = slabs.iter().map(|slab| slab.region.nearest(at).distance(at));
    distances.enumerate().min_by(|a, b| a.1.total_cmp(&b.1)).map_or(0, |(index, _)| index)
}

/// A point that strips are centred on.
struct Centre {
    name: String,
    at: Point,
    /// A column's extent along x and y.
    size: Point,
    /// For a wall's point, the distance to the wall's next.
    pitch: f64,
}

fn centres(floor: &Floor, slab: &Slab, typical_span: f64) -> Vec<Centre> {
    let mut centres = Vec::new();
    for point in &slab.supports.points {
        if let Some(column) = point.columns.first().map(|&column| &floor.columns[column]) {
            let (low, high) = plane::bounds(column.outline());
            centres.push(Centre {
                name: column.name.clone(),
                at: column.at,
                size: high - low,
                pitch: f64::INFINITY,
            });
        }
    }
    let longest = typical_span.min(MAX_WIDTH * floor.slab.section.thickness);
    for wall in &slab.supports.walls {
        let length = wall.from.distance(wall.to);
        let steps = (length / longest - 0.1).ceil().max(1.0);
        for step in 0..=steps as u32 {
            let at = wall.from.lerp(wall.to, f64::from(step) / steps);
            if centres.iter().all(|other| other.at.distance(at) > CROWDED) {
                let name = format!("{}/{}", floor.walls[wall.index].name, step + 1);
                centres.push(Centre { name, at, size: Point::ZERO, pitch: longest });
            }
        }
    }
    centres
}

impl Tributaries {
    pub fn new(floor: &Floor, slab: &Slab, typical_span: f64) -> Self {
        let centres = centres(floor, slab, typical_span);
        let entries = centres
            .iter()
            .enumerate()
            .map(|(index, each)| GeomWithData::new(each.at.into(), index));
        let tree = RTree::bulk_load(entries.collect());
        let tributary = |centre: &Centre| Tributary {
            name: centre.name.clone(),
            at: centre.at,
            outline: nearest_slab(slab, &tree, centre.at),
            widths: strip_widths(floor, slab, centre, typical_span),
            next: ByDirection::from_fn(|along| {
                [-1.0, 1.0].map(|sense| next(&centres, centre.at, along.unit() * sense))
            }),
        };
        Self { list: centres.iter().map(tributary).collect(), tree }
    }

    /// None on a slab with no supports.
    pub fn at(&self, point: Point) -> Option<usize> {
        // The hair settles a tie in the same way whatever the tree's shape.
        self.tree.nearest_neighbor(&(point - Point::new(1e-7, 2e-7)).into()).map(|entry| entry.data)
    }
}

/// The span across the bars on each side. A narrow strip would sit in a support's peak, which
/// never converges, and a wide one would average a local peak away.
fn strip_widths(
    floor: &Floor,
    slab: &Slab,
    centre: &Centre,
    typical_span: f64,
) -> ByDirection<[f64; 2]> {
    let thickness = floor.slab.section.thickness;
    let spans = slab.adjoining_spans(centre.at, typical_span);
    ByDirection::from_fn(|along: Direction| {
        let [before, after] = spans[along];
        let widest = (MAX_ASPECT * before.max(after)).min(MAX_WIDTH * thickness).min(centre.pitch);
        let narrowest =
            (MIN_WIDTH * thickness).max(4.0 * (along.across().of(centre.size) + thickness));
        spans[along.across()].map(|span| span.min(widest).max(narrowest))
    })
}

fn next(centres: &[Centre], from: Point, heading: Point) -> Option<usize> {
    let offsets = centres.iter().map(|other| other.at - from).enumerate();
    let ahead = offsets.filter(|(_, offset)| offset.dot(heading) > offset.perp_dot(heading).abs());
    let nearest =
        ahead.min_by(|a, b| distance_ahead(a.1, heading).total_cmp(&distance_ahead(b.1, heading)));
    nearest.map(|(index, _)| index)
}

/// The hull of the slab that is nearer to a centre than to any other.
fn nearest_slab(slab: &Slab, tree: &RTree<GeomWithData<[f64; 2], usize>>, at: Point) -> Vec<Point> {
    let (low, high) = slab.region.bounds();
    let mut cell = plane::rectangle(low.midpoint(high), high - low);
    for other in
        tree.nearest_neighbor_iter(&at.into()).skip(1).map(|entry| Point::from(*entry.geom()))
    {
        let radius = cell.iter().map(|corner| corner.distance(at)).fold(0.0, f64::max);
        if other.distance(at) > 2.0 * radius {
            break;
        }
        cell = plane::behind(&cell, at.midpoint(other), other - at);
    }
    if plane::area(&cell) < 1e-9 {
        return Vec::new();
    }
    plane::hull(slab.region.within(&cell).rings.into_iter().flatten())
}
