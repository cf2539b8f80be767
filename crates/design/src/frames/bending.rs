//! The frames' moments shared among strips, and their forces on the columns.

use analysis::frames::LoadedBeam;
use analysis::{ColumnForces, Grid};
use base::Point;

use super::grid::{LoadedGrid, PlaneFrame, point};
use crate::steel::Strips;

/// The column strip's share of a frame's hogging, 2 × 37.5 %, and of its sagging, 2 × 27.5 %.
pub(super) const COLUMN_STRIP_SHARES: [f64; 2] = [0.75, 0.55];

impl PlaneFrame {
    /// Of the column strip, and of the halves of middle strip together.
    pub fn strip_widths(&self) -> [f64; 2] {
        let column = self.column_strip[1] - self.column_strip[0];
        [column, self.edges[1] - self.edges[0] - column]
    }

    /// A frame's moment as that on each metre of the column strip (0) or the middle strip (1).
    pub fn in_strip(&self, strip: usize, moment: f64) -> f64 {
        let share = COLUMN_STRIP_SHARES[usize::from(moment > 0.0)];
        moment * [share, 1.0 - share][strip] / self.strip_widths()[strip]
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
    /// The moment on each metre of the bars along an axis, sagging positive.
    pub fn moment_at(&self, axis: usize, p: Point) -> f64 {
        let (frames, across) = (&self.grid.frames[axis], p[1 - axis]);
        let row = frames.partition_point(|frame| frame.edges[1] < across).min(frames.len() - 1);
        let [from, to] = frames[row].column_strip;
        let strip = usize::from(!(from - 1e-5..=to + 1e-5).contains(&across));
        frames[row].in_strip(strip, frames[row].moment(&self.beams[axis][row], p[axis]))
    }

    /// Each run's sagging and hogging moments, at the worse of its ends.
    pub fn run_moments(&self, strips: &Strips, cells: &Grid) -> Vec<[f64; 2]> {
        let of_run = |run: &crate::steel::Run| {
            let (lines, across) = (&cells.lines[run.axis], strips.centre(run)[1 - run.axis]);
            let [start, end] = [lines[run.station] + 1e-6, lines[run.station + 1] - 1e-6]
                .map(|along| self.moment_at(run.axis, point(run.axis, along, across)));
            [start.max(end).max(0.0), (-start).max(-end).max(0.0)]
        };
        strips.runs.iter().map(of_run).collect()
    }

    /// `merge` makes one force of the reactions from the two directions.
    pub fn column_forces(&self, merge: fn(f64, f64) -> f64) -> Vec<ColumnForces> {
        let count = self.grid.frames[0].len() * self.grid.frames[1].len();
        let mut found = vec![[(0.0, 0.0); 2]; count];
        for axis in [0, 1] {
            for (frame, loaded) in self.grid.frames[axis].iter().zip(&self.beams[axis]) {
                for (support, &column) in frame.columns.iter().enumerate() {
                    found[column][axis] = (loaded.reaction(support), loaded.spring_moment(support));
                }
            }
        }
        found.into_iter().map(|[x, y]| [merge(x.0, y.0), x.1, y.1].into()).collect()
    }
}
