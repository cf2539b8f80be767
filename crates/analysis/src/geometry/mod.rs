//! The floor's shape, as both meshes and the design need it.

mod bays;
mod clip;
mod grid;
mod lines;
mod parts;
mod region;

use base::{Point, plane};
use model::{Column, ColumnConnection, Floor, Method, Shape};
use rstar::{AABB, RTree};

pub use bays::Bays;
pub(crate) use clip::Clipper;
pub use grid::Grid;
pub use parts::{Part, profile_of};
pub use region::Region;

use crate::error::{Error, MOST_NODES};

/// The slab's shape and sections on a grid of cells. The grillage's bars lie on the grid's lines;
/// results of either method are averaged over its cells.
#[derive(Debug)]
pub struct Layout {
    pub region: Region,
    /// The slab's own section first, then zones, then column heads.
    pub parts: Vec<Part>,
    pub grid: Grid,
    pub bays: Bays,
    pub spacing: f64,
    /// For each cell, the slab's area in it, shared among its corners as a bilinear load would be.
    pub(crate) corner_areas: Vec<[f64; 4]>,
    cell_parts: Vec<u32>,
    part_index: parts::PartIndex,
}

impl Layout {
    pub fn new(floor: &Floor) -> Result<Self, Error> {
        let region = Region::of_slab(&floor.slab);
        if region.area() < 1e-6 {
            return Err(Error::NoSlab);
        }
        let span = typical_span(floor);
        let spacing = floor.analysis.spacing.unwrap_or_else(|| default_spacing(span));
        let (low, high) = region.bounds();
        let nodes = ((high - low) / spacing + 1.0).element_product();
        if nodes.is_nan() || nodes > MOST_NODES as f64 {
            return Err(Error::MeshTooLarge { spacing, nodes });
        }
        let (parts, part_index) = parts::of_floor(floor, &region);
        let grid =
            Grid::new([0, 1].map(|axis| lines::grid_lines(floor, &region, &parts, axis, spacing)));
        if grid.node_count() > MOST_NODES {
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

    pub fn part_at(&self, p: Point) -> usize {
        self.part_index.find(&self.parts, p)
    }

    /// Whether a point is on the slab or its edge. Only cut cells need the outline.
    pub fn covers(&self, p: Point) -> bool {
        let cell = self.grid.cell_at(p);
        let (low, high) = self.grid.cell_bounds(cell);
        let whole = self.area(cell) > (high - low).element_product() * (1.0 - 1e-9);
        (whole && p.clamp(low, high) == p) || self.region.covers(p)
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

/// The part of the slab that a column holds rigid, if any. A circle becomes a polygon of equal
/// area that the mesh can follow: a square in the grillage.
pub(crate) fn footprint(column: &Column, method: Method) -> Option<Vec<Point>> {
    if column.connection != ColumnConnection::Rigid {
        return None;
    }
    let Shape::Circle(diameter) = column.shape else { return Some(column.outline()) };
    let sides = if method == Method::Plate { 12 } else { 4 };
    let step = std::f64::consts::TAU / f64::from(sides);
    let radius = diameter / 2.0 * (step / step.sin()).sqrt();
    Some(
        (0..sides)
            .map(|k| column.at + Point::from_angle(step * (f64::from(k) + 0.5)) * radius)
            .collect(),
    )
}

/// The box around some points, widened by a margin, for spatial indexes.
pub(crate) fn envelope(points: &[Point], margin: f64) -> AABB<[f64; 2]> {
    let (low, high) = plane::bounds(points.iter().copied());
    AABB::from_corners((low - margin).into(), (high + margin).into())
}
