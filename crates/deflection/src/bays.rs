//! The bays between supports: their Delaunay triangles, merged across each side that is a
//! diagonal rather than a line of supports.

use std::collections::BTreeMap;

use base::{Point, plane};
use model::Floor;
use spade::{DelaunayTriangulation, HasPosition, Point2, Triangulation};

use crate::supports::SupportPoint;

/// A side is a diagonal if it faces a right angle, or two that come near to it.
const DIAGONAL_DEGREES: [f64; 2] = [88.0, 151.0];
/// A triangle on the rim that is flatter than this lies between supports almost in line.
const SLIVER_DEGREES: f64 = 149.0;
/// A bay longer than this many times its width moves with its neighbours.
const MOST_ASPECT: f64 = 5.01;

/// Indices of support points, anticlockwise.
pub(crate) type Triangle = [usize; 3];

#[derive(Debug)]
pub(crate) struct Bay {
    pub triangles: Vec<Triangle>,
    /// The sides that no other of its triangles shares, with the bay on their left.
    pub rim: Vec<[usize; 2]>,
    pub span: f64,
}

struct Vertex(Point, usize);

impl HasPosition for Vertex {
    type Scalar = f64;
    fn position(&self) -> Point2<f64> {
        spade::mitigate_underflow(Point2::new(self.0.x, self.0.y))
    }
}

/// Each side, with the corner that faces it.
fn sides([a, b, c]: Triangle) -> [([usize; 2], usize); 3] {
    [([a, b], c), ([b, c], a), ([c, a], b)]
}

pub(crate) fn find_bays(floor: &Floor, points: &[SupportPoint]) -> Vec<Bay> {
    let vertices =
        points.iter().enumerate().map(|(index, point)| Vertex(point.at, index)).collect();
    let Ok(mesh) = DelaunayTriangulation::<Vertex>::bulk_load(vertices) else { return Vec::new() };
    let corners = |triangle: &Triangle| triangle.map(|point| points[point].at);
    let angle = |([a, b], apex): ([usize; 2], usize)| {
        (points[a].at - points[apex].at).angle_to(points[b].at - points[apex].at).abs().to_degrees()
    };
    let within_outline = |triangle: &Triangle| {
        share_of(corners(triangle), |p| plane::covers(&floor.slab.outline, p, 1e-6)) > 0.5
    };
    let mut triangles: Vec<Triangle> = mesh
        .inner_faces()
        .map(|face| face.vertices().map(|vertex| vertex.data().1))
        .filter(within_outline)
        .collect();

    // The triangle on the left of each side, and the angle that faces the side.
    let owners = loop {
        let owned = triangles.iter().enumerate().flat_map(|(index, &triangle)| {
            sides(triangle).map(|side| (side.0, (index, angle(side))))
        });
        let owners: BTreeMap<[usize; 2], (usize, f64)> = owned.collect();
        let is_bare = |side: &([usize; 2], usize)| {
            angle(*side) > SLIVER_DEGREES && !owners.contains_key(&[side.0[1], side.0[0]])
        };
        let before = triangles.len();
        triangles.retain(|&triangle| !sides(triangle).iter().any(is_bare));
        if triangles.len() == before {
            break owners;
        }
    };
    let merges_with = |[a, b]: [usize; 2]| {
        let ((_, here), (neighbour, there)) = (owners[&[a, b]], *owners.get(&[b, a])?);
        let is_diagonal =
            here.max(there) > DIAGONAL_DEGREES[0] || here + there > DIAGONAL_DEGREES[1];
        (is_diagonal && points[a].shared_wall(&points[b]).is_none()).then_some(neighbour)
    };

    let (mut seen, mut bays) = (vec![false; triangles.len()], Vec::new());
    for seed in 0..triangles.len() {
        let (mut pending, mut bay) =
            (vec![seed], Bay { triangles: Vec::new(), rim: Vec::new(), span: 0.0 });
        while let Some(index) = pending.pop() {
            if std::mem::replace(&mut seen[index], true) {
                continue;
            }
            bay.triangles.push(triangles[index]);
            for (side, _) in sides(triangles[index]) {
                match merges_with(side) {
                    Some(neighbour) => pending.push(neighbour),
                    None => bay.rim.push(side),
                }
            }
        }
        let area = |keep: &dyn Fn(Point) -> bool| -> f64 {
            bay.triangles
                .iter()
                .map(corners)
                .map(|ring| plane::area(&ring) * share_of(ring, keep))
                .sum()
        };
        let (whole, solid) = (area(&|_| true), area(&|p| floor.slab.covers(p, 1e-6)));
        if solid > 0.3 * whole {
            let has_wall =
                bay.rim.iter().any(|&[a, b]| points[a].shared_wall(&points[b]).is_some());
            bay.span = shorter_span(&bay, points);
            if has_wall || whole < MOST_ASPECT * bay.span.powi(2) {
                bays.push(bay);
            }
        }
    }
    bays
}

/// The share of a triangle in which a test holds, from 15 points.
fn share_of([a, b, c]: [Point; 3], holds: impl Fn(Point) -> bool) -> f64 {
    let steps = (0..5)
        .flat_map(|i| (0..5 - i).map(move |j| [i, j].map(|k| (f64::from(k) + 1.0 / 3.0) / 5.0)));
    steps.filter(|&[s, t]| holds(a + (b - a) * s + (c - a) * t)).count() as f64 / 15.0
}

/// The bay's least width. A slab between facing walls does not span along them.
fn shorter_span(bay: &Bay, points: &[SupportPoint]) -> f64 {
    let ring = plane::hull(bay.rim.iter().map(|side| points[side[0]].at));
    let on_walls = bay.rim.iter().filter(|&&[a, b]| points[a].shared_wall(&points[b]).is_some());
    let walls: Vec<Point> =
        on_walls.map(|&[a, b]| (points[b].at - points[a].at).normalize()).collect();
    let width = |(a, b): (Point, Point)| {
        let across = (b - a).normalize().perp();
        let has_wall = |direction: Point| walls.iter().any(|wall| wall.dot(direction) > 0.9);
        let is_span = has_wall(across.perp())
            || has_wall(-across.perp())
            || !(has_wall(across) && has_wall(-across));
        (is_span, ring.iter().map(|&p| across.dot(p - a)).fold(0.0, f64::max))
    };
    let widths: Vec<(bool, f64)> = plane::sides(&ring).map(width).collect();
    let any_span = widths.iter().any(|width| width.0);
    widths
        .iter()
        .filter(|width| width.0 || !any_span)
        .map(|width| width.1)
        .fold(f64::INFINITY, f64::min)
}
