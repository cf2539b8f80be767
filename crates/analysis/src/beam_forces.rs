//! The moment, shear and torque along the beams.

use solver::Triple;

use crate::{BeamPiece, Stiffness, Structure};

/// The forces in a piece of beam, its flange included.
#[derive(Debug, Clone, Copy, Default)]
#[non_exhaustive]
pub struct BeamForces {
    /// At its ends, sagging positive.
    pub moments: [f64; 2],
    /// The moment's gradient along the piece, in kN.
    pub shear: f64,
    /// Saint-Venant torsion, in kN.m.
    pub torque: f64,
}

impl Structure {
    /// Beam by beam, each from its start to its end.
    pub fn beam_pieces(&self) -> &[BeamPiece] {
        &self.beam_pieces
    }

    /// One for each of [`beam_pieces`](Self::beam_pieces).
    pub fn beam_forces(&self, displacements: &[Triple], stiffness: &Stiffness) -> Vec<BeamForces> {
        let forces = |(piece, index): (&BeamPiece, usize)| {
            let bar = &self.elements.bars[index];
            let stress = bar.stress(&bar.gather(displacements), stiffness.ratio(index));
            let moments = [-0.5, 0.5]
                .map(|end| piece.with_flange * (stress.moment + end * stress.shear * bar.length()));
            BeamForces { moments, shear: piece.with_flange * stress.shear, torque: stress.torque }
        };
        self.beam_pieces.iter().zip(self.slab_bar_count()..).map(forces).collect()
    }
}
