use base::Trace;
use concrete::{Layer, StressBlock};

use super::named::RHO;
use super::provision::Provision;

/// The limit on the depth of the neutral axis.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Ductility {
    /// x/d.
    pub limit: Provision,
    /// The stress block's depth over x.
    pub block_ratio: f64,
    /// Whether it holds for the bars as built, or only for those that the moment needs.
    pub binds_all_bars: bool,
}

/// Bending at the ultimate limit state.
pub trait FlexureRules {
    /// With the code's factors and its limit of ductility.
    fn stress_block(&self) -> StressBlock;

    /// That limit.
    fn ductility(&self) -> Ductility;

    /// The clause on bending resistance.
    fn bending_clause(&self) -> &'static str;

    /// The least share of an elastic moment that redistribution may leave, δ. `sways` is for a
    /// floor that is part of the frame against wind.
    fn least_moment_share(&self, sways: bool) -> Provision;

    /// The further factor on the design moments and shears of a cantilever of this thickness.
    fn cantilever_factor(&self, thickness: f64, trace: &mut Trace) -> f64;

    /// Whether the code describes the equivalent frames that flatslab builds.
    fn has_equivalent_frames(&self) -> bool;
}

/// One-way shear with no stirrups.
pub trait ShearRules {
    /// The design shear force that a metre of slab resists, given its web and its tension steel.
    fn shear_resistance(&self, web_width: f64, tension: Layer, trace: &mut Trace) -> f64;

    /// The clause on that resistance.
    fn shear_clause(&self) -> &'static str;
}

/// ρ, as far as it counts in one-way shear.
pub(crate) fn shear_steel_ratio(web_width: f64, tension: Layer, trace: &mut Trace) -> f64 {
    let ratio = (tension.area / (web_width * tension.depth)).min(0.02);
    let numbers = [tension.area * 1e4, web_width, tension.depth];
    trace.step(RHO, "", "ρ = min({As} / (10000 × {bw} × {d}); 0.02)", &numbers, ratio)
}
