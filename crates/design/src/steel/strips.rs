//! Design strips. A slab's peak moment at a support never converges, so moments are averaged
//! across bands: within an eighth of the span from a line of supports, from there to a quarter, and
//! each half of the middle strip.

use std::ops::Range;

use analysis::{Moments, Structure};
use base::Point;

/// A run narrower than this, at the tip of a skew edge, has no moment worth the name.
const LEAST_WIDTH: f64 = 0.05;

/// A cut across one band, through one row of cells of one section.
#[derive(Debug, Clone)]
pub(crate) struct Run {
    /// The direction of the bars.
    pub axis: usize,
    /// The cells' index along the bars.
    pub station: usize,
    /// Their indices across the bars.
    pub rows: Range<usize>,
    pub band: usize,
    pub part: usize,
    /// What can bend.
    area: f64,
    length: f64,
}

pub(crate) struct Strips<'a> {
    structure: &'a Structure,
    /// For bars along each axis, each band's rows.
    pub bands: [Vec<Range<usize>>; 2],
    pub runs: Vec<Run>,
}

/// The design moments along `axis` that stretch the bottom and the top (Wood, 1968).
#[inline]
pub(crate) fn wood_armer(own: f64, other: f64, twisting: f64) -> [f64; 2] {
    let twist = twisting.abs();
    [1.0, -1.0].map(|sense: f64| {
        let across = sense * other;
        let extra = if across + twist < 0.0 { twist * twist / -across } else { twist };
        (sense * own + extra).max(0.0)
    })
}

/// The moments that stretch the bottom and the top, with no share of the twist.
#[inline]
pub(crate) fn bending_alone(own: f64, _other: f64, _twisting: f64) -> [f64; 2] {
    [own, -own]
}

/// Raises each run's moments to those of one more combination.
pub(crate) fn envelop(most: &mut [[f64; 2]], moments: &[[f64; 2]]) {
    let pairs = most.as_flattened_mut().iter_mut().zip(moments.as_flattened());
    pairs.for_each(|(most, &moment)| *most = most.max(moment));
}

impl<'a> Strips<'a> {
    pub fn new(structure: &'a Structure) -> Self {
        let mut strips = Self { structure, bands: Default::default(), runs: Vec::new() };
        for axis in [0, 1] {
            for (band, (rows, halves)) in bands(structure, 1 - axis).into_iter().enumerate() {
                strips.bands[axis].push(rows);
                for (station, half) in (0..structure.layout.grid.count(axis))
                    .flat_map(|station| halves.iter().map(move |half| (station, half)))
                {
                    strips.add_runs(Run {
                        axis,
                        station,
                        rows: half.clone(),
                        band,
                        part: 0,
                        area: 0.0,
                        length: 0.0,
                    });
                }
            }
        }
        strips
    }

    pub fn cell(&self, axis: usize, station: usize, row: usize) -> usize {
        self.structure.layout.grid.cell(if axis == 0 { [station, row] } else { [row, station] })
    }

    /// Splits a cut at edges and at changes of section.
    fn add_runs(&mut self, cut: Run) {
        let layout = &self.structure.layout;
        let part = |row: usize| {
            Some(self.cell(cut.axis, cut.station, row))
                .filter(|&cell| layout.area(cell) > 0.0)
                .map(|cell| layout.part_of(cell))
        };
        let lines = &layout.grid.lines[cut.axis];
        let (mut start, mut runs) = (cut.rows.start, Vec::new());
        while start < cut.rows.end {
            let end =
                (start..cut.rows.end).find(|&row| part(row) != part(start)).unwrap_or(cut.rows.end);
            if let Some(part) = part(start) {
                let mut run = Run {
                    rows: start..end,
                    part,
                    length: lines[cut.station + 1] - lines[cut.station],
                    ..cut
                };
                run.area = self.cells(&run).map(|(_, area)| area).sum();
                runs.extend((run.area > LEAST_WIDTH * run.length).then_some(run));
            }
            start = end;
        }
        self.runs.extend(runs);
    }

    /// A run's cells, each with its flexible area.
    pub fn cells(&self, run: &Run) -> impl Iterator<Item = (usize, f64)> + use<'_, 'a> {
        let (areas, axis, station) = (self.structure.flexible_areas(), run.axis, run.station);
        run.rows
            .clone()
            .map(move |row| self.cell(axis, station, row))
            .map(|cell| (cell, areas[cell]))
    }

    /// The largest of each run's moments over some combinations.
    pub fn envelope(&self, each: impl Iterator<Item = impl AsRef<[[f64; 2]]>>) -> Vec<[f64; 2]> {
        let mut most = vec![[0.0; 2]; self.runs.len()];
        each.for_each(|moments| envelop(&mut most, moments.as_ref()));
        most
    }

    pub fn centre(&self, run: &Run) -> Point {
        let ends =
            [run.rows.start, run.rows.end - 1].map(|row| self.cell(run.axis, run.station, row));
        ends.map(|cell| self.structure.layout.grid.centre(cell)).iter().sum::<Point>() / 2.0
    }

    /// For each run and face, the mean of `stretch` at the worse of its two ends. `stretch` is
    /// given the moment along the bars, that across them, and the twisting moment.
    pub fn means(
        &self,
        cells: &[Moments],
        stretch: impl Fn(f64, f64, f64) -> [f64; 2],
    ) -> Vec<[f64; 2]> {
        let mean = |run: &Run| {
            let mut sums = [[0.0; 2]; 2];
            for (cell, area) in self.cells(run) {
                let Moments { bending, twisting, shear, .. } = cells[cell];
                for (sum, end) in sums.iter_mut().zip([-0.5, 0.5]) {
                    let faces = stretch(
                        bending[run.axis] + end * run.length * shear[run.axis],
                        bending[1 - run.axis],
                        twisting,
                    );
                    *sum = [sum[0] + area * faces[0], sum[1] + area * faces[1]];
                }
            }
            [0, 1].map(|face| sums[0][face].max(sums[1][face]) / run.area)
        };
        self.runs.iter().map(mean).collect()
    }
}

/// The bands across one axis, each with the ranges of rows that are averaged in it. A row midway
/// between two lines belongs to both halves of the middle strip.
fn bands(structure: &Structure, across: usize) -> Vec<(Range<usize>, Vec<Range<usize>>)> {
    let (bays, lines) = (&structure.layout.bays, &structure.layout.grid.lines[across]);
    let centres: Vec<f64> = lines.windows(2).map(|pair| (pair[0] + pair[1]) / 2.0).collect();
    let band_of = |&at: &f64| {
        let (line, bay) = (*bays.nearest(across, at).start(), bays.bay(across, at));
        match (at - bays.lines[across][line]).abs() / bays.span(across, bay) - 1e-5 {
            share if share <= 0.125 => (0, line, 0),
            share if share <= 0.25 => (1, line, bay),
            _ => (2, 0, bay),
        }
    };
    let mut start = 0;
    let band = |members: &[f64]| {
        let rows = start..start + members.len();
        start = rows.end;
        let nearest = |row: usize| bays.nearest(across, centres[row]);
        let half = |line: usize| {
            let mut own = rows.clone().filter(|&row| nearest(row).contains(&line));
            let first = own.next().unwrap_or(rows.start);
            first..own.next_back().unwrap_or(first) + 1
        };
        let halves =
            (*nearest(rows.start).start()..=*nearest(rows.end - 1).end()).map(half).collect();
        (rows, halves)
    };
    centres.chunk_by(|a, b| band_of(a) == band_of(b)).map(band).collect()
}
