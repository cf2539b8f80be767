//! Forward through both halves at once, through the separator, and back.

use std::array::from_fn;
use std::marker::PhantomData;

use bytemuck::{Zeroable, cast_slice, cast_slice_mut};
use pulp::{Arch, Simd, WithSimd};
use rayon::prelude::*;

use crate::factor::HalfFactor;
use crate::many_sides::ManySides;
use crate::one_side::OneSide;
use crate::pattern::ABSENT;
use crate::real::Real;
use crate::storage::{OVERRUN, Storage};
use crate::supernode::{Kernel, Supernode};
use crate::{Factor, Triple};

/// Three vectors for each of a node's three freedoms are what the registers hold.
const MAX_VECTORS: usize = 3;
const NODES_PER_TASK: usize = 2048;

struct Substitution<'a, 'b> {
    factor: &'a Factor<'a>,
    sides: &'a mut [&'b mut [Triple]],
    is_alone: bool,
}

impl Factor<'_> {
    /// Replaces each right-hand side by its solution, which does not depend on the others.
    pub fn solve(&self, sides: &mut [&mut [Triple]]) {
        Arch::new().dispatch(Substitution { factor: self, sides, is_alone: false });
    }

    /// The same for one side, sooner, and rounded differently.
    pub fn solve_alone(&self, side: &mut [Triple]) {
        Arch::new().dispatch(Substitution { factor: self, sides: &mut [side], is_alone: true });
    }

    fn swap_spare_rows(&self, rows: &mut [Storage; 2]) {
        if let Ok(mut spare) = self.spare_rows.lock() {
            std::mem::swap(&mut *spare, rows);
        }
    }

    fn substitute<K: Kernel>(&self, kernel: K, sides: &mut [&mut [Triple]]) {
        let mut storage = Default::default();
        self.swap_spare_rows(&mut storage);
        let mut xs: Vec<&mut [K::Row]> = (storage.iter_mut().zip(&self.halves))
            .map(|(storage, half)| storage.scratch(3 * half.half.nodes.len()))
            .collect();
        self.for_each_half(&mut xs, &|half, x| half.forward(kernel, sides, x));

        let width = 3 * self.pattern.separator.len();
        let mut shared = vec![K::Row::zeroed(); width];
        for (rows, &node) in shared.chunks_exact_mut(3).zip(&self.pattern.separator) {
            gather::<K>(rows, node as usize, sides);
        }
        for x in &xs {
            let passed_on: &[K::Real] = cast_slice(&x[x.len() - width..]);
            for (sum, &value) in cast_slice_mut::<_, K::Real>(&mut shared).iter_mut().zip(passed_on)
            {
                *sum = *sum + value;
            }
        }
        let factor = self.separator.entries();
        let separator =
            Supernode { first: 0, width, pivots: width, rows_below: &[], factor, start: 0 };
        let mut work = vec![K::Row::zeroed(); width + OVERRUN];
        kernel.vectorize(
            #[inline(always)]
            || {
                kernel.forward(&separator, &mut shared, &mut work);
                kernel.backward(&separator, &mut shared, &mut work);
            },
        );

        self.for_each_half(&mut xs, &|half, x| half.backward(kernel, x, &shared));
        let reals: Vec<&[K::Real]> = xs.iter().map(|x| cast_slice(x)).collect();
        self.scatter(&reals, K::SIDES, sides);
        self.swap_spare_rows(&mut storage);
    }

    fn for_each_half<T: Send>(&self, own: &mut [T], work: &(dyn Fn(&HalfFactor, &mut T) + Sync)) {
        match (&self.halves[..], own) {
            ([near, far], [first, second]) => {
                rayon::join(|| work(near, first), || work(far, second));
            }
            (halves, own) => halves.iter().zip(own).for_each(|(half, own)| work(half, own)),
        }
    }

    fn scatter<R: Real>(&self, xs: &[&[R]], lanes: usize, sides: &mut [&mut [Triple]]) {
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
                        chunk[node] = from_fn(|k| rows[k * lanes + lane].into());
                    }
                }
            }
        });
    }
}

/// Fills a node's three rows, with a side in each lane.
#[inline(always)]
fn gather<K: Kernel>(rows: &mut [K::Row], node: usize, sides: &[&mut [Triple]]) {
    rows.fill(K::Row::zeroed());
    let reals: &mut [K::Real] = cast_slice_mut(rows);
    for (lane, side) in sides.iter().enumerate().take(K::SIDES) {
        for (k, value) in side[node].into_iter().enumerate() {
            reals[k * K::SIDES + lane] = Real::round(value);
        }
    }
}

impl HalfFactor<'_> {
    /// The separator's rows end up with what the interior passes on to them.
    fn forward<K: Kernel>(&self, kernel: K, sides: &[&mut [Triple]], x: &mut [K::Row]) {
        let (interior, separator) = x.split_at_mut(3 * self.half.interior_count);
        separator.fill(K::Row::zeroed());
        let interior = interior.as_chunks_mut::<3>().0;
        for (node, &place) in self.half.place.iter().enumerate() {
            if let Some(rows) = interior.get_mut(place as usize) {
                gather::<K>(rows, node, sides);
            }
        }
        let mut work = vec![K::Row::zeroed(); self.half.tallest + OVERRUN];
        kernel.vectorize(
            #[inline(always)]
            || {
                for index in 0..self.supernode_count() {
                    kernel.forward(&self.supernode(index), x, &mut work);
                }
            },
        );
    }

    fn backward<K: Kernel>(&self, kernel: K, x: &mut [K::Row], shared: &[K::Row]) {
        x[3 * self.half.interior_count..].copy_from_slice(shared);
        let mut work = vec![K::Row::zeroed(); self.half.tallest + OVERRUN];
        kernel.vectorize(
            #[inline(always)]
            || {
                for index in (0..self.supernode_count()).rev() {
                    kernel.backward(&self.supernode(index), x, &mut work);
                }
            },
        );
    }
}

impl Substitution<'_, '_> {
    fn in_precision<S: Simd, R: Real>(self, simd: S) {
        let Self { factor, sides, is_alone } = self;
        let real = PhantomData::<R>;
        if is_alone {
            return factor.substitute(OneSide(simd, real), sides);
        }
        let in_a_vector = ManySides::<S, R, 1>::SIDES;
        for batch in sides.chunks_mut(MAX_VECTORS * in_a_vector) {
            match batch.len().div_ceil(in_a_vector) {
                1 => factor.substitute(ManySides::<S, R, 1>(simd, real), batch),
                2 => factor.substitute(ManySides::<S, R, 2>(simd, real), batch),
                _ => factor.substitute(ManySides::<S, R, MAX_VECTORS>(simd, real), batch),
            }
        }
    }
}

impl WithSimd for Substitution<'_, '_> {
    type Output = ();

    fn with_simd<S: Simd>(self, simd: S) {
        if self.factor.is_rounded {
            self.in_precision::<S, f32>(simd);
        } else {
            self.in_precision::<S, f64>(simd);
        }
    }
}
