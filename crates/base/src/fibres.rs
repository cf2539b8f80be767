use crate::{STEEL_DENSITY, Stress};

/// Steel fibres: by dosage and aspect, by measured residual strengths, or both.
#[derive(Debug, Clone, Copy, PartialEq, Default)]
#[non_exhaustive]
pub struct Fibres {
    /// In kg/m³.
    pub dosage: Option<f64>,
    /// Sets their bond.
    pub shape: FibreShape,
    /// Length over diameter.
    pub aspect: Option<f64>,
    /// Of one fibre, in m.
    pub length: Option<f64>,
    /// Characteristic residual flexural strengths, fR1k and fR3k.
    pub residual: Option<(Stress, Stress)>,
}

/// How a fibre is anchored in the concrete.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
#[non_exhaustive]
pub enum FibreShape {
    /// With bent ends.
    #[default]
    Hooked,
    /// Wavy along its length.
    Crimped,
    /// Held by friction alone.
    Straight,
}

impl FibreShape {
    /// Bond relative to hooked fibres (Narayanan and Darwish 1987).
    pub fn bond(self) -> f64 {
        match self {
            Self::Hooked => 1.0,
            Self::Crimped => 0.75,
            Self::Straight => 0.5,
        }
    }
}

impl Fibres {
    /// The share of the concrete's volume.
    pub fn volume(&self) -> Option<f64> {
        self.dosage.map(|dosage| dosage / STEEL_DENSITY)
    }

    /// The fibre factor F, with the bond of the shape.
    pub fn factor(&self) -> Option<f64> {
        Some(self.volume()? * self.aspect? * self.shape.bond())
    }
}
