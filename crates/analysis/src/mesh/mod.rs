//! The slab's nodes and elements, before supports and beams.

mod elements;
mod face;
mod grillage;
mod plate;

use base::{Point, plane};
use model::{Floor, Method};

use crate::element::Elasticity;
use crate::{Error, Layout, Region};
pub(crate) use elements::{Elements, Overlap};
pub(crate) use face::{Corner, Face};

/// The share of a joint's width within which the plate's lines snap together.
const SNAP_IN_JOINT: f64 = 0.45;

#[derive(Debug)]
pub(crate) struct Mesh {
    pub nodes: Vec<Point>,
    /// How far a node may lie from the line or face that it stands for.
    pub tolerance: f64,
    surface: Surface,
}

#[derive(Debug)]
enum Surface {
    Grillage(grillage::Grillage),
    Plate(plate::Plate),
}

/// A point as weights on the nodes around it.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Located {
    pub at: Point,
    pub weights: [(u32, f64); 4],
}

impl Located {
    pub fn nearest_node(&self) -> u32 {
        self.weights.into_iter().fold(self.weights[0], |a, b| if b.1 > a.1 { b } else { a }).0
    }
}

impl Mesh {
    pub fn new(floor: &Floor, layout: &Layout) -> Result<Self, Error> {
        if floor.analysis.method == Method::Plate {
            let snap = (layout.spacing / 10.0).min(0.02);
            // Nothing may snap across a joint.
            let joint = layout.region.narrowest_void(snap / SNAP_IN_JOINT);
            let snap = joint.map_or(snap, |width| SNAP_IN_JOINT * width);
            let (nodes, plate) = plate::mesh(floor, layout, snap)?;
            Ok(Self { nodes, tolerance: 1.01 * snap, surface: Surface::Plate(plate) })
        } else {
            let (nodes, grillage) = grillage::mesh(layout);
            Ok(Self {
                nodes,
                tolerance: layout.spacing / 8.0,
                surface: Surface::Grillage(grillage),
            })
        }
    }

    /// Every element but those that `is_rigid` finds within one rigid footprint.
    pub fn elements(
        &self,
        floor: &Floor,
        layout: &Layout,
        elasticity: Elasticity,
        is_rigid: impl Fn(&[u32]) -> bool + Sync,
    ) -> Elements {
        match &self.surface {
            Surface::Grillage(grillage) => {
                grillage.elements(&floor.analysis, layout, elasticity, is_rigid)
            }
            Surface::Plate(plate) => {
                plate.elements(&self.nodes, floor.analysis.theory, layout, elasticity, is_rigid)
            }
        }
    }

    pub fn overlaps(&self, layout: &Layout, elements: &Elements) -> Vec<Overlap> {
        match &self.surface {
            Surface::Grillage(grillage) => grillage.overlaps(layout, elements),
            Surface::Plate(_) => plate::overlaps(&self.nodes, &layout.grid, &elements.triangles),
        }
    }

    /// The nodes of every element that meets a box, and perhaps a few more.
    pub fn nodes_near(&self, layout: &Layout, points: &[Point], margin: f64) -> Vec<u32> {
        let (low, high) = plane::bounds(points.iter().copied());
        let mut nodes = match &self.surface {
            Surface::Grillage(grillage) => {
                grillage.nodes_in(&layout.grid, low - margin, high + margin)
            }
            Surface::Plate(plate) => plate.nodes_in(low - margin, high + margin),
        };
        nodes.sort_unstable();
        nodes.dedup();
        nodes
    }

    /// The faces that meet a box, rigid footprints included.
    pub fn faces_in<'a>(&'a self, layout: &'a Layout, low: Point, high: Point) -> Vec<Face<'a>> {
        match &self.surface {
            Surface::Grillage(grillage) => grillage.faces_in(&layout.grid, low, high),
            Surface::Plate(plate) => plate.triangles_in(&self.nodes, low, high),
        }
    }

    /// The nearest point of the slab that a node stands for. A grillage's may lie off its slab,
    /// and even over the one beyond a joint.
    pub fn home(&self, layout: &Layout, node: u32) -> Point {
        match &self.surface {
            Surface::Grillage(grillage) => grillage.home(&layout.grid, node),
            Surface::Plate(_) => self.nodes[node as usize],
        }
    }

    /// The nodes that stand for a line on the slab, in order along it.
    pub fn nodes_along(&self, layout: &Layout, from: Point, to: Point) -> Vec<u32> {
        let belongs = |node: u32| {
            let home = self.home(layout, node);
            !layout.region.parts(home, plane::nearest_on_segment(home, from, to))
        };
        let mut nodes = match &self.surface {
            Surface::Grillage(grillage) => {
                grillage.nodes_along(&layout.grid, [from, to], self.tolerance, &belongs)
            }
            Surface::Plate(_) => {
                let mut near = self.nodes_near(layout, &[from, to], self.tolerance);
                near.retain(|&node| {
                    plane::distance_to_segment(self.nodes[node as usize], from, to)
                        <= self.tolerance
                        && belongs(node)
                });
                near
            }
        };
        let station = |node: &u32| (self.nodes[*node as usize] - from).dot(to - from);
        nodes.sort_by(|a, b| station(a).total_cmp(&station(b)).then(a.cmp(b)));
        nodes.dedup();
        nodes
    }

    /// A point off the mesh takes the weights of the nearest place on it.
    pub fn locate(&self, layout: &Layout, at: Point) -> Located {
        let weights = match &self.surface {
            Surface::Grillage(grillage) => grillage.weights(layout, at),
            Surface::Plate(plate) => plate.weights(&self.nodes, at),
        };
        Located { at, weights }
    }

    /// Shares a region's area among nodes, keeping its centroid. `None` is the whole slab.
    pub fn spread(&self, layout: &Layout, region: Option<&Region>, visit: impl FnMut(u32, f64)) {
        match &self.surface {
            Surface::Grillage(grillage) => grillage.spread(layout, region, visit),
            Surface::Plate(plate) => plate.spread(&self.nodes, region, visit),
        }
    }

    /// The nodes, in axes across which the fewest of them part the mesh. No bar runs along a
    /// grillage's diagonal, so that holds 0.7 times as many nodes for its length.
    pub fn cutting_points(&self, layout: &Layout) -> Vec<solver::Point> {
        let diagonal = |node: &Point| {
            let line = |axis: usize| layout.grid.lines[axis].partition_point(|&at| at < node[axis]);
            let [i, j] = [0, 1].map(|axis| line(axis) as f64);
            [i + j, i - j]
        };
        let place = |node: &Point| if self.is_plate() { node.to_array() } else { diagonal(node) };
        self.nodes.iter().map(place).collect()
    }

    pub fn is_plate(&self) -> bool {
        matches!(self.surface, Surface::Plate(_))
    }
}
