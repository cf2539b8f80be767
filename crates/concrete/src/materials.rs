use base::{Code, Stress};

use crate::{Face, Profile};

/// The codes that a whole floor can be designed to, editions aside.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Family {
    Nbr,
    Eurocode,
    Aci,
}

impl Family {
    pub fn of(code: Code) -> Self {
        match code {
            Code::Ec2_2004 => Self::Eurocode,
            Code::Aci2019 => Self::Aci,
            _ => Self::Nbr,
        }
    }
}

/// A concrete and its steel, as one code sees them.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Materials {
    pub code: Code,
    pub family: Family,
    pub fck: Stress,
    pub fyk: Stress,
    /// The secant modulus.
    pub modulus: Stress,
    pub steel_modulus: Stress,
    /// fctm, or ACI's modulus of rupture.
    pub tensile_strength: Stress,
}

impl Materials {
    /// `aggregate_factor` is αE: 1.2 for basalt down to 0.7 for sandstone.
    pub fn new(code: Code, fck: Stress, fyk: Stress, aggregate_factor: f64) -> Self {
        let family = Family::of(code);
        Self {
            code,
            family,
            fck,
            fyk,
            modulus: Stress::from_mpa(secant_modulus(code, fck.mpa(), aggregate_factor)),
            steel_modulus: Stress::from_mpa(if family == Family::Nbr { 210e3 } else { 200e3 }),
            tensile_strength: Stress::from_mpa(tensile_strength(code, fck.mpa())),
        }
    }

    pub fn modular_ratio(&self) -> f64 {
        self.steel_modulus / self.modulus
    }

    /// Mr = α fctm Ic / yt (NBR 6118, 17.3.1); α = 1 in EN 1992-1-1, 7.4.3 and ACI 318, 24.2.3.5.
    pub fn cracking_moment(&self, profile: &Profile, tension: Face) -> f64 {
        let shape = match self.family {
            Family::Nbr if profile.is_rectangle() => 1.5,
            Family::Nbr => 1.2,
            Family::Eurocode | Family::Aci => 1.0,
        };
        shape * self.tensile_strength.kpa() * profile.section_modulus(tension)
    }

    /// fctd = 0.7 fctm / γc; for ACI 318, φ 0.42 √f'c with φ = 0.6 (14.5.2.1).
    pub fn design_tensile_strength(&self) -> Stress {
        match self.family {
            Family::Nbr => self.tensile_strength * 0.7 / 1.4,
            Family::Eurocode => self.tensile_strength * 0.7 / 1.5,
            Family::Aci => Stress::from_mpa(0.6 * 0.42 * self.fck.mpa().sqrt()),
        }
    }
}

/// NBR 6118, 8.2.8; EN 1992-1-1, table 3.1; ACI 318, 19.2.2.1.
fn secant_modulus(code: Code, fck: f64, aggregate_factor: f64) -> f64 {
    match code {
        Code::Nbr2003 => 0.85 * 5600.0 * fck.sqrt(),
        Code::Ec2_2004 => aggregate_factor * 22e3 * ((fck + 8.0) / 10.0).powf(0.3),
        Code::Aci2019 => 4700.0 * fck.sqrt(),
        _ => {
            let initial = if fck <= 50.0 {
                5600.0 * fck.sqrt()
            } else {
                21500.0 * (fck / 10.0 + 1.25).cbrt()
            };
            (0.8 + 0.2 * fck / 80.0).min(1.0) * aggregate_factor * initial
        }
    }
}

/// NBR 6118, 8.2.5; EN 1992-1-1, table 3.1; ACI 318, 19.2.3.1.
fn tensile_strength(code: Code, fck: f64) -> f64 {
    match code {
        Code::Aci2019 => 0.62 * fck.sqrt(),
        _ if fck <= 50.0 => 0.3 * fck.powf(2.0 / 3.0),
        Code::Nbr2003 | Code::Nbr2014 => 2.12 * (1.0 + 0.11 * fck).ln(),
        _ => 2.12 * (1.0 + 0.1 * (fck + 8.0)).ln(),
    }
}
