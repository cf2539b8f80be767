//! The bars in each cell of the slab.

use analysis::Layout;
use base::{ByDirection, Direction, Point};
use concrete::{ByFace, Face, Layer};

/// The four layers at one place.
pub(crate) type Layers = ByDirection<ByFace<Layer>>;

/// The layers of every cell of a layout.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct CellLayers(pub Vec<Layers>);

impl CellLayers {
    pub fn bare(layout: &Layout) -> Self {
        Self(vec![Layers::default(); layout.grid.cell_count()])
    }

    /// Adds bars that cover a share of a cell. Depth and diameter become the means by area.
    pub fn add(&mut self, cell: usize, direction: Direction, face: Face, bars: Layer, share: f64) {
        let layer = &mut self.0[cell][direction][face];
        let added = bars.area * share;
        let area = layer.area + added;
        let depth = (layer.area * layer.depth + added * bars.depth) / area;
        let diameter = (layer.area * layer.diameter + added * bars.diameter) / area;
        *layer = Layer { area, depth, diameter };
    }

    /// The diameter of the bars that lie between a layer and its face. The x bars lie outermost.
    pub fn outer_diameter(&self, cell: usize, direction: Direction, face: Face) -> f64 {
        match direction {
            Direction::X => 0.0,
            Direction::Y => self.0[cell].x[face].diameter,
        }
    }

    /// The mean steel of some cells, each with a weight.
    pub fn mean(&self, cells: impl Iterator<Item = (usize, f64)>) -> Layers {
        let mut sums = Layers::default();
        let mut total = 0.0;
        for (cell, weight) in cells {
            total += weight;
            for direction in Direction::BOTH {
                for face in Face::BOTH {
                    let layer = self.0[cell][direction][face];
                    let steel = weight * layer.area;
                    let sum = &mut sums[direction][face];
                    sum.area += steel;
                    sum.depth += steel * layer.depth;
                    sum.diameter += steel * layer.diameter;
                }
            }
        }
        let mean = |sum: Layer| {
            if sum.area <= 0.0 {
                return Layer::default();
            }
            let area = sum.area / total;
            Layer { area, depth: sum.depth / sum.area, diameter: sum.diameter / sum.area }
        };
        sums.map(|faces| faces.map(mean))
    }

    /// The mean steel of the slab within a box, over the parts that `counts` accepts.
    pub fn within(
        &self,
        layout: &Layout,
        (low, high): (Point, Point),
        counts: impl Fn(usize) -> bool,
    ) -> Layers {
        let weighed = |cell: usize| {
            let (start, end) = layout.grid.cell_bounds(cell);
            let overlap = (end.min(high) - start.max(low)).max(Point::ZERO);
            (cell, layout.area(cell) * (overlap / (end - start)).element_product())
        };
        let cells = layout.grid.cells_in(low, high).filter(|&cell| counts(layout.part_of(cell)));
        self.mean(cells.map(weighed))
    }
}
