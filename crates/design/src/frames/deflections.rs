//! Nilson and Walters's (1975) deflections: a panel's centre is one direction's column strip plus
//! the other's middle strip. Each strip cracks as one member, with Branson's exponent 3.

use std::f64::consts::PI;

use base::Point;
use concrete::{Face, Softening};
use deflection::{Deflections, check_panel, find_panels};
use model::{LimitState, Load};

use super::bending::COLUMN_STRIP_SHARES;
use super::grid::{FrameGrid, LoadedGrid, PlaneFrame, point};
use crate::actions::{Actions, Combination};
use crate::checks::panels::record_panels;
use crate::service::{STRENGTH_RANGE, acting_before, along_lines, merge, record_probes};
use crate::steel::Steel;
use crate::subject::Subject;
use crate::{Frame, FrameSpan, Results, remarks};

/// A value for the column strip and the middle strip, by axis, frame and span.
pub(super) type ByStrip = [Vec<Vec<[f64; 2]>>; 2];

/// The deflection at the middle of each strip.
pub(super) struct Surface<'a> {
    grid: &'a FrameGrid<'a>,
    strips: ByStrip,
}

impl FrameGrid<'_> {
    /// `value` is given the axis, the frame's index, the span's length index and the strip.
    fn by_strip(&self, value: impl Fn(usize, usize, usize, usize) -> f64) -> ByStrip {
        let of_frame = |axis, row, frame: &PlaneFrame| {
            (1..frame.columns.len())
                .map(|span| [0, 1].map(|strip| value(axis, row, span, strip)))
                .collect()
        };
        [0, 1].map(|axis| {
            self.frames[axis]
                .iter()
                .enumerate()
                .map(|(row, frame)| of_frame(axis, row, frame))
                .collect()
        })
    }

    pub fn uncracked(&self) -> ByStrip {
        self.by_strip(|_, _, _, _| 1.0)
    }
}

impl<'a> LoadedGrid<'a> {
    /// `ratios` are each strip's I/Ic.
    pub fn surface(&self, ratios: &ByStrip) -> Surface<'a> {
        let share = COLUMN_STRIP_SHARES[0].midpoint(COLUMN_STRIP_SHARES[1]);
        let strips = self.grid.by_strip(|axis, row, span, strip| {
            let (widths, [fixed, rotations]) = (
                self.grid.frames[axis][row].strip_widths(),
                self.beams[axis][row].deflection_parts(span),
            );
            (fixed * [share, 1.0 - share][strip] * (widths[0] + widths[1]) / widths[strip]
                + rotations)
                / ratios[axis][row][span - 1][strip]
        });
        Surface { grid: self.grid, strips }
    }
}

impl Surface<'_> {
    /// The method gives a panel's centre and the middles of its sides; half sine waves join them.
    pub fn at(&self, p: Point) -> f64 {
        let place = [0, 1].map(|axis| {
            let lines = &self.grid.frames[1 - axis];
            let bay =
                lines.partition_point(|frame| frame.line < p[axis]).clamp(1, lines.len() - 1) - 1;
            (
                bay,
                ((p[axis] - lines[bay].line) / (lines[bay + 1].line - lines[bay].line))
                    .clamp(0.0, 1.0),
            )
        });
        let (mut sides, mut centre) = (0.0, 0.0);
        let waves = place.map(|(_, share)| (PI * share).sin());
        for axis in [0, 1] {
            let ((span, _), (row, share)) = (place[axis], place[1 - axis]);
            let [near, far] = [row, row + 1].map(|row| self.strips[axis][row][span]);
            sides += waves[axis] * (1.0 - waves[1 - axis]) * (near[0] + share * (far[0] - near[0]));
            // The mean of the two ways of pairing the strips.
            centre += (near[0] + far[0] + near[1] + far[1]) / 4.0;
        }
        sides + waves[0] * waves[1] * centre
    }
}

pub(super) struct Deflector<'a> {
    pub subject: &'a Subject<'a>,
    pub grid: &'a FrameGrid<'a>,
    pub steel: &'a Steel<'a>,
    pub actions: &'a Actions<'a>,
}

