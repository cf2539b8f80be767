//! Adds the elements, the springs and the ties to the stiffness matrix.

use std::array::from_fn;

use nalgebra::{Matrix3, Vector3};
use solver::{Matrix, Triple, vectorized};

use crate::element::{Bar, LANES, Lanes, Triangle};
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
        vectorized(
            #[inline(always)]
            || self.add_bars_and_triangles(stiffness, matrix),
        );
        for seat in self.springs(stiffness) {
            self.add_element(matrix, [seat.node], |[node]| {
                let forces: [Triple; LANES] =
                    from_fn(|lane| seat.spring_force(&node.map(|freedom| freedom.0[lane])));
                [from_fn(|k| Lanes::of(forces, |force| force[k]))]
            });
        }
        for (node, unused) in self.supports.ties.unused() {
            let diagonal = Vector3::from(unused.map(|unused| f64::from(u8::from(unused))));
            matrix.add(node, node, &Matrix3::from_diagonal(&diagonal).into());
        }
    }

    #[inline(always)]
    fn add_bars_and_triangles(&self, stiffness: &Stiffness, matrix: &mut Matrix) {
        for (index, bar) in self.elements.bars.iter().enumerate() {
            let ratio = Lanes::splat(stiffness.ratio(index));
            let copies = Bar::side_by_side([bar; LANES]);
            self.add_element(
                matrix,
                bar.nodes,
                #[inline(always)]
                |ends| copies.forces(copies.stress(ends, ratio)),
            );
        }
        for (index, triangle) in self.elements.triangles.iter().enumerate() {
            let ratios = self.triangle_ratios(stiffness, index).map(Lanes::splat);
            let copies = Triangle::side_by_side([triangle; LANES]);
            self.add_element(
                matrix,
                triangle.nodes,
                #[inline(always)]
                |corners| copies.forces(&copies.strain(corners), ratios),
            );
        }
    }

    /// Each column of an element's matrix is its forces under a unit of one freedom. A node's three
    /// freedoms are worked side by side.
    #[inline(always)]
    fn add_element<const N: usize>(
        &self,
        matrix: &mut Matrix,
        nodes: [u32; N],
        forces: impl Fn(&[[Lanes; 3]; N]) -> [[Lanes; 3]; N],
    ) {
        let ties = nodes.map(|node| self.supports.ties.of(node));
        let masters: [u32; N] = from_fn(|k| ties[k].map_or(nodes[k], |tie| tie.master));
        if !masters.iter().any(|&master| matrix.holds(master)) {
            return;
        }
        for moved in 0..N {
            let map = ties[moved].map_or(Matrix3::identity(), |tie| tie.map);
            let [first, second, third] = map.data.0;
            let mut units = [[Lanes::splat(0.0); 3]; N];
            for (k, unit) in units[moved].iter_mut().enumerate() {
                *unit = Lanes([first[k], second[k], third[k], 0.0]);
            }
            for (pushed, [force, about_x, about_y]) in forces(&units).into_iter().enumerate() {
                let column = |lane: usize| [force.0[lane], about_x.0[lane], about_y.0[lane]];
                let block = [column(0), column(1), column(2)];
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
