use concrete::{Layer, StressBlock};
use model::Ribs;

/// Bending at the ultimate limit state.
pub trait FlexureRules {
    /// With the code's factors and its limit of ductility.
    fn stress_block(&self) -> StressBlock;

    /// The clause on bending resistance.
    fn bending_clause(&self) -> &'static str;

    /// Whether the code describes the equivalent frames that flatslab builds.
    fn has_equivalent_frames(&self) -> bool;
}

/// One-way shear with no stirrups.
pub trait ShearRules {
    /// The design shear force that a web resists, given its tension steel.
    fn shear_resistance(&self, web_width: f64, tension: Layer) -> f64;

    /// The clause on that resistance.
    fn shear_clause(&self) -> &'static str;

    /// Why these ribs may not be checked in shear as a slab is, if they may not.
    fn ribs_count_as_beams(&self, ribs: &Ribs) -> Option<base::Phrase>;
}

/// ρ, as far as it counts in one-way shear.
pub(crate) fn shear_steel_ratio(web_width: f64, tension: Layer) -> f64 {
    (tension.area / (web_width * tension.depth)).min(0.02)
}
