use std::f64::consts::{FRAC_PI_2, TAU};

use base::{Point, plane};

use super::{Piece, TOLERANCE};
use crate::Footprint;

/// How a perimeter turns the support's corners.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Corners {
    Rounded,
    /// Its straight sides run on until they meet. A round support keeps a round perimeter.
    Square,
    /// A rectangle, whatever the support's shape.
    Boxed,
}

/// A convex shape: all that lies within `radius` of a convex polygon, a segment or a point.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Hull {
    /// Anticlockwise.
    pub corners: Vec<Point>,
    pub radius: f64,
}

impl Hull {
    pub fn around(points: impl IntoIterator<Item = Point>, radius: f64) -> Self {
        let points: Vec<Point> = points.into_iter().collect();
        let mut corners = match points.len() {
            0..=2 => points,
            _ => plane::hull(points),
        };
        let mut index = 0;
        while corners.len() > 2 && index < corners.len() {
            let count = corners.len();
            let before = corners[(index + count - 1) % count];
            let after = corners[(index + 1) % count];
            if plane::distance_to_segment(corners[index], before, after) < 1e-9 {
                corners.remove(index);
            } else {
                index += 1;
            }
        }
        Self { corners, radius }
    }

    pub fn of(footprint: &Footprint, origin: Point) -> Self {
        match footprint {
            Footprint::Circle { centre, diameter } => {
                Self::around([*centre - origin], diameter / 2.0)
            }
            Footprint::Polygon(ring) => Self::around(ring.iter().map(|p| *p - origin), 0.0),
        }
    }

    pub fn is_round(&self) -> bool {
        self.corners.len() == 1
    }

    pub fn centre(&self) -> Point {
        plane::centroid(&self.corners)
    }

    /// How far it reaches along a unit vector.
    pub fn reach(&self, direction: Point) -> f64 {
        self.corners.iter().map(|p| p.dot(direction)).fold(f64::MIN, f64::max) + self.radius
    }

    pub fn width(&self, direction: Point) -> f64 {
        self.reach(direction) + self.reach(-direction)
    }

    /// The radius of the circle about the origin that holds it.
    pub fn bounding_radius(&self) -> f64 {
        self.corners.iter().map(|p| p.length()).fold(0.0, f64::max) + self.radius
    }

    pub fn perimeter(&self) -> f64 {
        plane::perimeter(&self.corners) + TAU * self.radius
    }

    /// The clear distance to a segment; zero if they touch.
    pub fn distance_to_segment(&self, a: Point, b: Point) -> f64 {
        let ring = &self.corners;
        if plane::contains(ring, a) || plane::sides(ring).any(|side| cross(side, (a, b))) {
            return 0.0;
        }
        let ends = plane::distance_to_ring(a, ring).min(plane::distance_to_ring(b, ring));
        let nearest =
            ring.iter().map(|&p| plane::distance_to_segment(p, a, b)).fold(ends, f64::min);
        (nearest - self.radius).max(0.0)
    }

    /// Its nearest point to one outside it.
    pub fn nearest(&self, point: Point) -> Point {
        let feet = plane::sides(&self.corners).map(|(a, b)| plane::nearest_on_segment(point, a, b));
        let foot =
            feet.min_by(|a, b| a.distance_squared(point).total_cmp(&b.distance_squared(point)));
        let foot = foot.unwrap_or(point);
        foot + (point - foot).normalize_or_zero() * self.radius
    }

    /// Its outline as a ring, with chords for arcs.
    pub fn ring(&self) -> Vec<Point> {
        if self.radius == 0.0 {
            return self.corners.clone();
        }
        let face = self.offset(0.0, Corners::Rounded);
        plane::hull(face.iter().flat_map(Piece::points))
    }

