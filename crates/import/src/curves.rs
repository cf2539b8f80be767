//! Arcs as chords.

use std::f64::consts::TAU;

use base::Point;

/// A chord of 7.5° loses 0.3 % of a circle's area.
const MAX_CHORD_ANGLE: f64 = TAU / 48.0;

/// Points of the ellipse with these half axes, from `start` through `sweep`, both ends included.
pub(crate) fn ellipse(centre: Point, axes: [Point; 2], start: f64, sweep: f64) -> Vec<Point> {
    let steps = (sweep.abs().min(TAU) / MAX_CHORD_ANGLE - 1e-9).ceil().max(1.0);
    let at = |step: u32| {
        let turn = Point::from_angle(start + sweep * f64::from(step) / steps);
        centre + axes[0] * turn.x + axes[1] * turn.y
    };
    (0..=steps as u32).map(at).collect()
}

pub(crate) fn arc(centre: Point, radius: f64, start: f64, sweep: f64) -> Vec<Point> {
    ellipse(centre, [Point::X * radius, Point::Y * radius], start, sweep)
}

/// The anticlockwise sweep from one angle to another: a whole turn if they are alike.
pub(crate) fn sweep(start: f64, end: f64) -> f64 {
    let sweep = (end - start).rem_euclid(TAU);
    if sweep < 1e-9 { TAU } else { sweep }
}

/// A polyline whose corners each carry the bulge of the side that follows: the tangent of a
/// quarter of its arc.
pub(crate) fn polyline(corners: &[(Point, f64)], closed: bool) -> Vec<Point> {
    let ends = corners.iter().skip(1).chain(corners.first().filter(|_| closed));
    let mut points: Vec<Point> = corners.first().map(|first| first.0).into_iter().collect();
    for (&(from, bulge), &(to, _)) in corners.iter().zip(ends) {
        if bulge.abs() > 1e-6 {
            let centre = from.midpoint(to) + (to - from).perp() * (1.0 / bulge - bulge) / 4.0;
            let spoke = from - centre;
            let curve = arc(centre, spoke.length(), spoke.to_angle(), 4.0 * bulge.atan());
            points.extend(curve.iter().skip(1).take(curve.len().saturating_sub(2)));
        }
        points.push(to);
    }
    points
}
