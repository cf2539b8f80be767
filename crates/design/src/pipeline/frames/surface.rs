//! Nilson and Walters's (1975) deflections: a panel's centre is one direction's column strip plus
//! the other's middle strip.

use std::f64::consts::PI;

use base::{ByDirection, Direction, Point};

use super::bending::{COLUMN_STRIP_SHARE, FrameStrip};
use super::grid::{FrameGrid, LoadedGrid};

/// One span of one frame.
#[derive(Debug, Clone, Copy)]
pub(super) struct SpanPlace {
    pub along: Direction,
    pub row: usize,
    /// Its index among the beam's lengths, of which 0 is the first overhang.
    pub length: usize,
}

#[derive(Debug, Clone, Copy)]
pub(super) struct ByStrip {
    pub column: f64,
    pub middle: f64,
}

impl ByStrip {
    pub fn of(self, strip: FrameStrip) -> f64 {
        match strip {
            FrameStrip::Column => self.column,
            FrameStrip::Middle => self.middle,
        }
    }
}

/// A value for both strips of every span of every frame.
pub(super) struct BySpan(ByDirection<Vec<Vec<ByStrip>>>);

impl BySpan {
    pub fn at(&self, span: SpanPlace) -> ByStrip {
        self.0[span.along][span.row][span.length - 1]
    }
}

/// The deflection at the middle of each strip.
pub(super) struct Surface<'a> {
    grid: &'a FrameGrid<'a>,
    pub strips: BySpan,
}

impl FrameGrid<'_> {
    pub fn by_span(&self, value: impl Fn(SpanPlace, FrameStrip) -> f64) -> BySpan {
        let of_span = |span| ByStrip {
            column: value(span, FrameStrip::Column),
            middle: value(span, FrameStrip::Middle),
        };
        let of_frame = |along: Direction, row: usize| {
            let lengths = 1..self.frames[along][row].columns.len();
            lengths.map(|length| of_span(SpanPlace { along, row, length })).collect()
        };
        let of_family =
            |along| (0..self.frames[along].len()).map(|row| of_frame(along, row)).collect();
        BySpan(ByDirection::from_fn(of_family))
    }

    /// I/Ic with nothing cracked.
    pub fn uncracked(&self) -> BySpan {
        self.by_span(|_, _| 1.0)
    }
}

impl<'a> LoadedGrid<'a> {
    /// `ratios` are each strip's I/Ic.
    pub fn surface(&self, ratios: &BySpan) -> Surface<'a> {
        let column_share = COLUMN_STRIP_SHARE.top.midpoint(COLUMN_STRIP_SHARE.bottom);
        let strips = self.grid.by_span(|span, strip| {
            let frame = &self.grid.frames[span.along][span.row];
            let [fixed, rotations] = self.beams[span.along][span.row].deflection_parts(span.length);
            let own = fixed * strip.share(column_share) * frame.width() / frame.strip_width(strip);
            (own + rotations) / ratios.at(span).of(strip)
        });
        Surface { grid: self.grid, strips }
    }
}

/// Where a point lies between two lines of columns.
#[derive(Clone, Copy)]
struct InBay {
    bay: usize,
    share: f64,
}

impl Surface<'_> {
    /// The method gives a panel's centre and the middles of its sides; half sine waves join them.
    pub fn at(&self, point: Point) -> f64 {
        let place = ByDirection::from_fn(|along| {
            let lines = &self.grid.frames[along.across()];
            let at = along.of(point);
            let bay = lines.partition_point(|frame| frame.line < at).clamp(1, lines.len() - 1) - 1;
            let share = (at - lines[bay].line) / (lines[bay + 1].line - lines[bay].line);
            InBay { bay, share: share.clamp(0.0, 1.0) }
        });
        let waves = place.map(|place| (PI * place.share).sin());
        let mut sides = 0.0;
        let mut centre = 0.0;
        for along in Direction::BOTH {
            let across = place[along.across()];
            let length = place[along].bay + 1;
            let near = self.strips.at(SpanPlace { along, row: across.bay, length });
            let far = self.strips.at(SpanPlace { along, row: across.bay + 1, length });
            let on_lines = near.column + across.share * (far.column - near.column);
            sides += waves[along] * (1.0 - waves[along.across()]) * on_lines;
            // The mean of the two ways of pairing the strips.
            centre += (near.column + far.column + near.middle + far.middle) / 4.0;
        }
        sides + waves.x * waves.y * centre
    }
}
