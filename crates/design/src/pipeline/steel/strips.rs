//! Design strips. A slab's peak moment at a support never converges, so moments are averaged
//! across bands: within an eighth of the span from a line of supports, from there to a quarter, and
//! each half of the middle strip.

use std::ops::Range;

use analysis::{Layout, Moments, Structure};
use base::{ByDirection, Direction, Point};
use concrete::ByFace;

/// A segment narrower than this, at the tip of a skew edge, has no moment worth the name.
const MIN_WIDTH: f64 = 0.05;

/// For each strip segment, the moment that stretches each face.
pub(crate) type StripMoments = Vec<ByFace<f64>>;

/// One band, over one row of cells of one section.
#[derive(Debug, Clone)]
pub(crate) struct StripSegment {
    /// Of the bars.
    pub direction: Direction,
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
    pub structure: &'a Structure,
    /// For the bars of each direction, each band's rows.
    pub bands: ByDirection<Vec<Range<usize>>>,
    pub segments: Vec<StripSegment>,
}

/// The design moments of the bars that carry `own` (Wood, 1968).
#[inline]
pub(crate) fn wood_armer(own: f64, other: f64, twisting: f64) -> ByFace<f64> {
    let twist = twisting.abs();
    let stretching = |own: f64, other: f64| {
        let extra = if other + twist < 0.0 { twist * twist / -other } else { twist };
        (own + extra).max(0.0)
    };
    ByFace { bottom: stretching(own, other), top: stretching(-own, -other) }
}

/// The same with no share of the twist.
#[inline]
pub(crate) fn bending_alone(own: f64, _other: f64, _twisting: f64) -> ByFace<f64> {
    ByFace { bottom: own, top: -own }
}

impl<'a> Strips<'a> {
    pub fn new(structure: &'a Structure) -> Self {
        let layout = &structure.layout;
        let mut strips = Self { structure, bands: ByDirection::default(), segments: Vec::new() };
        for direction in Direction::BOTH {
            for (index, band) in bands(layout, direction.across()).into_iter().enumerate() {
                strips.bands[direction].push(band.rows);
                for station in 0..layout.grid.count(direction.axis()) {
                    for half in &band.halves {
                        let segments = strips.split(direction, station, half.clone(), index);
                        strips.segments.extend(segments);
                    }
                }
            }
        }
        strips
    }

    pub fn cell(&self, direction: Direction, station: usize, row: usize) -> usize {
        self.structure.layout.grid.cell(match direction {
            Direction::X => [station, row],
            Direction::Y => [row, station],
        })
    }

    /// Some rows at one station, split at edges and at changes of section.
    fn split(
        &self,
        direction: Direction,
        station: usize,
        rows: Range<usize>,
        band: usize,
    ) -> Vec<StripSegment> {
        let layout = &self.structure.layout;
        let part_in = |row: usize| {
            let cell = self.cell(direction, station, row);
            (layout.area(cell) > 0.0).then(|| layout.part_of(cell))
        };
        let lines = &layout.grid.lines[direction.axis()];
        let length = lines[station + 1] - lines[station];
        let mut segments = Vec::new();
        let mut start = rows.start;
        while start < rows.end {
            let change = (start..rows.end).find(|&row| part_in(row) != part_in(start));
            let end = change.unwrap_or(rows.end);
            if let Some(part) = part_in(start) {
                let rows = start..end;
                let mut segment =
                    StripSegment { direction, station, rows, band, part, area: 0.0, length };
                segment.area = self.cells(&segment).map(|(_, area)| area).sum();
                segments.extend((segment.area > MIN_WIDTH * length).then_some(segment));
            }
            start = end;
        }
        segments
    }

    /// A segment's cells, each with its flexible area.
    pub fn cells(
        &self,
        segment: &StripSegment,
    ) -> impl Iterator<Item = (usize, f64)> + use<'_, 'a> {
        let areas = self.structure.flexible_areas();
        let &StripSegment { direction, station, .. } = segment;
        let cells = segment.rows.clone().map(move |row| self.cell(direction, station, row));
        cells.map(|cell| (cell, areas[cell]))
    }

