//! Where reactions are gathered from, found once for all loads.

use crate::index::NONE;
use crate::mesh::Elements;
use crate::supports::Supports;

/// The elements and nodes that touch a seat.
#[derive(Debug)]
pub(crate) struct Bearers {
    pub bars: Vec<usize>,
    pub triangles: Vec<usize>,
    pub nodes: Vec<u32>,
}

impl Bearers {
    pub fn new(elements: &Elements, supports: &Supports) -> Self {
        let touches =
            |nodes: &[u32]| nodes.iter().any(|&node| supports.seat_of[node as usize] != NONE);
        Self {
            bars: (0..elements.bars.len())
                .filter(|&bar| touches(&elements.bars[bar].nodes))
                .collect(),
            triangles: (0..elements.triangles.len())
                .filter(|&triangle| touches(&elements.triangles[triangle].nodes))
                .collect(),
            nodes: (0..supports.seat_of.len() as u32).filter(|&node| touches(&[node])).collect(),
        }
    }
}
