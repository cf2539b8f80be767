//! What either kind of mesh hands to the structure.

use crate::element::{Bar, Triangle};

#[derive(Debug, Default)]
pub(crate) struct Elements {
    /// The slab's, then the beams'.
    pub bars: Vec<Bar>,
    /// For each of the slab's bars, the width that its stiffness stands for.
    pub bar_widths: Vec<f64>,
    pub triangles: Vec<Triangle>,
}

/// What an element adds to a cell: its forces times `weight` are the cell's integrals over area.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Overlap {
    pub element: u32,
    pub cell: u32,
    pub weight: f64,
}
