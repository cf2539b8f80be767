//! From cracked states to long-term deflections at sample points, and from those to panels.

use analysis::{Layout, Samples, Structure, Triple};
use base::{Point, plane};
use deflection::{Deflections, check_panel, find_panels};
use model::{FittingPlace, LimitState};

use super::Service;
use super::states::{Role, acting_before, first_alike};
use crate::Results;
use crate::actions::{Actions, Combination, Response};
use crate::checks::panels::record_panels;
use crate::subject::Subject;

/// Points on the slab: some of the structure's nodes, then points between them.
pub(crate) struct Sampled<'a> {
    pub points: Vec<Point>,
    nodes: Vec<usize>,
    between: Samples<'a>,
}

impl<'a> Sampled<'a> {
    pub fn at(structure: &'a Structure, points: Vec<Point>) -> Self {
        Self { between: structure.samples(points.iter().copied()), points, nodes: Vec::new() }
    }

    /// Every node on the slab, and points along its edges and under its partitions.
    fn everywhere(subject: &Subject, structure: &'a Structure) -> Self {
        let layout = &structure.layout;
        let between = along_lines(subject, layout);
        let nodes: Vec<usize> = (0..structure.nodes().len())
            .filter(|&node| layout.covers(structure.nodes()[node]))
            .collect();
        let points = nodes
            .iter()
            .map(|&node| structure.nodes()[node])
            .chain(between.iter().copied())
            .collect();
        Self { points, nodes, between: structure.samples(between) }
    }

    pub fn read(&self, displacements: &[Triple]) -> Vec<f64> {
        self.nodes
            .iter()
            .map(|&node| displacements[node][0])
            .chain(self.between.deflections(displacements))
            .collect()
    }

    /// At each point, the value farthest from zero among several fields.
    fn envelope(&self, fields: impl Iterator<Item = Vec<f64>>) -> Vec<f64> {
        let farther = |a: f64, b: f64| if b.abs() > a.abs() { b } else { a };
        fields.reduce(|a, b| merge(&a, &b, farther)).unwrap_or_else(|| vec![0.0; self.points.len()])
    }

    /// The deflections at these points.
    pub fn deflections(
        &self,
        subject: &Subject,
        actions: &Actions,
        elastic: &Response,
        service: &Service,
    ) -> Deflections {
        let of_role =
            |role| service.of_role(role).map(|state| self.read(&state.solution.displacements));
        let linear = |response: &Response, combinations: &[&Combination]| {
            self.envelope(
                combinations
                    .iter()
                    .map(|combination| self.read(&response.displacements(combination))),
            )
        };
        let immediate = self.envelope(of_role(Role::Immediate));
        let lasting = if service.shrinkage.is_some() { Role::Crept } else { Role::Immediate };
        let growth = 1.0 + service.creep;
        let shrinkage =
            self.envelope(service.shrinkage.iter().map(|displacements| self.read(displacements)));
        let mut long_term =
            merge(&self.envelope(of_role(lasting)), &shrinkage, |load, shrinkage| {
                growth * load + shrinkage
            });
        if subject.floor.deflection.rare_total {
            let passing =
                merge(&self.envelope(of_role(Role::Rare)), &immediate, |rare, sustained| {
                    rare - sustained
                });
            long_term = merge(&long_term, &passing, |a, b| a + b);
        }
        let unpatterned = self.envelope(of_role(lasting).take(1));
        let range = [0, 1].map(|end| match of_role(Role::Range(end)).next() {
            Some(varied) => {
                merge(&long_term, &merge(&varied, &unpatterned, |a, b| growth * (a - b)), |a, b| {
                    a + b
                })
            }
            None => long_term.clone(),
        });
        let after = |fitting: usize| {
            let grown = 1.0 + service.creep_before(subject, actions, fitting);
            let before = self.envelope(of_role(Role::Before(first_alike(subject, fitting))));
            merge(&long_term, &before, |total, before| total - grown * before)
        };
        let variable = actions.variable_loads();
        Deflections {
            elastic: linear(elastic, &actions.of_state(LimitState::QuasiPermanent)),
            variable: linear(&service.secant, &variable.iter().collect::<Vec<_>>()),
            after_fittings: (0..subject.floor.deflection.fittings.len()).map(after).collect(),
            immediate,
            long_term,
            range,
        }
    }
}

