//! The frames' moments shared among strips, and their forces on the columns.

use analysis::ColumnForces;
use analysis::frames::LoadedBeam;
use base::{ByDirection, Direction, Point};
use concrete::{ByFace, Face};

use super::grid::{LoadedGrid, PlaneFrame};
use crate::pipeline::steel::{StripMoments, StripSegment, Strips};

/// The column strip's share of a frame's sagging, 2 × 27.5 %, and of its hogging, 2 × 37.5 %.
pub(super) const COLUMN_STRIP_SHARE: ByFace<f64> = ByFace { bottom: 0.55, top: 0.75 };

#[derive(Debug, Clone, Copy)]
pub(super) enum FrameStrip {
    Column,
    /// Its two halves together.
    Middle,
}

impl FrameStrip {
    /// Its share of something of which the column strip takes `column_share`.
    pub fn share(self, column_share: f64) -> f64 {
        match self {
            Self::Column => column_share,
            Self::Middle => 1.0 - column_share,
        }
    }
}

/// What one frame puts on one of its columns.
#[derive(Clone, Copy, Default)]
struct FrameReaction {
    force: f64,
    moment: f64,
}

impl PlaneFrame {
    pub fn width(&self) -> f64 {
        self.edges[1] - self.edges[0]
    }

    pub fn strip_width(&self, strip: FrameStrip) -> f64 {
        let column = self.column_strip[1] - self.column_strip[0];
        match strip {
            FrameStrip::Column => column,
            FrameStrip::Middle => self.width() - column,
        }
    }

    /// A frame's moment as that on each metre of a strip.
    pub fn in_strip(&self, strip: FrameStrip, moment: f64) -> f64 {
        let share = strip.share(COLUMN_STRIP_SHARE[Face::stretched_by(moment)]);
        moment * share / self.strip_width(strip)
    }

    /// Within a column, the moment is that at its face.
    pub fn moment(&self, loaded: &LoadedBeam, station: f64) -> f64 {
        let index = loaded.length_at(station);
        let from = index.checked_sub(1).map_or(f64::MIN, |before| self.faces[before][1]);
        let to = self.faces.get(index).map_or(f64::MAX, |faces| faces[0]);
        let ends = &self.beam.stations[index..index + 2];
        loaded.moment(index, station.max(from).min(to).clamp(ends[0], ends[1]))
    }
}

impl LoadedGrid<'_> {
    /// The index of the frame that holds a point.
    fn row_at(&self, along: Direction, point: Point) -> usize {
        let frames = &self.grid.frames[along];
        let across = along.across().of(point);
        frames.partition_point(|frame| frame.edges[1] < across).min(frames.len() - 1)
    }

    /// The shear and the moment on each metre of a frame's whole width.
    pub fn across_frame(&self, along: Direction, point: Point) -> [f64; 2] {
        const STEP: f64 = 1e-3;
        let row = self.row_at(along, point);
        let loaded = &self.beams[along][row];
        let station = along.of(point);
        let moment = |station: f64| loaded.moment(loaded.length_at(along.of(point)), station);
        let shear = (moment(station + STEP) - moment(station - STEP)) / (2.0 * STEP);
        [shear, moment(station)].map(|whole| whole / self.grid.frames[along][row].width())
    }

    /// The moment on each metre of the bars of one direction, sagging positive.
    pub fn moment_at(&self, along: Direction, point: Point) -> f64 {
        let across = along.across().of(point);
        let row = self.row_at(along, point);
        let frame = &self.grid.frames[along][row];
        let [from, to] = frame.column_strip;
        let is_near = (from - 1e-5..=to + 1e-5).contains(&across);
        let strip = if is_near { FrameStrip::Column } else { FrameStrip::Middle };
        frame.in_strip(strip, frame.moment(&self.beams[along][row], along.of(point)))
    }

    /// At the worse of each segment's ends.
    pub fn strip_moments(&self, strips: &Strips) -> StripMoments {
        let of_segment = |segment: &StripSegment| {
            let along = segment.direction;
            let lines = &strips.structure.layout.grid.lines[along.axis()];
            let across = along.across().of(segment.centre);
            let start = self.moment_at(along, along.point(lines[segment.station] + 1e-6, across));
            let end = self.moment_at(along, along.point(lines[segment.station + 1] - 1e-6, across));
            ByFace { bottom: start.max(end).max(0.0), top: (-start).max(-end).max(0.0) }
        };
        strips.segments.iter().map(of_segment).collect()
    }

    /// `merge` makes one force of the reactions from the two directions.
    pub fn column_forces(&self, merge: fn(f64, f64) -> f64) -> Vec<ColumnForces> {
        let count = self.grid.frames.x.len() * self.grid.frames.y.len();
        let mut found = vec![ByDirection::<FrameReaction>::default(); count];
        for along in Direction::BOTH {
            for (frame, loaded) in self.grid.frames[along].iter().zip(&self.beams[along]) {
                for (support, &column) in frame.columns.iter().enumerate() {
                    let force = loaded.reaction(support);
                    found[column][along] =
                        FrameReaction { force, moment: loaded.spring_moment(support) };
                }
            }
        }
        let merged = |ByDirection { x, y }: ByDirection<FrameReaction>| ColumnForces {
            n: merge(x.force, y.force),
            mx: -y.moment,
            my: x.moment,
        };
        found.into_iter().map(merged).collect()
    }
}
