use std::f64::consts::TAU;

use base::Point;

/// Lengths that differ by less than this, in m, are the same.
pub(crate) const TOLERANCE: f64 = 1e-6;

/// A straight or circular part of a perimeter, which runs anticlockwise round the support.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Piece {
    Line { from: Point, to: Point },
    Arc { centre: Point, radius: f64, start: f64, sweep: f64 },
}

impl Piece {
    pub fn length(&self) -> f64 {
        match *self {
            Self::Line { from, to } => from.distance(to),
            Self::Arc { radius, sweep, .. } => radius * sweep,
        }
    }

    /// The angle through which it turns.
    pub fn turn(&self) -> f64 {
        match *self {
            Self::Line { .. } => 0.0,
            Self::Arc { sweep, .. } => sweep,
        }
    }

    /// The point at the fraction `t` of its length.
    pub fn at(&self, t: f64) -> Point {
        match *self {
            Self::Line { from, to } => from.lerp(to, t),
            Self::Arc { centre, radius, start, sweep } => {
                centre + Point::from_angle(start + sweep * t) * radius
            }
        }
    }

    pub fn tangent(&self, t: f64) -> Point {
        match *self {
            Self::Line { from, to } => (to - from).normalize_or_zero(),
            Self::Arc { start, sweep, .. } => Point::from_angle(start + sweep * t).perp(),
        }
    }

    /// What lies between two fractions of its length.
    pub fn part(&self, begin: f64, end: f64) -> Self {
        match *self {
            Self::Line { .. } => Self::Line { from: self.at(begin), to: self.at(end) },
            Self::Arc { centre, radius, start, sweep } => Self::Arc {
                centre,
                radius,
                start: start + sweep * begin,
                sweep: sweep * (end - begin),
            },
        }
    }

    /// The fractions at which it crosses the endless line through `origin` along `direction`.
    pub fn crossings(&self, origin: Point, direction: Point) -> impl Iterator<Item = f64> + use<> {
        let normal = direction.perp().normalize_or_zero();
        let found = match *self {
            Self::Line { from, to } => {
                [(origin - from).dot(normal) / (to - from).dot(normal), f64::NAN]
            }
            Self::Arc { centre, radius, start, sweep } => {
                let cosine = (origin - centre).dot(normal) / radius;
                if cosine.abs() < 1.0 {
                    let middle = normal.to_angle() - start;
                    let half = cosine.acos();
                    [middle - half, middle + half].map(|angle| angle.rem_euclid(TAU) / sweep)
                } else {
                    [f64::NAN; 2]
                }
            }
        };
        found.into_iter().filter(|t| (0.0..=1.0).contains(t))
    }

    /// ∫ p dl.
    pub fn first_moment(&self) -> Point {
        match *self {
            Self::Line { from, to } => from.midpoint(to) * self.length(),
            Self::Arc { centre, radius, .. } => {
                centre * self.length() - (self.at(1.0) - self.at(0.0)).perp() * radius
            }
        }
    }

    /// ∫ |e| dl, where e is the distance from `origin` measured along the unit vector `axis`.
    pub fn plastic_modulus(&self, origin: Point, axis: Point) -> f64 {
        let mut crossings = self.crossings(origin, axis.perp());
        let a = crossings.next().unwrap_or(1.0);
        let b = crossings.next().unwrap_or(1.0);
        let ranges = [(0.0, a.min(b)), (a.min(b), a.max(b)), (a.max(b), 1.0)];
        let one_sided = ranges.into_iter().filter(|(begin, end)| end > begin);
        let parts = one_sided.map(|(begin, end)| self.part(begin, end));
        parts.map(|part| (part.first_moment() - origin * part.length()).dot(axis).abs()).sum()
    }

