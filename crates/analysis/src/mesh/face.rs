//! A triangle of the plate or a cell of the grillage, as a cut sees either.

use base::Point;

use crate::Region;

#[derive(Debug)]
pub(crate) struct Face<'a> {
    /// Anticlockwise.
    pub corners: Vec<Corner>,
    /// The slab in it, unless that fills it.
    pub shape: Option<&'a Region>,
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct Corner {
    pub node: u32,
    pub at: Point,
    /// The area whose load goes to the node.
    pub area: f64,
    /// The face's share of the bar from here to the next corner; one in a plate.
    pub share: f64,
}

impl Face<'_> {
    pub fn ring(&self) -> Vec<Point> {
        self.corners.iter().map(|corner| corner.at).collect()
    }

    pub fn centre(&self) -> Point {
        self.corners.iter().map(|corner| corner.at).sum::<Point>() / self.corners.len() as f64
    }

    /// Each side's two corners.
    pub fn sides(&self) -> impl Iterator<Item = (&Corner, &Corner)> {
        self.corners.iter().zip(self.corners.iter().cycle().skip(1))
    }
}