    pub fn centre(&self, segment: &StripSegment) -> Point {
        let grid = &self.structure.layout.grid;
        let centre = |row| grid.centre(self.cell(segment.direction, segment.station, row));
        (centre(segment.rows.start) + centre(segment.rows.end - 1)) / 2.0
    }

    /// For each segment and face, the mean of `stretch` at the worse of its two ends. `stretch` is
    /// given the moment along the bars, that across them, and the twisting moment.
    pub fn means(
        &self,
        cells: &[Moments],
        stretch: impl Fn(f64, f64, f64) -> ByFace<f64>,
    ) -> StripMoments {
        let mean = |segment: &StripSegment| {
            let along = segment.direction;
            let mut ends = [ByFace::<f64>::default(); 2];
            for (cell, area) in self.cells(segment) {
                let Moments { bending, twisting, shear, .. } = cells[cell];
                for (sum, end) in ends.iter_mut().zip([-0.5, 0.5]) {
                    let own = along.of(bending) + end * segment.length * along.of(shear);
                    let faces = stretch(own, along.across().of(bending), twisting);
                    sum.bottom += area * faces.bottom;
                    sum.top += area * faces.top;
                }
            }
            ends[0].max(ends[1]).map(|sum| sum / segment.area)
        };
        self.segments.iter().map(mean).collect()
    }
}

/// Rows that get the same bars.
struct Band {
    rows: Range<usize>,
    /// The rows that are averaged together. One midway between two lines is in both halves.
    halves: Vec<Range<usize>>,
}

/// Where a row lies between the lines of supports.
#[derive(PartialEq)]
enum BandPlace {
    OverLine(usize),
    BesideLine { line: usize, bay: usize },
    MiddleOfBay(usize),
}

fn bands(layout: &Layout, across: Direction) -> Vec<Band> {
    let axis = across.axis();
    let bays = &layout.bays;
    let lines = &layout.grid.lines[axis];
    let centres: Vec<f64> = lines.windows(2).map(|pair| (pair[0] + pair[1]) / 2.0).collect();
    let place = |&at: &f64| {
        let line = *bays.nearest(axis, at).start();
        let bay = bays.bay(axis, at);
        let share = (at - bays.lines[axis][line]).abs() / bays.span(axis, bay) - 1e-5;
        if share <= 0.125 {
            BandPlace::OverLine(line)
        } else if share <= 0.25 {
            BandPlace::BesideLine { line, bay }
        } else {
            BandPlace::MiddleOfBay(bay)
        }
    };
    let nearest = |row: usize| bays.nearest(axis, centres[row]);
    let mut found = Vec::new();
    let mut start = 0;
    for members in centres.chunk_by(|a, b| place(a) == place(b)) {
        let rows = start..start + members.len();
        start = rows.end;
        let half = |line: usize| {
            let mut own = rows.clone().filter(|&row| nearest(row).contains(&line));
            let first = own.next().unwrap_or(rows.start);
            first..own.next_back().unwrap_or(first) + 1
        };
        let near_lines = *nearest(rows.start).start()..=*nearest(rows.end - 1).end();
        found.push(Band { halves: near_lines.map(half).collect(), rows });
    }
    found
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn design_moments_follow_woods_rules() {
        // mx* = mx + |mxy|; where my* would be negative, mx* = mx + mxy²/|my| (Wood, 1968).
        assert_eq!(wood_armer(10.0, 6.0, -4.0), ByFace { bottom: 14.0, top: 0.0 });
        assert_eq!(wood_armer(10.0, -8.0, 4.0).bottom, 12.0);
        assert_eq!(wood_armer(0.0, 0.0, 5.0), ByFace { bottom: 5.0, top: 5.0 });
    }
}
