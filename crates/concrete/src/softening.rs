//! How stiffness falls with cracking. The laws are written in terms of moment; they are inverted
//! here to take curvature, which is what an iteration on displacements knows.

use crate::{Face, Family, Layer, Materials, Profile};

/// A face with no steel keeps this share of its stiffness, so that the slab stays solvable.
const LEAST_CRACKED_RATIO: f64 = 0.02;

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Softening {
    /// I = (Mr/M)ⁿ Ic + (1 − (Mr/M)ⁿ) III (NBR 6118, 17.3.2.1.1).
    Branson { exponent: f64 },
    /// 1/I = ζ/III + (1 − ζ)/Ic, ζ = 1 − (M₀/M)² (EN 1992-1-1, 7.4.3; ACI 318-19, 24.2.3.5).
    Interpolated,
}

/// When a section cracks in one sense of bending, and what is left of it.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Cracking {
    pub curvature: f64,
    /// III/Ic.
    pub cracked_ratio: f64,
}

impl Softening {
    /// I/Ic at a moment that is `overload` times the one that starts the softening.
    pub fn ratio_at_moment(self, overload: f64, cracked_ratio: f64) -> f64 {
        match self {
            _ if overload <= 1.0 => 1.0,
            Self::Branson { exponent } => {
                cracked_ratio + (1.0 - cracked_ratio) * overload.powf(-exponent)
            }
            Self::Interpolated => cracked_ratio / (1.0 - (1.0 - cracked_ratio) / overload.powi(2)),
        }
    }

    /// I/Ic at a curvature that is `strain` times the one that starts the softening.
    #[inline]
    pub fn ratio_at_curvature(self, strain: f64, cracked_ratio: f64) -> f64 {
        if strain <= 1.0 {
            return 1.0;
        }
        let (bare, stiffening) = (strain * cracked_ratio, 1.0 - cracked_ratio);
        let overload = match self {
            Self::Branson { exponent } => {
                branson_overload(strain, bare, strain * stiffening, exponent)
            }
            Self::Interpolated => (bare + (bare * bare + 4.0 * stiffening).sqrt()) / 2.0,
        };
        overload / strain
    }
}

/// The root of m = bare + stiffening / mⁿ by Newton's method, which concavity keeps safe.
#[inline]
fn branson_overload(strain: f64, bare: f64, stiffening: f64, exponent: f64) -> f64 {
    let mut m = strain.sqrt().sqrt().max(bare);
    for _ in 0..50 {
        let power = if exponent == 4.0 { (m * m) * (m * m) } else { m.powf(exponent) };
        let step = m * ((m - bare) * power - stiffening) / (m * power + exponent * stiffening);
        m -= step;
        if step.abs() < 1e-4 {
            break;
        }
    }
    m
}

impl Materials {
    pub fn softening(&self, branson_exponent: f64) -> Softening {
        match self.family {
            Family::Nbr => Softening::Branson { exponent: branson_exponent },
            Family::Eurocode | Family::Aci => Softening::Interpolated,
        }
    }

    /// Softening starts at Mr in NBR 6118, at √β Mcr with β = 0.5 in EN 1992-1-1, and at ⅔ Mcr in
    /// ACI 318-19. `creep` raises the modular ratio by 1 + φ.
    pub fn cracking(
        &self,
        profile: &Profile,
        tension: Face,
        layers: [Layer; 2],
        creep: f64,
    ) -> Cracking {
        let onset = match self.family {
            Family::Nbr => 1.0,
            Family::Eurocode => 0.5_f64.sqrt(),
            Family::Aci => 2.0 / 3.0,
        };
        let gross = profile.inertia();
        let cracked = profile.cracked(tension, layers, self.modular_ratio() * (1.0 + creep));
        Cracking {
            curvature: onset * self.cracking_moment(profile, tension)
                / (self.modulus.kpa() * gross),
            cracked_ratio: (cracked.inertia / gross).clamp(LEAST_CRACKED_RATIO, 1.0),
        }
    }
}
