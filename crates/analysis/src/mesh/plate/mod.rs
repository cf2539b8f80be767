//! The plate's triangles: a graded lattice, constrained by every edge, footprint, wall and beam,
//! and refined by Ruppert's algorithm.

mod noding;
mod sizing;
mod triangulation;

use base::{Point, plane};
use model::{Floor, PlateTheory};
use rayon::prelude::*;
use rstar::primitives::{GeomWithData, Rectangle};
use rstar::{AABB, RTree};

use super::elements::{Elements, Overlap};
use super::face::{Corner, Face};
use crate::element::{Elasticity, Triangle};
use crate::geometry::{Clipper, envelope};
use crate::{Error, Grid, Layout, Region};

#[derive(Debug)]
pub(super) struct Plate {
    /// Anticlockwise, rigid footprints included.
    faces: Vec<[u32; 3]>,
    index: RTree<GeomWithData<Rectangle<[f64; 2]>, u32>>,
}

/// The nodes and their triangles. Lines nearer than `snap` to each other are joined.
pub(super) fn mesh(
    floor: &Floor,
    layout: &Layout,
    snap: f64,
) -> Result<(Vec<Point>, Plate), Error> {
    let drawing = noding::Drawing::of_floor(floor, layout, snap);
    let (nodes, faces) =
        triangulation::triangulate(&drawing, &sizing::Sizing::new(floor, layout), layout)?;
    let boxes = faces.iter().zip(0..).map(|(&face, index)| {
        GeomWithData::new(envelope(&corners(&nodes, face), 0.0).into(), index)
    });
    let index = RTree::bulk_load(boxes.collect());
    Ok((nodes, Plate { faces, index }))
}

fn corners(nodes: &[Point], face: [u32; 3]) -> [Point; 3] {
    face.map(|node| nodes[node as usize])
}

fn barycentric([a, b, c]: [Point; 3], p: Point) -> [f64; 3] {
    let whole = (b - a).perp_dot(c - a);
    [(b, c), (c, a), (a, b)].map(|(from, to)| (to - from).perp_dot(p - from) / whole)
}

impl Plate {
    fn faces_in(&self, low: Point, high: Point) -> impl Iterator<Item = [u32; 3]> + '_ {
        let found = self
            .index
            .locate_in_envelope_intersecting(&AABB::from_corners(low.into(), high.into()));
        found.map(|entry| self.faces[entry.data as usize])
    }

    pub fn elements(
        &self,
        nodes: &[Point],
        theory: PlateTheory,
        layout: &Layout,
        elasticity: Elasticity,
        is_rigid: impl Fn(&[u32]) -> bool + Sync,
    ) -> Elements {
        let rigidities: Vec<_> =
            layout.parts.iter().map(|part| elasticity.of_plate(&part.section, theory)).collect();
        let flexible: Vec<[u32; 3]> =
            self.faces.iter().copied().filter(|face| !is_rigid(face)).collect();
        let triangle = |&face: &[u32; 3]| {
            let corners = corners(nodes, face);
            Triangle::new(
                face,
                corners,
                rigidities[layout.part_at(corners.iter().sum::<Point>() / 3.0)],
            )
        };
        Elements { triangles: flexible.par_iter().map(triangle).collect(), ..Elements::default() }
    }

    pub fn triangles_in(&self, nodes: &[Point], low: Point, high: Point) -> Vec<Face<'_>> {
        let face = |face: [u32; 3]| {
            let area = plane::area(&corners(nodes, face)) / 3.0;
            let corner = |node: u32| Corner { node, at: nodes[node as usize], area, share: 1.0 };
            Face { corners: face.map(corner).to_vec(), shape: None }
        };
        self.faces_in(low, high).map(face).collect()
    }

    pub fn nodes_in(&self, low: Point, high: Point) -> Vec<u32> {
        self.faces_in(low, high).flatten().collect()
    }

    pub fn weights(&self, nodes: &[Point], at: Point) -> [(u32, f64); 4] {
        let nearest_in = |face: [u32; 3]| {
            let ring = corners(nodes, face);
            if barycentric(ring, at).iter().all(|&share| share >= 0.0) {
                return (face, at);
            }
            let on_sides = plane::sides(&ring).map(|(a, b)| plane::nearest_on_segment(at, a, b));
            (
                face,
                on_sides.min_by(|p, q| at.distance(*p).total_cmp(&at.distance(*q))).unwrap_or(at),
            )
        };
        let mut reach = 1e-5;
        let (face, place) = loop {
            let near = self.faces_in(at - reach, at + reach).map(nearest_in);
            match near.min_by(|a, b| at.distance(a.1).total_cmp(&at.distance(b.1))) {
                Some(found) => break found,
                None => reach *= 8.0,
            }
        };
        let shares = barycentric(corners(nodes, face), place);
        [(face[0], shares[0]), (face[1], shares[1]), (face[2], shares[2]), (face[0], 0.0)]
    }

    pub fn spread(
        &self,
        nodes: &[Point],
        region: Option<&Region>,
        mut visit: impl FnMut(u32, f64),
    ) {
        let Some(region) = region else {
            for &face in &self.faces {
                let third = plane::area(&corners(nodes, face)) / 3.0;
                face.into_iter().for_each(|node| visit(node, third));
            }
            return;
        };
        let mut clipper = Clipper::default();
        for ring in &region.rings {
            let (low, high) = plane::bounds(ring.iter().copied());
            for face in self.faces_in(low, high) {
                let window = corners(nodes, face);
                let (area, moment) = clipper.area_and_moment(ring, &window);
                if area.abs() > 1e-14 {
                    let shares = barycentric(window, window[0] + moment / area);
                    for (node, share) in face.into_iter().zip(shares) {
                        visit(node, area * share);
                    }
                }
            }
        }
    }
}

pub(super) fn overlaps(nodes: &[Point], grid: &Grid, triangles: &[Triangle]) -> Vec<Overlap> {
    let mut clipper = Clipper::default();
    let mut overlaps = Vec::new();
    for (triangle, element) in triangles.iter().zip(0..) {
        let ring = corners(nodes, triangle.nodes);
        let (low, high) = plane::bounds(ring);
        for cell in grid.cells_in(low, high) {
            let (a, c) = grid.cell_bounds(cell);
            let (weight, _) =
                clipper.area_and_moment(&ring, &[a, Point::new(c.x, a.y), c, Point::new(a.x, c.y)]);
            if weight > 1e-6 * triangle.area {
                overlaps.push(Overlap { element, cell: cell as u32, weight });
            }
        }
    }
    overlaps
}
