//! The layout's design strips on the analysis's cells. A slab's peak moment at a support never
//! converges, so moments are averaged across each strip, station by station.

use std::collections::BTreeMap;

use analysis::{Moments, Structure, profile_of};
use base::{ByDirection, Direction, Point, Trace};
use concrete::{ByFace, Profile};
use layout::{DesignStrip, Spanning};
use rayon::prelude::*;

use super::drops::uncounted_depths;

use crate::pipeline::basis::DesignBasis;

/// A segment narrower than this, at the tip of a skew edge, has no moment worth the name.
const MIN_WIDTH: f64 = 0.05;
/// What an edge or a step leaves of a strip is averaged over this many thicknesses, if there is room.
const MIN_WINDOW: f64 = 2.0;

/// For each strip segment, the moment that stretches each face.
pub(crate) type StripMoments = Vec<ByFace<f64>>;

/// One strip, over one row of cells of one section.
#[derive(Debug, Clone)]
pub(crate) struct StripSegment {
    pub strip: usize,
    /// Of the bars.
    pub direction: Direction,
    /// The cells' index along the bars.
    pub station: usize,
    pub part: usize,
    pub centre: Point,
    /// Each cell, with the area of it that bends and counts.
    pub cells: Vec<(usize, f64)>,
    /// Across the bars, what it averages over.
    pub window: [f64; 2],
    /// At its centre.
    pub spanning: Option<Spanning>,
    /// Along the bars.
    pub length: f64,
    area: f64,
}

pub(crate) struct Strips<'a> {
    pub structure: &'a Structure,
    pub list: Vec<DesignStrip>,

    /// In the order of their strips, and then of their stations.
    pub segments: Vec<StripSegment>,
    /// For each part of the slab, the depth of a drop panel that its top bars may not count on.
    pub uncounted_depths: Vec<ByDirection<f64>>,
}

/// The cells across the bars at one station.
struct CrossSection<'a> {
    structure: &'a Structure,
    direction: Direction,
    station: usize,
    /// For each cell of the layout, the slab that it is in.
    slabs: &'a [usize],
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

/// The share of the first range that lies in the second.
fn overlap([start, end]: [f64; 2], [from, to]: [f64; 2]) -> f64 {
    (end.min(to) - start.max(from)).max(0.0) / (end - start)
}

impl StripSegment {
    pub fn width(&self) -> f64 {
        self.area / self.length
    }
}

impl<'a> Strips<'a> {
    pub fn new(basis: &DesignBasis, structure: &'a Structure) -> Self {
        let grid = &structure.layout.grid;
        let strips = basis.supports().design_strips(&basis.floor);
        let cells: Vec<usize> =
            (0..grid.cell_count()).filter(|&cell| structure.layout.area(cell) > 0.0).collect();
        let place = |&cell: &usize| {
            let centre = grid.centre(cell);
            (basis.supports().slab_at(centre), strips.around(centre))
        };
        // The flexible areas are found when they are first asked for, and by one thread.
        let (_, places): (_, Vec<_>) =
            rayon::join(|| structure.flexible_areas(), || cells.par_iter().map(place).collect());
        let mut slabs = vec![0; grid.cell_count()];
        let mut rows = BTreeMap::<(usize, usize), Vec<usize>>::new();
        for (cell, (slab, around)) in cells.into_iter().zip(places) {
            let (low, high) = grid.cell_bounds(cell);
            slabs[cell] = slab;
            for direction in Direction::BOTH {
                let station = grid.indices(cell)[direction.axis()];
                let width = [low, high].map(|corner| direction.across().of(corner));
                for strip in around[direction].clone() {
                    if overlap(width, strips.list[strip].limits) > 1e-6 {
                        let row = grid.indices(cell)[direction.across().axis()];
                        rows.entry((strip, station)).or_default().push(row);
                    }
                }
            }
        }
        let of_row = |((index, station), own): ((usize, usize), Vec<usize>)| {
            let strip = &strips.list[index];
            let across =
                CrossSection { structure, direction: strip.direction, station, slabs: &slabs };
            across.segments(index, strip.window, &own)
        };
        let mut segments: Vec<_> =
            Vec::from_iter(rows).into_par_iter().flat_map_iter(of_row).collect();
        let supports = basis.supports();
        segments.par_iter_mut().for_each(|each| each.spanning = supports.spanning_at(each.centre));
        let uncounted_depths = uncounted_depths(basis, &structure.layout);
        Self { structure, list: strips.list, segments, uncounted_depths }
    }

