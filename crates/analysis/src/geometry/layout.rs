//! The slab on its grid of cells, and the spacing of that grid.

use base::{Point, plane};
use model::Floor;
use rstar::RTree;

use super::{Bays, Grid, ON_EDGE, Part, Region, lines, parts};
use crate::error::{Error, MAX_NODES};

/// The slab's shape and sections on a grid of cells. The grillage's bars lie on the grid's lines;
/// results of either method are averaged over its cells.
#[derive(Debug)]
pub struct Layout {
    /// The outline less the openings.
    pub region: Region,
    /// The slab's own section first, then zones, then column heads.
    pub parts: Vec<Part>,
    /// Its lines run through the supports and along the edges that are parallel to an axis.
    pub grid: Grid,
    /// The lines of supports, projected on each axis.
    pub bays: Bays,
    /// The longest side that a cell may have, in m.
    pub spacing: f64,
    /// For each cell, the slab's area in it, shared among its corners as a bilinear load would be.
    pub(crate) corner_areas: Vec<[f64; 4]>,
    cell_parts: Vec<u32>,
    part_index: parts::PartIndex,
}

impl Layout {
    /// Lays the grid at the model's spacing, or at about a sixteenth of the typical span.
    pub fn new(floor: &Floor) -> Result<Self, Error> {
        let region = Region::of_slab(&floor.slab);
        if region.area() < 1e-6 {
            return Err(Error::NoSlab);
        }
        let span = typical_span(floor);
        let spacing = floor.analysis.spacing.unwrap_or_else(|| default_spacing(span));
        let (low, high) = region.bounds();
        let nodes = ((high - low) / spacing + 1.0).element_product();
        if nodes.is_nan() || nodes > MAX_NODES as f64 {
            return Err(Error::MeshTooLarge { spacing, nodes });
        }
        let (parts, part_index) = parts::of_floor(floor, &region);
        let grid =
            Grid::new([0, 1].map(|axis| lines::grid_lines(floor, &region, &parts, axis, spacing)));
        if grid.node_count() > MAX_NODES {
            return Err(Error::MeshTooLarge { spacing, nodes: grid.node_count() as f64 });
        }
        let mut corner_areas = vec![[0.0; 4]; grid.cell_count()];
        grid.spread(&region, |cell, areas| corner_areas[cell] = areas);
        let cell_parts = (0..grid.cell_count())
            .map(|cell| part_index.find(&parts, grid.centre(cell)) as u32)
            .collect();
        let bays = Bays::new(floor, &region, span);
        Ok(Self { region, parts, grid, bays, spacing, corner_areas, cell_parts, part_index })
    }

    /// The slab's area in a cell.
    pub fn area(&self, cell: usize) -> f64 {
        self.corner_areas[cell].iter().sum()
    }

    /// The index in `parts` of the section at a cell's centre.
    pub fn part_of(&self, cell: usize) -> usize {
        self.cell_parts[cell] as usize
    }

    /// The index in `parts` of the section at a point.
    pub fn part_at(&self, p: Point) -> usize {
        self.part_index.find(&self.parts, p)
    }

    /// Whether a point is on the slab or its edge. Only cut cells need the outline.
    pub fn covers(&self, p: Point) -> bool {
        let cell = self.grid.cell_at(p);
        let (low, high) = self.grid.cell_bounds(cell);
        (self.is_whole(cell) && p.clamp(low, high) == p) || self.region.covers(p)
    }

    /// Whether the slab fills a cell.
    pub(crate) fn is_whole(&self, cell: usize) -> bool {
        let (low, high) = self.grid.cell_bounds(cell);
        self.area(cell) > (high - low).element_product() * (1.0 - 1e-9)
    }

    /// The concrete that beams add to the slab, in lengths of one section: its area and its ends.
    pub fn webs(&self, floor: &Floor) -> Vec<(f64, Point, Point)> {
        let mut webs = Vec::new();
        for beam in &floor.beams {
            let first = webs.len();
            let stretches = self.region.stretches(beam.from, beam.to, ON_EDGE);
            let mut cuts = self.grid.cuts(beam.from, beam.to);
            cuts.extend(stretches.iter().flatten());
            cuts.sort_by(f64::total_cmp);
            cuts.dedup();
            for cut in cuts.windows(2) {
                let [from, to] = [cut[0], cut[1]].map(|share| beam.from.lerp(beam.to, share));
                let slab = self.parts[self.part_at((from + to) / 2.0)].section;
                let on_slab =
                    stretches.iter().any(|[start, end]| *start <= cut[0] && cut[1] <= *end);
                let counted = if on_slab { slab.mean_thickness() } else { 0.0 };
                let area = beam.width * (beam.depth - counted).max(0.0);
                match webs[first..].last_mut() {
                    Some((same, _, end)) if *same == area => *end = to,
                    _ => webs.push((area, from, to)),
                }
            }
        }
        webs
    }
}

/// The median distance from a support to its nearest neighbour.
pub fn typical_span(floor: &Floor) -> f64 {
    let ends = floor.walls.iter().flat_map(|wall| [wall.from, wall.to]);
    let points: Vec<[f64; 2]> =
        floor.columns.iter().map(|column| column.at).chain(ends).map(Into::into).collect();
    let tree = RTree::bulk_load(points.clone());
    // Twin columns at a joint, and the two ends of a pier, are one support.
    let apart = |p| {
        tree.nearest_neighbor_iter_with_distance_2(p).map(|(_, d2)| d2.sqrt()).find(|&d| d > 1.25)
    };
    let mut distances: Vec<f64> = points.iter().filter_map(apart).collect();
    distances.sort_by(f64::total_cmp);
    let (low, high) = plane::bounds(floor.slab.outline.iter().copied());
    distances.get(distances.len() / 2).copied().unwrap_or((high - low).min_element())
}

/// A sixteenth of the span, in steps of 5 cm.
fn default_spacing(span: f64) -> f64 {
    ((span / 16.0 * 20.0 + 1e-6).floor() / 20.0).clamp(0.15, 0.5)
}
