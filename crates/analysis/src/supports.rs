//! Columns and walls as ties and springs on the mesh.

use std::collections::BTreeMap;

use base::{Point, plane};
use model::{Column, ColumnConnection, FarEnd, Floor, Shape, Storey, WallConnection};
use nalgebra::{Matrix2, Matrix3, Vector2, Vector3};

use crate::geometry::footprint;
use crate::index::NONE;
use crate::mesh::Mesh;
use crate::ties::{Ties, rigid_arm};
use crate::{Error, Layout};

/// Walls that meet at less than this angle's sine are one line; at more, a corner.
const CORNER: f64 = 0.35;

/// A place where a reaction is gathered: each column's centre in order, then points of walls.
#[derive(Debug, Clone)]
pub(crate) struct Seat {
    pub at: Point,
    /// The node whose slopes the seat shares.
    pub node: u32,
    /// The moment for a unit of slope.
    pub spring: Matrix2<f64>,
    /// The slopes that it forbids, as a projection.
    pub forbidden: Matrix2<f64>,
    /// Across the wall; zero at a column.
    pub normal: Point,
}

/// A wall's share in a seat.
#[derive(Debug, Clone, Copy)]
#[non_exhaustive]
pub struct WallPoint {
    pub(crate) seat: usize,
    /// The length of wall that it stands for, as distances from the wall's start.
    pub reach: [f64; 2],
    /// Less than one where walls meet.
    pub(crate) share: f64,
    pub(crate) normal: Point,
}

#[derive(Debug, Default)]
pub(crate) struct Supports {
    pub seats: Vec<Seat>,
    pub column_count: usize,
    pub walls: Vec<Vec<WallPoint>>,
    /// The seat that holds each node.
    pub seat_of: Vec<u32>,
    pub ties: Ties,
}

impl Supports {
    pub fn new(floor: &Floor, layout: &Layout, mesh: &Mesh, modulus: f64) -> Result<Self, Error> {
        let mut supports = Self {
            seat_of: vec![NONE; mesh.nodes.len()],
            column_count: floor.columns.len(),
            ..Self::default()
        };
        supports.add_columns(floor, layout, mesh, modulus)?;
        supports.add_walls(floor, layout, mesh, modulus)?;
        Ok(supports)
    }

    /// Whether all these nodes move as one body.
    pub fn is_rigid(&self, nodes: &[u32]) -> bool {
        nodes.iter().all(|&node| self.ties.master(node) == self.ties.master(nodes[0]))
    }

    fn add_columns(
        &mut self,
        floor: &Floor,
        layout: &Layout,
        mesh: &Mesh,
        modulus: f64,
    ) -> Result<(), Error> {
        let distance =
            |node: u32, column: usize| mesh.nodes[node as usize].distance(floor.columns[column].at);
        let mut claims = BTreeMap::<u32, usize>::new();
        for (index, column) in floor.columns.iter().enumerate() {
            let Some(ring) = footprint(column, floor.analysis.method) else { continue };
            for node in mesh.nodes_near(layout, &ring, mesh.tolerance) {
                // The margin stops short of the nearest that another grid line can be.
                if plane::covers(&ring, mesh.nodes[node as usize], 0.99 * mesh.tolerance) {
                    let holder = claims.entry(node).or_insert(index);
                    if distance(node, index) < distance(node, *holder) {
                        *holder = index;
                    }
                }
            }
        }
        let mut held = vec![Vec::new(); floor.columns.len()];
        for (node, column) in claims {
            held[column].push(node);
            self.seat_of[node as usize] = column as u32;
        }
        for (index, (column, mut nodes)) in floor.columns.iter().zip(held).enumerate() {
            if nodes.is_empty() {
                let near = mesh.nodes_near(layout, &[column.at], layout.spacing).into_iter();
                let free = near.filter(|&node| self.seat_of[node as usize] == NONE);
                nodes.extend(
                    free.min_by(|&a, &b| distance(a, index).total_cmp(&distance(b, index))),
                );
            }
            let master = *nodes
                .first()
                .ok_or_else(|| Error::OffMesh { item: format!("column {}", column.name) })?;
            let spring = column_spring(column) * modulus;
            self.seats.push(Seat {
                at: column.at,
                node: master,
                spring,
                forbidden: Matrix2::zeros(),
                normal: Point::ZERO,
            });
            nodes.into_iter().for_each(|node| self.hold(mesh, node, index));
        }
        Ok(())
    }

