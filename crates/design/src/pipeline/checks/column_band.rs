//! The bars that pass over a column, or under a load, within some width.

use base::{Direction, Point, plane};
use concrete::{Face, Layer};

use crate::pipeline::steel::{Addition, Steel};

/// No column is narrower.
const MIN_WIDTH: f64 = 0.1;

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

    /// What brings the band up to an area. It all goes into the strip over a column.
    pub fn additions(&self, steel: &Steel, face: Face, required: f64) -> Vec<Addition> {
        let missing = required - self.bars(steel, face).area;
        if missing <= 0.0 || !missing.is_finite() {
            return Vec::new();
        }
        let layout = steel.layout();
        let direction = self.direction;
        let line = direction.across().of(self.at);
        let own = steel.strips.list.iter().find(|strip| {
            let is_over = strip.support.is_some_and(|at| plane::covers(&self.outline, at, 1e-6));
            is_over && strip.direction == direction && strip.band == 0
        });
        let (region, area) = match own {
            Some(strip) => {
                let [from, to] = strip.limits.map(|side| side - line);
                let width = (to.min(self.sides[1]) - from.max(self.sides[0])).max(MIN_WIDTH);
                let middle = self.bounds([-MIN_WIDTH / 2.0, MIN_WIDTH / 2.0]);
                let over_column = steel.cells.within(layout, middle, |_| true)[direction][face];
                (middle, over_column.area + missing / width)
            }
            None => (self.bounds(self.sides), required / (self.sides[1] - self.sides[0])),
        };
        let cells = layout.grid.cells_in(region.0 + 1e-4, region.1 - 1e-4);
        let on_slab = cells.filter(|&cell| layout.area(cell) > 0.0);
        on_slab.map(|cell| Addition::Area { cell, direction, face, area }).collect()
    }
}
