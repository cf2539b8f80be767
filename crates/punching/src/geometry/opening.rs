//! An opening near a support, and the shadow that it casts from the support's centre.

use base::{Point, plane};

use super::contour::{self, Cut};
use super::hull::cross;
use super::{Hull, Piece, TOLERANCE};

/// How far inside a support's face, in m, an opening stops being the slab's concern.
const INSET: f64 = 1e-3;

#[derive(Debug, Clone)]
pub(crate) struct Opening {
    pub ring: Vec<Point>,
    /// From the support's face.
    pub distance: f64,
    /// The segments that cast its shadow.
    pub(super) screens: Vec<(Point, Point)>,
}

impl Opening {
    /// `hull` is what the perimeters go around: `support` itself, or its head.
    pub(super) fn new(mut ring: Vec<Point>, hull: &Hull, support: &Hull, widened: bool) -> Self {
        if plane::area(&ring) > 0.0 {
            ring.reverse();
        }
        let mut screens: Vec<(Point, Point)> = plane::sides(&ring).collect();
        let distances = screens.iter().map(|&(a, b)| hull.distance_to_segment(a, b));
        let distance = distances.fold(f64::INFINITY, f64::min);
        if widened {
            screens.extend(widened_front(&ring));
        }
        Self { ring, distance, screens: outside(screens, support) }
    }

    /// The same with a shadow of about `share` of the width.
    pub(super) fn narrowed(&self, share: f64) -> Self {
        let middle = plane::centroid(&self.ring);
        let shrink = |&(a, b): &(Point, Point)| (middle.lerp(a, share), middle.lerp(b, share));
        Self { screens: self.screens.iter().map(shrink).collect(), ..self.clone() }
    }

    pub fn shades(&self, point: Point) -> bool {
        let ray = (Point::ZERO, point.normalize_or_zero() * 1e4);
        self.screens.iter().any(|&screen| cross(ray, screen))
    }

    /// The corners that its tangents from the centre pass through.
    pub fn tangent_points(&self) -> Vec<Point> {
        let shaded = |corner: Point, turn: f64| self.shades(Point::from_angle(turn).rotate(corner));
        let corners = self.screens.iter().flat_map(|&(a, b)| [a, b]);
        let mut points: Vec<Point> = Vec::new();
        for corner in corners.filter(|&corner| shaded(corner, 1e-7) != shaded(corner, -1e-7)) {
            if !points.contains(&corner) {
                points.push(corner);
            }
        }
        points
    }
}

/// The parts that lie in the shadow of none of these openings.
pub(super) fn unshaded(pieces: &[Piece], openings: &[&Opening]) -> Vec<Piece> {
    let corners = openings.iter().flat_map(|opening| &opening.screens).flat_map(|&(a, b)| [a, b]);
    let cuts: Vec<Cut> = corners.map(|corner| (Point::ZERO, corner)).collect();
    contour::keep(pieces, &cuts, |point| !openings.iter().any(|opening| opening.shades(point)))
}

/// The sets of openings that a perimeter is checked with, the whole set first. A shadow can move
/// the centroid toward the force and so lower the stress, but a hole never helps.
pub(super) fn selections<'a>(
    pieces: &[Piece],
    openings: impl Iterator<Item = &'a Opening>,
) -> Vec<Vec<&'a Opening>> {
    let whole = contour::length(pieces);
    let shades =
        |opening: &&Opening| contour::length(&unshaded(pieces, &[opening])) < whole - TOLERANCE;
    let all: Vec<&Opening> = openings.filter(shades).collect();
    let without = |left_out: usize| [&all[..left_out], &all[left_out + 1..]].concat();
    let mut selections = vec![all.clone()];
    selections.extend((0..all.len()).map(without));
    if all.len() > 1 {
        selections.push(Vec::new());
    }
    selections
}

/// An opening longer toward the support (l1) than across (l2) shades as if its front were
/// √(l1 l2) wide (EN 1992-1-1:2004, figure 6.14).
fn widened_front(ring: &[Point]) -> Option<(Point, Point)> {
    let shape = Hull::around(ring.iter().copied(), 0.0);
    let away = shape.centre();
    let along = *shape.frames().first()?;
    let long = shape.width(along);
    let short = shape.width(along.perp());
    let radial = away.dot(along).abs() > away.perp_dot(along).abs() + TOLERANCE;
    let along = along * away.dot(along).signum();
    let front = away - along * (away.dot(along) + shape.reach(-along));
    let half = along.perp() * (long * short).sqrt() / 2.0;
    (radial && long > short + TOLERANCE && front.dot(along) > 0.0)
        .then_some((front - half, front + half))
}

/// The parts of some segments that lie outside a support. The centre of an L round a shaft is in
/// the shaft, which must still shade only what lies behind it.
fn outside(screens: Vec<(Point, Point)>, support: &Hull) -> Vec<(Point, Point)> {
    if screens.iter().all(|&(a, b)| support.distance_to_segment(a, b) > 0.0) {
        return screens;
    }
    let inset = |(a, b): (Point, Point)| (a + (b - a).normalize().perp() * INSET, b - a);
    let faces: Vec<Cut> = plane::sides(&support.ring()).map(inset).collect();
    let is_outside = |p: Point| faces.iter().any(|&(on, along)| along.perp_dot(p - on) < 0.0);
    let lines: Vec<Piece> = screens.iter().map(|&(from, to)| Piece::Line { from, to }).collect();
    let kept = contour::keep(&lines, &faces, is_outside);
    kept.iter().map(|line| (line.at(0.0), line.at(1.0))).collect()
}
