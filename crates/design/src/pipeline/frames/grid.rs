//! A regular floor as two families of frames.

use analysis::Layout;
use analysis::frames::{ContinuousBeam, LoadedBeam, column_stiffness};
use base::{ByDirection, Direction, Phrase, Point, plane};
use model::{Column, Floor, Load};

use super::scope::{column_lines, crossings};
use crate::pipeline::actions::{Combination, Patterns, is_patterned};
use crate::pipeline::basis::DesignBasis;

pub(super) struct PlaneFrame {
    pub beam: ContinuousBeam,
    /// Indices of the floor's columns.
    pub columns: Vec<usize>,
    /// Across the frame: its line of columns, its edges, and those of its column strip.
    pub line: f64,
    pub edges: [f64; 2],
    pub column_strip: [f64; 2],
    /// Along it, where each column starts and ends.
    pub faces: Vec<[f64; 2]>,
}

pub(super) struct FrameGrid<'a> {
    /// By the direction that they run in.
    pub frames: ByDirection<Vec<PlaneFrame>>,
    /// Each load case's uniform pressure.
    pub pressures: Vec<f64>,
    floor: &'a Floor,
    patterns: &'a Patterns<'a>,
}

/// Every frame under one combination.
pub(super) struct LoadedGrid<'a> {
    pub grid: &'a FrameGrid<'a>,
    pub beams: ByDirection<Vec<LoadedBeam<'a>>>,
}

impl PlaneFrame {
    /// The frame on the `row`th of some `lines` of columns.
    fn new(
        basis: &DesignBasis,
        along: Direction,
        lines: &[f64],
        row: usize,
        columns: Vec<usize>,
    ) -> Self {
        let floor = &basis.floor;
        let across = along.across();
        let (low, high) = plane::bounds(floor.slab.outline.iter().copied());
        let line = lines[row];
        let toward_neighbours = |share: f64| {
            let toward = |other: &f64| line + share * (other - line);
            let before = lines[..row].last().map_or(across.of(low), toward);
            let after = lines.get(row + 1).map_or(across.of(high), toward);
            [before, after]
        };
        let edges = toward_neighbours(0.5);
        let supports = || columns.iter().map(|&column| &floor.columns[column]);
        let modulus = basis.materials().modulus.kpa();

        let mut stations = vec![along.of(low)];
        stations.extend(supports().map(|column| along.of(column.at)));
        stations.push(along.of(high));
        let spring = |column| modulus * column_stiffness(column, along.axis());
        let beam = ContinuousBeam {
            stations,
            springs: supports().map(spring).collect(),
            rigidity: modulus * (edges[1] - edges[0]) * floor.slab.section.thickness.powi(3) / 12.0,
        };
        let faces_of = |column: &Column| {
            let (start, end) = plane::bounds(column.outline());
            [along.of(start), along.of(end)]
        };
        let faces = supports().map(faces_of).collect();
        Self { beam, columns, line, edges, column_strip: toward_neighbours(0.25), faces }
    }
}

impl<'a> FrameGrid<'a> {
    /// An error completes "`frames` needs …".
    pub fn new(
        basis: &'a DesignBasis,
        layout: &Layout,
        patterns: &'a Patterns,
    ) -> Result<Self, Phrase> {
        let floor = &basis.floor;
        let lines = column_lines(floor, layout.typical_span);
        let crossings = crossings(floor, layout, &lines)?;
        let frames = ByDirection::from_fn(|along| {
            let lines = &lines[along.across()];
            let columns_on = |row: usize| match along {
                Direction::X => crossings.iter().map(|line| line[row]).collect(),
                Direction::Y => crossings[row].clone(),
            };
            let frame = |row| PlaneFrame::new(basis, along, lines, row, columns_on(row));
            (0..lines.len()).map(frame).collect()
        });
        // The scope leaves only these two kinds of load.
        let own_weight = floor.concrete.unit_weight * floor.slab.section.thickness;
        let pressure = |load: &Load| if let Load::Area(given) = load { *given } else { own_weight };
        let cases = floor.load_cases.iter();
        let pressures = cases.map(|case| case.loads.iter().map(pressure).sum()).collect();
        Ok(Self { frames, pressures, floor, patterns })
    }

    /// Openings are not deducted.
    pub fn area(&self) -> f64 {
        let (low, high) = plane::bounds(self.floor.slab.outline.iter().copied());
        (high - low).element_product()
    }

    fn pressure_at(&self, combination: &Combination, point: Point) -> f64 {
        let mut sum = 0.0;
        for (index, case) in self.floor.load_cases.iter().enumerate() {
            let pattern = combination.pattern.filter(|_| is_patterned(case));
            let placed = pattern.map_or(1.0, |pattern| self.patterns.loads(pattern, point, 0.0));
            sum += combination.factors[index] * self.pressures[index] * placed;
        }
        sum
    }

    pub fn under(&self, combination: &Combination) -> LoadedGrid<'_> {
        let loads_on = |along: Direction, frame: &PlaneFrame| -> Vec<f64> {
            let on_length = |ends: &[f64]| {
                let on_side = |edge: &f64| {
                    let middle = along.point(ends[0].midpoint(ends[1]), edge.midpoint(frame.line));
                    (edge - frame.line).abs() * self.pressure_at(combination, middle)
                };
                frame.edges.iter().map(on_side).sum()
            };
            frame.beam.stations.windows(2).map(on_length).collect()
        };
        let beams = ByDirection::from_fn(|along| {
            self.frames[along]
                .iter()
                .map(|frame| frame.beam.under(loads_on(along, frame)))
                .collect()
        });
        LoadedGrid { grid: self, beams }
    }
}