impl Deflector<'_> {
    /// Half the midspan section's ratio and a quarter of each end's (ACI 318, 24.2.3.6).
    fn fresh_ratios(&self, combination: &Combination, strength_factor: f64) -> ByStrip {
        let (loaded, materials) = (self.grid.under(combination), &self.subject.materials);
        let (layout, profile) = (&self.steel.structure.layout, self.steel.profile(0));
        self.grid.by_strip(|axis, row, span, strip| {
            let (frame, beam) = (&self.grid.frames[axis][row], &loaded.beams[axis][row]);
            let [start, end] = [frame.faces[span - 1][1] + 1e-3, frame.faces[span][0] - 1e-3];
            let ratio = |station: f64, moment: f64| {
                let bands = [
                    vec![frame.column_strip],
                    vec![
                        [frame.edges[0], frame.column_strip[0]],
                        [frame.column_strip[1], frame.edges[1]],
                    ],
                ];
                let cells = bands[strip].iter().filter(|band| band[1] > band[0]).flat_map(|band| {
                    layout.grid.cells_in(
                        point(axis, station, band[0] + 1e-3),
                        point(axis, station, band[1] - 1e-3),
                    )
                });
                let layers = self.steel.mean(cells.map(|cell| (cell, layout.area(cell))))[axis];
                let face = if moment > 0.0 { Face::Bottom } else { Face::Top };
                let overload = frame.in_strip(strip, moment).abs()
                    / (strength_factor * materials.cracking_moment(&profile, face));
                Softening::Branson { exponent: 3.0 }.ratio_at_moment(
                    overload,
                    materials.cracking(&profile, face, layers, 0.0).cracked_ratio,
                )
            };
            let ends: f64 =
                [start, end].into_iter().map(|face| ratio(face, frame.moment(beam, face))).sum();
            ratio(start.midpoint(end), beam.peak_moment(span)) / 2.0 + ends / 4.0
        })
    }

    /// No stiffer than the construction load left it.
    fn ratios(&self, combination: &Combination, strength_factor: f64) -> ByStrip {
        let (floor, fresh) = (&self.subject.floor, self.fresh_ratios(combination, strength_factor));
        let Some(multiple) = floor.deflection.construction_load else { return fresh };
        let own_weight = floor
            .load_cases
            .iter()
            .map(|case| if case.loads.contains(&Load::SelfWeight) { multiple } else { 0.0 });
        let propped =
            self.fresh_ratios(&Combination::unnamed(own_weight.collect(), None), strength_factor);
        self.grid.by_strip(|axis, row, span, strip| {
            fresh[axis][row][span - 1][strip].min(propped[axis][row][span - 1][strip])
        })
    }

    /// At each point, the largest deflection among some combinations.
    fn envelope(
        &self,
        points: &[Point],
        combinations: &[&Combination],
        ratios: impl Fn(&Combination) -> ByStrip,
    ) -> Vec<f64> {
        let surfaces: Vec<Surface> =
            combinations.iter().map(|each| self.grid.under(each).surface(&ratios(each))).collect();
        points
            .iter()
            .map(|&p| surfaces.iter().map(|surface| surface.at(p)).fold(f64::MIN, f64::max))
            .collect()
    }

    fn deflections(&self, points: &[Point], creep: f64) -> Deflections {
        let (subject, [sustained, rare]) = (
            self.subject,
            [LimitState::QuasiPermanent, LimitState::Rare]
                .map(|state| self.actions.of_state(state)),
        );
        let immediate = self.envelope(points, &sustained, |each| self.ratios(each, 1.0));
        let first = if subject.floor.deflection.rare_total {
            self.envelope(points, &rare, |each| self.ratios(each, 1.0))
        } else {
            immediate.clone()
        };
        let long_term = merge(&first, &immediate, |first, immediate| first + creep * immediate);
        let strong =
            self.envelope(points, &sustained, |each| self.fresh_ratios(each, STRENGTH_RANGE[0]));
        let weak = self.envelope(points, &sustained, |_| self.ratios(rare[0], STRENGTH_RANGE[1]));
        let after = |fitting: usize| {
            let before = Combination::unnamed(acting_before(subject, fitting), None);
            let grown = 1.0
                + subject.creep_until(
                    self.actions.forces(&before.factors),
                    subject.floor.deflection.fittings[fitting].built_at,
                );
            merge(
                &long_term,
                &self.envelope(points, &[&before], |each| self.ratios(each, 1.0)),
                |total, before| total - grown * before,
            )
        };
        Deflections {
            elastic: self.envelope(points, &sustained, |_| self.grid.uncracked()),
            range: [strong, weak].map(|varied| {
                merge(
                    &long_term,
                    &merge(&varied, &immediate, |a, b| (1.0 + creep) * (a - b)),
                    |a, b| a + b,
                )
            }),
            variable: self.envelope(
                points,
                &self.actions.variable_loads().iter().collect::<Vec<_>>(),
                |_| self.ratios(rare[0], 1.0),
            ),
            after_fittings: (0..subject.floor.deflection.fittings.len()).map(after).collect(),
            immediate,
            long_term,
        }
    }

    pub fn record(&self, results: &mut Results) {
        let (subject, layout) = (self.subject, &self.steel.structure.layout);
        let sustained = self.actions.of_state(LimitState::QuasiPermanent)[0];
        let creep = subject.creep_until(self.actions.forces(&sustained.factors), f64::INFINITY);
        results.values.extend(remarks::creep_values(
            subject,
            subject.loading_age(self.actions.forces(&sustained.factors)),
            creep,
        ));
        let probes: Vec<Point> = subject.floor.probes.iter().map(|probe| probe.at).collect();
        record_probes(&self.deflections(&probes, creep), results);

        let [xs, ys] = layout.bays.lines.each_ref().map(|lines| {
            lines
                .windows(2)
                .flat_map(|ends| {
                    (0..=8).map(|step| ends[0] + (ends[1] - ends[0]) * f64::from(step) / 8.0)
                })
                .collect::<Vec<_>>()
        });
        let mut points: Vec<Point> =
            xs.iter().flat_map(|&x| ys.iter().map(move |&y| Point::new(x, y))).collect();
        points.extend(along_lines(subject, layout));
        let deflections = self.deflections(&points, creep);
        let panels = find_panels(&subject.floor, &points, layout.bays.typical_span);
        record_panels(
            subject,
            panels
                .iter()
                .map(|panel| check_panel(&subject.floor, panel, &points, &deflections))
                .collect(),
            results,
        );
        results.frames = self.tables(sustained);
    }

    fn tables(&self, sustained: &Combination) -> Vec<Frame> {
        let ultimate: Vec<LoadedGrid> = self
            .actions
            .of_state(LimitState::Ultimate)
            .into_iter()
            .map(|each| self.grid.under(each))
            .collect();
        let (loaded, ratios) = (self.grid.under(sustained), self.ratios(sustained, 1.0));
        let elastic = loaded.surface(&self.grid.uncracked());
        let table = |axis: usize, row: usize, frame: &PlaneFrame| {
            let beams = || ultimate.iter().map(move |each| &each.beams[axis][row]);
            let name = |support: usize| &self.subject.floor.columns[frame.columns[support]].name;
            let spans = (1..frame.columns.len()).map(|span| {
                let [start_knm, end_knm] = [0, 1].map(|end| {
                    beams().map(|beam| beam.end_moments(span)[end]).fold(f64::MAX, f64::min)
                });
                let [reference_mm, rotations_mm] =
                    loaded.beams[axis][row].deflection_parts(span).map(|part| part * 1e3);
                FrameSpan {
                    name: format!("{}-{}", name(span - 1), name(span)),
                    length_m: frame.beam.length(span),
                    start_knm,
                    sagging_knm: beams().map(|beam| beam.peak_moment(span)).fold(0.0, f64::max),
                    end_knm,
                    load_kn_per_m: loaded.beams[axis][row].loads[span],
                    reference_mm,
                    rotations_mm,
                    elastic_mm: elastic.strips[axis][row][span - 1].map(|metres| metres * 1e3),
                    stiffness_ratios: ratios[axis][row][span - 1],
                }
            });
            Frame {
                name: format!("{}{}", ["X", "Y"][axis], row + 1),
                width_m: frame.edges[1] - frame.edges[0],
                column_strip_m: frame.strip_widths()[0],
                column_strip_shares: COLUMN_STRIP_SHARES,
                spans: spans.collect(),
            }
        };
        (0..2)
            .flat_map(|axis| {
                self.grid.frames[axis]
                    .iter()
                    .enumerate()
                    .map(move |(row, frame)| table(axis, row, frame))
            })
            .collect()
    }
}
