use base::Stress;

/// A concrete and its steel, with the values that a code gives them.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Materials {
    /// The concrete's characteristic cylinder strength.
    pub fck: Stress,
    /// The steel's characteristic yield strength.
    pub fyk: Stress,
    /// The concrete's secant modulus.
    pub modulus: Stress,
    /// Es.
    pub steel_modulus: Stress,
    /// fctm, or the modulus of rupture.
    pub tensile_strength: Stress,
}

impl Materials {
    /// αe = Es/Ec.
    pub fn modular_ratio(&self) -> f64 {
        self.steel_modulus / self.modulus
    }
}
