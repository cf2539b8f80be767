use concrete::Profile;
use model::{AnalysisOptions, PlateTheory, Section};

use crate::profile_of;

/// The share of a rib's elastic torsional stiffness that counts (NBR 6118, 14.6.6.2).
const RIB_TORSION: f64 = 0.15;

#[derive(Debug, Clone, Copy)]
pub(crate) struct Elasticity {
    /// In kPa.
    pub modulus: f64,
    pub poisson: f64,
}

/// A plate's stiffness for each metre of width.
#[derive(Debug, Clone, Copy)]
pub(crate) struct PlateRigidity<T = f64> {
    /// D.
    pub bending: T,
    pub poisson: T,
    /// The twisting moment for a unit of 2 κxy.
    pub twisting: T,
    /// 1/(κ G h); zero in Kirchhoff's theory.
    pub shear_compliance: T,
}

impl Elasticity {
    pub fn shear_modulus(self) -> f64 {
        self.modulus / (2.0 + 2.0 * self.poisson)
    }

    /// EI and GJ for each metre of a grillage bar's width.
    pub fn of_strip(self, section: &Section, options: &AnalysisOptions) -> [f64; 2] {
        let bending = options.inertia_factor * profile_of(section).inertia();
        [bending, options.shear_modulus_ratio * torsion_constant(section)]
            .map(|value| value * self.modulus)
    }

    /// Ribs bend independently of those across them, so they have no Poisson effect.
    pub fn of_plate(self, section: &Section, theory: PlateTheory) -> PlateRigidity {
        let profile = profile_of(section);
        let poisson = if section.ribs.is_some() { 0.0 } else { self.poisson };
        let shear = 5.0 / 6.0 * self.shear_modulus() * profile.web_width * profile.depth;
        PlateRigidity {
            bending: self.modulus * profile.inertia() / (1.0 - poisson * poisson),
            poisson,
            twisting: self.shear_modulus() * torsion_constant(section) / 2.0,
            shear_compliance: if theory == PlateTheory::Thin { 0.0 } else { shear.recip() },
        }
    }
}

/// J for each metre: 2I for a solid slab or a topping, and a share of each rib's.
fn torsion_constant(section: &Section) -> f64 {
    section.ribs.map_or(section.thickness.powi(3) / 6.0, |ribs| {
        let rib = Profile::web_torsion_constant(section.thickness, ribs.width);
        ribs.topping.powi(3) / 6.0 + RIB_TORSION * rib / ribs.spacing
    })
}
