//! The elastic moments that steel is designed for.

use std::borrow::Borrow;

use analysis::Structure;
use concrete::ByFace;
use model::LimitState;
use rayon::prelude::*;

use super::strips::{StripMoments, Strips, bending_alone, wood_armer};
use crate::pipeline::actions::{Combination, Response};
use crate::pipeline::basis::DesignBasis;
use crate::results::BeamExtremes;

/// The largest moments of each strip segment.
#[derive(Debug, Clone)]
pub(crate) struct StripDemand {
    /// Design moments, with Wood and Armer's share of the twist.
    pub ultimate: StripMoments,
    /// In the states that limit crack width.
    pub service: StripMoments,
}

/// The largest of each segment's moments over some combinations.
pub(crate) fn envelope_of(
    strips: &Strips,
    combinations: impl Iterator<Item = impl Borrow<StripMoments>>,
) -> StripMoments {
    let mut largest = vec![ByFace::default(); strips.segments.len()];
    for moments in combinations {
        for (largest, &moments) in largest.iter_mut().zip(moments.borrow()) {
            *largest = ByFace::max(*largest, moments);
        }
    }
    largest
}

pub(crate) fn strip_envelope(
    basis: &DesignBasis,
    strips: &Strips,
    elastic: &Response,
) -> StripDemand {
    /// The combinations whose moments are held at once, which bounds their memory.
    const BATCH: usize = 32;
    let cell_moments = |combination: &Combination| {
        strips.structure.cell_moments(&elastic.displacements(combination), &elastic.stiffness)
    };
    let design_moments = |batch: &[&Combination]| -> Vec<StripMoments> {
        batch.par_iter().map(|each| strips.means(&cell_moments(each), wood_armer)).collect()
    };
    let ultimate = elastic.actions.of_state(LimitState::Ultimate);
    let states = basis.crack_width_states().iter();
    let service = states.flat_map(|&state| elastic.actions.of_state(state));
    let service = service.map(|each| strips.means(&cell_moments(each), bending_alone));
    StripDemand {
        ultimate: envelope_of(strips, ultimate.chunks(BATCH).flat_map(design_moments)),
        service: envelope_of(strips, service),
    }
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
