use std::ops::RangeInclusive;

use base::Point;

use super::Region;

/// A cell with less of its area covered than this is empty.
const MIN_COVERAGE: f64 = 1e-7;

/// Lines across x and across y. Cells and nodes are numbered along x first.
#[derive(Debug, Clone)]
pub struct Grid {
    /// Their x coordinates and their y coordinates, each ascending.
    pub lines: [Vec<f64>; 2],
}

impl Grid {
    pub(super) fn new(lines: [Vec<f64>; 2]) -> Self {
        Self { lines }
    }

    /// The number of cells along an axis.
    pub fn count(&self, axis: usize) -> usize {
        self.lines[axis].len() - 1
    }

    /// Over the whole bounding box, whether or not a cell holds slab.
    pub fn cell_count(&self) -> usize {
        self.count(0) * self.count(1)
    }

    /// Every crossing of two lines, on the slab or off it.
    pub fn node_count(&self) -> usize {
        self.lines[0].len() * self.lines[1].len()
    }

    /// The number of the cell in column `i` and row `j`.
    pub fn cell(&self, [i, j]: [usize; 2]) -> usize {
        j * self.count(0) + i
    }

    /// A cell's column and row.
    pub fn indices(&self, cell: usize) -> [usize; 2] {
        [cell % self.count(0), cell / self.count(0)]
    }

    /// The number of the crossing of x line `i` and y line `j`.
    pub fn node(&self, [i, j]: [usize; 2]) -> usize {
        j * self.lines[0].len() + i
    }

    /// Where a node's two lines cross.
    pub fn position(&self, node: usize) -> Point {
        let row = self.lines[0].len();
        Point::new(self.lines[0][node % row], self.lines[1][node / row])
    }

    /// South-west, south-east, north-west, north-east.
    pub fn corners(&self, cell: usize) -> [usize; 4] {
        let first = self.node(self.indices(cell));
        let row = self.lines[0].len();
        [first, first + 1, first + row, first + row + 1]
    }

    /// A cell's south-west and north-east corners.
    pub fn cell_bounds(&self, cell: usize) -> (Point, Point) {
        let [i, j] = self.indices(cell);
        let [xs, ys] = &self.lines;
        (Point::new(xs[i], ys[j]), Point::new(xs[i + 1], ys[j + 1]))
    }

    /// The middle of the whole cell, however little of it the slab covers.
    pub fn centre(&self, cell: usize) -> Point {
        let (low, high) = self.cell_bounds(cell);
        (low + high) / 2.0
    }

    /// The index of the interval that holds a coordinate, or of the nearest one.
    pub fn interval(&self, axis: usize, at: f64) -> usize {
        self.lines[axis].partition_point(|&line| line <= at).clamp(1, self.count(axis)) - 1
    }

    /// The cell that holds a point, or the nearest one.
    pub fn cell_at(&self, p: Point) -> usize {
        self.cell([self.interval(0, p.x), self.interval(1, p.y)])
    }

    fn window(&self, low: Point, high: Point) -> [RangeInclusive<usize>; 2] {
        [0, 1].map(|axis| self.interval(axis, low[axis])..=self.interval(axis, high[axis]))
    }

    /// The cells that meet a box.
    pub fn cells_in(&self, low: Point, high: Point) -> impl Iterator<Item = usize> + '_ {
        let [columns, rows] = self.window(low, high);
        rows.flat_map(move |j| columns.clone().map(move |i| self.cell([i, j])))
    }

    /// Visits each cell that a region covers with the exact integrals, over the covered part, of
    /// its corners' bilinear functions. By Green's theorem only the edges need visiting.
    pub fn spread(&self, region: &Region, mut visit: impl FnMut(usize, [f64; 4])) {
        if region.rings.is_empty() {
            return;
        }
        let (low, high) = region.bounds();
        let [columns, rows] = self.window(low, high);
        let first = [*columns.start(), *rows.start()];
        let width = columns.end() - columns.start() + 1;
        // For each cell: the edges' own terms, and the rise that they lend to all cells to the west.
        let mut terms = vec![([0.0; 4], [0.0; 2]); width * rows.clone().count()];
        for (a, b) in region.sides() {
            for pair in self.cuts(a, b).windows(2) {
                let p = a.lerp(b, pair[0]);
                let q = a.lerp(b, pair[1]);
                let [i, j] = self.indices(self.cell_at(((p + q) / 2.0).clamp(low, high)));
                let (corner, far) = self.cell_bounds(self.cell([i, j]));
                let (own, lent) = &mut terms[(j - first[1]) * width + i - first[0]];
                for (at, simpson) in [(p, 1.0), ((p + q) / 2.0, 4.0), (q, 1.0)] {
                    let Point { x, y } = (at - corner) / (far - corner);
                    let rise = [1.0 - y, y].map(|share| share * (q.y - p.y) * simpson / 6.0);
                    let run = [x - x * x / 2.0, x * x / 2.0];
                    (0..4).for_each(|k| own[k] += run[k % 2] * rise[k / 2]);
                    (0..2).for_each(|k| lent[k] += rise[k]);
                }
            }
        }
        for (j, row) in rows.zip(terms.chunks(width)) {
            let mut from_east = [0.0; 2];
            for (i, (own, lent)) in columns.clone().rev().zip(row.iter().rev()) {
                let cell = self.cell([i, j]);
                let [xs, ys] = &self.lines;
                let heights: [f64; 4] = std::array::from_fn(|k| own[k] + from_east[k / 2] / 2.0);
                if heights.iter().sum::<f64>() > MIN_COVERAGE * (ys[j + 1] - ys[j]) {
                    visit(cell, heights.map(|height| height * (xs[i + 1] - xs[i])));
                }
                (0..2).for_each(|k| from_east[k] += lent[k]);
            }
        }
    }

    /// The fractions of the way from `a` to `b` at which lines are crossed, with 0 and 1.
    pub fn cuts(&self, a: Point, b: Point) -> Vec<f64> {
        let mut cuts = vec![0.0, 1.0];
        for (axis, lines) in self.lines.iter().enumerate() {
            let low = a[axis].min(b[axis]);
            let high = a[axis].max(b[axis]);
            let beyond_low = &lines[lines.partition_point(|&line| line <= low)..];
            let crossed = beyond_low.iter().take_while(|&&line| line < high);
            cuts.extend(crossed.map(|line| (line - a[axis]) / (b - a)[axis]));
        }
        cuts.sort_by(f64::total_cmp);
        cuts
    }
}
