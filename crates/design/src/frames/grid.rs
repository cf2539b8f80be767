//! A regular floor as two families of frames, and the floors that are not regular enough.

use analysis::Layout;
use analysis::frames::{ContinuousBeam, LoadedBeam, column_stiffness};
use base::{Point, plane};
use model::{Floor, Load, LoadKind};

use crate::actions::{Combination, Patterns};
use crate::subject::Subject;

/// How far a column may stand off its line, as a share of the span (ACI 318-14, 8.10.2.4).
const MOST_OFFSET: f64 = 0.1;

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
    /// Those that run along x, then those along y.
    pub frames: [Vec<PlaneFrame>; 2],
    /// Each load case's uniform pressure.
    pub pressures: Vec<f64>,
    floor: &'a Floor,
    patterns: &'a Patterns,
}

/// Every frame under one combination.
pub(super) struct LoadedGrid<'a> {
    pub grid: &'a FrameGrid<'a>,
    pub beams: [Vec<LoadedBeam<'a>>; 2],
}

/// The error completes "`frames` needs …".
pub(super) fn check_scope(floor: &Floor) -> Result<(), String> {
    let (slab, (low, high)) = (&floor.slab, plane::bounds(floor.slab.outline.iter().copied()));
    let mut loads = floor.load_cases.iter().flat_map(|case| &case.loads);
    let needs = [
        (floor.code.is_nbr(), "an edition of NBR 6118"),
        (
            plane::area(&slab.outline) > (high - low).element_product() * (1.0 - 1e-4),
            "a rectangular slab, square to its steel",
        ),
        (
            floor.walls.is_empty() && floor.beams.is_empty(),
            "a floor on columns alone, with no walls or beams",
        ),
        (
            slab.section.ribs.is_none()
                && slab.zones.is_empty()
                && floor.columns.iter().all(|column| column.head.is_none()),
            "a solid slab of one thickness, with no ribs, zones, drop panels or capitals",
        ),
        (
            loads.all(|load| matches!(load, Load::SelfWeight | Load::Area(_))),
            "loads that are uniform over the whole slab",
        ),
    ];
    needs.into_iter().find(|need| !need.0).map_or(Ok(()), |need| Err(need.1.to_owned()))
}

impl<'a> FrameGrid<'a> {
    pub fn new(
        subject: &'a Subject,
        layout: &Layout,
        patterns: &'a Patterns,
    ) -> Result<Self, String> {
        let (floor, bays) = (&subject.floor, &layout.bays);
        let crossings = crossings(floor, layout)?;
        let (low, high) = plane::bounds(floor.slab.outline.iter().copied());
        let (thickness, modulus) = (floor.slab.section.thickness, subject.materials.modulus.kpa());
        let frame = |axis: usize, row: usize| {
            let (across, count) = (1 - axis, bays.lines[axis].len());
            let columns: Vec<usize> = (0..count)
                .map(|k| if axis == 0 { crossings[k][row] } else { crossings[row][k] })
                .collect();
            let (lines, line) = (&bays.lines[across], bays.lines[across][row]);
            let neighbours =
                [row.checked_sub(1).map(|before| lines[before]), lines.get(row + 1).copied()];
            let toward = |share: f64| {
                [0, 1].map(|side| {
                    neighbours[side]
                        .map_or([low, high][side][across], |other| line + share * (other - line))
                })
            };
            let edges = toward(0.5);
            let supports = columns.iter().map(|&column| &floor.columns[column]);
            let beam = ContinuousBeam {
                stations: [low[axis]]
                    .into_iter()
                    .chain(supports.clone().map(|column| column.at[axis]))
                    .chain([high[axis]])
                    .collect(),
                springs: supports
                    .clone()
                    .map(|column| modulus * column_stiffness(column, axis))
                    .collect(),
                rigidity: modulus * (edges[1] - edges[0]) * thickness.powi(3) / 12.0,
            };
            let faces = supports
                .map(|column| {
                    <[Point; 2]>::from(plane::bounds(column.outline())).map(|corner| corner[axis])
                })
                .collect();
            PlaneFrame { beam, columns, line, edges, column_strip: toward(0.25), faces }
        };
        let frames = [0, 1]
            .map(|axis| (0..bays.lines[1 - axis].len()).map(|row| frame(axis, row)).collect());
        let pressure = |load: &Load| {
            if let Load::Area(pressure) = load {
                *pressure
            } else {
                floor.concrete.unit_weight * thickness
            }
        };
        let pressures =
            floor.load_cases.iter().map(|case| case.loads.iter().map(pressure).sum()).collect();
        Ok(Self { frames, pressures, floor, patterns })
    }

