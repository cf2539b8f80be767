//! Which element joins two nodes, and the area that each node stands for.

use crate::Layout;
use crate::mesh::{Elements, Mesh};

#[derive(Debug)]
pub(crate) struct Links {
    /// Sorted by their nodes: each slab bar, or each side of each triangle as 3 × triangle + side.
    sides: Vec<([u32; 2], u32)>,
    pub node_areas: Vec<f64>,
}

impl Links {
    pub fn new(layout: &Layout, mesh: &Mesh, elements: &Elements) -> Self {
        let bars = elements.bars[..elements.bar_widths.len()].iter().map(|bar| bar.nodes);
        let triangles = elements.triangles.iter().flat_map(|triangle| {
            [[1, 2], [2, 0], [0, 1]].map(|side| side.map(|corner| triangle.nodes[corner]))
        });
        let mut sides: Vec<([u32; 2], u32)> = bars.chain(triangles).zip(0..).collect();
        sides.sort_unstable();
        let mut node_areas = vec![0.0; mesh.nodes.len()];
        mesh.spread(layout, None, |node, area| node_areas[node as usize] += area);
        Self { sides, node_areas }
    }

    /// The bar, or the side of a triangle, that runs from one node to another.
    pub fn between(&self, from: u32, to: u32) -> Option<usize> {
        let place = self.sides.binary_search_by_key(&[from, to], |side| side.0).ok()?;
        Some(self.sides[place].1 as usize)
    }
}
