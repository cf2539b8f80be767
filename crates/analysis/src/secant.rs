//! The pass over the elements in each iteration of cracking, a few side by side.

use std::hint::black_box;

use solver::{Triple, vectorized};

use crate::element::{Bar, LANES, Lanes, Number, Triangle, add};
use crate::service_state::{Indices, pack, sections_of, store};
use crate::{ServiceState, Stiffness, Structure};

/// So many stay in the cache while one state after another passes over them.
const BARS_IN_A_BLOCK: usize = 512;
const TRIANGLES_IN_A_BLOCK: usize = 256;
const NODES_AHEAD: usize = 8;

/// One state's pass over the elements.
pub(crate) struct Secant<'a> {
    pub state: &'a ServiceState<'a>,
    pub displacements: &'a [Triple],
    /// Whether no ratio may rise.
    pub cracks_stay: bool,
    pub stiffness: &'a mut Stiffness,
    pub residual: &'a mut [Triple],
}

impl Structure {
    /// Gives each state its secant stiffness, and the loads that this leaves unanswered. They share
    /// one reading of the elements.
    pub(crate) fn find_residuals(&self, secants: &mut [Secant]) {
        for secant in &mut *secants {
            secant.residual.copy_from_slice(&secant.state.loading.nodal);
            for seat in self.springs(secant.stiffness) {
                let node = seat.node as usize;
                let force = seat.spring_force(&secant.displacements[node]);
                add(&mut secant.residual[node], -1.0, force);
            }
        }
        vectorized(
            #[inline(always)]
            || {
                pass_over_bars(&self.elements.bars, secants);
                pass_over_triangles(&self.elements.triangles, self.elements.bars.len(), secants);
            },
        );
    }
}

#[inline(always)]
fn pass_over_bars(bars: &[Bar], secants: &mut [Secant]) {
    let mut packed = Vec::new();
    for start in (0..bars.len()).step_by(BARS_IN_A_BLOCK) {
        packed.clear();
        for first in (start..bars.len()).take(BARS_IN_A_BLOCK).step_by(LANES) {
            look_ahead(bars, first, LANES);
            let (sections, own) = pack(bars, first);
            packed.push((sections, Bar::side_by_side(own)));
        }
        for secant in &mut *secants {
            for (sections, bar) in &packed {
                secant.take_bars(bar, *sections, bars.len() - sections[0]);
            }
        }
    }
}

#[inline(always)]
fn pass_over_triangles(triangles: &[Triangle], bar_count: usize, secants: &mut [Secant]) {
    // A triangle is longer than a cache line, so it is counted in numbers.
    const NUMBERS: usize = LANES * size_of::<Triangle>() / size_of::<f64>();
    let mut packed = Vec::new();
    for start in (0..triangles.len()).step_by(TRIANGLES_IN_A_BLOCK) {
        packed.clear();
        for first in (start..triangles.len()).take(TRIANGLES_IN_A_BLOCK).step_by(LANES) {
            look_ahead(std::slice::from_ref(&triangles[first].area), 0, NUMBERS);
            let (indices, own) = pack(triangles, first);
            packed.push((indices, Triangle::side_by_side(own)));
        }
        for secant in &mut *secants {
            for (indices, triangle) in &packed {
                let sections = sections_of(*indices, bar_count);
                secant.take_triangles(triangle, sections, triangles.len() - indices[0]);
            }
        }
    }
}

impl Secant<'_> {
    #[inline(always)]
    fn update(&mut self, sections: Indices, curvatures: Lanes) -> Lanes {
        let all = &mut self.stiffness.ratios;
        let mut ratios = self.state.ratios(sections, curvatures);
        if self.cracks_stay {
            ratios = ratios.min(Lanes::of(sections, |section| all[section]));
        }
        store(ratios, sections, all);
        ratios
    }

    #[inline(always)]
    fn take_bars(&mut self, bar: &Bar<Lanes>, sections: Indices, count: usize) {
        look_ahead(self.state.sections, sections[0], LANES);
        // A grillage's nodes are met in order, on two rows.
        for nodes in bar.nodes {
            let node = nodes[LANES - 1] as usize + NODES_AHEAD;
            solver::prefetch(self.displacements, node, 1);
            solver::prefetch(self.residual, node, 1);
        }
        let ends = bar.gather(self.displacements);
        let ratios = self.update(sections, bar.curvature(&ends));
        resist(self.residual, bar.nodes, bar.forces(bar.stress(&ends, ratios)), count);
    }

    #[inline(always)]
    fn take_triangles(&mut self, triangle: &Triangle<Lanes>, sections: [Indices; 2], count: usize) {
        look_ahead(self.state.sections, sections[0][0], 2 * LANES);
        let strain = triangle.strain(&triangle.gather(self.displacements));
        let poisson = triangle.rigidity.poisson;
        let [x, y] = self.state.plate_curvatures(sections, poisson, strain.curvature);
        let ratios = [self.update(sections[0], x), self.update(sections[1], y)];
        resist(self.residual, triangle.nodes, triangle.forces(&strain, ratios), count);
    }
}

/// Asks for the items that are used two steps on, as a step is too long for the processor to.
#[inline(always)]
fn look_ahead<T>(items: &[T], first: usize, step: usize) {
    solver::prefetch(items, first + 2 * step, step);
}

/// Takes the forces of the first `count` elements from their nodes.
#[inline(always)]
fn resist<const N: usize>(
    residual: &mut [Triple],
    nodes: [[u32; LANES]; N],
    forces: [[Lanes; 3]; N],
    count: usize,
) {
    for (nodes, [force, about_x, about_y]) in nodes.into_iter().zip(forces) {
        // Otherwise the compiler splits the forces' own arithmetic into lanes too.
        let [force, about_x, about_y] = [black_box(force), black_box(about_x), black_box(about_y)];
        for (lane, node) in nodes.into_iter().enumerate().take(count) {
            let own = [force.0[lane], about_x.0[lane], about_y.0[lane]];
            add(&mut residual[node as usize], -1.0, own);
        }
    }
}