    /// ∫ (e·a)(e·b) dl, where e is the vector from `origin`.
    pub fn second_moment(&self, origin: Point, a: Point, b: Point) -> f64 {
        match *self {
            Self::Line { from, to } => {
                let middle = from.midpoint(to) - origin;
                let run = to - from;
                self.length() * (middle.dot(a) * middle.dot(b) + run.dot(a) * run.dot(b) / 12.0)
            }
            Self::Arc { centre, radius, .. } => {
                let arm = centre - origin;
                let about_centre = self.first_moment() - centre * self.length();
                self.length() * arm.dot(a) * arm.dot(b)
                    + arm.dot(a) * about_centre.dot(b)
                    + arm.dot(b) * about_centre.dot(a)
                    + radius.powi(2) * self.tangent_moment(a.perp(), b.perp())
            }
        }
    }

    /// ∫ (t·a)(t·b) dl, where t is the unit tangent.
    pub fn tangent_moment(&self, a: Point, b: Point) -> f64 {
        let first = self.tangent(0.0);
        let last = self.tangent(1.0);
        match *self {
            Self::Line { .. } => self.length() * first.dot(a) * first.dot(b),
            Self::Arc { radius, sweep, .. } => {
                let swing = |t: Point| t.dot(a) * t.perp().dot(b) + t.dot(b) * t.perp().dot(a);
                radius * (sweep * a.dot(b) / 2.0 - (swing(last) - swing(first)) / 4.0)
            }
        }
    }

    /// The signed area of the fan from the origin to this piece.
    pub fn fan_area(&self) -> f64 {
        let bulge = match *self {
            Self::Line { .. } => 0.0,
            Self::Arc { radius, sweep, .. } => radius.powi(2) * (sweep - sweep.sin()),
        };
        (self.at(0.0).perp_dot(self.at(1.0)) + bulge) / 2.0
    }

    /// Its point that lies farthest along `direction`.
    pub fn farthest(&self, direction: Point) -> Point {
        if let Self::Arc { centre, radius, start, sweep } = *self
            && (direction.to_angle() - start).rem_euclid(TAU) <= sweep
        {
            return centre + direction.normalize_or(Point::X) * radius;
        }
        let from = self.at(0.0);
        let to = self.at(1.0);
        if from.dot(direction) >= to.dot(direction) { from } else { to }
    }

    /// Points along it, close enough to draw.
    pub fn points(&self) -> impl Iterator<Item = Point> + '_ {
        let steps = (self.turn() / 0.14).ceil().max(1.0) as u32;
        (0..=steps).map(move |step| self.at(f64::from(step) / f64::from(steps)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The closed forms against the midpoint rule on 20 000 steps.
    #[test]
    fn integrals_match_quadrature() {
        let arc = Piece::Arc { centre: Point::new(0.3, -0.2), radius: 0.7, start: 0.4, sweep: 4.0 };
        let line = Piece::Line { from: Point::new(-1.0, 0.2), to: Point::new(0.8, 0.9) };
        let origin = Point::new(0.1, 0.2);
        let a = Point::from_angle(0.3);
        let b = Point::from_angle(1.2);
        for piece in [arc, line] {
            let sum = |f: &dyn Fn(Point, Point) -> f64| {
                let fractions = (0..20_000).map(|i| (f64::from(i) + 0.5) / 20_000.0);
                let total: f64 = fractions.map(|t| f(piece.at(t), piece.tangent(t))).sum();
                total * piece.length() / 20_000.0
            };
            let pairs = [
                (piece.first_moment().dot(a), sum(&|p, _| p.dot(a))),
                (piece.plastic_modulus(origin, a), sum(&|p, _| (p - origin).dot(a).abs())),
                (
                    piece.second_moment(origin, a, b),
                    sum(&|p, _| (p - origin).dot(a) * (p - origin).dot(b)),
                ),
                (piece.tangent_moment(a, b), sum(&|_, t| t.dot(a) * t.dot(b))),
                (piece.fan_area(), sum(&|p, t| p.perp_dot(t) / 2.0)),
            ];
            for (exact, summed) in pairs {
                assert!((exact - summed).abs() < 1e-7, "{piece:?}: {exact} against {summed}");
            }
        }
    }
}
