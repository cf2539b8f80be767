//! How stiffness falls with cracking. The laws are written in terms of moment; they are inverted
//! here to take curvature, which is what an iteration on displacements knows.

/// A law of tension stiffening: the secant inertia between the gross and the cracked one.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum EffectiveInertia {
    /// I = (Mr/M)ⁿ Ic + (1 − (Mr/M)ⁿ) III (Branson).
    Branson {
        /// n: 4 for one section, 3 for a whole member.
        exponent: f64,
    },
    /// 1/I = ζ/III + (1 − ζ)/Ic, with ζ = 1 − (M₀/M)².
    Interpolated,
}

/// When a section cracks in one sense of bending, and what is left of it.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Cracking {
    /// The curvature at which stiffness starts to fall.
    pub curvature: f64,
    /// III over the uncracked inertia.
    pub cracked_ratio: f64,
    /// The uncracked inertia over Ic: more than one where the bars are counted.
    pub uncracked_ratio: f64,
    /// The most of I/Ic that earlier cracking has left.
    pub max_ratio: f64,
}

impl Cracking {
    /// Of a gross section that has never cracked.
    pub fn new(curvature: f64, cracked_ratio: f64) -> Self {
        Self { curvature, cracked_ratio, uncracked_ratio: 1.0, max_ratio: 1.0 }
    }

    /// I/Ic at a distribution coefficient ζ.
    pub fn ratio_at(&self, zeta: f64) -> f64 {
        self.uncracked_ratio / (1.0 + zeta * (self.cracked_ratio.recip() - 1.0))
    }

    /// The same section once it has cracked to ζ.
    pub fn after(self, zeta: f64) -> Self {
        Self { max_ratio: self.ratio_at(zeta), ..self }
    }

    /// The ζ that a curvature alone causes, under [`EffectiveInertia::Interpolated`].
    pub fn zeta(&self, curvature: f64) -> f64 {
        let strain = curvature.abs() / self.curvature;
        let overload =
            strain * EffectiveInertia::Interpolated.ratio_at_curvature(strain, self.cracked_ratio);
        (1.0 - overload.powi(-2)).max(0.0)
    }
}

impl EffectiveInertia {
    /// I/Ic at a moment that is `overload` times the one at which stiffness starts to fall.
    pub fn ratio_at_moment(self, overload: f64, cracked_ratio: f64) -> f64 {
        if overload <= 1.0 {
            return 1.0;
        }
        match self {
            Self::Branson { exponent } => {
                cracked_ratio + (1.0 - cracked_ratio) * overload.powf(-exponent)
            }
            Self::Interpolated => cracked_ratio / (1.0 - (1.0 - cracked_ratio) / overload.powi(2)),
        }
    }

    /// I/Ic at a curvature that is `strain` times the one at which stiffness starts to fall.
    #[inline]
    pub fn ratio_at_curvature(self, strain: f64, cracked_ratio: f64) -> f64 {
        if strain <= 1.0 {
            return 1.0;
        }
        let bare = strain * cracked_ratio;
        let stiffening = 1.0 - cracked_ratio;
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
