//! Unions and differences of rings.

use base::{Point, plane};
use geo::{Area, BooleanOps, MultiPolygon, Orient, Polygon, orient::Direction};

use crate::loops::{TOUCHING, simplified};

/// A piece of slab, with the holes that its parts leave.
#[derive(Clone)]
pub(crate) struct Piece {
    pub outline: Vec<Point>,
    pub holes: Vec<Vec<Point>>,
}

fn polygon(ring: &[Point]) -> Polygon {
    plane::to_polygon(ring).orient(Direction::Default)
}

/// Less than a square centimetre is left over from rounding.
fn pieces(shape: &MultiPolygon) -> Vec<Piece> {
    let ring = |line| {
        Some(without_spikes(simplified(plane::to_ring(line), TOUCHING)))
            .filter(|ring| ring.len() > 2 && plane::area(ring).abs() > 1e-4)
    };
    let piece = |polygon| {
        let holes = Polygon::interiors(polygon).iter().filter_map(ring).collect();
        Some(Piece { outline: ring(Polygon::exterior(polygon))?, holes })
    };
    let mut pieces: Vec<Piece> = shape.iter().filter_map(piece).collect();
    pieces.sort_by(|a, b| plane::area(&b.outline).abs().total_cmp(&plane::area(&a.outline).abs()));
    pieces
}

/// Two outlines that were drawn along one line leave hairline cracks between them.
fn without_spikes(mut ring: Vec<Point>) -> Vec<Point> {
    let is_a_tip = |ring: &[Point], place: usize| {
        let [before, at, after] =
            [ring.len() - 1, 0, 1].map(|step| ring[(place + step) % ring.len()]);
        let width = plane::distance_to_segment(before, at, after)
            .min(plane::distance_to_segment(after, at, before));
        width < 0.01 && (before - at).angle_to(after - at).abs() < 0.01
    };
    while ring.len() > 3
        && let Some(tip) = (0..ring.len()).find(|&place| is_a_tip(&ring, place))
    {
        ring.remove(tip);
        ring = simplified(ring, TOUCHING);
    }
    ring
}

fn merged<'a>(rings: impl IntoIterator<Item = &'a Vec<Point>>) -> MultiPolygon {
    geo::unary_union(&rings.into_iter().map(|ring| polygon(ring)).collect::<Vec<_>>())
}

/// The largest first.
pub(crate) fn union<'a>(rings: impl IntoIterator<Item = &'a Vec<Point>>) -> Vec<Piece> {
    pieces(&merged(rings))
}

pub(crate) fn difference<'a>(
    ring: &[Point],
    others: impl IntoIterator<Item = &'a Vec<Point>>,
) -> Vec<Piece> {
    pieces(&polygon(ring).difference(&merged(others)))
}

/// Whether `inner` lies in `outer`, but for a draughtsman's slips.
pub(crate) fn lies_within(inner: &[Point], outer: &[Point]) -> bool {
    let (low, high) = plane::bounds(outer.iter().copied());
    let middle = plane::centroid(inner);
    let shared = || polygon(inner).intersection(&polygon(outer)).unsigned_area();
    middle.cmpge(low).all()
        && middle.cmple(high).all()
        && shared() > 0.95 * plane::area(inner).abs()
}
