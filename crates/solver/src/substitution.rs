//! Forward through both halves at once, through the separator, and back.

use std::array::from_fn;

use pulp::{Arch, Simd, WithSimd, bytemuck};
use rayon::prelude::*;

use crate::factor::HalfFactor;
use crate::pattern::ABSENT;
use crate::supernode::{Row, Supernode};
use crate::{Factor, Triple};

/// Three vectors for each of a node's three freedoms are what the registers hold.
const MAX_VECTORS: usize = 3;
const NODES_PER_TASK: usize = 4096;

struct Substitution<'a, 'b> {
    factor: &'a Factor<'a>,
    sides: &'a mut [&'b mut [Triple]],
}

impl Factor<'_> {
    /// Replaces each right-hand side by its solution.
    pub fn solve(&self, sides: &mut [&mut [Triple]]) {
        Arch::new().dispatch(Substitution { factor: self, sides });
    }

    fn substitute<S: Simd, const N: usize>(&self, simd: S, sides: &mut [&mut [Triple]]) {
        let mut xs: Vec<Vec<Row<S, N>>> =
            self.halves.par_iter().map(|half| half.forward(simd, sides)).collect();

        let mut shared: Vec<Row<S, N>> = Vec::new();
        gather(simd, &mut shared, &self.pattern.separator, sides);
        let width = shared.len();
        for x in &xs {
            for (sum, row) in shared.iter_mut().zip(&x[x.len() - width..]) {
                *sum = from_fn(|k| simd.add_f64s(sum[k], row[k]));
            }
        }
        let separator =
            Supernode { first: 0, width, pivots: width, rows_below: &[], values: &self.separator };
        simd.vectorize(
            #[inline(always)]
            || {
                separator.forward(simd, &mut shared, &mut Vec::new());
                separator.backward(simd, &mut shared, &mut Vec::new());
            },
        );

        self.halves.par_iter().zip(&mut xs).for_each(|(half, x)| half.backward(simd, x, &shared));
        let scalars: Vec<_> = xs.iter().map(|x| bytemuck::cast_slice(x.as_flattened())).collect();
        self.scatter(&scalars, N * S::F64_LANES, sides);
    }

    fn scatter(&self, xs: &[&[f64]], lanes: usize, sides: &mut [&mut [Triple]]) {
        let mut tasks = Vec::new();
        tasks.resize_with(sides[0].len().div_ceil(NODES_PER_TASK), Vec::new);
        for side in sides {
            for (task, chunk) in tasks.iter_mut().zip(side.chunks_mut(NODES_PER_TASK)) {
                task.push(chunk);
            }
        }
        tasks.into_par_iter().enumerate().for_each(|(task, mut chunks)| {
            for (half, x) in self.pattern.halves.iter().zip(xs) {
                let places = half.place[task * NODES_PER_TASK..].iter().take(NODES_PER_TASK);
                for (node, &place) in places.enumerate().filter(|&(_, &place)| place != ABSENT) {
                    let rows = &x[3 * place as usize * lanes..][..3 * lanes];
                    for (lane, chunk) in chunks.iter_mut().enumerate() {
                        chunk[node] = from_fn(|k| rows[k * lanes + lane]);
                    }
                }
            }
        });
    }
}

/// Appends the rows of some nodes, with a side in each lane.
fn gather<S: Simd, const N: usize>(
    simd: S,
    x: &mut Vec<Row<S, N>>,
    nodes: &[u32],
    sides: &[&mut [Triple]],
) {
    let zeros = [[simd.splat_f64s(0.0); N]; 3];
    let lanes = N * S::F64_LANES;
    for &node in nodes {
        let mut rows = zeros;
        let scalars: &mut [f64] = bytemuck::cast_slice_mut(rows.as_flattened_mut());
        for (lane, side) in sides.iter().enumerate() {
            (0..3).for_each(|k| scalars[k * lanes + lane] = side[node as usize][k]);
        }
        x.extend_from_slice(&rows);
    }
}

impl HalfFactor<'_> {
    /// The separator's rows end up with what the interior passes on to them.
    fn forward<S: Simd, const N: usize>(&self, simd: S, sides: &[&mut [Triple]]) -> Vec<Row<S, N>> {
        let nodes = &self.half.nodes;
        let mut x = Vec::with_capacity(3 * nodes.len());
        let mut work = Vec::new();
        gather(simd, &mut x, &nodes[..self.half.interior_count], sides);
        x.resize(3 * nodes.len(), [simd.splat_f64s(0.0); N]);
        simd.vectorize(
            #[inline(always)]
            || {
                for index in 0..self.supernode_count() {
                    self.supernode(index).forward(simd, &mut x, &mut work);
                }
            },
        );
        x
    }

    fn backward<S: Simd, const N: usize>(
        &self,
        simd: S,
        x: &mut [Row<S, N>],
        shared: &[Row<S, N>],
    ) {
        x[3 * self.half.interior_count..].copy_from_slice(shared);
        let mut work = Vec::new();
        simd.vectorize(
            #[inline(always)]
            || {
                for index in (0..self.supernode_count()).rev() {
                    self.supernode(index).backward(simd, x, &mut work);
                }
            },
        );
    }
}

impl WithSimd for Substitution<'_, '_> {
    type Output = ();

    fn with_simd<S: Simd>(self, simd: S) {
        for batch in self.sides.chunks_mut(MAX_VECTORS * S::F64_LANES) {
            match batch.len().div_ceil(S::F64_LANES) {
                1 => self.factor.substitute::<S, 1>(simd, batch),
                2 => self.factor.substitute::<S, 2>(simd, batch),
                _ => self.factor.substitute::<S, MAX_VECTORS>(simd, batch),
            }
        }
    }
}
