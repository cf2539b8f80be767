use base::Code;
use concrete::creep::Exposure;
use concrete::{Family, Materials};
use model::{Aggregate, Floor, LimitState, LoadKind};

use crate::axes::Axes;

/// The floor being designed, with what every step needs to know of it.
pub(crate) struct Subject<'a> {
    /// As the user drew it.
    pub drawn: &'a Floor,
    /// The same in `axes`.
    pub floor: Floor,
    pub axes: Axes,
    pub materials: Materials,
    pub verdicts_only: bool,
}

impl<'a> Subject<'a> {
    pub fn new(drawn: &'a Floor, verdicts_only: bool) -> Self {
        let aggregate_factor = match drawn.concrete.aggregate {
            Aggregate::Basalt => 1.2,
            Aggregate::Limestone => 0.9,
            Aggregate::Sandstone => 0.7,
            _ => 1.0,
        };
        let mut materials =
            Materials::new(drawn.code, drawn.concrete.fck, drawn.steel.fyk, aggregate_factor);
        materials.modulus = drawn.concrete.modulus.unwrap_or(materials.modulus);
        let axes = Axes::of(drawn);
        Self { drawn, floor: axes.local_floor(drawn), axes, materials, verdicts_only }
    }

    pub fn punching_code(&self) -> Code {
        self.floor.punching_code.unwrap_or(self.floor.code)
    }

    /// Of three values, the one for NBR 6118, Eurocode 2 or ACI 318.
    pub fn by_family<T>(&self, [nbr, eurocode, aci]: [T; 3]) -> T {
        match self.materials.family {
            Family::Nbr => nbr,
            Family::Eurocode => eurocode,
            Family::Aci => aci,
        }
    }

    pub fn crack_width_limit(&self) -> Option<f64> {
        self.floor.deflection.crack_width_limit.or(self.materials.crack_width_limit())
    }

    /// The states in which crack width is limited. Eurocode 2 has only the user's frequent ones.
    pub fn crack_width_states(&self) -> &'static [LimitState] {
        match self.materials.family {
            _ if self.crack_width_limit().is_none() => &[],
            Family::Eurocode => &[LimitState::QuasiPermanent, LimitState::Frequent],
            _ => &[LimitState::Frequent],
        }
    }

    /// The indices of the load cases of one kind.
    pub fn cases(&self, kind: LoadKind) -> Vec<usize> {
        (0..self.floor.load_cases.len())
            .filter(|&case| self.floor.load_cases[case].kind == kind)
            .collect()
    }

    /// Only a mesh given over the whole of both faces counts as compression steel.
    pub fn exposure(&self) -> Exposure {
        let (slab, base) = (&self.floor.slab, &self.floor.reinforcement.base);
        let areas =
            base.top.iter().chain(&base.bottom).map(|bars| bars.map_or(0.0, |bars| bars.area()));
        Exposure {
            compression_ratio: areas.fold(f64::INFINITY, f64::min)
                / (slab.section.thickness - slab.cover),
            humidity: self.floor.deflection.humidity,
            notional_size: slab.section.mean_thickness(),
        }
    }

    /// The creep factor at an age, of loads given as for [`Self::loading_age`].
    pub fn creep_until(&self, forces: impl Iterator<Item = f64>, age: f64) -> f64 {
        self.materials.creep(&self.exposure(), self.loading_age(forces), age)
    }

    /// The age at which some loads act as one, Σ P t / Σ P (NBR 6118, 17.3.2.1.2). `forces` has one
    /// entry for each load case.
    pub fn loading_age(&self, forces: impl Iterator<Item = f64>) -> f64 {
        let stripped = self.floor.deflection.loaded_at;
        let terms = forces
            .zip(&self.floor.load_cases)
            .map(|(force, case)| (force.abs(), case.applied_at.unwrap_or(stripped)));
        let (total, moment) = terms.fold((0.0, 0.0), |(total, moment), (force, age)| {
            (total + force, moment + force * age)
        });
        if total > 0.0 { moment / total } else { stripped }
    }
}
