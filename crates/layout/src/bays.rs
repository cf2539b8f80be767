//! The slab between its supports, as their Delaunay triangles. An obtuse triangle is the fringe of
//! the wider space across its longest side, and takes its span from there.

use analysis::Region;
use base::Point;
use spade::handles::{FaceHandle, InnerTag};
use spade::{
    DelaunayTriangulation, HasPosition, HierarchyHintGenerator, Point2, PositionInTriangulation,
    Triangulation,
};

use crate::span::{self, blend, ramp};
use crate::supports::Supports;
use crate::triangle_index::TriangleIndex;

/// A triangle's widest angle, in degrees, over which it hands over to its neighbour.
const FRINGE_ANGLE: [f64; 2] = [80.0, 95.0];
/// How far a bay's centre lies from any slab, in radii, as it turns into overhangs round a void.
const VOID: [f64; 2] = [0.25, 0.4];
/// A side is a diagonal if it faces a right angle, or two angles whose sum is near a half turn.
const DIAGONAL_ANGLE: f64 = 88.0;
const DIAGONAL_SUM: f64 = 151.0;

struct Vertex {
    at: Point,
    point: usize,
}

impl HasPosition for Vertex {
    type Scalar = f64;

    fn position(&self) -> Point2<f64> {
        spade::mitigate_underflow(Point2::new(self.at.x, self.at.y))
    }
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct Side {
    /// Support points.
    pub ends: [usize; 2],
    /// The angle that faces it, in degrees.
    pub facing: f64,
    /// The triangle beyond it.
    pub beyond: Option<usize>,
}

#[derive(Debug, Clone)]
pub(crate) struct Triangle {
    pub sides: [Side; 3],
    pub span: f64,
    /// How far its bay's centre is from the slab or its supports' hull, in radii.
    void: f64,
    /// The lowest index among the triangles of its bay.
    pub bay: usize,
    centre: Point,
    radius: f64,
}

/// Its searches start from no earlier one, so a point on a side falls the same way on any thread.
type Mesh = DelaunayTriangulation<Vertex, (), (), (), HierarchyHintGenerator<f64>>;

pub(crate) struct Bays {
    mesh: Mesh,
    index: TriangleIndex,
    pub triangles: Vec<Triangle>,
}

impl Triangle {
    fn new(face: FaceHandle<'_, InnerTag, Vertex, (), (), ()>) -> Self {
        let sides = face.adjacent_edges().map(|edge| {
            let apex = edge.next().to().data().at;
            let from = edge.from().data().at - apex;
            let to = edge.to().data().at - apex;
            Side {
                ends: [edge.from().data().point, edge.to().data().point],
                facing: from.angle_to(to).abs().to_degrees(),
                beyond: edge.rev().face().as_inner().map(|beyond| beyond.index() - 1),
            }
        });
        let (centre, radius_squared) = face.circumcircle();
        let centre = Point::new(centre.x, centre.y);
        Self {
            sides,
            span: 0.0,
            void: 0.0,
            bay: face.index() - 1,
            centre,
            radius: radius_squared.sqrt(),
        }
    }

    /// From 0 where the slab spans between supports to 1 where it overhangs them.
    pub fn overhang_share(&self) -> f64 {
        ramp(self.void, VOID)
    }

    pub fn is_bay(&self) -> bool {
        self.overhang_share() < 0.5
    }

    fn longest_side(&self) -> Side {
        let [a, b, c] = self.sides;
        [b, c].into_iter().fold(a, |most, next| if next.facing > most.facing { next } else { most })
    }
}

impl Bays {
    pub fn new(slab: &Region, supports: &Supports) -> Self {
        let points = supports.points.iter().enumerate();
        let vertices = points.map(|(point, each)| Vertex { at: each.at, point }).collect();
        let mesh = Mesh::bulk_load(vertices).expect("validated coordinates are finite");
        let triangles = mesh.inner_faces().map(Triangle::new).collect();
        let corners = mesh.inner_faces().map(|face| face.vertices().map(|each| each.data().at));
        let index = TriangleIndex::new(corners.collect());
        let mut bays = Self { mesh, index, triangles };
        bays.measure(slab, supports);
        bays.join_across_diagonals(supports);
        bays
    }

