//! Operations on a list of pieces that run in order round the support, with or without gaps.

use base::Point;

use super::{Piece, TOLERANCE};

/// An endless line: a point on it and its direction.
pub(crate) type Cut = (Point, Point);

pub(crate) fn length(pieces: &[Piece]) -> f64 {
    pieces.iter().map(Piece::length).sum()
}

pub(crate) fn centroid(pieces: &[Piece]) -> Point {
    pieces.iter().map(Piece::first_moment).sum::<Point>() / length(pieces).max(TOLERANCE)
}

/// The point that lies farthest along `direction`.
pub(crate) fn farthest(pieces: &[Piece], direction: Point) -> Point {
    let points = pieces.iter().map(|piece| piece.farthest(direction));
    points.max_by(|a, b| a.dot(direction).total_cmp(&b.dot(direction))).unwrap_or_default()
}

/// The parts whose points are `wanted`, which must change its answer only across `cuts`.
pub(crate) fn keep(pieces: &[Piece], cuts: &[Cut], wanted: impl Fn(Point) -> bool) -> Vec<Piece> {
    let mut kept = Vec::with_capacity(pieces.len());
    let mut stops = Vec::new();
    for piece in pieces {
        stops.clear();
        stops.extend([0.0, 1.0]);
        stops.extend(cuts.iter().flat_map(|&(origin, along)| piece.crossings(origin, along)));
        stops.sort_by(f64::total_cmp);
        let length = piece.length();
        let mut begun = None;
        for pair in stops.windows(2).filter(|pair| (pair[1] - pair[0]) * length > 1e-10) {
            if wanted(piece.at(pair[0].midpoint(pair[1]))) {
                begun.get_or_insert(pair[0]);
            } else if let Some(begin) = begun.take() {
                kept.push(piece.part(begin, pair[0]));
            }
        }
        kept.extend(begun.map(|begin| piece.part(begin, 1.0)));
    }
    kept
}

fn joins(first: &Piece, second: &Piece) -> bool {
    first.at(1.0).distance(second.at(0.0)) < TOLERANCE
}

/// Whether it is one loop with no gap.
pub(crate) fn is_closed(pieces: &[Piece]) -> bool {
    !pieces.is_empty() && pieces.iter().zip(pieces.iter().cycle().skip(1)).all(|(a, b)| joins(a, b))
}

/// The unbroken stretches, in order.
pub(crate) fn runs(pieces: &[Piece]) -> Vec<Vec<Piece>> {
    let mut runs: Vec<Vec<Piece>> = pieces.chunk_by(joins).map(<[Piece]>::to_vec).collect();
    if runs.len() > 1 && joins(&pieces[pieces.len() - 1], &pieces[0]) {
        let first = runs.remove(0);
        if let Some(last) = runs.last_mut() {
            last.extend(first);
        }
    }
    runs
}

/// What lies between two distances along a run.
pub(crate) fn stretch(run: &[Piece], begin: f64, end: f64) -> Vec<Piece> {
    let mut passed = 0.0;
    let parts = run.iter().filter_map(|piece| {
        let length = piece.length();
        let [from, to] = [begin, end].map(|mark| ((mark - passed) / length).clamp(0.0, 1.0));
        passed += length;
        (to > from).then(|| piece.part(from, to))
    });
    parts.collect()
}

/// The point at `distance` along a run.
pub(crate) fn point_at(run: &[Piece], mut distance: f64) -> Point {
    for piece in run {
        if distance <= piece.length() {
            return piece.at(distance / piece.length());
        }
        distance -= piece.length();
    }
    run.last().map_or(Point::ZERO, |piece| piece.at(1.0))
}

/// Where the ray from `origin` along `direction` meets the contour.
pub(crate) fn hit(pieces: &[Piece], origin: Point, direction: Point) -> Option<Point> {
    let ahead = |point: &Point| (*point - origin).dot(direction) > 0.0;
    let mut crossings =
        pieces.iter().flat_map(|piece| piece.crossings(origin, direction).map(|t| piece.at(t)));
    let crossed = crossings.find(ahead);
    // Rounding can let a ray slip past the very end of a piece.
    crossed.or_else(|| {
        let aside = direction.perp().normalize_or_zero();
        let mut ends = pieces.iter().flat_map(|piece| [piece.at(0.0), piece.at(1.0)]);
        ends.find(|end| ahead(end) && (*end - origin).dot(aside).abs() < TOLERANCE)
    })
}

/// The parts of `all` that are not in `part`, which was cut from it.
pub(crate) fn without(all: &[Piece], part: &[Piece], centre: Point) -> Vec<Piece> {
    let ends = part.iter().flat_map(|piece| [piece.at(0.0), piece.at(1.0)]);
    let cuts: Vec<Cut> = ends.map(|end| (centre, end - centre)).collect();
    let mut rest = keep(all, &cuts, |point| hit(part, centre, point - centre).is_none());
    rest.retain(|piece| piece.length() > TOLERANCE);
    rest
}

/// A line for each run, moved by `shift`.
pub(crate) fn polylines(pieces: &[Piece], shift: Point) -> Vec<Vec<Point>> {
    let line = |run: Vec<Piece>| {
        let mut points: Vec<Point> =
            run.iter().flat_map(Piece::points).map(|p| p + shift).collect();
        points.dedup_by(|a, b| a.distance(*b) < TOLERANCE);
        points
    };
    runs(pieces).into_iter().map(line).collect()
}

/// Lines through short pieces that lie at different distances, broken where they step or stop.
pub(crate) fn stepped_lines(pieces: &[Piece], shift: Point) -> Vec<Vec<Point>> {
    let follows = |a: &Piece, b: &Piece| a.at(1.0).distance(b.at(0.0)) < 0.05;
    let line = |run: &[Piece]| {
        let ends = run.iter().map(|piece| piece.at(1.0));
        [run[0].at(0.0)].into_iter().chain(ends).map(|point| point + shift).collect()
    };
    pieces.chunk_by(follows).map(line).collect()
}
