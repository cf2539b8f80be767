use std::ops::{Add, Div, Mul, Sub};

/// A stress, strength or modulus. Empirical formulas want MPa and mechanics wants kPa, so the
/// unit is named at each use.
#[derive(Debug, Clone, Copy, PartialEq, PartialOrd, Default)]
pub struct Stress(f64);

impl Stress {
    /// No stress.
    pub const ZERO: Self = Self(0.0);

    /// From kN/m².
    pub const fn from_kpa(kpa: f64) -> Self {
        Self(kpa)
    }

    /// From N/mm².
    pub const fn from_mpa(mpa: f64) -> Self {
        Self(mpa * 1e3)
    }

    /// In kN/m².
    pub const fn kpa(self) -> f64 {
        self.0
    }

    /// In N/mm².
    pub const fn mpa(self) -> f64 {
        self.0 / 1e3
    }

    /// The lower of the two.
    pub fn min(self, other: Self) -> Self {
        Self(self.0.min(other.0))
    }

    /// The higher of the two.
    pub fn max(self, other: Self) -> Self {
        Self(self.0.max(other.0))
    }
}

impl Add for Stress {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self(self.0 + other.0)
    }
}

impl Sub for Stress {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        Self(self.0 - other.0)
    }
}

impl Mul<f64> for Stress {
    type Output = Self;
    fn mul(self, factor: f64) -> Self {
        Self(self.0 * factor)
    }
}

impl Div<f64> for Stress {
    type Output = Self;
    fn div(self, factor: f64) -> Self {
        Self(self.0 / factor)
    }
}

impl Div for Stress {
    type Output = f64;
    fn div(self, other: Self) -> f64 {
        self.0 / other.0
    }
}
