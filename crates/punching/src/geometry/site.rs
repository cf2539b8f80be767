//! The slab around a support: its free edges, its openings and the walls under it.

use base::{Point, plane};

use super::contour::{self, Cut};
use super::hull::cross;
use super::opening::{self, Opening};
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
    /// The share of the way to it that walls bar.
    pub walled: f64,
}

/// What lies around a support, measured from its centre.
pub(crate) struct Surroundings {
    /// Empty for an endless slab.
    pub outline: Vec<Point>,
    pub openings: Vec<Vec<Point>>,
    pub walls: Vec<Vec<Point>>,
    /// The support itself, when the site is its head's.
    pub support: Hull,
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
    /// Those up to a depth beyond that reach, with shadows that narrow to nothing. The codes drop
    /// an opening all at once there.
    pub fringe: Vec<Opening>,
    /// The slab's effective depth.
    pub depth: f64,
    /// Nearest first.
    pub edges: Vec<Edge>,
    /// A point of the slab from which all of the perimeter that counts can be seen.
    pub viewpoint: Point,
}

impl Site {
    /// A site in an endless slab.
    pub fn new(hull: Hull, walls: Vec<Wall>, bars: Point, depth: f64) -> Self {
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
            fringe: Vec::new(),
            depth,
            edges: Vec::new(),
            viewpoint: Point::ZERO,
        }
    }

    /// Sets the slab around it, as far as `range` from the centre. `control` is the control
    /// perimeter's distance. Gives nothing if the support is off the slab.
    pub fn within(
        mut self,
        Surroundings { mut outline, openings, walls, support }: Surroundings,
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
        self.openings =
            in_range.map(|ring| Opening::new(ring, &self.hull, &support, widened)).collect();
        let narrowed = |opening: &Opening| {
            let beyond = (opening.distance - self.opening_reach - TOLERANCE) / self.depth;
            (beyond > 0.0 && beyond < 1.0).then(|| opening.narrowed(1.0 - beyond))
        };
        self.fringe = self.openings.iter().filter_map(narrowed).collect();
        let spans_the_perimeter = |&side: &Side| self.faces(side, -control);
        let rims = self.openings.iter().flat_map(|opening| plane::sides(&opening.ring));
        let long: Vec<Side> = rims.filter(near).filter(spans_the_perimeter).collect();
        self.sides.extend(long);
        self.edges = self.find_edges(control);
        // A wall that touches the support is part of it.
        let is_apart = |wall: &&Vec<Point>| {
            !plane::contains(wall, Point::ZERO)
                && plane::sides(wall).all(|(a, b)| support.distance_to_segment(a, b) > 1e-3)
        };
        let faces = walls.iter().filter(is_apart).flat_map(|wall| plane::sides(wall));
        let faces: Vec<Side> = faces.filter(near).collect();
        for edge in &mut self.edges {
            edge.walled = walled_share(&self.hull, edge, control, &faces);
        }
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
                walled: 0.0,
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
        let is_within = move |opening: &&Opening| opening.distance <= reach + TOLERANCE;
        let fringe = self.fringe.iter().filter(move |opening| !is_within(opening));
        self.openings.iter().filter(is_within).chain(fringe)
    }

    /// The same site less each opening that counts at `distance`, and less all of them.
    pub fn with_fewer_openings(&self, distance: f64) -> Vec<Self> {
        let shading: Vec<&Opening> = self.shading(distance).collect();
        let without = |gone: &[&Opening]| {
            let stays = |opening: &Opening| gone.iter().all(|each| each.ring != opening.ring);
            let mut site = self.clone();
            site.openings.retain(stays);
            site.fringe.retain(stays);
            site
        };
        let singly = shading.chunks(1).filter(|_| shading.len() > 1);
        singly.chain([shading.as_slice()]).map(without).collect()
    }

    /// The parts that lie in no opening's shadow.
    pub fn unshaded(&self, pieces: &[Piece], distance: f64) -> Vec<Piece> {
        opening::unshaded(pieces, &self.shading(distance).collect::<Vec<_>>())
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

/// The share of the lines from a support to an edge, over its control perimeter's width, that
/// meet one of the walls' `faces`.
fn walled_share(hull: &Hull, edge: &Edge, control: f64, faces: &[Side]) -> f64 {
    const LINES: u32 = 64;
    let across = edge.outward.perp();
    let is_barred = |index: &u32| {
        let share = (f64::from(*index) + 0.5) / f64::from(LINES);
        let aside = share * (hull.width(across) + 2.0 * control) - hull.reach(-across) - control;
        let from = across * aside;
        let to = from + edge.outward * (hull.reach(edge.outward) + edge.gap + 1e-3);
        faces.iter().any(|&face| cross((from, to), face))
    };
    (0..LINES).filter(is_barred).count() as f64 / f64::from(LINES)
}
