//! The grid analogy. Each cell lends its area to the four bars around it, so a cell that an edge
//! cuts lends only what the slab covers, and skew edges keep their true area and load.

mod patches;

use std::collections::BTreeSet;

use base::Point;
use model::AnalysisOptions;

use super::elements::{Elements, Overlap};
use super::face::{Corner, Face};
use crate::element::{Bar, Elasticity};
use crate::{Grid, Layout, Region, profile_of};
use patches::{Patch, Patches, areas_in};

#[derive(Debug)]
pub(super) struct Grillage {
    patches: Patches,
    /// The grid's crossing at each node, ascending. One by a joint has a node for each side.
    crossings: Vec<u32>,
}

/// The area that a patch lends to a bar, and the node at which that bar ends.
struct Loan {
    cell: usize,
    area: f64,
    end: u32,
}

/// A node at each corner of a cell that holds slab.
pub(super) fn mesh(layout: &Layout) -> (Vec<Point>, Grillage) {
    let (patches, crossings) = Patches::new(layout);
    let nodes = crossings.iter().map(|&at| layout.grid.position(at as usize)).collect();
    (nodes, Grillage { patches, crossings })
}

impl Grillage {
    fn indices(&self, grid: &Grid, node: u32) -> [usize; 2] {
        let at = self.crossings[node as usize] as usize;
        let row = grid.lines[0].len();
        [at % row, at / row]
    }

    fn nodes_at(&self, crossing: usize) -> std::ops::Range<u32> {
        let first_from = |at: usize| self.crossings.partition_point(|&other| (other as usize) < at);
        first_from(crossing) as u32..first_from(crossing + 1) as u32
    }

