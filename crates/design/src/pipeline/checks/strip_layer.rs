//! One layer of bars along the design strips, and its resistance in bending.

use base::{Direction, Trace};
use concrete::{Face, Layer};

use super::rating::Rating;
use crate::pipeline::basis::DesignBasis;
use crate::pipeline::named::DESIGN_MOMENT;
use crate::pipeline::steel::Steel;

#[derive(Clone, Copy)]
pub(super) struct StripLayer<'a> {
    pub basis: &'a DesignBasis<'a>,
    pub steel: &'a Steel<'a>,
    pub direction: Direction,
    pub face: Face,
}

impl StripLayer<'_> {
    /// The indices of the strip segments that its bars run along.
    pub fn segments(&self) -> impl Iterator<Item = usize> {
        let segments = &self.steel.strips.segments;
        (0..segments.len()).filter(|&index| segments[index].direction == self.direction)
    }

    pub fn moment(&self, index: usize) -> f64 {
        self.steel.demand.ultimate[index][self.face]
    }

    /// That of some bars, or of the cover where there are none.
    pub fn depth_of(&self, bars: Layer, part: usize) -> f64 {
        let nominal = self.steel.profile(part).depth - self.basis.floor.slab.cover;
        if bars.area > 0.0 { bars.depth } else { nominal }
    }

    /// The area that a moment needs in a segment.
    pub fn steel_for(&self, index: usize, moment: f64) -> f64 {
        let part = self.steel.strips.segments[index].part;
        let depth = self.depth_of(self.steel.in_bending(index, self.face), part);
        self.basis.stress_block.steel_for(&self.steel.profile(part), self.face, depth, moment)
    }

    /// Twist and patterns leave a little hogging almost everywhere, which needs no bars.
    pub fn may_be_plain(&self, index: usize) -> bool {
        let profile = self.steel.profile(self.steel.strips.segments[index].part);
        self.face == Face::Top
            && !self.steel.demand.needs_top_steel[index]
            && self.moment(index) <= self.basis.plain_resistance(&profile)
    }

    /// Whether its bars must carry a moment there.
    pub fn is_stretched(&self, index: usize) -> bool {
        let profile = self.steel.profile(self.steel.strips.segments[index].part);
        !self.may_be_plain(index)
            && self.moment(index) > self.basis.negligible_moment(&profile, self.face)
    }

    pub fn is_left_to_concrete(&self, index: usize) -> bool {
        self.may_be_plain(index) && self.moment(index) > self.capacity(index, &mut Trace::off())
    }

    fn capacity(&self, index: usize, trace: &mut Trace) -> f64 {
        let profile = self.steel.profile(self.steel.strips.segments[index].part);
        let bars = self.steel.in_bending(index, self.face);
        let clause = self.basis.code.bending_clause();
        self.basis.stress_block.worked_resistance(&profile, self.face, bars, clause, trace)
    }

    /// None where the concrete takes the moment.
    pub fn resistance(&self, index: usize, trace: &mut Trace) -> Option<Rating> {
        if self.is_left_to_concrete(index) {
            return None;
        }
        let demand = self.moment(index);
        let factor = self.steel.strips.cantilever_factor(self.basis, index, trace);
        let equation = if factor > 1.0 { "Md = {γn} × {M}" } else { "Md" };
        trace.step(DESIGN_MOMENT, "", equation, &[factor, demand / factor], demand);
        Some(Rating {
            demand,
            capacity: self.capacity(index, trace),
            at: Some(self.steel.strips.segments[index].centre),
            clause: self.basis.code.bending_clause(),
        })
    }
}