    /// Openings are not deducted.
    pub fn area(&self) -> f64 {
        let (low, high) = plane::bounds(self.floor.slab.outline.iter().copied());
        (high - low).element_product()
    }

    pub fn under(&self, combination: &Combination) -> LoadedGrid<'_> {
        let pressure = |p: Point| -> f64 {
            let cases = self.floor.load_cases.iter().zip(&self.pressures).zip(&combination.factors);
            let placed = |case: &model::LoadCase| {
                combination.pattern.filter(|_| case.pattern && case.kind == LoadKind::Variable)
            };
            cases
                .map(|((case, pressure), factor)| {
                    factor
                        * pressure
                        * placed(case).map_or(1.0, |pattern| self.patterns.loads(pattern, p))
                })
                .sum()
        };
        let beams = [0, 1].map(|axis| {
            let loaded = self.frames[axis].iter().map(|frame| {
                let on_length = |ends: &[f64]| {
                    let on_side = |edge: &f64| {
                        (edge - frame.line).abs()
                            * pressure(point(
                                axis,
                                ends[0].midpoint(ends[1]),
                                edge.midpoint(frame.line),
                            ))
                    };
                    frame.edges.iter().map(on_side).sum()
                };
                frame.beam.under(frame.beam.stations.windows(2).map(on_length).collect())
            });
            loaded.collect()
        });
        LoadedGrid { grid: self, beams }
    }
}

/// The point at a distance along an axis and across it.
pub(super) fn point(axis: usize, along: f64, across: f64) -> Point {
    if axis == 0 { Point::new(along, across) } else { Point::new(across, along) }
}

/// The column at each crossing of the lines of supports.
fn crossings(floor: &Floor, layout: &Layout) -> Result<Vec<Vec<usize>>, String> {
    let (bays, (low, high)) = (&layout.bays, layout.region.bounds());
    let irregular = || {
        "a regular grid, with one column at every crossing of at least two lines each way"
            .to_owned()
    };
    let mut found = vec![vec![None; bays.lines[1].len()]; bays.lines[0].len()];
    for (index, column) in floor.columns.iter().enumerate() {
        let [i, j] = [0, 1].map(|axis| *bays.nearest(axis, column.at[axis]).start());
        if (column.at - Point::new(bays.lines[0][i], bays.lines[1][j])).abs().max_element()
            > MOST_OFFSET * bays.typical_span
        {
            return Err(format!("a regular grid, and column {} stands off its lines", column.name));
        }
        if found[i][j].replace(index).is_some() {
            return Err(irregular());
        }
    }
    for (axis, lines) in bays.lines.iter().enumerate() {
        let overhangs =
            [(lines[0] - low[axis], 0), (high[axis] - lines[lines.len() - 1], lines.len())];
        if lines.len() < 2 {
            return Err(irregular());
        }
        if overhangs.iter().any(|&(length, bay)| length > bays.span(axis, bay) / 8.0 + 1e-6) {
            return Err("overhangs of at most an eighth of the span".to_owned());
        }
    }
    if let Some(large) = floor
        .slab
        .openings
        .iter()
        .find(|opening| plane::area(&opening.outline) > bays.typical_span.powi(2) / 4.0)
    {
        return Err(format!(
            "openings of at most a quarter of a bay, and {} is larger",
            large.name
        ));
    }
    found
        .into_iter()
        .map(|line| line.into_iter().collect::<Option<_>>())
        .collect::<Option<_>>()
        .ok_or_else(irregular)
}
