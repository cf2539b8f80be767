//! The load within a ring, wherever the mesh has put it.

use base::{Point, plane};

use super::forces::Cut;
use crate::{Loading, Structure};

/// An area located on a structure's mesh, for any number of loadings.
#[derive(Debug, Clone)]
pub struct Enclosure<'a> {
    around: Cut<'a>,
    nodes_within: Vec<u32>,
}

impl Enclosure<'_> {
    /// The downward load within it, in kN.
    pub fn load(&self, loading: &Loading) -> f64 {
        let on_nodes = self.nodes_within.iter().map(|&node| loading.nodal[node as usize][0]);
        let [from_outside, on_beams] = self.around.load_across(loading);
        on_nodes.sum::<f64>() - from_outside[0] - on_beams[0]
    }
}

impl Structure {
    /// The area within an anticlockwise ring, which lists each corner once.
    pub fn enclosure(&self, ring: &[Point]) -> Enclosure<'_> {
        let closed: Vec<Point> = ring.iter().chain(ring.first()).copied().collect();
        let around = self.cut(&closed);
        Enclosure { nodes_within: self.nodes_within(&around), around }
    }

    /// The nodes on the left of a closed cut.
    fn nodes_within(&self, ring: &Cut) -> Vec<u32> {
        let Some(path) = &ring.path else { return Vec::new() };
        let (low, high) = plane::bounds(ring.line.iter().copied());
        let outside = high + (high - low) * Point::new(1.0, 0.618);
        let mut nodes = self.mesh.nodes_near(&self.layout, &ring.line, self.layout.spacing);
        nodes.extend(self.elements.bars[self.slab_bar_count()..].iter().flat_map(|bar| bar.nodes));
        nodes.extend(ring.nodes.keys());
        nodes.sort_unstable();
        nodes.dedup();
        nodes.retain(|node| {
            let from_seat = ring.nodes.get(node).map_or(0.0, |share| share.from_seat);
            from_seat + path.crossings(self.nodes()[*node as usize], outside) != 0.0
        });
        nodes
    }
}
