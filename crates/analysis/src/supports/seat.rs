//! What columns and walls both come down to: a point that cannot deflect, with springs.

use base::Point;
use model::{FarEnd, Storey};
use nalgebra::{Matrix2, Matrix3, Vector2, Vector3};

use crate::index::NONE;
use crate::mesh::Mesh;
use crate::ties::{Ties, rigid_arm};

/// A place where a reaction is gathered: a column's centre, or a point of a wall.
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

/// What a seat is of its column: all of it, unless a joint runs across.
#[derive(Debug, Clone, Copy)]
pub(crate) struct ColumnPart {
    pub column: usize,
    /// Of the column's bending stiffness.
    pub share: f64,
    /// A point of the slab that it bears.
    pub on_slab: Point,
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
    /// One for each column in order, then the further parts of shared columns, then the walls'.
    pub seats: Vec<Seat>,
    /// One for each seat that is a column's.
    pub column_parts: Vec<ColumnPart>,
    pub walls: Vec<Vec<WallPoint>>,
    /// The seat that holds each node.
    pub seat_of: Vec<u32>,
    pub ties: Ties,
}

impl Supports {
    /// Whether all these nodes move as one body.
    pub fn is_rigid(&self, nodes: &[u32]) -> bool {
        nodes.iter().all(|&node| self.ties.master(node) == self.ties.master(nodes[0]))
    }

    pub fn is_held(&self, node: u32) -> bool {
        self.seat_of[node as usize] != NONE
    }

    /// The seats of one column, each with what it is of the column.
    pub fn parts_of(&self, column: usize) -> impl Iterator<Item = (usize, &ColumnPart)> {
        self.column_parts.iter().enumerate().filter(move |(_, part)| part.column == column)
    }

    /// Ties a node to a seat that cannot deflect.
    pub(super) fn hold(&mut self, mesh: &Mesh, node: u32, index: usize) {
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

pub(super) fn outer(p: Point) -> Matrix2<f64> {
    let v = Vector2::new(p.x, p.y);
    v * v.transpose()
}

/// Σ 4/H, or 3/H with the far end pinned.
pub(super) fn storey_stiffness(storey: &Storey) -> f64 {
    let coefficient = if storey.far_end == FarEnd::Pinned { 3.0 } else { 4.0 };
    let heights = storey.below.into_iter().chain(storey.above);
    heights.map(|height| storey.stiffness_factor * coefficient / height).sum()
}
