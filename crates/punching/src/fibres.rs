//! Steel fibres and the tension that they carry across a crack.

use base::Stress;

use crate::steel::STEEL_DENSITY;

/// Characteristic over mean residual strength, where there is no test: the most that
/// EN 1992-1-1:2023 (annex L) allows where there is one.
pub(crate) const FRACTILE: f64 = 0.6;

/// Steel fibres: by dosage and aspect, by measured residual strengths, or both.
#[derive(Debug, Clone, Copy, PartialEq, Default)]
#[non_exhaustive]
pub struct Fibres {
    /// In kg/m³.
    pub dosage: Option<f64>,
    pub shape: FibreShape,
    /// Length over diameter.
    pub aspect: Option<f64>,
    pub length: Option<f64>,
    /// Characteristic residual flexural strengths, fR1k and fR3k.
    pub residual: Option<(Stress, Stress)>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
#[non_exhaustive]
pub enum FibreShape {
    #[default]
    Hooked,
    Crimped,
    Straight,
}

impl FibreShape {
    /// Bond relative to hooked fibres (Narayanan and Darwish 1987).
    pub(crate) fn bond(self) -> f64 {
        match self {
            Self::Hooked => 1.0,
            Self::Crimped => 0.75,
            Self::Straight => 0.5,
        }
    }
}

impl Fibres {
    /// The share of the concrete's volume.
    pub(crate) fn volume(&self) -> Option<f64> {
        self.dosage.map(|dosage| dosage / STEEL_DENSITY)
    }

    /// The fibre factor F, with the bond of the shape.
    pub(crate) fn factor(&self) -> Option<f64> {
        Some(self.volume()? * self.aspect? * self.shape.bond())
    }
}

/// Mean fR1 and fR3 from the fibre factor, for softening hooked fibres (Moraes Neto 2013).
pub(crate) fn estimated_residual(factor: f64) -> (Stress, Stress) {
    (Stress::from_mpa(7.5 * factor.powf(0.8)), Stress::from_mpa(6.0 * factor.powf(0.7)))
}

/// The tension fFtu across a crack of `width` (Model Code 2010, eq. 5.6-6).
pub(crate) fn residual_tension((fr1, fr3): (Stress, Stress), width: f64) -> Stress {
    let service = fr1 * 0.45;
    (service - (service - fr3 * 0.5 + fr1 * 0.2) * (width / 0.0025)).max(Stress::ZERO)
}
