//! The floor under design, with its code and materials.

use std::sync::OnceLock;

use base::{Code, Point, Trace, phrase};
use codes::{CrackedFace, Exposure, FloorCode, TensionStiffening};
use concrete::{ByFace, Face, Layer, Materials, Profile, StressBlock};
use layout::SupportLayout;
use model::{Floor, LimitState, LoadKind, Method};

use super::axes::Axes;
use super::named::{CRACKING_MOMENT, SERVICE_MOMENT, SHORT_OVERHANG, STEEL_STRESS};
use crate::error::Error;

/// fctk,inf over fctm.
pub(crate) const LOWER_TENSILE_STRENGTH: f64 = 0.7;
/// fctk,sup over fctm.
pub(crate) const UPPER_TENSILE_STRENGTH: f64 = 1.3;

/// Of the cracking moment.
const NEGLIGIBLE: f64 = 0.01;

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
    supports: OnceLock<SupportLayout>,
}

impl<'a> DesignBasis<'a> {
    pub fn new(drawn: &'a Floor, verdicts_only: bool) -> Result<Self, Error> {
        drawn.validate()?;
        if drawn.load_cases.is_empty() {
            return Err(Error::at_key(
                "self_weight",
                phrase!(
                    "the floor has no load; turn `self_weight` on, or add `load_cases`",
                    "o pavimento não tem carga; ligue `self_weight`, ou acrescente `load_cases`"
                ),
            ));
        }
        let Some(code) = codes::floor_code(drawn.code, &drawn.concrete, &drawn.steel) else {
            return Err(Error::at_key(
                "code",
                phrase!(
                    "{code} has no rules for floors",
                    "{code} não tem regras para pavimentos",
                    code = drawn.code
                ),
            ));
        };
        let axes = Axes::of(drawn);
        let stress_block = code.stress_block();
        let floor = axes.local_floor(drawn);
        Ok(Self {
            drawn,
            floor,
            axes,
            code,
            stress_block,
            verdicts_only,
            supports: OnceLock::new(),
        })
    }

    /// Found when it is first wanted, since a linear run has no use for it.
    pub fn supports(&self) -> &SupportLayout {
        self.supports.get_or_init(|| SupportLayout::of(&self.floor))
    }

    /// The longer of the two spans that adjoin a support or a load, along x and along y.
    pub fn longer_spans(&self, at: Point) -> [f64; 2] {
        self.supports().adjoining_spans(at).map(|[before, after]| before.max(after)).into_array()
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

    /// That of fctk,inf.
    pub fn least_cracking_moment(&self, profile: &Profile, tension: Face) -> f64 {
        LOWER_TENSILE_STRENGTH * self.code.cracking_moment(profile, tension)
    }

    /// Under a service moment. It is nil below the least cracking moment.
    pub fn crack_width(
        &self,
        profile: &Profile,
        tension: Face,
        steel: ByFace<Layer>,
        moment: f64,
        trace: &mut Trace,
    ) -> f64 {
        trace.given(SERVICE_MOMENT, "Ms", moment);
        let cracking = self.least_cracking_moment(profile, tension);
        if moment <= trace.given(CRACKING_MOMENT, "Mr,inf", cracking) {
            return 0.0;
        }
        if steel[tension].area <= 0.0 {
            return f64::INFINITY;
        }
        let face = CrackedFace::new(self.materials(), profile, tension, steel, moment);
        trace.given(STEEL_STRESS, "σs", face.stress / 1e3);
        self.code.crack_width(&face, trace)
    }

    /// The hogging that is left to concrete with no top bars: 0.8 fctd W (EN 1992-1-1, 12.3.1).
    pub fn plain_resistance(&self, profile: &Profile) -> f64 {
        0.8 * self.code.design_tensile_strength().kpa() * profile.section_modulus(Face::Top)
    }

    /// A moment under this needs no bars of its own.
    pub fn negligible_moment(&self, profile: &Profile, tension: Face) -> f64 {
        NEGLIGIBLE * self.code.cracking_moment(profile, tension)
    }

    /// The code's further factor on an overhang's forces. `share` is how far it is a cantilever.
    pub fn cantilever_factor(&self, share: f64, thickness: f64, trace: &mut Trace) -> f64 {
        if share <= 0.0 {
            return 1.0;
        }
        let whole = self.code.cantilever_factor(thickness, trace);
        if share >= 1.0 || whole <= 1.0 {
            return whole;
        }
        let equation = "γn,ef = 1 + {k} × ({γn} − 1)";
        trace.step(SHORT_OVERHANG, "", equation, &[share, whole], 1.0 + share * (whole - 1.0))
    }

    /// The ratio that the method's own moments have in them.
    pub fn poisson(&self) -> f64 {
        if self.floor.analysis.method == Method::Plate { self.floor.concrete.poisson } else { 0.0 }
    }

    /// The higher of the model's and the code's, in Hz.
    pub fn minimum_frequency(&self) -> Option<f64> {
        let given = self.floor.deflection.least_frequency;
        given.into_iter().chain(self.code.minimum_frequency()).reduce(f64::max)
    }

    /// The indices of the load cases of one kind.
    pub fn cases(&self, kind: LoadKind) -> Vec<usize> {
        let cases = &self.floor.load_cases;
        (0..cases.len()).filter(|&case| cases[case].kind == kind).collect()
    }

    /// With no compression steel, which each panel has for itself.
    pub fn exposure(&self) -> Exposure {
        let slab = &self.floor.slab;
        Exposure {
            compression_ratio: 0.0,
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
