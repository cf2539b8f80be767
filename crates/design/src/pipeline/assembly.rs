//! Puts what the stages found into the shape of [`Results`]. It decides nothing.

use base::Phrase;
use deflection::Estimate;
use punching::Punching;

use super::bars::{Detailed, stud_rails};
use super::basis::DesignBasis;
use super::checks::{ColumnExtremes, Findings, MemberForces};
use super::coverage::{Check, Verdict};
use super::elastic::ElasticResults;
use super::service::ServiceSummary;
use super::{quantities, remarks};
use crate::results::{
    ColumnResult, DesignForces, EstimateSummary, Fields, Frame, Quantities, Results,
};

/// The version of the results' JSON.
const FORMAT: u32 = 1;

/// What a method gives.
#[derive(Clone)]
pub(crate) struct Outcome {
    pub elastic: ElasticResults,
    /// None if the run stopped after the elastic solve.
    pub design: Option<Design>,
    pub fields: Option<Fields>,
}

/// What the stages after the elastic solve give.
#[derive(Clone)]
pub(crate) struct Design {
    pub required: Vec<Check>,
    pub findings: Findings,
    pub forces: MemberForces,
    pub service: ServiceSummary,
    /// With no steel or prices yet.
    pub concrete: Quantities,
    pub steel: Detailed,
    pub frames: Vec<Frame>,
    pub estimate: Option<EstimateSummary>,
    pub estimate_at_probes: Option<Estimate>,
    pub warnings: Vec<Phrase>,
}

pub(crate) fn into_results(basis: &DesignBasis, outcome: Outcome, linear: bool) -> Results {
    let Outcome { elastic, design, fields } = outcome;
    let results = Results {
        format: FORMAT,
        name: basis.drawn.name.clone(),
        code: basis.drawn.code,
        punching_code: basis.punching_code(),
        method: basis.drawn.analysis.method,
        linear,
        // A linear run is asked for no check. Any other passes only by its verdict.
        passed: linear,
        defaults: basis.drawn.defaults.clone(),
        values: remarks::material_values(basis),
        warnings: elastic.warnings,
        mesh: elastic.mesh,
        equilibrium: elastic.equilibrium,
        combinations: elastic.combinations,
        columns: elastic.columns,
        walls: elastic.walls,
        beams: elastic.beams,
        probes: elastic.probes,
        fields,
        ..Results::default()
    };
    match design {
        Some(design) => with_design(results, basis, design),
        None => results,
    }
}

fn with_design(mut results: Results, basis: &DesignBasis, design: Design) -> Results {
    let Design {
        required,
        mut findings,
        forces,
        service,
        concrete,
        steel,
        frames,
        estimate,
        estimate_at_probes,
        warnings,
    } = design;
    results.values.extend(remarks::creep_values(basis, &service));
    let verdict = Verdict::of(required, findings.answers);
    results.passed = verdict.passed();
    results.coverage = verdict.coverage;
    results.failures = verdict.failures;

    let columns = results.columns.into_iter().zip(forces.columns).enumerate();
    results.columns = columns
        .map(|(index, (column, extremes))| {
            designed_column(column, extremes, findings.column_punching.remove(&index))
        })
        .collect();
    for (wall, extremes) in results.walls.iter_mut().zip(forces.walls) {
        wall.design_n_kn = Some(extremes.greatest);
        wall.least_n_kn = Some(extremes.least);
        wall.least_kn_per_m = extremes.least_per_metre;
    }
    for (beam, extremes) in results.beams.iter_mut().zip(forces.beams) {
        beam.design = extremes;
    }
    for (probe, found) in results.probes.iter_mut().zip(service.probes) {
        probe.elastic_mm = Some(found.elastic * 1e3);
        probe.immediate_mm = Some(found.immediate * 1e3);
        probe.long_term_mm = Some(found.long_term * 1e3);
        probe.likely_range_mm = Some(found.likely_range.map(|metres| metres * 1e3));
    }
    for (index, probe) in results.probes.iter_mut().enumerate() {
        probe.estimate = estimate_at_probes
            .as_ref()
            .map(|found| found.at(index, &basis.floor))
            .unwrap_or_default();
    }
    results.other_punching = findings.other_punching;
    results.panels = findings.panels;
    results.strips = findings.strips;
    results.checks = findings.slab_checks;
    results.steel = steel.zones;
    results.bar_marks = steel.marks;
    results.bar_groups = steel.groups;
    results.bar_lengths = steel.lengths;
    results.bar_convention = basis.code.convention();
    results.rib_stirrups = findings.rib_stirrups;
    results.frames = frames;
    results.equilibrium.extend(service.equilibrium);
    results.cracking = service.cracking;
    results.first_frequency_hz = service.first_frequency;
    results.best_estimate = estimate;

    let punching: Vec<(&str, &Punching)> = results.punching().collect();
    let steel = quantities::steel_masses(&results.bar_marks, &results.bar_groups, &punching);
    let rails = stud_rails(&punching);
    let warnings: Vec<Phrase> = [
        findings.warnings,
        warnings,
        forces.uplift,
        remarks::punching_warnings(&punching),
        remarks::design_warnings(basis),
    ]
    .concat();
    let not_checked = remarks::not_checked(basis, &punching);
    results.quantities = Some(quantities::priced(&basis.floor, concrete, steel));
    results.warnings.extend(warnings);
    results.not_checked = not_checked;
    results.stud_rails = rails;
    results
}

fn designed_column(
    column: ColumnResult,
    ColumnExtremes { greatest, least }: ColumnExtremes,
    punching: Option<Punching>,
) -> ColumnResult {
    let governing = punching.as_ref().map(|found| DesignForces {
        combination: found.governing.combination.clone(),
        n_kn: found.governing.n_kn,
        mx_knm: found.governing.mx_knm,
        my_knm: found.governing.my_knm,
    });
    ColumnResult {
        position: punching.as_ref().map_or(column.position, |found| found.position),
        design: Some(governing.unwrap_or_else(|| greatest.clone())),
        greatest: Some(greatest),
        least: Some(least),
        punching,
        ..column
    }
}
