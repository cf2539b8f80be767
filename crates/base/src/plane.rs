//! Plane geometry on bare points. A ring lists a polygon's corners once, anticlockwise.

use geo::convex_hull::graham_hull;
use geo::{Distance, Euclidean};

/// A position or a direction in plan, in m.
pub type Point = glam::DVec2;

/// The sides of a ring, the closing one included.
#[inline]
pub fn sides(ring: &[Point]) -> impl Iterator<Item = (Point, Point)> + '_ {
    let next = |index: usize| if index + 1 < ring.len() { index + 1 } else { 0 };
    (0..ring.len()).map(move |index| (ring[index], ring[next(index)]))
}

/// Signed area, positive when anticlockwise, and its first moment about `origin`.
pub fn area_and_moment(ring: &[Point], origin: Point) -> (f64, Point) {
    sides(ring).fold((0.0, Point::ZERO), |(area, moment), (a, b)| {
        let a = a - origin;
        let b = b - origin;
        let part = a.perp_dot(b) / 2.0;
        (area + part, moment + (a + b) * (part / 3.0))
    })
}

/// Signed area, positive when anticlockwise.
pub fn area(ring: &[Point]) -> f64 {
    ring.first().map_or(0.0, |&origin| area_and_moment(ring, origin).0)
}

/// The centre of the area; the first corner if there is no area.
pub fn centroid(ring: &[Point]) -> Point {
    let origin = ring.first().copied().unwrap_or_default();
    let (area, moment) = area_and_moment(ring, origin);
    if area == 0.0 { origin } else { origin + moment / area }
}

/// The length of all the sides.
pub fn perimeter(ring: &[Point]) -> f64 {
    sides(ring).map(|(a, b)| a.distance(b)).sum()
}

/// The least and greatest corners of the box around `points`.
pub fn bounds(points: impl IntoIterator<Item = Point>) -> (Point, Point) {
    let empty = (Point::INFINITY, Point::NEG_INFINITY);
    points.into_iter().fold(empty, |(low, high), p| (low.min(p), high.max(p)))
}

/// The ring of an upright rectangle.
pub fn rectangle(centre: Point, size: Point) -> Vec<Point> {
    [(-0.5, -0.5), (0.5, -0.5), (0.5, 0.5), (-0.5, 0.5)]
        .map(|(x, y)| centre + size * Point::new(x, y))
        .to_vec()
}

/// The point of the segment from `a` to `b` that is nearest to `p`.
#[inline]
pub fn nearest_on_segment(p: Point, a: Point, b: Point) -> Point {
    let along = b - a;
    if along == Point::ZERO {
        return a;
    }
    a + along * ((p - a).dot(along) / along.length_squared()).clamp(0.0, 1.0)
}

/// The distance from `p` to the nearest point between `a` and `b`.
#[inline]
pub fn distance_to_segment(p: Point, a: Point, b: Point) -> f64 {
    p.distance(nearest_on_segment(p, a, b))
}

/// The distance from `p` to the nearest side, from inside too.
pub fn distance_to_ring(p: Point, ring: &[Point]) -> f64 {
    sides(ring).map(|(a, b)| distance_to_segment(p, a, b)).fold(f64::INFINITY, f64::min)
}

/// Whether `p` is inside the ring. A point on a side may fall either way: see [`covers`].
pub fn contains(ring: &[Point], p: Point) -> bool {
    let crosses = |(a, b): &(Point, Point)| {
        (a.y > p.y) != (b.y > p.y) && p.x < a.x + (b.x - a.x) * (p.y - a.y) / (b.y - a.y)
    };
    sides(ring).filter(crosses).count() % 2 == 1
}

/// Whether `p` is inside the ring or within `margin` of it.
pub fn covers(ring: &[Point], p: Point, margin: f64) -> bool {
    contains(ring, p) || distance_to_ring(p, ring) <= margin
}

/// The clear distance between two rings: zero where they touch, cross or nest.
pub fn gap(a: &[Point], b: &[Point]) -> f64 {
    Euclidean.distance(&to_polygon(a), &to_polygon(b))
}

/// The part of a convex ring that lies behind the line through `point` with this outward `normal`.
pub fn behind(ring: &[Point], point: Point, normal: Point) -> Vec<Point> {
    let height = |corner: Point| (corner - point).dot(normal);
    let mut kept = Vec::new();
    for (a, b) in sides(ring) {
        if height(a) <= 0.0 {
            kept.push(a);
        }
        if height(a) * height(b) < 0.0 {
            kept.push(a.lerp(b, height(a) / (height(a) - height(b))));
        }
    }
    kept
}

/// The convex hull, by Graham's scan. Quickhull can double back along points that are all but in line.
pub fn hull(points: impl IntoIterator<Item = Point>) -> Vec<Point> {
    let mut points: Vec<geo::Coord> = points.into_iter().map(|p| (p.x, p.y).into()).collect();
    to_ring(&graham_hull(&mut points, false))
}

/// The ring as a `geo` polygon, for validity and Boolean operations.
pub fn to_polygon(ring: &[Point]) -> geo::Polygon {
    geo::Polygon::new(ring.iter().map(|p| (p.x, p.y)).collect(), Vec::new())
}

/// A closed `geo` line as a ring, in the same sense.
pub fn to_ring(line: &geo::LineString) -> Vec<Point> {
    line.lines().map(|side| Point::new(side.start.x, side.start.y)).collect()
}
