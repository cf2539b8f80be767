//! A service load, and the secant stiffness that each section's curvature gives under it.

use concrete::{ByFace, Cracking, EffectiveInertia, Face};
use solver::{Triple, vectorized};

use crate::element::{Bar, LANES, Lanes, Number, Triangle, add};
use crate::{Loading, Stiffness, Structure};

/// A load, and how the sections crack under it.
#[derive(Debug, Clone, Copy)]
pub struct ServiceState<'a> {
    /// The whole service load, not an increment.
    pub loading: &'a Loading,
    /// The law of tension stiffening between the uncracked and the cracked section.
    pub effective_inertia: EffectiveInertia,
    /// For each section, in sagging and in hogging.
    pub sections: &'a [ByFace<Cracking>],
    /// Multiplies the curvature at which cracking starts.
    pub strength_factor: f64,
    /// What earlier loads left: no section is stiffer than this.
    pub history: &'a Stiffness,
    /// Displacements near the answer, to start from.
    pub start: Option<&'a [Triple]>,
}

const NODES_AHEAD: usize = 8;

type Indices = [usize; LANES];

/// Asks for the items that are used two steps on, as a step is too long for the processor to.
#[inline(always)]
fn look_ahead<T>(items: &[T], first: usize, step: usize) {
    solver::prefetch(items, first + 2 * step, step);
}

/// The elements from `first` on that are worked side by side. The last one fills any spare lanes.
#[inline(always)]
fn pack<T>(elements: &[T], first: usize) -> (Indices, [&T; LANES]) {
    let indices = [0, 1, 2, 3].map(|lane| (first + lane).min(elements.len() - 1));
    (indices, indices.map(|index| &elements[index]))
}

/// The sections along x and along y of some triangles.
#[inline(always)]
fn sections_of(triangles: Indices, bar_count: usize) -> [Indices; 2] {
    [0, 1].map(|axis| triangles.map(|index| bar_count + 2 * index + axis))
}

#[inline(always)]
fn store(values: Lanes, sections: Indices, all: &mut [f64]) {
    for (section, value) in sections.into_iter().zip(values.0) {
        all[section] = value;
    }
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
        for (lane, node) in nodes.into_iter().enumerate().take(count) {
            let own = [force.0[lane], about_x.0[lane], about_y.0[lane]];
            add(&mut residual[node as usize], -1.0, own);
        }
    }
}

impl ServiceState<'_> {
    #[inline(always)]
    fn ratios(&self, sections: Indices, curvatures: Lanes) -> Lanes {
        let law =
            |lane: usize| &self.sections[sections[lane]][Face::stretched_by(curvatures.0[lane])];
        let laws = [law(0), law(1), law(2), law(3)];
        let earlier = |section: usize| *self.history.ratios.get(section).unwrap_or(&f64::INFINITY);
        let left = Lanes::of(laws, |law| law.max_ratio).min(Lanes::of(sections, earlier));
        let onsets = Lanes::of(laws, |law| law.curvature) * self.strength_factor;
        let spare = onsets - curvatures.abs();
        if spare.0.iter().fold(true, |all, &spare| all & (spare >= 0.0)) {
            return left;
        }
        let strains = curvatures.abs() / onsets;
        let cracked = Lanes::of(laws, |law| law.cracked_ratio);
        let shares = Lanes(self.effective_inertia.ratios_at_curvatures(strains.0, cracked.0));
        left.min(Lanes::of(laws, |law| law.uncracked_ratio) * shares)
    }

    /// Each direction cracks under its own moment. Curvature across it adds to that moment by
    /// Poisson's effect, less so the more that the other direction has cracked.
    #[inline(always)]
    fn plate_curvatures(
        &self,
        sections: [Indices; 2],
        poisson: Lanes,
        [x, y, _]: [Lanes; 3],
    ) -> [Lanes; 2] {
        if poisson.0 == [0.0; LANES] {
            return [x, y];
        }
        let one = Lanes::splat(1.0);
        let as_strip = one / (one - poisson * poisson);
        let x = x * as_strip;
        let y = y * as_strip;
        let x_alone = self.ratios(sections[0], x);
        let y_alone = self.ratios(sections[1], y);
        [
            x + poisson * (y_alone / x_alone).min(one) * y,
            y + poisson * (x_alone / y_alone).min(one) * x,
        ]
    }

    /// The curvature that cracks each section, sagging positive.
    pub fn curvatures(&self, structure: &Structure, displacements: &[Triple]) -> Vec<f64> {
        let bars = &structure.elements.bars;
        let triangles = &structure.elements.triangles;
        let mut all: Vec<f64> =
            bars.iter().map(|bar| bar.curvature(&bar.gather(displacements))).collect();
        all.resize(structure.section_count(), 0.0);
        for first in (0..triangles.len()).step_by(LANES) {
            let (indices, own) = pack(triangles, first);
            let triangle = Triangle::side_by_side(own);
            let sections = sections_of(indices, bars.len());
            let strain = triangle.strain(&triangle.gather(displacements));
            let [x, y] =
                self.plate_curvatures(sections, triangle.rigidity.poisson, strain.curvature);
            store(x, sections[0], &mut all);
            store(y, sections[1], &mut all);
        }
        all
    }
}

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
        let bars = &self.elements.bars;
        let triangles = &self.elements.triangles;
        vectorized(
            #[inline(always)]
            || {
                for first in (0..bars.len()).step_by(LANES) {
                    look_ahead(bars, first, LANES);
                    let (sections, own) = pack(bars, first);
                    let bar = Bar::side_by_side(own);
                    for secant in &mut *secants {
                        secant.take_bars(&bar, sections, bars.len() - first);
                    }
                }
                for first in (0..triangles.len()).step_by(LANES) {
                    // A triangle is longer than a cache line, so it is counted in numbers.
                    let numbers = LANES * size_of::<Triangle>() / size_of::<f64>();
                    look_ahead(std::slice::from_ref(&triangles[first].area), 0, numbers);
                    let (indices, own) = pack(triangles, first);
                    let triangle = Triangle::side_by_side(own);
                    let sections = sections_of(indices, bars.len());
                    for secant in &mut *secants {
                        secant.take_triangles(&triangle, sections, triangles.len() - first);
                    }
                }
            },
        );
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
