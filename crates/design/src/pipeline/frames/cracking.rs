//! Each strip of a frame cracks as one member, with Branson's exponent 3.

use concrete::{ByFace, EffectiveInertia, Face, Layer};
use model::Load;

use super::bending::FrameStrip;
use super::grid::{FrameGrid, PlaneFrame};
use super::surface::{BySpan, SpanPlace};
use crate::pipeline::actions::Combination;
use crate::pipeline::basis::DesignBasis;
use crate::pipeline::service::cracked_ratio;
use crate::pipeline::steel::Steel;

const WHOLE_MEMBER: EffectiveInertia = EffectiveInertia::Branson { exponent: 3.0 };

pub(super) struct StripCracking<'a> {
    pub basis: &'a DesignBasis<'a>,
    pub grid: &'a FrameGrid<'a>,
    pub steel: &'a Steel<'a>,
}

impl StripCracking<'_> {
    /// I/Ic: half the midspan section's and a quarter of each end's (ACI 318, 24.2.3.6).
    pub fn fresh_ratios(&self, combination: &Combination, strength_factor: f64) -> BySpan {
        let loaded = self.grid.under(combination);
        let profile = self.steel.profile(0);
        let modular_ratio = self.basis.materials().modular_ratio();
        self.grid.by_span(|span, strip| {
            let frame = &self.grid.frames[span.along][span.row];
            let beam = &loaded.beams[span.along][span.row];
            let ratio = |station: f64, moment: f64| {
                let face = Face::stretched_by(moment);
                let cracking = strength_factor * self.basis.code.cracking_moment(&profile, face);
                let overload = frame.in_strip(strip, moment).abs() / cracking;
                let steel = self.steel_across(frame, span, strip, station);
                WHOLE_MEMBER
                    .ratio_at_moment(overload, cracked_ratio(&profile, face, steel, modular_ratio))
            };
            let start = frame.faces[span.length - 1][1] + 1e-3;
            let end = frame.faces[span.length][0] - 1e-3;
            let ends =
                ratio(start, frame.moment(beam, start)) + ratio(end, frame.moment(beam, end));
            ratio(start.midpoint(end), beam.peak_moment(span.length)) / 2.0 + ends / 4.0
        })
    }

    /// No stiffer than the construction load left it.
    pub fn ratios(&self, combination: &Combination, strength_factor: f64) -> BySpan {
        let floor = &self.basis.floor;
        let fresh = self.fresh_ratios(combination, strength_factor);
        let Some(multiple) = floor.deflection.construction_load else { return fresh };
        let cases = floor.load_cases.iter();
        let factors =
            cases.map(|case| multiple * f64::from(case.loads.contains(&Load::SelfWeight)));
        let propping = Combination::unnamed(factors.collect(), None);
        let propped = self.fresh_ratios(&propping, strength_factor);
        self.grid.by_span(|span, strip| fresh.at(span).of(strip).min(propped.at(span).of(strip)))
    }

    /// The mean steel of a strip at one station.
    fn steel_across(
        &self,
        frame: &PlaneFrame,
        span: SpanPlace,
        strip: FrameStrip,
        station: f64,
    ) -> ByFace<Layer> {
        let layout = self.steel.layout();
        let [from, to] = frame.column_strip;
        let bands = match strip {
            FrameStrip::Column => vec![[from, to]],
            FrameStrip::Middle => vec![[frame.edges[0], from], [to, frame.edges[1]]],
        };
        let cells_in = |[from, to]: [f64; 2]| {
            let at = |across| span.along.point(station, across);
            layout.grid.cells_in(at(from + 1e-3), at(to - 1e-3))
        };
        let cells = bands.into_iter().filter(|[from, to]| to > from).flat_map(cells_in);
        self.steel.cells.mean(cells.map(|cell| (cell, layout.area(cell))))[span.along]
    }
}
