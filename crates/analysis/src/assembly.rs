//! Adds the elements, the springs and the ties to the stiffness matrix.

use std::array::from_fn;

use nalgebra::{Matrix3, Vector3};
use solver::{Matrix, Triple};

use crate::supports::Seat;
use crate::{Stiffness, Structure};

impl Structure {
    #[inline]
    pub(crate) fn triangle_ratios(&self, stiffness: &Stiffness, triangle: usize) -> [f64; 2] {
        [0, 1].map(|axis| stiffness.ratio(self.elements.bars.len() + 2 * triangle + axis))
    }

    /// The seats whose springs act.
    pub(crate) fn springs(&self, stiffness: &Stiffness) -> &[Seat] {
        &self.supports.seats
            [if stiffness.columns_restrain { 0 } else { self.supports.column_parts.len() }..]
    }

    pub(crate) fn assemble(&self, stiffness: &Stiffness, matrix: &mut Matrix) {
        for (index, bar) in self.elements.bars.iter().enumerate() {
            self.add_element(matrix, bar.nodes, |ends| {
                bar.forces(bar.stress(ends, stiffness.ratio(index)))
            });
        }
        for (index, triangle) in self.elements.triangles.iter().enumerate() {
            let ratios = self.triangle_ratios(stiffness, index);
            self.add_element(matrix, triangle.nodes, |corners| {
                triangle.forces(&triangle.strain(corners), ratios)
            });
        }
        for seat in self.springs(stiffness) {
            self.add_element(matrix, [seat.node], |[node]| [seat.spring_force(node)]);
        }
        for (node, unused) in self.supports.ties.unused() {
            let diagonal = Vector3::from(unused.map(|unused| f64::from(u8::from(unused))));
            matrix.add(node, node, &Matrix3::from_diagonal(&diagonal).into());
        }
    }

    /// Each column of an element's matrix is its forces under a unit of one freedom.
    fn add_element<const N: usize>(
        &self,
        matrix: &mut Matrix,
        nodes: [u32; N],
        forces: impl Fn(&[Triple; N]) -> [Triple; N],
    ) {
        let ties = nodes.map(|node| self.supports.ties.of(node));
        let masters: [u32; N] = from_fn(|k| ties[k].map_or(nodes[k], |tie| tie.master));
        if !masters.iter().any(|&master| matrix.holds(master)) {
            return;
        }
        for moved in 0..N {
            let map = ties[moved].map_or(Matrix3::identity(), |tie| tie.map);
            let mut columns = [[[0.0; 3]; N]; 3];
            for (freedom, column) in columns.iter_mut().enumerate() {
                column[moved] = map.data.0[freedom];
                *column = forces(column);
            }
            for pushed in 0..N {
                let block = [columns[0][pushed], columns[1][pushed], columns[2][pushed]];
                let block =
                    ties[pushed].map_or(block, |tie| tie.map.tr_mul(&Matrix3::from(block)).into());
                matrix.add(masters[pushed], masters[moved], &block);
            }
        }
    }
}

impl Seat {
    pub(crate) fn spring_force(&self, node: &Triple) -> Triple {
        let moment = self.spring * nalgebra::Vector2::new(node[1], node[2]);
        [0.0, moment.x, moment.y]
    }
}
