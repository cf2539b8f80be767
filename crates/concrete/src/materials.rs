use base::Stress;

use crate::{ByFace, Face, Layer, Profile};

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

    /// αe S/I, sagging positive: the curvature for a unit of shrinkage, of the section cracked at
    /// `tension`, or uncracked. `creep` raises the modular ratio by 1 + φ.
    pub fn shrinkage_warping(
        &self,
        profile: &Profile,
        tension: Option<Face>,
        steel: ByFace<Layer>,
        creep: f64,
    ) -> f64 {
        let modular_ratio = self.modular_ratio() * (1.0 + creep);
        let (axis_from_top, inertia) = match tension {
            None => (profile.centroid_from(Face::Top), profile.inertia()),
            Some(face) => {
                let cracked = profile.cracked(face, steel, modular_ratio);
                let from_top = match face {
                    Face::Bottom => cracked.neutral_axis,
                    Face::Top => profile.depth - cracked.neutral_axis,
                };
                (from_top, cracked.inertia)
            }
        };
        let ByFace { bottom, top } = steel;
        let first_moment = bottom.area * (bottom.depth - axis_from_top)
            + top.area * (profile.depth - top.depth - axis_from_top);
        if inertia > 0.0 { modular_ratio * first_moment / inertia } else { 0.0 }
    }
}
