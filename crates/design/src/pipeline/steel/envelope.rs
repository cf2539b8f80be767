//! The elastic moments that steel is designed for.

use std::borrow::Borrow;

use analysis::Structure;
use concrete::ByFace;
use model::{LimitState, LoadCase, LoadKind};
use rayon::prelude::*;

use super::demand::StripDemand;
use super::strips::{StripMoments, Strips, bending_alone, wood_armer};
use crate::pipeline::actions::{Actions, Combination, Response};
use crate::pipeline::basis::DesignBasis;
use crate::results::BeamExtremes;

/// The combinations whose moments are held at once, which bounds their memory.
const BATCH: usize = 32;

/// Which of a slab's moments is wanted.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Measure {
    /// With Wood and Armer's share of the twist.
    Design,
    Bending,
    /// Bending less Poisson's effect: what curves the slab along the bars.
    Curving,
}

/// The largest elastic moments of each strip segment. No strength of concrete changes them.
pub(crate) struct StripEnvelope {
    pub ultimate: StripMoments,
    /// In the states that limit crack width.
    pub service: StripMoments,
    /// Under the permanent loads, unfactored. Empty unless the code has a use for them.
    pub permanent: StripMoments,
    /// The curving under the ultimate loads with no pattern.
    pub loaded: StripMoments,
}

/// The largest of each segment's moments over some combinations.
pub(super) fn envelope_of(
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

impl StripEnvelope {
    /// `moments` are the elastic ones of a combination.
    pub fn of(
        basis: &DesignBasis,
        strips: &Strips,
        actions: &Actions,
        moments: &(dyn Fn(&Combination, Measure) -> StripMoments + Sync),
    ) -> Self {
        let envelope = |combinations: &[&Combination], measure: Measure| {
            let of_batch = |batch: &[&Combination]| -> Vec<StripMoments> {
                batch.par_iter().map(|each| moments(each, measure)).collect()
            };
            envelope_of(strips, combinations.chunks(BATCH).flat_map(of_batch))
        };
        let ultimate = actions.of_state(LimitState::Ultimate);
        let unpatterned: Vec<_> =
            ultimate.iter().copied().filter(|each| each.pattern.is_none()).collect();
        let states = basis.crack_width_states().iter();
        let service: Vec<_> = states.flat_map(|&state| actions.of_state(state)).collect();
        let permanent = basis.code.cantilever_bottom_clause().map(|_| {
            let factor = |case: &LoadCase| f64::from(case.kind == LoadKind::Permanent);
            let factors = basis.floor.load_cases.iter().map(factor).collect();
            moments(&Combination::unnamed(factors, None), Measure::Bending)
        });
        Self {
            ultimate: envelope(&ultimate, Measure::Design),
            service: envelope(&service, Measure::Bending),
            permanent: permanent.unwrap_or_default(),
            loaded: envelope(&unpatterned, Measure::Curving),
        }
    }

    pub fn on_mesh(basis: &DesignBasis, strips: &Strips, elastic: &Response) -> Self {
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
        Self::of(basis, strips, elastic.actions, &moments)
    }
}

/// What the elastic moments on a mesh ask of the bars.
pub(crate) fn elastic_demand(
    basis: &DesignBasis,
    strips: &Strips,
    elastic: &Response,
) -> StripDemand {
    StripDemand::of(basis, strips, &StripEnvelope::on_mesh(basis, strips, elastic))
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