    /// The long direction of the smallest box around it; several when they tie, as on an octagon.
    pub fn frames(&self) -> Vec<Point> {
        let area = |along: Point| self.width(along) * self.width(along.perp());
        let sides: Vec<Point> =
            plane::sides(&self.corners).filter_map(|(a, b)| (b - a).try_normalize()).collect();
        let minimum = sides.iter().map(|&side| area(side)).fold(f64::INFINITY, f64::min);
        let mut frames: Vec<Point> = Vec::new();
        for side in sides.into_iter().filter(|&side| area(side) <= minimum * (1.0 + 1e-6)) {
            if frames.iter().all(|known| (known.dot(side) * known.perp_dot(side)).abs() > 1e-6) {
                let lengthwise = self.width(side) + TOLERANCE >= self.width(side.perp());
                frames.push(if lengthwise { side } else { side.perp() });
            }
        }
        frames
    }

    /// The smallest rectangle around it with a side along a unit vector.
    pub fn boxed(&self, along: Point) -> Self {
        let [right, up, left, down] =
            [along, along.perp(), -along, -along.perp()].map(|way| way * self.reach(way));
        Self { corners: vec![left + down, right + down, right + up, left + up], radius: 0.0 }
    }

    /// All that it passes over when moved by `shift`.
    pub fn swept(&self, shift: Point) -> Self {
        Self::around(self.corners.iter().flat_map(|&p| [p, p + shift]), self.radius)
    }

    /// The part that reaches no farther than `limit` along `outward`. A circle is kept whole,
    /// since its widest part is on the slab.
    pub fn clipped(&self, outward: Point, limit: f64) -> Self {
        if self.radius > 0.0 || self.reach(outward) <= limit + TOLERANCE {
            return self.clone();
        }
        let mut kept = Vec::new();
        for (a, b) in plane::sides(&self.corners) {
            let over_a = a.dot(outward) - limit;
            let over_b = b.dot(outward) - limit;
            if over_a <= 0.0 {
                kept.push(a);
            }
            if over_a * over_b < 0.0 {
                kept.push(a.lerp(b, over_a / (over_a - over_b)));
            }
        }
        if kept.len() < 3 { self.clone() } else { Self::around(kept, 0.0) }
    }

    /// The closed contour at `distance` from it.
    pub fn offset(&self, distance: f64, corners: Corners) -> Vec<Piece> {
        let radius = self.radius + distance;
        if let [centre] = self.corners[..] {
            return vec![Piece::Arc { centre, radius, start: 0.0, sweep: TAU }];
        }
        let count = self.corners.len();
        let mut pieces = Vec::with_capacity(3 * count);
        for index in 0..count {
            let [a, b, c] = [0, 1, 2].map(|step| self.corners[(index + step) % count]);
            let normal = -(b - a).normalize().perp();
            let next = -(c - b).normalize().perp();
            let sweep = normal.perp_dot(next).abs().atan2(normal.dot(next));
            pieces.push(Piece::Line { from: a + normal * radius, to: b + normal * radius });
            let arc = Piece::Arc { centre: b, radius, start: normal.to_angle(), sweep };
            if corners == Corners::Rounded || self.radius > 0.0 {
                pieces.push(arc);
            } else {
                pieces.extend(tangents(&arc, radius));
            }
        }
        pieces.retain(|piece| piece.length() > 1e-12);
        pieces
    }
}

/// Straight lines that wrap an arc. A corner sharper than a right angle is cut off square, since
/// a long spike would lengthen the perimeter for nothing.
fn tangents(arc: &Piece, radius: f64) -> Vec<Piece> {
    let bends = if arc.turn() > FRAC_PI_2 + 1e-6 { 2 } else { 1 };
    let share = 1.0 / f64::from(bends);
    let run = radius * (arc.turn() * share / 2.0).tan();
    let wrap = |bend: u32| {
        let t = f64::from(bend) * share;
        let apex = arc.at(t) + arc.tangent(t) * run;
        [
            Piece::Line { from: arc.at(t), to: apex },
            Piece::Line { from: apex, to: arc.at(t + share) },
        ]
    };
    (0..bends).flat_map(wrap).collect()
}

/// Whether two segments cross.
pub(super) fn cross((a, b): (Point, Point), (c, d): (Point, Point)) -> bool {
    let left = |from: Point, to: Point, p: Point| (to - from).perp_dot(p - from) > 0.0;
    left(a, b, c) != left(a, b, d) && left(c, d, a) != left(c, d, b)
}
