//! The elastic moments that steel is designed for.

use analysis::Structure;
use model::LimitState;

use super::demand::{Measure, StripDemand};
use super::strips::{Strips, bending_alone, wood_armer};
use crate::pipeline::actions::{Combination, Response};
use crate::pipeline::basis::DesignBasis;
use crate::results::BeamExtremes;

pub(crate) fn strip_envelope(
    basis: &DesignBasis,
    strips: &Strips,
    elastic: &Response,
) -> StripDemand {
    let poisson = basis.poisson();
    let curving = |own: f64, other: f64, _| bending_alone(own - poisson * other, 0.0, 0.0);
    let moments = |combination: &Combination, measure: Measure| {
        let displacements = elastic.displacements(combination);
        let cells = strips.structure.cell_moments(&displacements, &elastic.stiffness);
        match measure {
            Measure::Design => strips.means(&cells, wood_armer),
            Measure::Bending => strips.means(&cells, bending_alone),
            Measure::Curving => strips.means(&cells, curving),
        }
    };
    StripDemand::of(basis, strips, elastic.actions, &moments)
}

/// The largest ultimate forces in each piece of beam.
pub(crate) fn beam_envelope(structure: &Structure, response: &Response) -> Vec<BeamExtremes> {
    let mut pieces = vec![BeamExtremes::default(); structure.beam_pieces().len()];
    if pieces.is_empty() {
        return pieces;
    }
    for combination in response.actions.of_state(LimitState::Ultimate) {
        let displacements = response.displacements(combination);
        let forces = structure.beam_forces(&displacements, &response.stiffness);
        for (extremes, forces) in pieces.iter_mut().zip(&forces) {
            extremes.include(forces);
        }
    }
    pieces
}
