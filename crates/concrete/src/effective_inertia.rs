//! How stiffness falls with cracking. The laws are written in terms of moment; they are inverted
//! here to take curvature, which is what an iteration on displacements knows.

use std::array::from_fn;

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
    pub fn ratio_at_curvature(self, strain: f64, cracked_ratio: f64) -> f64 {
        self.ratios_at_curvatures([strain], [cracked_ratio])[0]
    }

    /// The same for a few sections at once, with no branch between them, so that it is vectorised.
    #[inline(always)]
    pub fn ratios_at_curvatures<const N: usize>(
        self,
        strains: [f64; N],
        cracked_ratios: [f64; N],
    ) -> [f64; N] {
        let strains = strains.map(|strain| if strain > 1.0 { strain } else { 1.0 });
        let bare: [f64; N] = from_fn(|k| strains[k] * cracked_ratios[k]);
        let overloads = match self {
            Self::Branson { exponent } => branson_overloads(strains, bare, exponent),
            Self::Interpolated => from_fn(|k| {
                let stiffening = 1.0 - cracked_ratios[k];
                (bare[k] + (bare[k] * bare[k] + 4.0 * stiffening).sqrt()) / 2.0
            }),
        };
        let ratios: [f64; N] = from_fn(|k| overloads[k] / strains[k]);
        from_fn(|k| if strains[k] > 1.0 { ratios[k] } else { 1.0 })
    }
}

/// The roots of m = bare + (strain − bare) / mⁿ by Newton's method, which concavity keeps safe.
#[inline(always)]
fn branson_overloads<const N: usize>(strains: [f64; N], bare: [f64; N], exponent: f64) -> [f64; N] {
    let mut m: [f64; N] = from_fn(|k| strains[k].sqrt().sqrt().max(bare[k]));
    for _ in 0..50 {
        let powers = if exponent == 4.0 {
            m.map(|m| (m * m) * (m * m))
        } else {
            m.map(|m| m.powf(exponent))
        };
        let mut has_converged = true;
        for k in 0..N {
            let stiffening = strains[k] - bare[k];
            let miss = (m[k] - bare[k]) * powers[k] - stiffening;
            let step = m[k] * miss / (m[k] * powers[k] + exponent * stiffening);
            m[k] -= step;
            has_converged &= step.abs() < 1e-4;
        }
        if has_converged {
            break;
        }
    }
    m
}
