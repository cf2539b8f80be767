//! How the elements lie on the layout's cells, and beside each other.

use crate::Layout;
use crate::element::Triangle;
use crate::index::NONE;
use crate::mesh::{Elements, Mesh, Overlap};
use crate::supports::Supports;

#[derive(Debug)]
pub(crate) struct CellMap {
    pub overlaps: Vec<Overlap>,
    /// The area of each cell that can bend.
    pub areas: Vec<f64>,
    /// What lies across each side of each triangle.
    pub across: Vec<[Across; 3]>,
}

#[derive(Debug, Clone, Copy)]
pub(crate) enum Across {
    /// A triangle, and its side.
    Neighbour(u32, u8),
    Nothing,
    Support,
}

impl CellMap {
    pub fn new(layout: &Layout, mesh: &Mesh, elements: &Elements, supports: &Supports) -> Self {
        let overlaps = mesh.overlaps(layout, elements);
        let mut areas = vec![0.0; layout.grid.cell_count()];
        for &Overlap { cell, weight, .. } in &overlaps {
            let cell = cell as usize;
            areas[cell] = if mesh.is_plate() { areas[cell] + weight } else { layout.area(cell) };
        }
        Self { overlaps, areas, across: across_sides(&elements.triangles, supports) }
    }
}

fn across_sides(triangles: &[Triangle], supports: &Supports) -> Vec<[Across; 3]> {
    let mut sides: Vec<([u32; 2], u32, u8)> = Vec::with_capacity(3 * triangles.len());
    for (triangle, index) in triangles.iter().zip(0..) {
        for side in 0..3 {
            let [a, b] = [1, 2].map(|next| triangle.nodes[usize::from(side + next) % 3]);
            sides.push(([a.min(b), a.max(b)], index, side));
        }
    }
    sides.sort_unstable();
    let mut across = vec![[Across::Nothing; 3]; triangles.len()];
    for sharers in sides.chunk_by(|a, b| a.0 == b.0) {
        let is_held = sharers[0].0.iter().all(|&node| supports.seat_of[node as usize] != NONE);
        for (&(_, triangle, side), &(_, other, other_side)) in
            sharers.iter().zip(sharers.iter().rev())
        {
            across[triangle as usize][usize::from(side)] = match other {
                _ if is_held => Across::Support,
                _ if other == triangle => Across::Nothing,
                _ => Across::Neighbour(other, other_side),
            };
        }
    }
    across
}
