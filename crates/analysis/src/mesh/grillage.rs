//! The grid analogy. Each cell lends its area to the four bars around it, so a cell that an edge
//! cuts lends only what the slab covers, and skew edges keep their true area and load.

use base::Point;
use model::AnalysisOptions;

use super::elements::{Elements, Overlap};
use crate::element::{Bar, Elasticity};
use crate::index::NONE;
use crate::{Grid, Layout, Region, profile_of};

#[derive(Debug)]
pub(super) struct Grillage {
    /// The mesh's node at each of the grid's.
    node_at: Vec<u32>,
    /// The reverse.
    grid_nodes: Vec<u32>,
}

/// A node at each corner of a cell that holds slab.
pub(super) fn mesh(layout: &Layout) -> (Vec<Point>, Grillage) {
    let grid = &layout.grid;
    let mut node_at = vec![NONE; grid.node_count()];
    for cell in (0..grid.cell_count()).filter(|&cell| layout.area(cell) > 0.0) {
        grid.corners(cell).into_iter().for_each(|corner| node_at[corner] = 0);
    }
    let grid_nodes: Vec<u32> =
        (0..node_at.len() as u32).filter(|&at| node_at[at as usize] == 0).collect();
    grid_nodes.iter().zip(0..).for_each(|(&at, node)| node_at[at as usize] = node);
    let nodes = grid_nodes.iter().map(|&at| grid.position(at as usize)).collect();
    (nodes, Grillage { node_at, grid_nodes })
}

/// The cells on each side of the bar that runs along `axis` from a grid node, and what area
/// each lends to it.
fn lenders(
    layout: &Layout,
    start: [usize; 2],
    axis: usize,
) -> impl Iterator<Item = (usize, f64)> + '_ {
    let grid = &layout.grid;
    let across = 1 - axis;
    [0, 1].into_iter().filter_map(move |far_side: usize| {
        let mut indices = start;
        indices[across] = start[across].checked_sub(far_side)?;
        if indices[0] >= grid.count(0) || indices[1] >= grid.count(1) {
            return None;
        }
        let cell = grid.cell(indices);
        let first = far_side << across;
        let areas = layout.corner_areas[cell];
        let whole = layout.area(cell);
        (whole > 0.0).then(|| (cell, (areas[first] + areas[first + (1 << axis)]).max(1e-6 * whole)))
    })
}

impl Grillage {
    fn indices(&self, grid: &Grid, node: u32) -> [usize; 2] {
        let at = self.grid_nodes[node as usize] as usize;
        let row = grid.lines[0].len();
        [at % row, at / row]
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
        elements.bars.reserve(2 * self.grid_nodes.len());
        for (node, axis) in
            (0..self.grid_nodes.len() as u32).flat_map(|node| [(node, 0), (node, 1)])
        {
            let start = self.indices(grid, node);
            let mut area = 0.0;
            let mut bending = 0.0;
            let mut torsion = 0.0;
            let mut sides = 0;
            for (cell, lent) in lenders(layout, start, axis) {
                let [strip_bending, strip_torsion] = strips[layout.part_of(cell)];
                area += lent;
                bending += lent * strip_bending;
                torsion += lent * strip_torsion;
                sides += 1;
            }
            if sides == 0 {
                continue;
            }
            let end = grid.node([start[0] + 1 - axis, start[1] + axis]);
            let nodes = [node, self.node_at[end]];
            if !is_rigid(&nodes) {
                let edge = grid.position(end) - grid.position(grid.node(start));
                let scale =
                    if options.full_edge_bars && sides == 1 { 2.0 } else { 1.0 } / edge[axis];
                elements.bars.push(Bar::new(nodes, edge, bending * scale, torsion * scale));
                elements.bar_widths.push(area * scale);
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
            let start = self.indices(&layout.grid, bar.nodes[0]);
            let first = overlaps.len();
            for (cell, lent) in lenders(layout, start, usize::from(bar.along.y > 0.5)) {
                overlaps.push(Overlap {
                    element,
                    cell: cell as u32,
                    weight: lent * inertias[layout.part_of(cell)],
                });
            }
            let scale =
                bar.length() / overlaps[first..].iter().map(|overlap| overlap.weight).sum::<f64>();
            overlaps[first..].iter_mut().for_each(|overlap| overlap.weight *= scale);
        }
        overlaps
    }

    pub fn nodes_in(&self, grid: &Grid, low: Point, high: Point) -> Vec<u32> {
        let corners = grid.cells_in(low, high).flat_map(|cell| grid.corners(cell));
        corners.map(|corner| self.node_at[corner]).filter(|&node| node != NONE).collect()
    }

    /// The node nearest to each crossing of a grid line, with no gap for a bar to slip through.
    pub fn nodes_along(&self, grid: &Grid, from: Point, to: Point, tolerance: f64) -> Vec<u32> {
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
                let live =
                    pair.into_iter().filter(|&indices| self.node_at[grid.node(indices)] != NONE);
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
            let met: std::collections::BTreeSet<usize> =
                chain.iter().map(|indices| indices[1 - major]).collect();
            chain.extend(crossings(1 - major).filter(|indices| !met.contains(&indices[1 - major])));
        }
        chain.into_iter().map(|indices| self.node_at[grid.node(indices)]).collect()
    }

    pub fn weights(&self, layout: &Layout, at: Point) -> [(u32, f64); 4] {
        let grid = &layout.grid;
        let miss = |cell: &usize| {
            let (low, high) = grid.cell_bounds(*cell);
            at.distance(at.clamp(low, high))
        };
        let mut reach = 1e-9;
        let cell = loop {
            let live =
                grid.cells_in(at - reach, at + reach).filter(|&cell| layout.area(cell) > 0.0);
            match live.min_by(|a, b| miss(a).total_cmp(&miss(b))) {
                Some(cell) => break cell,
                None => reach = (2.0 * reach).max(layout.spacing),
            }
        };
        let (low, high) = grid.cell_bounds(cell);
        let Point { x, y } = (at.clamp(low, high) - low) / (high - low);
        let corners = grid.corners(cell);
        let shares = [(1.0 - x) * (1.0 - y), x * (1.0 - y), (1.0 - x) * y, x * y];
        std::array::from_fn(|k| (self.node_at[corners[k]], shares[k]))
    }

    pub fn spread(
        &self,
        layout: &Layout,
        region: Option<&Region>,
        mut visit: impl FnMut(u32, f64),
    ) {
        let mut share = |cell: usize, areas: [f64; 4]| {
            if layout.area(cell) > 0.0 {
                for (corner, area) in layout.grid.corners(cell).into_iter().zip(areas) {
                    visit(self.node_at[corner], area);
                }
            }
        };
        match region {
            Some(region) => layout.grid.spread(region, share),
            None => {
                layout.corner_areas.iter().enumerate().for_each(|(cell, &areas)| share(cell, areas))
            }
        }
    }
}
