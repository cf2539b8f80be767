use base::{Point, plane};

use super::contour::{self, Cut};
use super::hull::cross;
use super::{Corners, Hull, Piece, TOLERANCE};

/// A straight free edge, with the slab on its left.
pub(crate) type Side = (Point, Point);

/// A wall that runs on from the support, so that the perimeter stays open on that side.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Wall {
    pub along: Point,
    /// How far along it the perimeter reaches.
    pub limit: f64,
}

/// A free edge that a perimeter might run to.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Edge {
    pub outward: Point,
    /// From the support's face; negative where the support sticks out.
    pub gap: f64,
    /// False where the slab carries on past its end, as at a re-entrant corner.
    pub is_straight: bool,
}

#[derive(Debug, Clone)]
pub(crate) struct Opening {
    pub ring: Vec<Point>,
    /// From the support's face.
    pub distance: f64,
    /// The segments that cast its shadow.
    screens: Vec<Side>,
}

impl Opening {
    fn new(mut ring: Vec<Point>, hull: &Hull, widened: bool) -> Self {
        if plane::area(&ring) > 0.0 {
            ring.reverse();
        }
        let mut screens: Vec<Side> = plane::sides(&ring).collect();
        let distances = screens.iter().map(|&(a, b)| hull.distance_to_segment(a, b));
        let distance = distances.fold(f64::INFINITY, f64::min);
        if widened {
            screens.extend(widened_front(&ring));
        }
        Self { ring, distance, screens }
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

/// An opening longer toward the support (l1) than across (l2) shades as if its front were
/// √(l1 l2) wide (EN 1992-1-1:2004, figure 6.14).
fn widened_front(ring: &[Point]) -> Option<Side> {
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

/// A support and the slab around it.
#[derive(Debug, Clone)]
pub(crate) struct Site {
    pub hull: Hull,
    /// The column, when the hull is its drop panel. A drop panel bends with the slab, so its
    /// perimeter is the column's drawn farther out, as the one beyond shear reinforcement is.
    pub column: Option<Hull>,
    pub walls: Vec<Wall>,
    /// The directions in which an interior support's sides are measured.
    pub frames: Vec<Point>,
    /// The direction of the x bars.
    pub bars: Point,
    /// The slab's outline, and each side of an opening that is long enough to act as an edge.
    pub sides: Vec<Side>,
    pub openings: Vec<Opening>,
    /// Openings shade a perimeter within this distance of the support, or when they reach it.
    pub opening_reach: f64,
    /// Nearest first.
    pub edges: Vec<Edge>,
    /// A point of the slab from which all of the perimeter that counts can be seen.
    pub viewpoint: Point,
}

impl Site {
    /// A site in an endless slab.
    pub fn new(hull: Hull, walls: Vec<Wall>, bars: Point) -> Self {
        let frames = if hull.is_round() { vec![bars] } else { hull.frames() };

        Self {
            hull,
            column: None,
            walls,
            frames,
            bars,
            sides: Vec::new(),
            openings: Vec::new(),
            opening_reach: 0.0,
            edges: Vec::new(),
            viewpoint: Point::ZERO,
        }
    }

    /// Sets the slab around it, as far as `range` from the centre. `control` is the control
    /// perimeter's distance. Gives nothing if the support is off the slab.
    pub fn within(
        mut self,
        mut outline: Vec<Point>,
        openings: Vec<Vec<Point>>,
        control: f64,
        range: f64,
        widened: bool,
    ) -> Option<Self> {
        if plane::area(&outline) < 0.0 {
            outline.reverse();
        }
        let near = |&(a, b): &Side| a != b && plane::distance_to_segment(Point::ZERO, a, b) < range;
        self.viewpoint = self.find_viewpoint(&outline, &openings)?;
        self.sides = plane::sides(&outline).filter(near).collect();
        let in_range =
            openings.into_iter().filter(|ring| plane::sides(ring).any(|side| near(&side)));
        self.openings = in_range.map(|ring| Opening::new(ring, &self.hull, widened)).collect();
        let spans_the_perimeter = |&side: &Side| self.faces(side, -control);
        let rims = self.openings.iter().flat_map(|opening| plane::sides(&opening.ring));
        let long: Vec<Side> = rims.filter(near).filter(spans_the_perimeter).collect();
        self.sides.extend(long);
        self.edges = self.find_edges(control);
        Some(self)
    }

    /// The centre, unless it lies on an edge; then the middle of what is on the slab.
    fn find_viewpoint(&self, outline: &[Point], openings: &[Vec<Point>]) -> Option<Point> {
        let on_slab = |p: Point| {
            let inside =
                || plane::contains(outline, p) && plane::distance_to_ring(p, outline) > 1e-4;
            (outline.is_empty() || inside()) && !openings.iter().any(|o| plane::covers(o, p, 1e-4))
        };
        if on_slab(Point::ZERO) {
            return Some(Point::ZERO);
        }
        let rim = self.hull.offset(0.0, Corners::Rounded);
        let samples = rim.iter().flat_map(|piece| (0..=16).map(|i| piece.at(f64::from(i) / 16.0)));
        let found: Vec<Point> = samples.map(|p| p * 0.9).filter(|&p| on_slab(p)).collect();
        let middle = found.iter().sum::<Point>() / found.len().max(1) as f64;
        [middle].into_iter().chain(found).find(|&p| on_slab(p))
    }

    /// Whether a side faces the support. With a positive `slack` it need only come that near to
    /// the support's width; with a negative one it must overrun that width by as much both ways.
    fn faces(&self, (a, b): Side, slack: f64) -> bool {
        let along = (b - a).normalize();
        let low = -self.hull.reach(-along);
        let high = self.hull.reach(along);
        let abreast = if slack >= 0.0 {
            a.dot(along) < high + slack && b.dot(along) > low - slack
        } else {
            a.dot(along) <= low + slack && b.dot(along) >= high - slack
        };
        abreast && along.perp_dot(self.viewpoint - a) > 0.0
    }

    /// The nearest edge in each direction. Sides within 30° of a nearer one, as on a curve, are
    /// taken as part of it.
    fn find_edges(&self, control: f64) -> Vec<Edge> {
        let facing = self.sides.iter().filter(|&&side| self.faces(side, control));
        let ranked = |&(a, b): &Side| {
            // Sides that all touch the support are ranked by their distance from its centre.
            let tie_break = 1e-2 * plane::distance_to_segment(Point::ZERO, a, b);
            let outward = -(b - a).normalize().perp();
            (self.hull.distance_to_segment(a, b) + tie_break, outward, (a, b))
        };
        let mut sides: Vec<(f64, Point, Side)> = facing.map(ranked).collect();
        sides.sort_by(|a, b| a.0.total_cmp(&b.0));
        let mut edges = Vec::new();
        while let Some(&(nearest, outward, (a, b))) = sides.first()
            && edges.len() < 5
        {
            let alike = |other: Point| other.dot(outward) > 0.87;
            let tied = sides.iter().filter(|side| alike(side.1) && side.0 < nearest + 1e-9);
            let mean = tied.map(|side| side.1).sum::<Point>().normalize();
            let foot = plane::nearest_on_segment(Point::ZERO, a, b);
            let beyond = |corner: &&Point| corner.dot(mean) > foot.dot(mean) + TOLERANCE;
            let hidden = |corner: &Point| {
                self.sides.iter().any(|&side| cross((self.viewpoint, *corner), side))
            };
            let is_straight = self.hull.corners.iter().filter(beyond).all(hidden);
            edges.push(Edge {
                outward: mean,
                gap: foot.dot(mean) - self.hull.reach(mean),
                is_straight,
            });
            sides.retain(|side| !alike(side.1) && side.1.dot(mean) <= 0.87);
        }
        edges
    }

    /// The part of the support that does not stick out past an edge.
    pub fn seated(&self) -> Hull {
        let crossed = self.edges.iter().filter(|edge| edge.gap < 0.0 && edge.is_straight);
        crossed.fold(self.hull.clone(), |hull, edge| {
            hull.clipped(edge.outward, self.hull.reach(edge.outward) + edge.gap)
        })
    }

    /// The parts that lie on the slab, with no free edge between them and the support.
    pub fn on_slab(&self, pieces: &[Piece]) -> Vec<Piece> {
        let bound = |piece: &Piece| match *piece {
            Piece::Line { from, to } => from.length().max(to.length()),
            Piece::Arc { centre, radius, .. } => centre.length() + radius,
        };
        let range = pieces.iter().map(bound).fold(0.0, f64::max);
        let near = |&(a, b): &Side| plane::distance_to_segment(Point::ZERO, a, b) <= range;
        let sides: Vec<Side> = self.sides.iter().copied().filter(near).collect();
        let sight = |corner: Point| (self.viewpoint, corner - self.viewpoint);
        let at_edges = sides.iter().flat_map(|&(a, b)| [(a, b - a), sight(a), sight(b)]);
        let at_walls = self.walls.iter().map(|wall| (wall.along * wall.limit, wall.along.perp()));
        let cuts: Vec<Cut> = at_edges.chain(at_walls).collect();
        contour::keep(pieces, &cuts, |point| {
            self.walls.iter().all(|wall| point.dot(wall.along) < wall.limit)
                && !sides.iter().any(|&side| cross((self.viewpoint, point), side))
        })
    }

    /// The openings that count for a perimeter at `distance` from the support.
    pub fn shading(&self, distance: f64) -> impl Iterator<Item = &Opening> + Clone {
        let reach = self.opening_reach.max(distance);
        self.openings.iter().filter(move |opening| opening.distance <= reach + TOLERANCE)
    }

    /// The parts that lie in no opening's shadow.
    pub fn unshaded(&self, pieces: &[Piece], distance: f64) -> Vec<Piece> {
        let openings = self.shading(distance);
        let corners = openings.clone().flat_map(|o| &o.screens).flat_map(|&(a, b)| [a, b]);
        let cuts: Vec<Cut> = corners.map(|corner| (Point::ZERO, corner)).collect();
        contour::keep(pieces, &cuts, |point| !openings.clone().any(|o| o.shades(point)))
    }

    /// Whether a point is on the slab and `clearance` from every edge and opening.
    pub fn is_clear(&self, point: Point, clearance: f64) -> bool {
        let blocks = |&(a, b): &Side| {
            cross((self.viewpoint, point), (a, b))
                || plane::distance_to_segment(point, a, b) < clearance
        };
        !self.sides.iter().any(blocks)
            && !self.openings.iter().any(|opening| plane::covers(&opening.ring, point, clearance))
            && self.walls.iter().all(|wall| point.dot(wall.along) < wall.limit)
    }
}
