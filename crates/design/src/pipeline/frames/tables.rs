//! Every term of the frames' calculation, for the results.

use base::Direction;
use model::LimitState;

use super::bending::{COLUMN_STRIP_SHARE, FrameStrip};
use super::cracking::StripCracking;
use super::grid::LoadedGrid;
use super::surface::SpanPlace;
use crate::pipeline::actions::Actions;
use crate::results::{Frame, FrameSpan};

pub(super) fn frames(cracking: &StripCracking, actions: &Actions) -> Vec<Frame> {
    let grid = cracking.grid;
    let combinations = actions.of_state(LimitState::Ultimate).into_iter();
    let ultimate: Vec<LoadedGrid> = combinations.map(|each| grid.under(each)).collect();
    let sustained = grid.under(actions.sustained());
    let ratios = cracking.ratios(actions.sustained(), 1.0);
    let elastic = sustained.surface(&grid.uncracked()).strips;

    let of_span = |span: SpanPlace| {
        let SpanPlace { along, row, length } = span;
        let frame = &grid.frames[along][row];
        let name = |support: usize| &cracking.basis.floor.columns[frame.columns[support]].name;
        let beams = || ultimate.iter().map(|each| &each.beams[along][row]);
        let hogging =
            |end: usize| beams().map(|beam| beam.end_moments(length)[end]).fold(f64::MAX, f64::min);
        let in_service = &sustained.beams[along][row];
        let [reference, rotations] = in_service.deflection_parts(length);
        FrameSpan {
            name: format!("{}-{}", name(length - 1), name(length)),
            length_m: frame.beam.length(length),
            start_knm: hogging(0),
            sagging_knm: beams().map(|beam| beam.peak_moment(length)).fold(0.0, f64::max),
            end_knm: hogging(1),
            load_kn_per_m: in_service.loads[length],
            reference_mm: reference * 1e3,
            rotations_mm: rotations * 1e3,
            elastic_mm: [elastic.at(span).column * 1e3, elastic.at(span).middle * 1e3],
            stiffness_ratios: [ratios.at(span).column, ratios.at(span).middle],
        }
    };
    let mut frames = Vec::new();
    for along in Direction::BOTH {
        for (row, frame) in grid.frames[along].iter().enumerate() {
            let spans = (1..frame.columns.len()).map(|length| SpanPlace { along, row, length });
            frames.push(Frame {
                name: format!("{}{}", along.name().to_uppercase(), row + 1),
                width_m: frame.width(),
                column_strip_m: frame.strip_width(FrameStrip::Column),
                column_strip_shares: [COLUMN_STRIP_SHARE.top, COLUMN_STRIP_SHARE.bottom],
                spans: spans.map(of_span).collect(),
            });
        }
    }
    frames
}
