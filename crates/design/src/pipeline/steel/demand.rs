//! What the bars are designed for.

use std::collections::BTreeMap;

use base::{Direction, Point, Trace};
use codes::BarRole;
use concrete::{ByFace, Face};

use super::envelope::{StripEnvelope, envelope_of};
use super::roles::{needed_hogging, roles};
use super::strips::{StripMoments, StripSegment, Strips};
use crate::pipeline::basis::DesignBasis;

/// What a rule asks of the bars, beyond the elastic moments.
#[derive(Debug, Clone)]
pub(crate) enum Addition {
    /// At least this area, in m²/m, in one layer of one cell.
    Area { cell: usize, direction: Direction, face: Face, area: f64 },
    /// A column's moment is lowered. `sagging` is what each segment gains for a unit of it.
    Cap { cap: MomentCap, sagging: Vec<(usize, f64)> },
}

/// The hogging that an edge or corner column is left with, where it cannot take its elastic moment.
#[derive(Debug, Clone, Copy)]
pub(crate) struct MomentCap {
    pub column: usize,
    /// The unit vector along the bars, into the slab.
    pub inward: Point,
    /// The largest elastic moment, about the column's centre.
    pub elastic: f64,
    /// The most that the joint takes.
    pub greatest: f64,
    /// What the largest moment is lowered to.
    pub moment: f64,
    /// To the next support.
    pub span: f64,
    /// The column that stands there, if one does.
    pub next: Option<usize>,
}

impl MomentCap {
    /// What the span takes over.
    pub fn excess(&self) -> f64 {
        self.elastic - self.moment
    }
}

impl StripSegment {
    /// Asks for an area of its bars in all its cells.
    pub fn at_least(&self, face: Face, area: f64) -> impl Iterator<Item = Addition> {
        let direction = self.direction;
        self.cells.iter().map(move |&(cell, _)| Addition::Area { cell, direction, face, area })
    }
}

/// Each list follows the strip segments.
#[derive(Debug, Clone)]
pub(crate) struct StripDemand {
    /// The largest design moments, a thin cantilever's factor included.
    pub ultimate: StripMoments,
    /// In the states that limit crack width.
    pub service: StripMoments,
    /// Under the permanent loads, unfactored. Empty unless the code has a use for them.
    pub permanent: StripMoments,
    /// The curving under the ultimate loads with no pattern.
    pub loaded: StripMoments,
    pub roles: Vec<BarRole>,
    /// Whether equilibrium needs its hogging, so that the concrete may not take it alone.
    pub needs_top_steel: Vec<bool>,
    /// `ultimate` has their excess in it.
    pub caps: Vec<MomentCap>,
    /// By layer and cell.
    pub(super) least_areas: BTreeMap<(Direction, Face, usize), f64>,
}

impl StripDemand {
    pub fn of(basis: &DesignBasis, strips: &Strips, envelope: &StripEnvelope) -> Self {
        Self {
            service: envelope.service.clone(),
            permanent: envelope.permanent.clone(),
            ..Self::new(basis, strips, envelope.ultimate.clone(), &envelope.loaded)
        }
    }

    /// With nothing asked in service. `loaded` is the curving with no pattern.
    pub fn new(
        basis: &DesignBasis,
        strips: &Strips,
        mut ultimate: StripMoments,
        loaded: &StripMoments,
    ) -> Self {
        for (index, moments) in ultimate.iter_mut().enumerate() {
            let factor = strips.cantilever_factor(basis, index, &mut Trace::off());
            *moments = moments.map(|moment| factor * moment);
        }
        Self {
            ultimate,
            service: vec![ByFace::default(); strips.segments.len()],
            permanent: Vec::new(),
            loaded: loaded.clone(),
            roles: roles(strips, loaded),
            needs_top_steel: needed_hogging(basis, strips, loaded),
            caps: Vec::new(),
            least_areas: BTreeMap::new(),
        }
    }

    /// The cap on a column's moment in one sense.
    pub fn cap(&self, column: usize, inward: Point) -> Option<&MomentCap> {
        self.caps.iter().find(|cap| cap.column == column && cap.inward == inward)
    }

    /// Takes a cap if it is lower than the one that it has, and says whether it did.
    pub(super) fn lower(&mut self, cap: MomentCap, sagging: &[(usize, f64)]) -> bool {
        let more = cap.excess() - self.cap(cap.column, cap.inward).map_or(0.0, MomentCap::excess);
        if more <= 1e-6 * cap.elastic {
            return false;
        }
        for &(segment, gain) in sagging {
            self.ultimate[segment].bottom += more * gain;
        }
        self.caps.retain(|other| other.column != cap.column || other.inward != cap.inward);
        self.caps.push(cap);
        true
    }

    /// The same, for the crack width in these states too.
    pub fn with_service(&self, strips: &Strips, states: &[StripMoments]) -> Self {
        Self { service: envelope_of(strips, states.iter().chain([&self.service])), ..self.clone() }
    }
}
