//! A wall as a row of seats on its centre line. A node beside that line is held by a rigid arm.

use std::collections::BTreeMap;

use base::{Point, plane};
use model::{Floor, Wall, WallConnection};
use nalgebra::Matrix2;

use super::seat::{Seat, Supports, WallPoint, outer, storey_stiffness};
use crate::Layout;
use crate::geometry::wall_lines;
use crate::mesh::Mesh;

/// Walls that meet at less than this angle's sine are one line; at more, a corner.
const CORNER: f64 = 0.35;

/// The nodes along one of a wall's lines, each with the length of wall that it stands for.
fn reaches(
    wall: &Wall,
    [from, to]: [Point; 2],
    layout: &Layout,
    mesh: &Mesh,
) -> Vec<(u32, [f64; 2])> {
    let station = |p: Point| wall.from.distance(plane::nearest_on_segment(p, wall.from, wall.to));
    let mut nodes = mesh.nodes_along(layout, from, to);
    if nodes.is_empty() {
        nodes.push(mesh.locate(layout, from.midpoint(to)).nearest_node());
    }
    let stations: Vec<f64> = nodes.iter().map(|&node| station(mesh.nodes[node as usize])).collect();
    let between = stations.windows(2).map(|pair| (pair[0] + pair[1]) / 2.0);
    let bounds: Vec<f64> =
        [station(from)].into_iter().chain(between).chain([station(to)]).collect();
    let reach = |k: usize| [bounds[k], bounds[k + 1].max(bounds[k])];
    nodes.into_iter().enumerate().map(|(k, node)| (node, reach(k))).collect()
}

impl Supports {
    /// A wall that stands wholly in a shaft gets no seats.
    pub(super) fn add_walls(&mut self, floor: &Floor, layout: &Layout, mesh: &Mesh, modulus: f64) {
        // For each node, the walls that it stands for and its place in their lists.
        let mut claims = BTreeMap::<u32, Vec<(usize, usize)>>::new();
        for (index, wall) in floor.walls.iter().enumerate() {
            let normal = (wall.to - wall.from).normalize().perp();
            let lines = wall_lines(&layout.region, floor, wall).into_iter();
            let mut nodes: Vec<_> =
                lines.flat_map(|line| reaches(wall, line, layout, mesh)).collect();
            nodes.sort_by(|a, b| a.1[0].total_cmp(&b.1[0]));
            let mut points = Vec::new();
            for (node, reach) in nodes.into_iter().filter(|&(node, _)| !self.is_held(node)) {
                claims.entry(node).or_default().push((index, points.len()));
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
}
