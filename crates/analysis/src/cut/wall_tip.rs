//! The cut round a wall's end or corner. A reaction at its last node never converges; what crosses
//! a line that stands clear of it does.

use std::f64::consts::{PI, TAU};

use base::Point;

use super::forces::Cut;
use crate::Structure;

/// A perimeter's round corners become chords of this angle.
const CHORD_ANGLE: f64 = PI / 12.0;

/// A wall's free end, or the salient corner of two walls.
#[derive(Debug, Clone, Copy)]
pub struct WallTip {
    /// On the centre line.
    pub at: Point,
    /// Unit vectors from there along each wall, in either order; twice the same at a free end.
    pub along: [Point; 2],
    /// Of the wall, in m.
    pub thickness: f64,
    /// How much of each wall punches, from `at`, in m.
    pub length: f64,
}

impl WallTip {
    /// The open line at `distance` from the faces, anticlockwise round the tip with round corners.
    /// It starts and stops abreast of the points that lie `length` along each wall.
    pub fn perimeter(&self, distance: f64) -> Vec<Point> {
        let [a, b] = self.along;
        let [first, last] = if a.perp_dot(b) >= 0.0 { [b, a] } else { [a, b] };
        let normals = [first.perp(), -last.perp()];
        let half = self.thickness / 2.0;
        let faces = normals.map(|normal| self.at + normal * half);
        let outward = -(first + last).normalize_or(normals[1]);
        // A free end is square, and so is a corner whose mitre would be a spike.
        let mitre = half / outward.dot(normals[0]).max(1e-9);
        let arcs = if mitre <= 2.0 * half {
            vec![(self.at + outward * mitre, normals[0], normals[1])]
        } else {
            vec![(faces[0], normals[0], outward), (faces[1], outward, normals[1])]
        };
        let mut line = vec![faces[0] + first * self.length + normals[0] * distance];
        for (corner, from, to) in arcs {
            let sweep = (from.angle_to(to) + 1e-9).rem_euclid(TAU);
            let steps = (sweep / CHORD_ANGLE - 1e-6).ceil().max(1.0);
            let turned =
                |step: u32| Point::from_angle(sweep * f64::from(step) / steps).rotate(from);
            line.extend((0..=steps as u32).map(|step| corner + turned(step) * distance));
        }
        line.push(faces[1] + last * self.length + normals[1] * distance);
        line
    }
}

impl Structure {
    /// The cut along a tip's [perimeter](WallTip::perimeter). Its `shear` is the punching force.
    pub fn wall_tip_cut(&self, tip: &WallTip, distance: f64) -> Cut<'_> {
        self.cut(&tip.perimeter(distance))
    }
}
