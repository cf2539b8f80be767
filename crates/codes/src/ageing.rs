//! Concrete as it ages, for the best estimate of deflection. It is EN 1992-1-1's under every code.

use base::Stress;
use concrete::Materials;
use model::{Concrete, CreepModel, Measured, Occupancy, Steel};

use crate::en1992::{self, En1992};
use crate::nbr6118;
use crate::rules::{CombinationRules, Exposure, MaterialRules, Psi};

/// The tangent modulus over Ecm, which φ refers to (3.1.4(2)).
const TANGENT: f64 = 1.05;
/// The age that a measured final value stands for.
const END_OF_LIFE: f64 = 36_500.0;
/// Curing ends at this age, or at striking if that is sooner.
const CURED_AT: f64 = 7.0;

/// One concrete in one climate. Ages are in days.
pub struct AgeingConcrete {
    code: En1992,
    exposure: Exposure,
    model: CreepModel,
    measured: Measured,
    dries_from: f64,
}

impl AgeingConcrete {
    /// The ratio of compression steel in `exposure` is not used.
    pub fn new(concrete: &Concrete, model: CreepModel, exposure: Exposure, struck_at: f64) -> Self {
        Self {
            code: En1992::new(concrete, &Steel::default()),
            exposure,
            model,
            measured: concrete.measured,
            dries_from: struck_at.min(CURED_AT),
        }
    }

    /// At 28 days.
    pub fn materials(&self) -> Materials {
        let own = *self.code.materials();
        Materials {
            tensile_strength: self.measured.tensile_strength.unwrap_or(own.tensile_strength),
            ..own
        }
    }

    /// EN 1990's, so that the loads too are the same under every code.
    pub fn psi(&self, occupancy: Occupancy) -> Psi {
        self.code.psi(occupancy)
    }

    /// The range of humidity in which its formulas hold.
    pub fn humidities(&self) -> [f64; 2] {
        if self.model == CreepModel::Nbr6118 { [0.4, 0.9] } else { [0.4, 1.0] }
    }

    /// Ecm(t) (3.5).
    pub fn modulus(&self, age: f64) -> Stress {
        self.materials().modulus * en1992::ageing::maturity(age).powf(0.3)
    }

    /// fctm(t) (3.4), with no gain after 28 days.
    pub fn tensile_strength(&self, age: f64) -> Stress {
        self.materials().tensile_strength * en1992::ageing::maturity(age).min(1.0)
    }

    /// φ(t, t₀).
    pub fn creep(&self, loaded_at: f64, age: f64) -> f64 {
        let fck = self.materials().fck;
        let by_formula = if self.model == CreepModel::Nbr6118 {
            nbr6118::ageing::creep
        } else {
            en1992::ageing::creep
        };
        let last = by_formula(fck, &self.exposure, 28.0, END_OF_LIFE);
        let scale = self.measured.creep.map_or(1.0, |measured| measured / last);
        if age > loaded_at { scale * by_formula(fck, &self.exposure, loaded_at, age) } else { 0.0 }
    }

    /// J(t, t₀): the strain at an age for each kPa that has acted since the loading.
    pub fn compliance(&self, loaded_at: f64, age: f64) -> f64 {
        let tangent = TANGENT * self.materials().modulus.kpa();
        self.modulus(loaded_at).kpa().recip() + self.creep(loaded_at, age) / tangent
    }

    /// εcs(t), positive.
    pub fn shrinkage(&self, age: f64) -> f64 {
        let by_formula = |age: f64| {
            if self.model == CreepModel::Nbr6118 {
                nbr6118::ageing::shrinkage(&self.exposure, self.dries_from, age)
            } else {
                en1992::ageing::shrinkage(
                    self.materials().fck,
                    &self.exposure,
                    self.dries_from,
                    age,
                )
            }
        };
        let last = by_formula(END_OF_LIFE).max(1e-12);
        by_formula(age) * self.measured.shrinkage.map_or(1.0, |measured| measured / last)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn c30(model: CreepModel, humidity: f64, measured: Measured) -> AgeingConcrete {
        let mut concrete = Concrete::new(Stress::from_mpa(30.0));
        concrete.measured = measured;
        AgeingConcrete::new(
            &concrete,
            model,
            Exposure { compression_ratio: 0.0, humidity, notional_size: 0.2 },
            14.0,
        )
    }

    #[test]
    fn annex_b_agrees_with_structuralcodes() {
        let concrete = c30(CreepModel::En1992, 0.6, Measured::default());
        for (loaded_at, creep) in [(7.0, 2.775), (14.0, 2.436), (60.0, 1.847), (180.0, 1.495)] {
            assert!((concrete.creep(loaded_at, 18_250.0) - creep).abs() < 1e-3);
        }
        for (age, strain) in [(14.0, 47.7), (60.0, 156.5), (18_250.0, 415.0)] {
            assert!((concrete.shrinkage(age) * 1e6 - strain).abs() < 0.1);
        }
        assert!((concrete.modulus(14.0).mpa() - 31_832.0).abs() < 1.0);
    }

    #[test]
    fn annex_a_is_near_nbrs_own_table() {
        // Table 8.1 at 75 % and 20 cm, loaded at 30 days: φ = 2.2, and εcs = 0.33 ‰ from 5 days.
        let concrete = c30(CreepModel::Nbr6118, 0.75, Measured::default());
        assert!((concrete.creep(30.0, 36_500.0) / 2.2 - 1.0).abs() < 0.1);
        assert!((concrete.shrinkage(36_500.0) / 0.33e-3 - 1.0).abs() < 0.25);
    }

    #[test]
    fn a_measured_value_scales_its_curve() {
        let mut measured = Measured::default();
        measured.creep = Some(3.0);
        measured.shrinkage = Some(6e-4);
        let concrete = c30(CreepModel::En1992, 0.6, measured);
        assert!((concrete.creep(28.0, 36_500.0) - 3.0).abs() < 1e-12);
        assert!((concrete.shrinkage(60.0) / 6e-4 - 156.5 / 416.1).abs() < 1e-3);
    }
}
