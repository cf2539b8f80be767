//! The floor under design, with its code and materials.

use base::Code;
use codes::{CrackedFace, Exposure, FloorCode, TensionStiffening};
use concrete::{ByFace, Face, Layer, Materials, Profile, StressBlock};
use model::{Floor, LimitState, LoadKind};

use super::axes::Axes;
use crate::error::Error;

/// fctk,inf over fctm.
pub(crate) const LOWER_TENSILE_STRENGTH: f64 = 0.7;
/// fctk,sup over fctm.
pub(crate) const UPPER_TENSILE_STRENGTH: f64 = 1.3;

/// What every stage needs to know of the floor.
pub(crate) struct DesignBasis<'a> {
    /// As the user drew it.
    pub drawn: &'a Floor,
    /// The same in `axes`.
    pub floor: Floor,
    pub axes: Axes,
    pub code: Box<dyn FloorCode>,
    pub stress_block: StressBlock,
    pub verdicts_only: bool,
}

impl<'a> DesignBasis<'a> {
    pub fn new(drawn: &'a Floor, verdicts_only: bool) -> Result<Self, Error> {
        drawn.validate()?;
        if drawn.load_cases.is_empty() {
            return Err(Error::at_key(
                "self_weight",
                "the floor has no load; turn `self_weight` on, or add `load_cases`",
            ));
        }
        let Some(code) = codes::floor_code(drawn.code, &drawn.concrete, &drawn.steel) else {
            return Err(Error::at_key("code", format!("{} has no rules for floors", drawn.code)));
        };
        let axes = Axes::of(drawn);
        let stress_block = code.stress_block();
        Ok(Self { drawn, floor: axes.local_floor(drawn), axes, code, stress_block, verdicts_only })
    }

    pub fn materials(&self) -> &Materials {
        self.code.materials()
    }

    pub fn punching_code(&self) -> Code {
        self.floor.punching_code.unwrap_or(self.floor.code)
    }

    pub fn tension_stiffening(&self) -> TensionStiffening {
        self.code.tension_stiffening(self.floor.deflection.exponent)
    }

    pub fn crack_width_limit(&self) -> Option<f64> {
        self.floor.deflection.crack_width_limit.or(self.code.crack_width_limit())
    }

    /// The states in which crack width is limited; none if it has no limit.
    pub fn crack_width_states(&self) -> &'static [LimitState] {
        if self.crack_width_limit().is_some() { self.code.crack_width_states() } else { &[] }
    }

    /// Under a service moment. It is nil below the cracking moment of fctk,inf.
    pub fn crack_width(
        &self,
        profile: &Profile,
        tension: Face,
        steel: ByFace<Layer>,
        moment: f64,
    ) -> f64 {
        if moment <= LOWER_TENSILE_STRENGTH * self.code.cracking_moment(profile, tension) {
            return 0.0;
        }
        if steel[tension].area <= 0.0 {
            return f64::INFINITY;
        }
        self.code.crack_width(&CrackedFace::new(self.materials(), profile, tension, steel, moment))
    }

    /// A slab with no columns may span one way, which has the higher minimum.
    pub fn minimum_steel(&self, profile: &Profile, tension: Face, depth: f64) -> f64 {
        let two_way = !self.floor.columns.is_empty();
        self.code.minimum_steel(profile, tension, depth, two_way)
    }

    /// The indices of the load cases of one kind.
    pub fn cases(&self, kind: LoadKind) -> Vec<usize> {
        let cases = &self.floor.load_cases;
        (0..cases.len()).filter(|&case| cases[case].kind == kind).collect()
    }

    /// Only a mesh given over the whole of both faces counts as compression steel.
    pub fn exposure(&self) -> Exposure {
        let slab = &self.floor.slab;
        let mesh = &self.floor.reinforcement.base;
        let layers = mesh.top.iter().chain(&mesh.bottom);
        let areas = layers.map(|bars| bars.map_or(0.0, |bars| bars.area()));
        let lightest = areas.fold(f64::INFINITY, f64::min);
        Exposure {
            compression_ratio: lightest / (slab.section.thickness - slab.cover),
            humidity: self.floor.deflection.humidity,
            notional_size: slab.section.mean_thickness(),
        }
    }

    /// The creep factor at an age, of loads given as for [`Self::loading_age`].
    pub fn creep_until(&self, forces: &[f64], age: f64) -> f64 {
        self.code.creep(&self.exposure(), self.loading_age(forces), age)
    }

    /// The age at which some loads act as one, Σ P t / Σ P (NBR 6118, 17.3.2.1.2). `forces` has one
    /// entry for each load case.
    pub fn loading_age(&self, forces: &[f64]) -> f64 {
        let struck_at = self.floor.deflection.loaded_at;
        let mut total = 0.0;
        let mut weighted = 0.0;
        for (force, case) in forces.iter().zip(&self.floor.load_cases) {
            total += force.abs();
            weighted += force.abs() * case.applied_at.unwrap_or(struck_at);
        }
        if total > 0.0 { weighted / total } else { struck_at }
    }
}
