//! Arcs and circles as chords.

use std::f64::consts::TAU;

use base::{Point, phrase};

use crate::Problem;
use crate::limits::{CHORD_SAG, VERTICES};

/// A chord of 7.5° loses 0.3 % of a circle's area.
const MAX_CHORD_ANGLE: f64 = TAU / 48.0;

/// The corners between the ends of the arc from `from` through `through` to `to`.
pub(super) fn arc(from: Point, through: Point, to: Point) -> Result<Vec<Point>, Problem> {
    let first = through - from;
    let chord = to - from;
    let turn = first.perp_dot(chord);
    if turn.abs() <= 1e-6 * chord.length() {
        let problem = Problem::new(phrase!(
            "the arc's three points lie in a line",
            "os três pontos do arco estão alinhados"
        ));
        return Err(problem.help(phrase!(
            "give a point of the curve between two different corners",
            "dê um ponto da curva entre dois vértices diferentes"
        )));
    }
    let to_centre = (first * chord.length_squared() - chord * first.length_squared()).perp();
    let centre = from + to_centre / (2.0 * turn);
    let sense = turn.signum();
    let sweep = sense * (sense * (from - centre).angle_to(to - centre)).rem_euclid(TAU);
    Ok(chords(centre, from - centre, sweep)?.split_off(1))
}

/// The corners of a circle, anticlockwise from its east.
pub(super) fn circle(centre: Point, diameter: f64) -> Result<Vec<Point>, Problem> {
    chords(centre, Point::X * diameter / 2.0, TAU)
}

/// The start of each chord. Their number is a multiple of four, so that a circle stays symmetric.
fn chords(centre: Point, spoke: Point, sweep: f64) -> Result<Vec<Point>, Problem> {
    let step = (8.0 * CHORD_SAG / spoke.length()).sqrt().min(MAX_CHORD_ANGLE);
    let count = 4.0 * (sweep.abs() / step / 4.0 - 1e-9).ceil().max(1.0);
    if count > VERTICES as f64 {
        let problem = Problem::new(phrase!(
            "the arc needs over the limit of {VERTICES} chords",
            "o arco pede mais que o limite de {VERTICES} cordas"
        ));
        return Err(problem.help(phrase!(
            "check its coordinates and their units",
            "confira as coordenadas e as suas unidades"
        )));
    }
    let corner = |k: u32| centre + Point::from_angle(sweep * f64::from(k) / count).rotate(spoke);
    Ok((0..count as u32).map(corner).collect())
}