/// Points along the slab's edges and under its partitions.
pub(crate) fn along_lines(subject: &Subject, layout: &Layout) -> Vec<Point> {
    let walls = subject.floor.deflection.fittings.iter().flat_map(|fitting| match &fitting.place {
        FittingPlace::Along(from, to) => vec![(*from, *to)],
        FittingPlace::Over(outline) => plane::sides(outline).collect(),
        _ => Vec::new(),
    });
    let divide = |(from, to): (Point, Point)| {
        let steps = (2.0 * from.distance(to) / layout.spacing - 1e-4).ceil().max(1.0);
        (0..=steps as u32).map(move |step| from.lerp(to, f64::from(step) / steps))
    };
    let mut between: Vec<Point> = layout.region.sides().flat_map(divide).collect();
    between.extend(walls.flat_map(divide).filter(|&p| layout.covers(p)));
    between
}

pub(crate) fn merge(a: &[f64], b: &[f64], with: impl Fn(f64, f64) -> f64) -> Vec<f64> {
    a.iter().zip(b).map(|(&a, &b)| with(a, b)).collect()
}

impl Service<'_> {
    /// How much the deflection under the earlier loads has grown when a fitting is built.
    fn creep_before(&self, subject: &Subject, actions: &Actions, fitting: usize) -> f64 {
        let earlier = acting_before(subject, fitting);
        let creep = subject.creep_until(
            actions.forces(&earlier),
            subject.floor.deflection.fittings[fitting].built_at,
        );
        // Steel does not creep, so Eurocode 2's cracked slab grows by less than φ.
        let total = |role| {
            self.of_role(role).next().map(|state| {
                state.solution.displacements.iter().map(|node| node[0].abs()).sum::<f64>()
            })
        };
        match total(Role::Crept).zip(total(Role::Immediate)) {
            Some((crept, new)) if new > 0.0 => {
                creep / self.creep * ((1.0 + self.creep) * crept / new - 1.0)
            }
            _ => creep,
        }
    }

    /// The quasi-permanent state with no pattern.
    pub fn sustained(&self) -> Option<&analysis::CrackedState> {
        self.of_role(Role::Immediate).next()
    }
}

pub(crate) fn record_deflections(
    subject: &Subject,
    structure: &Structure,
    actions: &Actions,
    elastic: &Response,
    service: &Service,
    results: &mut Results,
) {
    let probes =
        Sampled::at(structure, subject.floor.probes.iter().map(|probe| probe.at).collect());
    if !probes.points.is_empty() {
        record_probes(&probes.deflections(subject, actions, elastic, service), results);
    }
    let sampled = Sampled::everywhere(subject, structure);
    let (panels, deflections) = rayon::join(
        || find_panels(&subject.floor, &sampled.points, structure.layout.bays.typical_span),
        || sampled.deflections(subject, actions, elastic, service),
    );
    let checked = panels
        .iter()
        .map(|panel| check_panel(&subject.floor, panel, &sampled.points, &deflections));
    record_panels(subject, checked.collect(), results);
}

/// `found` starts with one value for each probe.
pub(crate) fn record_probes(found: &Deflections, results: &mut Results) {
    for (index, probe) in results.probes.iter_mut().enumerate() {
        let [elastic, immediate, long_term, strong, weak] =
            [&found.elastic, &found.immediate, &found.long_term, &found.range[0], &found.range[1]]
                .map(|values| values[index] * 1e3);
        (probe.elastic_mm, probe.immediate_mm, probe.long_term_mm) =
            (Some(elastic), Some(immediate), Some(long_term));
        probe.likely_range_mm =
            Some([strong.min(weak).min(long_term), strong.max(weak).max(long_term)]);
    }
}