    /// The patches on each side of the bars that run along `axis` from a node.
    fn loans<'a>(
        &'a self,
        grid: &'a Grid,
        node: u32,
        axis: usize,
    ) -> impl Iterator<Item = Loan> + 'a {
        let start = self.indices(grid, node);
        let across = 1 - axis;
        let cells = [0, 1].into_iter().filter_map(move |far_side: usize| {
            let mut indices = start;
            indices[across] = start[across].checked_sub(far_side)?;
            let exists = indices[0] < grid.count(0) && indices[1] < grid.count(1);
            exists.then(|| (grid.cell(indices), far_side))
        });
        cells.flat_map(move |(cell, far_side)| {
            let first = far_side << across;
            let own =
                self.patches.of_cell(cell).iter().filter(move |patch| patch.nodes[first] == node);
            own.map(move |patch| Loan {
                cell,
                area: patch.lent(axis, far_side),
                end: patch.nodes[first + (1 << axis)],
            })
        })
    }

    fn patches_in<'a>(
        &'a self,
        grid: &'a Grid,
        low: Point,
        high: Point,
    ) -> impl Iterator<Item = &'a Patch> {
        grid.cells_in(low, high).flat_map(|cell| self.patches.of_cell(cell))
    }

    /// The nearest point of the slab that a node stands for.
    pub fn home(&self, grid: &Grid, node: u32) -> Point {
        let place = grid.position(self.crossings[node as usize] as usize);
        let own = self
            .patches_in(grid, place - 1e-9, place + 1e-9)
            .filter(|patch| patch.nodes.contains(&node));
        let homes = own.map(|patch| patch.nearest(grid, place));
        homes.min_by(|a, b| a.distance(place).total_cmp(&b.distance(place))).unwrap_or(place)
    }

    pub fn faces_in<'a>(
        &'a self,
        grid: &'a Grid,
        boxes: impl Iterator<Item = (Point, Point)>,
    ) -> Vec<Face<'a>> {
        // Anticlockwise: each corner, and the axis and the side of the bar that leads on from it.
        const CORNERS: [(usize, usize, usize); 4] = [(0, 0, 0), (1, 1, 1), (3, 0, 1), (2, 1, 0)];
        let face = |patch: &'a Patch| {
            let corners = CORNERS.map(|(corner, axis, far_side)| {
                let first = far_side << (1 - axis);
                let loans = self.loans(grid, patch.nodes[first], axis);
                let to_bar = loans.filter(|loan| loan.end == patch.nodes[first + (1 << axis)]);
                Corner {
                    node: patch.nodes[corner],
                    at: grid.position(grid.corners(patch.cell)[corner]),
                    area: patch.areas[corner],
                    share: patch.lent(axis, far_side) / to_bar.map(|loan| loan.area).sum::<f64>(),
                }
            });
            Face { corners: corners.to_vec(), shape: patch.shape.as_deref() }
        };
        let cells: BTreeSet<usize> =
            boxes.flat_map(|(low, high)| grid.cells_in(low, high)).collect();
        cells.into_iter().flat_map(|cell| self.patches.of_cell(cell)).map(face).collect()
    }

    pub fn elements(
        &self,
        options: &AnalysisOptions,
        layout: &Layout,
        elasticity: Elasticity,
        is_rigid: impl Fn(&[u32]) -> bool,
    ) -> Elements {
        let grid = &layout.grid;
        let strips: Vec<_> =
            layout.parts.iter().map(|part| elasticity.of_strip(&part.section, options)).collect();
        let mut elements = Elements::default();
        elements.bars.reserve(2 * self.crossings.len());
        let place = |node: u32| grid.position(self.crossings[node as usize] as usize);
        let mut loans = Vec::new();
        for (node, axis) in (0..self.crossings.len() as u32).flat_map(|node| [(node, 0), (node, 1)])
        {
            loans.clear();
            loans.extend(self.loans(grid, node, axis));
            // Two bars leave the node at the tip of a slit.
            loans.sort_by_key(|loan| loan.end);
            for loans in loans.chunk_by(|a, b| a.end == b.end) {
                let nodes = [node, loans[0].end];
                if is_rigid(&nodes) {
                    continue;
                }
                let edge = place(nodes[1]) - place(node);
                let is_doubled = options.full_edge_bars && loans.len() == 1;
                let scale = if is_doubled { 2.0 } else { 1.0 } / edge[axis];
                let [bending, torsion] = [0, 1].map(|k| {
                    let lent = |loan: &Loan| loan.area * strips[layout.part_of(loan.cell)][k];
                    loans.iter().map(lent).sum::<f64>() * scale
                });
                elements.bars.push(Bar::new(nodes, edge, bending, torsion));
                elements.bar_widths.push(loans.iter().map(|loan| loan.area).sum::<f64>() * scale);
            }
        }
        elements
    }

    /// A bar's forces go to the cells beside it in proportion to the stiffness that each lent.
    pub fn overlaps(&self, layout: &Layout, elements: &Elements) -> Vec<Overlap> {
        let inertias: Vec<f64> =
            layout.parts.iter().map(|part| profile_of(&part.section).inertia()).collect();
        let mut overlaps = Vec::with_capacity(2 * elements.bar_widths.len());
        for (bar, element) in elements.bars[..elements.bar_widths.len()].iter().zip(0..) {
            let first = overlaps.len();
            let loans = self.loans(&layout.grid, bar.nodes[0], usize::from(bar.along().y > 0.5));
            for Loan { cell, area, .. } in loans.filter(|loan| loan.end == bar.nodes[1]) {
                overlaps.push(Overlap {
                    element,
                    cell: cell as u32,
                    weight: area * inertias[layout.part_of(cell)],
                });
            }
            let scale =
                bar.length() / overlaps[first..].iter().map(|overlap| overlap.weight).sum::<f64>();
            overlaps[first..].iter_mut().for_each(|overlap| overlap.weight *= scale);
        }
        overlaps
    }

    pub fn nodes_in(&self, grid: &Grid, low: Point, high: Point) -> Vec<u32> {
        self.patches_in(grid, low, high).flat_map(|patch| patch.nodes).collect()
    }

    /// The node nearest to each crossing of a grid line, with no gap for a bar to slip through.
    /// Only those that `belongs` accepts are taken.
    pub fn nodes_along(
        &self,
        grid: &Grid,
        [from, to]: [Point; 2],
        tolerance: f64,
        belongs: &impl Fn(u32) -> bool,
    ) -> Vec<u32> {
        let nodes =
            |indices: [usize; 2]| self.nodes_at(grid.node(indices)).filter(|&node| belongs(node));
        let crossings = |axis: usize| {
            let across = 1 - axis;
            let low = from[axis].min(to[axis]);
            let high = from[axis].max(to[axis]);
            let reach = low - tolerance..=high + tolerance;
            let met =
                grid.lines[axis].iter().enumerate().filter(move |(_, line)| reach.contains(*line));
            met.filter_map(move |(index, line)| {
                let share = ((line - from[axis]) / (to - from)[axis]).clamp(0.0, 1.0);
                let at = from.lerp(to, share)[across];
                let before = grid.interval(across, at);
                let pair = [before, before + 1]
                    .map(|other| if axis == 0 { [index, other] } else { [other, index] });
                let live = pair.into_iter().filter(|&indices| nodes(indices).next().is_some());
                // A tie goes to the node nearer the origin, as it does in the mirrored floor.
                let miss = |indices: &[usize; 2]| {
                    let line = grid.lines[across][indices[across]];
                    (line - at).abs() + 1e-7 * line.abs()
                };
                live.min_by(|a, b| miss(a).total_cmp(&miss(b)))
            })
        };
        let major = usize::from((to - from).y.abs() > (to - from).x.abs());
        let mut chain: Vec<[usize; 2]> = crossings(major).collect();
        if (to - from)[1 - major].abs() > tolerance {
            let met: BTreeSet<usize> = chain.iter().map(|indices| indices[1 - major]).collect();
            chain.extend(crossings(1 - major).filter(|indices| !met.contains(&indices[1 - major])));
        }
        chain.into_iter().flat_map(nodes).collect()
    }

    pub fn weights(&self, layout: &Layout, at: Point) -> [(u32, f64); 4] {
        let grid = &layout.grid;
        let miss = |patch: &Patch| at.distance(patch.nearest(grid, at));
        let mut reach = 1e-9;
        let patch = loop {
            let near = self.patches_in(grid, at - reach, at + reach);
            match near.min_by(|a, b| miss(a).total_cmp(&miss(b))) {
                Some(patch) => break patch,
                None => reach = (2.0 * reach).max(layout.spacing),
            }
        };
        let (low, high) = grid.cell_bounds(patch.cell);
        let Point { x, y } = (at.clamp(low, high) - low) / (high - low);
        let shares = [(1.0 - x) * (1.0 - y), x * (1.0 - y), (1.0 - x) * y, x * y];
        std::array::from_fn(|k| (patch.nodes[k], shares[k]))
    }

    pub fn spread(
        &self,
        layout: &Layout,
        region: Option<&Region>,
        mut visit: impl FnMut(u32, f64),
    ) {
        let mut share = |patch: &Patch, areas: [f64; 4]| {
            patch.nodes.into_iter().zip(areas).for_each(|(node, area)| visit(node, area));
        };
        let Some(region) = region else {
            return self.patches.all.iter().for_each(|patch| share(patch, patch.areas));
        };
        layout.grid.spread(region, |cell, areas| match self.patches.of_cell(cell) {
            [only] => share(only, areas),
            several => {
                for (patch, shape) in
                    several.iter().filter_map(|patch| Some((patch, patch.shape.as_ref()?)))
                {
                    share(patch, areas_in(&layout.grid, cell, &region.within(&shape.rings[0])));
                }
            }
        });
    }
}
