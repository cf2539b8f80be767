//! The slab in each cell, piece by piece. Pieces share a node only where slab joins them, so a
//! joint parts the grillage however narrow it is, and at any angle.

use base::{Point, plane};

use crate::disjoint::Sets;
use crate::index::NONE;
use crate::{Grid, Layout, Region};

/// An edge this near to a cell's side lies on it, in m.
const ON_SIDE: f64 = 3e-6;

/// One connected piece of slab within a cell.
#[derive(Debug)]
pub(super) struct Patch {
    pub cell: usize,
    /// At the cell's corners, in the grid's order.
    pub nodes: [u32; 4],
    /// Its area, shared among the corners as a bilinear load would be.
    pub areas: [f64; 4],
    /// None if it fills the cell.
    pub shape: Option<Box<Region>>,
}

#[derive(Debug)]
pub(super) struct Patches {
    pub all: Vec<Patch>,
    /// Where each cell's start in `all`, and where the last cell's end.
    starts: Vec<u32>,
}

impl Patches {
    /// The patches, and the crossing of the grid at which each node stands, in ascending order.
    pub fn new(layout: &Layout) -> (Self, Vec<u32>) {
        let mut patches = Self { all: Vec::new(), starts: vec![0] };
        for cell in 0..layout.grid.cell_count() {
            patches.add_cell(layout, cell);
            patches.starts.push(patches.all.len() as u32);
        }
        let crossings = patches.number_nodes(&layout.grid);
        (patches, crossings)
    }

    pub fn of_cell(&self, cell: usize) -> &[Patch] {
        &self.all[self.range(cell)]
    }

    fn range(&self, cell: usize) -> std::ops::Range<usize> {
        self.starts[cell] as usize..self.starts[cell + 1] as usize
    }

    fn add_cell(&mut self, layout: &Layout, cell: usize) {
        let patch = |areas, shape| Patch { cell, nodes: [NONE; 4], areas, shape };
        if layout.is_whole(cell) {
            self.all.push(patch(layout.corner_areas[cell], None));
        } else if layout.area(cell) > 0.0 {
            let (low, high) = layout.grid.cell_bounds(cell);
            let pieces =
                layout.region.within(&plane::rectangle(low.midpoint(high), high - low)).pieces();
            let is_alone = pieces.len() == 1;
            for piece in pieces {
                let areas = if is_alone {
                    layout.corner_areas[cell]
                } else {
                    areas_in(&layout.grid, cell, &piece)
                };
                if areas.iter().sum::<f64>() > 0.0 {
                    self.all.push(patch(areas, Some(Box::new(piece))));
                }
            }
        }
    }

    fn number_nodes(&mut self, grid: &Grid) -> Vec<u32> {
        let mut corners = Sets::new(4 * self.all.len());
        for (index, patch) in self.all.iter().enumerate() {
            for axis in 0..2 {
                let mut next = grid.indices(patch.cell);
                next[axis] += 1;
                if next[axis] == grid.count(axis) {
                    continue;
                }
                let line = grid.lines[axis][next[axis]];
                let beyond = self.range(grid.cell(next));
                for other in beyond.filter(|&other| patch.joins(&self.all[other], axis, line)) {
                    for near in [0, 2 >> axis] {
                        corners.join(
                            (4 * index + near + (1 << axis)) as u32,
                            (4 * other + near) as u32,
                        );
                    }
                }
            }
        }
        let crossing = |corner: u32| {
            grid.corners(self.all[corner as usize / 4].cell)[corner as usize % 4] as u32
        };
        let all = 0..4 * self.all.len() as u32;
        let roots = all.clone().filter(|&corner| corners.root(corner) == corner);
        let mut roots: Vec<(u32, u32)> = roots.map(|root| (crossing(root), root)).collect();
        roots.sort_unstable();
        for (&(_, root), node) in roots.iter().zip(0..) {
            self.all[root as usize / 4].nodes[root as usize % 4] = node;
        }
        for corner in all {
            let root = corners.root(corner) as usize;
            self.all[corner as usize / 4].nodes[corner as usize % 4] =
                self.all[root / 4].nodes[root % 4];
        }
        roots.into_iter().map(|(crossing, _)| crossing).collect()
    }
}

impl Patch {
    /// Its nearest point to `p`.
    pub fn nearest(&self, grid: &Grid, p: Point) -> Point {
        let (low, high) = grid.cell_bounds(self.cell);
        self.shape.as_ref().map_or(p.clamp(low, high), |shape| shape.nearest(p))
    }

    /// The area that it lends to the bar along `axis`, on its near side or its far one.
    pub fn lent(&self, axis: usize, far_side: usize) -> f64 {
        let first = far_side << (1 - axis);
        let lent = self.areas[first] + self.areas[first + (1 << axis)];
        lent.max(1e-6 * self.areas.iter().sum::<f64>())
    }

    /// Whether slab runs on into `other` across the `line` that parts their cells.
    fn joins(&self, other: &Self, axis: usize, line: f64) -> bool {
        if self.shape.is_none() && other.shape.is_none() {
            return true;
        }
        let theirs = other.contacts(axis, line);
        let overlaps = |own: &[f64; 2]| {
            theirs.iter().any(|their| own[1].min(their[1]) - own[0].max(their[0]) > ON_SIDE)
        };
        self.contacts(axis, line).iter().any(overlaps)
    }

    /// The lengths of a side of its cell that it touches.
    fn contacts(&self, axis: usize, line: f64) -> Vec<[f64; 2]> {
        let Some(shape) = &self.shape else { return vec![[f64::MIN, f64::MAX]] };
        let is_on_line = |p: Point| (p[axis] - line).abs() <= ON_SIDE;
        let sides = shape.sides().filter(|&(a, b)| is_on_line(a) && is_on_line(b));
        sides.map(|(a, b)| [a.min(b)[1 - axis], a.max(b)[1 - axis]]).collect()
    }
}

/// The area of a region within one cell, shared among the cell's corners.
pub(super) fn areas_in(grid: &Grid, cell: usize, region: &Region) -> [f64; 4] {
    let mut found = [0.0; 4];
    grid.spread(region, |visited, areas| {
        if visited == cell {
            found = areas;
        }
    });
    found
}
