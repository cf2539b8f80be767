use base::Stress;
use concrete::Materials;

/// How a code writes a value, and where it defines it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Notation {
    /// Such as `Ecs`.
    pub symbol: &'static str,
    /// Such as `8.2.8`.
    pub clause: &'static str,
}

/// The notation of the material values that a report lists.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct MaterialNotation {
    /// The concrete's secant modulus.
    pub modulus: Notation,
    /// The steel's.
    pub steel_modulus: Notation,
    /// The tensile strength that cracking is judged by.
    pub tensile_strength: Notation,
    /// The moment at which a section cracks.
    pub cracking_moment: Notation,
}

/// Strengths and moduli.
pub trait MaterialRules {
    /// The code's values, with the model's modulus where it gives one.
    fn materials(&self) -> &Materials;

    /// The tension that plain concrete may be counted on for.
    fn design_tensile_strength(&self) -> Stress;

    /// Symbols and clauses for a report.
    fn material_notation(&self) -> MaterialNotation;
}