    /// The widest first, so that each fringe finds its neighbour measured.
    fn measure(&mut self, slab: &Region, supports: &Supports) {
        let mut order: Vec<usize> = (0..self.triangles.len()).collect();
        order.sort_by(|&a, &b| self.triangles[b].radius.total_cmp(&self.triangles[a].radius));
        let mut is_measured = vec![false; order.len()];
        for index in order {
            let own = &self.triangles[index];
            let longest = own.longest_side();
            let is_across_wall = supports.shared_wall(longest.ends).is_some();
            let wider = longest.beyond.filter(|&other| is_measured[other] && !is_across_wall);
            let off_slab = slab.nearest(own.centre).distance(own.centre) / own.radius;
            let off_triangle = -longest.facing.to_radians().cos();
            // `min` turns the NaN of three points in line into a void too.
            let mut void =
                if wider.is_some() { off_slab } else { off_slab.max(off_triangle) }.min(1.0);
            let handed_over = wider.map_or(0.0, |_| ramp(longest.facing, FRINGE_ANGLE));
            let is_fringe = handed_over == 1.0 || !own.radius.is_finite();
            let mut span =
                if is_fringe { 0.0 } else { span::of_bay(supports, own.centre, own.radius) };
            if let Some(wider) = wider.map(|wider| &self.triangles[wider]) {
                void = blend(void, wider.void, handed_over);
                span = blend(span, wider.span, handed_over);
            }
            self.triangles[index].span = span;
            self.triangles[index].void = void;
            is_measured[index] = true;
        }
    }

    fn join_across_diagonals(&mut self, supports: &Supports) {
        let mut is_joined = vec![false; self.triangles.len()];
        for seed in 0..self.triangles.len() {
            let mut pending = vec![seed];
            while let Some(index) = pending.pop() {
                if !std::mem::replace(&mut is_joined[index], true) {
                    self.triangles[index].bay = seed;
                    let own = &self.triangles[index];
                    let diagonals =
                        own.sides.iter().filter(|side| self.is_diagonal(own, side, supports));
                    pending.extend(diagonals.filter_map(|side| side.beyond));
                }
            }
        }
    }

    /// The angle that faces a side from the triangle beyond it; nil if there is none.
    pub fn facing_from_beyond(&self, side: &Side) -> f64 {
        let reversed = [side.ends[1], side.ends[0]];
        let mut sides = side.beyond.into_iter().flat_map(|beyond| &self.triangles[beyond].sides);
        sides.find(|other| other.ends == reversed).map_or(0.0, |other| other.facing)
    }

    fn is_diagonal(&self, own: &Triangle, side: &Side, supports: &Supports) -> bool {
        let joins_bays =
            own.is_bay() && side.beyond.is_some_and(|other| self.triangles[other].is_bay());
        let beyond = self.facing_from_beyond(side);
        let is_long =
            side.facing.max(beyond) > DIAGONAL_ANGLE || side.facing + beyond > DIAGONAL_SUM;
        joins_bays && is_long && !supports.is_wall_or_tie(side.ends)
    }

    /// None outside the supports' hull.
    pub fn triangle_at(&self, at: Point) -> Option<&Triangle> {
        if let Some(index) = self.index.well_around(at) {
            return Some(&self.triangles[index]);
        }
        let face = match self.mesh.locate(Vertex { at, point: 0 }.position()) {
            PositionInTriangulation::OnFace(face) => Some(self.mesh.face(face)),
            PositionInTriangulation::OnEdge(edge) => {
                let edge = self.mesh.directed_edge(edge);
                edge.face().as_inner().or(edge.rev().face().as_inner())
            }
            PositionInTriangulation::OnVertex(vertex) => {
                self.mesh.vertex(vertex).out_edges().find_map(|edge| edge.face().as_inner())
            }
            PositionInTriangulation::OutsideOfConvexHull(_)
            | PositionInTriangulation::NoTriangulation => None,
        };
        face.map(|face| &self.triangles[face.index() - 1])
    }

    /// The lines between neighbours, where all the supports stand in one row.
    pub fn single_row(&self) -> Vec<[usize; 2]> {
        let edges = self.mesh.undirected_edges().filter(|_| self.triangles.is_empty());
        edges.map(|edge| edge.vertices().map(|vertex| vertex.data().point)).collect()
    }
}