    fn add_walls(
        &mut self,
        floor: &Floor,
        layout: &Layout,
        mesh: &Mesh,
        modulus: f64,
    ) -> Result<(), Error> {
        // For each node, the walls that it stands for and its place in their lists.
        let mut claims = BTreeMap::<u32, Vec<(usize, usize)>>::new();
        for (index, wall) in floor.walls.iter().enumerate() {
            let nodes = mesh.nodes_along(layout, wall.from, wall.to);
            if nodes.is_empty() {
                return Err(Error::OffMesh { item: format!("wall {}", wall.name) });
            }
            let length = wall.from.distance(wall.to);
            let normal = (wall.to - wall.from).normalize().perp();
            let station = |k: usize| {
                wall.from.distance(plane::nearest_on_segment(
                    mesh.nodes[nodes[k] as usize],
                    wall.from,
                    wall.to,
                ))
            };
            let mut points = Vec::new();
            for k in (0..nodes.len()).filter(|&k| self.seat_of[nodes[k] as usize] == NONE) {
                let start = if k == 0 { 0.0 } else { (station(k - 1) + station(k)) / 2.0 };
                let end =
                    if k + 1 == nodes.len() { length } else { (station(k) + station(k + 1)) / 2.0 };
                // Past a gap in the slab, a node stands only for the wall next to it.
                let reach =
                    [start.max(station(k) - layout.spacing), end.min(station(k) + layout.spacing)];
                claims.entry(nodes[k]).or_default().push((index, points.len()));
                points.push(WallPoint { seat: 0, reach, share: 1.0, normal });
            }
            self.walls.push(points);
        }
        for (node, sharers) in claims {
            let seat = self.wall_seat(floor, mesh, node, &sharers, modulus);
            for &(wall, point) in &sharers {
                let point = &mut self.walls[wall][point];
                point.seat = self.seats.len();
                point.share = 1.0 / sharers.len() as f64;
            }
            self.seats.push(seat);
            self.hold(mesh, node, self.seats.len() - 1);
        }
        Ok(())
    }

    fn wall_seat(
        &self,
        floor: &Floor,
        mesh: &Mesh,
        node: u32,
        sharers: &[(usize, usize)],
        modulus: f64,
    ) -> Seat {
        let place = mesh.nodes[node as usize];
        let first = self.walls[sharers[0].0][sharers[0].1].normal;
        let mut seat = Seat {
            at: Point::ZERO,
            node,
            spring: Matrix2::zeros(),
            forbidden: Matrix2::zeros(),
            normal: Point::ZERO,
        };
        let mut is_fixed = false;
        for &(wall, point) in sharers {
            let WallPoint { reach, normal, .. } = self.walls[wall][point];
            let wall = &floor.walls[wall];
            seat.at += plane::nearest_on_segment(place, wall.from, wall.to) / sharers.len() as f64;
            seat.normal += normal * normal.dot(first).signum();
            is_fixed |= wall.connection == WallConnection::Fixed
                || (mesh.is_plate() && normal.perp_dot(first).abs() > CORNER);
            if wall.connection == WallConnection::Rigid {
                let inertia = wall.thickness.powi(3) / 12.0 * (reach[1] - reach[0]);
                seat.spring += outer(normal) * (modulus * inertia * storey_stiffness(&wall.storey));
            }
        }
        seat.normal = seat.normal.normalize_or(first);
        if is_fixed {
            seat.forbidden = Matrix2::identity();
        } else if mesh.is_plate() {
            // A line that cannot deflect cannot slope along itself; a grillage's own bars see to that.
            seat.forbidden = outer(seat.normal.perp());
        }
        seat
    }

    /// Ties a node to a seat that cannot deflect.
    fn hold(&mut self, mesh: &Mesh, node: u32, index: usize) {
        let seat = &self.seats[index];
        let zero = Vector3::zeros();
        let allowed = match seat.forbidden.trace().round() as u8 {
            0 => Matrix3::from_diagonal(&Vector3::new(0.0, 1.0, 1.0)),
            1 => Matrix3::from_columns(&[
                zero,
                Vector3::new(0.0, seat.normal.x, seat.normal.y),
                zero,
            ]),
            _ => Matrix3::zeros(),
        };
        self.ties.add(node, seat.node, rigid_arm(mesh.nodes[node as usize] - seat.at) * allowed);
        self.seat_of[node as usize] = index as u32;
    }
}

fn outer(p: Point) -> Matrix2<f64> {
    let v = Vector2::new(p.x, p.y);
    v * v.transpose()
}

/// Σ 4/H, or 3/H with the far end pinned.
fn storey_stiffness(storey: &Storey) -> f64 {
    let coefficient = if storey.far_end == FarEnd::Pinned { 3.0 } else { 4.0 };
    let heights = storey.below.into_iter().chain(storey.above);
    heights.map(|height| storey.stiffness_factor * coefficient / height).sum()
}

/// A column's moments for unit slopes along x and y, over the modulus.
pub(crate) fn column_spring(column: &Column) -> Matrix2<f64> {
    let second_moments = match column.shape {
        _ if column.connection == ColumnConnection::Pinned => Matrix2::zeros(),
        Shape::Circle(diameter) => {
            Matrix2::identity() * (std::f64::consts::PI * diameter.powi(4) / 64.0)
        }
        _ => {
            let ring = column.outline();
            let sides = plane::sides(&ring).map(|(a, b)| (a - column.at, b - column.at));
            sides.map(|(a, b)| (outer(a) + outer(b) + outer(a + b)) * (a.perp_dot(b) / 24.0)).sum()
        }
    };
    second_moments * storey_stiffness(&column.storey)
}
