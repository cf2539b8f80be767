//! A service load, and the secant stiffness that each section's curvature gives under it.

use concrete::{ByFace, Cracking, EffectiveInertia, Face};
use solver::Triple;

use crate::element::{LANES, Lanes, Number, Triangle};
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

pub(crate) type Indices = [usize; LANES];

/// The elements from `first` on that are worked side by side. The last one fills any spare lanes.
#[inline(always)]
pub(crate) fn pack<T>(elements: &[T], first: usize) -> (Indices, [&T; LANES]) {
    let indices = [0, 1, 2, 3].map(|lane| (first + lane).min(elements.len() - 1));
    (indices, indices.map(|index| &elements[index]))
}

/// The sections along x and along y of some triangles.
#[inline(always)]
pub(crate) fn sections_of(triangles: Indices, bar_count: usize) -> [Indices; 2] {
    [0, 1].map(|axis| triangles.map(|index| bar_count + 2 * index + axis))
}

#[inline(always)]
pub(crate) fn store(values: Lanes, sections: Indices, all: &mut [f64]) {
    for (section, value) in sections.into_iter().zip(values.0) {
        all[section] = value;
    }
}

impl ServiceState<'_> {
    #[inline(always)]
    pub(crate) fn ratios(&self, sections: Indices, curvatures: Lanes) -> Lanes {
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
    pub(crate) fn plate_curvatures(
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
