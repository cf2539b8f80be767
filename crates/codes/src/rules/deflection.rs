use concrete::EffectiveInertia;
use model::{FittingKind, Occupancy};

use super::materials::Notation;

/// What creep and shrinkage depend on, beside the concrete.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Exposure {
    /// ρ', the ratio of compression steel.
    pub compression_ratio: f64,
    /// From 0 to 1.
    pub humidity: f64,
    /// h₀ = 2 Ac/u.
    pub notional_size: f64,
}

/// How a code lets stiffness fall with cracking.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct TensionStiffening {
    /// The secant inertia at a moment.
    pub law: EffectiveInertia,
    /// The share of the cracking moment at which stiffness starts to fall.
    pub onset: f64,
    /// Whether every stiffness is the one that the largest service load leaves.
    pub at_largest_service_load: bool,
}

/// How a code gets from the immediate deflection to the long-term one.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum LongTermMethod {
    /// One factor on the immediate deflection stands for creep and shrinkage.
    Multiplier,
    /// The concrete's modulus is divided by 1 + φ, and shrinkage adds a curvature.
    EffectiveModulus {
        /// The final εcs.
        shrinkage: f64,
        /// Its symbol and clause.
        notation: Notation,
    },
}

/// The span over a divisor, and at most a fixed length.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Limit {
    divisor: f64,
    cap: f64,
}

/// The limits on every panel.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct PanelLimits {
    /// On the long-term deflection less camber.
    pub appearance: Limit,
    /// On the deflection under variable load.
    pub vibration: Option<Limit>,
    /// On the camber itself.
    pub camber: Limit,
    /// Where the code gives these limits, and those of fittings.
    pub clause: &'static str,
}

/// The limits under one fitting.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct FittingLimits {
    /// On the deflection after it is built.
    pub after: Limit,
    /// On the long-term deflection less camber.
    pub total: Option<Limit>,
    /// On its distortion, in radians.
    pub rotation: Option<f64>,
}

/// Stiffness in service, creep, and the limits on deflection.
pub trait DeflectionRules {
    /// `branson_exponent` is the model's, for a code that uses it.
    fn tension_stiffening(&self, branson_exponent: f64) -> TensionStiffening;

    /// The creep between two ages, as a multiple of the immediate deformation. An infinite age is
    /// the end of the structure's life.
    fn creep(&self, exposure: &Exposure, loaded_at: f64, age: f64) -> f64;

    /// The symbol and clause of that factor.
    fn creep_notation(&self) -> Notation;

    /// How creep and shrinkage enter the deflection.
    fn long_term_method(&self, exposure: &Exposure) -> LongTermMethod;

    /// The limits that hold whatever stands on the slab.
    fn panel_limits(&self) -> PanelLimits;

    /// The limits that protect a fitting.
    fn fitting_limits(&self, kind: FittingKind) -> FittingLimits;

    /// Whether the deflection after a fitting is built takes in the live load that is not sustained.
    fn fittings_feel_all_live_load(&self) -> bool;

    /// In Hz: no floor may have a lower one.
    fn minimum_frequency(&self) -> Option<f64>;

    /// In Hz: what a simple test of comfort asks for, which a fuller study may replace.
    fn comfortable_frequency(&self, occupancy: Occupancy) -> Option<f64>;

    /// The clause on natural frequency; empty if there is none.
    fn frequency_clause(&self) -> &'static str;
}

impl Limit {
    pub(crate) const fn span_over(divisor: f64) -> Self {
        Self { divisor, cap: f64::INFINITY }
    }

    pub(crate) const fn at_most(self, cap: f64) -> Self {
        Self { cap, ..self }
    }

    /// The deflection allowed in a span.
    pub fn of(self, span: f64) -> f64 {
        (span / self.divisor).min(self.cap)
    }

    /// As a formula, such as `ℓ/500 ≤ 10 mm`.
    pub fn rule(self) -> String {
        if self.cap.is_finite() {
            format!("ℓ/{} ≤ {:.0} mm", self.divisor, self.cap * 1e3)
        } else {
            format!("ℓ/{}", self.divisor)
        }
    }
}

impl FittingLimits {
    pub(crate) const fn after(after: Limit) -> Self {
        Self { after, total: None, rotation: None }
    }

    /// For a code that tells only the fittings that deflection damages from the rest.
    pub(crate) fn by_brittleness(kind: FittingKind, brittle: Limit, tolerant: Limit) -> Self {
        let limits = model::ByFitting {
            masonry: brittle,
            light_partition: tolerant,
            flat_floor: brittle,
            glued_ceiling: brittle,
            hung_ceiling: tolerant,
        };
        Self::after(limits.of(kind))
    }
}

impl Exposure {
    /// 1 + 50 ρ': how much compression steel holds creep back.
    pub(crate) fn restraint(&self) -> f64 {
        1.0 + 50.0 * self.compression_ratio
    }
}
