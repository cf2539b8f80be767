//! How far each section has cracked: the ζ of EN 1992-1-1, 7.4.3, kept for each face.

use analysis::{ServiceState, Structure, Triple};
use concrete::{ByFace, Face};

#[derive(Debug, Clone)]
pub(crate) struct Distribution {
    pub zeta: Vec<ByFace<f64>>,
    /// The face that the latest load stretches.
    pub stretched: Vec<Face>,
}

/// A section's curvatures for a unit of shrinkage, sagging positive.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Warping {
    pub uncracked: f64,
    pub cracked: ByFace<f64>,
}

impl Distribution {
    pub fn uncracked(structure: &Structure) -> Self {
        let count = structure.section_count();
        Self { zeta: vec![ByFace::default(); count], stretched: vec![Face::Bottom; count] }
    }

    /// Once a state has acted too. Cracking never heals.
    pub fn after(
        mut self,
        structure: &Structure,
        state: &ServiceState,
        displacements: &[Triple],
    ) -> Self {
        for (section, curvature) in
            state.curvatures(structure, displacements).into_iter().enumerate()
        {
            let face = Face::stretched_by(curvature);
            let zeta = &mut self.zeta[section][face];
            *zeta = zeta.max(state.sections[section][face].zeta(curvature));
            self.stretched[section] = face;
        }
        self
    }

    /// That of the face now in tension.
    pub fn active(&self, section: usize) -> f64 {
        self.zeta[section][self.stretched[section]]
    }

    /// A section's curvature for a unit of shrinkage.
    pub fn warping(&self, section: usize, own: &Warping) -> f64 {
        let zeta = self.active(section);
        zeta * own.cracked[self.stretched[section]] + (1.0 - zeta) * own.uncracked
    }
}