    pub fn profile(&self, part: usize) -> Profile {
        profile_of(&self.structure.layout.parts[part].section)
    }

    /// The code's further factor on a segment in a cantilever, or next to one along its bars.
    pub fn cantilever_factor(&self, basis: &DesignBasis, index: usize, trace: &mut Trace) -> f64 {
        let own = &self.segments[index];
        let is_near = |other: &&StripSegment| {
            other.strip == own.strip && other.station.abs_diff(own.station) <= 1
        };
        let before = self.segments[..index].iter().rev().take_while(is_near);
        let near = before.chain(self.segments[index..].iter().take_while(is_near));
        let share = near.map(|each| each.spanning.map_or(0.0, |at| at.cantilever_share()));
        basis.cantilever_factor(share.fold(0.0, f64::max), self.profile(own.part).depth, trace)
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
            for &(cell, area) in &segment.cells {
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

impl CrossSection<'_> {
    fn cell(&self, row: usize) -> usize {
        self.structure.layout.grid.cell(match self.direction {
            Direction::X => [self.station, row],
            Direction::Y => [row, self.station],
        })
    }

    fn lines(&self) -> &[f64] {
        &self.structure.layout.grid.lines[self.direction.across().axis()]
    }

    /// Whether a row is slab, of the same section as another and with no joint between them.
    fn is_alike(&self, row: usize, other: usize) -> bool {
        let layout = &self.structure.layout;
        let [cell, other] = [row, other].map(|row| self.cell(row));
        layout.area(cell) > 0.0
            && layout.part_of(cell) == layout.part_of(other)
            && self.slabs[cell] == self.slabs[other]
    }

    /// A strip's window, split at edges and at changes of section. `own` are its rows, in order.
    fn segments(&self, strip: usize, [from, to]: [f64; 2], own: &[usize]) -> Vec<StripSegment> {
        let layout = &self.structure.layout;
        let lines = self.lines();
        let mut segments = Vec::new();
        let mut done = 0;
        for &row in own {
            if row < done {
                continue;
            }
            let min_window =
                MIN_WINDOW * layout.parts[layout.part_of(self.cell(row))].section.thickness;
            let is_near = |other: usize| {
                lines[other + 1] > from - min_window && lines[other] < to + min_window
            };
            let joins = |&other: &usize| is_near(other) && self.is_alike(other, row);
            let first = (0..row).rev().take_while(joins).last().unwrap_or(row);
            done = (row + 1..lines.len() - 1).take_while(joins).last().unwrap_or(row) + 1;

            let end = to.clamp(lines[first], lines[done]);
            let start = from.min(end - min_window).clamp(lines[first], lines[done]);
            let end = end.max(start + min_window).min(lines[done]);
            segments.extend(self.segment(strip, first..done, [start, end]));
        }
        segments
    }

    fn segment(
        &self,
        strip: usize,
        rows: std::ops::Range<usize>,
        window: [f64; 2],
    ) -> Option<StripSegment> {
        let layout = &self.structure.layout;
        let lines = self.lines();
        let part = layout.part_of(self.cell(rows.start));
        let counted = |row: usize| {
            let cell = self.cell(row);
            (
                cell,
                self.structure.flexible_areas()[cell]
                    * overlap([lines[row], lines[row + 1]], window),
            )
        };
        let cells: Vec<(usize, f64)> = rows.map(counted).filter(|&(_, area)| area > 0.0).collect();
        let stations = &layout.grid.lines[self.direction.axis()][self.station..];
        let length = stations[1] - stations[0];
        let area = cells.iter().map(|(_, area)| area).sum();
        let centre =
            self.direction.point(stations[0].midpoint(stations[1]), window[0].midpoint(window[1]));
        let &Self { direction, station, .. } = self;
        (area > MIN_WIDTH * length).then_some(StripSegment {
            strip,
            direction,
            station,
            part,
            centre,
            cells,
            window,
            spanning: None,
            area,
            length,
        })
    }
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
