//! The bars that pass over a column, or under a load, within some width.

use base::{Direction, Point, plane};
use concrete::{Face, Layer};

use crate::pipeline::steel::{Addition, Steel};

pub(super) struct ColumnBand {
    pub at: Point,
    pub outline: Vec<Point>,
    pub direction: Direction,
    /// Its sides, as offsets from the column's centre across the bars.
    pub sides: [f64; 2],
}

impl ColumnBand {
    /// As long as the column, and as wide as `sides`.
    fn bounds(&self, sides: [f64; 2]) -> (Point, Point) {
        let along = self.direction;
        let (low, high) = plane::bounds(self.outline.iter().copied());
        let [from, to] = sides.map(|side| along.across().of(self.at) + side);
        (along.point(along.of(low), from), along.point(along.of(high), to))
    }

    /// With the area of the whole band, and the depth that counts in bending.
    pub fn bars(&self, steel: &Steel, face: Face) -> Layer {
        let layout = steel.layout();
        let mean =
            steel.cells.within(layout, self.bounds(self.sides), |_| true)[self.direction][face];
        let mut bars = Layer { area: mean.area * (self.sides[1] - self.sides[0]), ..mean };
        if face == Face::Top {
            let uncounted = steel.strips.uncounted_depths[layout.part_at(self.at)][self.direction];
            let at_column = steel.cells.0[layout.grid.cell_at(self.at)][self.direction].top;
            if uncounted > 0.0 {
                bars.depth = bars.depth.min(at_column.depth - uncounted);
            }
        }
        bars
    }

    /// What brings the band up to an area, as far as two thicknesses past the column.
    pub fn additions(&self, steel: &Steel, face: Face, required: f64) -> Vec<Addition> {
        if required <= self.bars(steel, face).area || !required.is_finite() {
            return Vec::new();
        }
        let layout = steel.layout();
        let direction = self.direction;
        let area = required / (self.sides[1] - self.sides[0]);
        let beyond =
            direction.unit() * 2.0 * layout.parts[layout.part_at(self.at)].section.thickness;
        let (low, high) = self.bounds(self.sides);
        let cells = layout.grid.cells_in(low - beyond + 1e-4, high + beyond - 1e-4);
        let on_slab = cells.filter(|&cell| layout.area(cell) > 0.0);
        on_slab.map(|cell| Addition::Area { cell, direction, face, area }).collect()
    }
}
