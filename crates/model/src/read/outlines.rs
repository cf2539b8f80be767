//! Several slabs as one outline around them all, with the gaps between them as openings.

use base::{Point, phrase, plane};
use geo::orient::Direction;
use geo::{BooleanOps, MultiPolygon, Orient, Polygon};
use input::{Entry, Problem};

use crate::validate::{MARGIN, self_crossing};

/// How far a gap reaches past the outline, or into the next gap, so that no sliver of slab is left.
const OVERLAP: f64 = 0.01;
const MAX_OUTLINES: usize = 100;

/// The outline around the slabs of `list`, and the gaps in it. Both are empty if it is refused.
pub(super) fn joined(list: &Entry, problems: &mut Vec<Problem>) -> (Vec<Point>, Vec<Vec<Point>>) {
    if list.is_wrong() {
        return Default::default();
    }
    let rings: Vec<Vec<Point>> = list.items().iter().map(Entry::value).collect();
    if let Some(problem) = fault(list, &rings) {
        problems.push(problem);
        return Default::default();
    }
    if let [only] = rings.as_slice() {
        return (only.clone(), Vec::new());
    }
    let hull = plane::hull(rings.iter().flatten().copied());
    let slabs: MultiPolygon = rings.iter().map(|ring| plane::to_polygon(ring)).collect();
    let mut pending = plane::to_polygon(&hull).difference(&slabs).0;
    let mut gaps = Vec::new();
    while let Some(gap) = pending.pop() {
        match gap.interiors().first() {
            Some(island) => pending.extend(halves(&gap, &plane::to_ring(island))),
            None => gaps.push(plane::to_ring(gap.orient(Direction::Default).exterior())),
        }
    }
    gaps.retain(|gap| plane::area(gap) > 1e-5 * plane::perimeter(gap));
    let gaps = gaps.iter().map(|gap| opened(gap, &hull)).collect();
    (hull, gaps)
}

fn fault(list: &Entry, rings: &[Vec<Point>]) -> Option<Problem> {
    if !(1..=MAX_OUTLINES).contains(&rings.len()) {
        return Some(list.problem(phrase!(
            "it needs from 1 to {MAX_OUTLINES} outlines",
            "precisa de 1 a {MAX_OUTLINES} contornos"
        )));
    }
    for (place, (ring, entry)) in rings.iter().zip(list.items()).enumerate() {
        if self_crossing(ring).is_some() || plane::area(ring) < MARGIN * MARGIN {
            let problem = entry.problem(phrase!(
                "the outline crosses itself, or has no area",
                "o contorno cruza a si mesmo, ou não tem área"
            ));
            return Some(problem.help(phrase!(
                "list the corners in order around it",
                "liste os vértices em ordem, ao redor dele"
            )));
        }
        let meets = |other: &Vec<Point>| plane::gap(ring, other) < 0.99 * MARGIN;
        if let Some(other) = rings[..place].iter().position(meets) {
            let problem = entry.problem(phrase!(
                "it meets outline {number}",
                "encosta no contorno {number}",
                number = other + 1
            ));
            return Some(problem.help(phrase!(
                "leave the joint's width between them, or draw them as one",
                "deixe entre eles a largura da junta, ou desenhe-os como um só"
            )));
        }
    }
    None
}

/// An opening has no holes, so a gap around an island is parted across it.
fn halves(gap: &Polygon, island: &[Point]) -> Vec<Polygon> {
    let (low, high) = plane::bounds(plane::to_ring(gap.exterior()));
    let (west, east) = plane::bounds(island.iter().copied());
    let middle = west.midpoint(east).x;
    let overlap = OVERLAP.min((east.x - west.x) / 4.0);
    let side = |from: f64, to: f64| {
        let window = geo::Rect::new((from, low.y - 1.0), (to, high.y + 1.0));
        gap.intersection(&window.to_polygon()).0
    };
    [side(low.x - 1.0, middle + overlap), side(middle - overlap, high.x + 1.0)].concat()
}

/// A gap, with each side that lies along the hull pushed out past it.
fn opened(gap: &[Point], hull: &[Point]) -> Vec<Point> {
    let mut ring = Vec::new();
    for (a, b) in plane::sides(gap) {
        ring.push(a);
        if plane::distance_to_ring(a.midpoint(b), hull) < 1e-5 {
            ring.push(a.midpoint(b) - (b - a).normalize_or_zero().perp() * OVERLAP);
        }
    }
    ring
}
