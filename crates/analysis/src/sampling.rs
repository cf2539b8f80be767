//! Results at chosen points.

use std::collections::BTreeMap;

use base::Point;
use solver::Triple;

use crate::element::slope;
use crate::mesh::Located;
use crate::{Moments, Stiffness, Structure};

/// Points located on a structure's mesh.
#[derive(Debug, Clone)]
pub struct Samples<'a> {
    structure: &'a Structure,
    points: Vec<Located>,
}

impl Structure {
    /// Locates points once, for any number of solutions. One off the slab takes the nearest
    /// elements.
    pub fn samples(&self, points: impl IntoIterator<Item = Point>) -> Samples<'_> {
        Samples {
            structure: self,
            points: points.into_iter().map(|p| self.mesh.locate(&self.layout, p)).collect(),
        }
    }
}

impl Samples<'_> {
    /// Half of each node's slope makes the interpolation exact for a quadratic surface.
    pub fn deflections(&self, displacements: &[Triple]) -> Vec<f64> {
        let at = |point: &Located| {
            let from_node = |&(node, weight): &(u32, f64)| {
                let values = &displacements[node as usize];
                let arm = point.at - self.structure.nodes()[node as usize];
                weight * (values[0] + slope(values).dot(arm) / 2.0)
            };
            point.weights.iter().map(from_node).sum()
        };
        self.points.iter().map(at).collect()
    }

    /// Interpolated between nodes, each of which takes the mean of the elements that meet there.
    /// Shear forces are left out.
    pub fn moments(&self, displacements: &[Triple], stiffness: &Stiffness) -> Vec<Moments> {
        if self.points.is_empty() {
            return Vec::new();
        }
        let structure = self.structure;
        let elements = &self.structure.elements;
        // Each node's sum of moments, and how many elements gave mxx and myy.
        let weights = self.points.iter().flat_map(|point| point.weights);
        let wanted = weights.map(|(node, _)| (node, Default::default()));
        let mut sums: BTreeMap<u32, (Point, Point, Point)> = wanted.collect();
        for (index, (bar, width)) in elements.bars.iter().zip(&elements.bar_widths).enumerate() {
            for (node, end) in bar.nodes.into_iter().zip([-0.5, 0.5]) {
                let Some((bending, twisting, count)) = sums.get_mut(&node) else { continue };
                let moments = structure.element_moments(index, displacements, stiffness);
                *bending += (moments.bending + moments.shear * end * bar.length()) / width;
                *twisting += bar.along() * moments.twisting / width;
                *count += bar.along();
            }
        }
        for (index, triangle) in elements.triangles.iter().enumerate() {
            for node in triangle.nodes {
                let Some((bending, twisting, count)) = sums.get_mut(&node) else { continue };
                let moments = structure.element_moments(index, displacements, stiffness);
                *bending += moments.bending;
                *twisting += moments.twisting / 2.0;
                *count += 1.0;
            }
        }
        let at = |point: &Located| {
            let mut moments = Moments::default();
            for (node, weight) in point.weights {
                let (bending, twisting, count) = sums[&node];
                let count = count.max(Point::ONE);
                moments.bending += bending / count * weight;
                moments.twisting += (twisting / count).element_sum() * weight;
            }
            moments
        };
        self.points.iter().map(at).collect()
    }
}
