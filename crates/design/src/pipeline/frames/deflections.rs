//! Long-term deflections by the frames, at probes and all over the panels.

use base::{ByDirection, Direction, Point};
use deflection::{Deflections, Estimate};
use model::LimitState;

use super::cracking::StripCracking;
use super::surface::{BySpan, Surface};
use crate::pipeline::actions::{Actions, Combination};
use crate::pipeline::basis::{LOWER_TENSILE_STRENGTH, UPPER_TENSILE_STRENGTH};
use crate::pipeline::service::{
    CreepRestraint, PanelDeflections, ServiceSummary, acting_before, along_lines, pointwise,
};

/// Each bay in eighths, and the slab's lines.
pub(super) fn points(cracking: &StripCracking) -> Vec<Point> {
    let layout = cracking.steel.layout();
    let in_eighths = |along: Direction| -> Vec<f64> {
        let lines: Vec<f64> =
            cracking.grid.frames[along.across()].iter().map(|frame| frame.line).collect();
        let of_bay = |ends: &[f64]| {
            let start = ends[0];
            let length = ends[1] - start;
            (0..=8).map(move |step| start + length * f64::from(step) / 8.0)
        };
        lines.windows(2).flat_map(of_bay).collect()
    };
    let [xs, ys] = ByDirection::from_fn(in_eighths).into_array();
    let mut points = Vec::new();
    for x in xs {
        points.extend(ys.iter().map(|&y| Point::new(x, y)));
    }
    points.extend(along_lines(cracking.basis, layout));
    points
}

pub(super) fn of_panels(
    cracking: &StripCracking,
    actions: &Actions,
    points: Vec<Point>,
    estimate: Option<Estimate>,
) -> PanelDeflections {
    PanelDeflections {
        panels: cracking.basis.supports().panels(&cracking.basis.floor, &points),
        deflections: Deflections { estimate, ..deflections_at(cracking, actions, &points) },
        points,
    }
}

pub(super) fn summary(cracking: &StripCracking, actions: &Actions) -> ServiceSummary {
    let basis = cracking.basis;
    let sustained = actions.forces(actions.sustained());
    let probes: Vec<Point> = basis.floor.probes.iter().map(|probe| probe.at).collect();
    let least = CreepRestraint::of(basis, cracking.steel).least();
    ServiceSummary {
        compression_ratio: least.ratio,
        probes: deflections_at(cracking, actions, &probes).each_point(),
        loading_age: basis.loading_age(&sustained),
        creep: least.creep_share * basis.creep_until(&sustained, f64::INFINITY),
        ..ServiceSummary::default()
    }
}

fn deflections_at(cracking: &StripCracking, actions: &Actions, points: &[Point]) -> Deflections {
    let StripCracking { basis, grid, .. } = cracking;
    let options = &basis.floor.deflection;
    let largest = |combinations: &[&Combination], ratios: &dyn Fn(&Combination) -> BySpan| {
        let surface = |each: &&Combination| grid.under(each).surface(&ratios(each));
        let surfaces: Vec<Surface> = combinations.iter().map(surface).collect();
        let at =
            |&point: &Point| surfaces.iter().map(|each| each.at(point)).fold(f64::MIN, f64::max);
        points.iter().map(at).collect::<Vec<f64>>()
    };
    let cracked = |each: &Combination| cracking.ratios(each, 1.0);
    let sustained = actions.of_state(LimitState::QuasiPermanent);
    let rare = actions.of_state(LimitState::Rare);
    let creep = basis.creep_until(&actions.forces(actions.sustained()), f64::INFINITY);

    let shares = CreepRestraint::of(basis, cracking.steel).shares(basis, points);
    let crept =
        |field: &[f64], creep: f64| pointwise(field, &shares, |value, share| value * share * creep);
    let sum = |a: &[f64], b: &[f64]| pointwise(a, b, |a, b| a + b);

    let immediate = largest(&sustained, &cracked);
    let first = if options.rare_total { largest(&rare, &cracked) } else { immediate.clone() };
    let long_term = sum(&first, &crept(&immediate, creep));
    let varied = |ratios: &dyn Fn(&Combination) -> BySpan| {
        let varied = largest(&sustained, ratios);
        let change = pointwise(&varied, &immediate, |varied, mean| varied - mean);
        sum(&long_term, &sum(&change, &crept(&change, creep)))
    };
    let after_fitting = |fitting: usize| {
        let earlier = acting_before(&basis.floor, fitting);
        let built_at = options.fittings[fitting].built_at;
        let so_far = basis.creep_until(&actions.forces(&earlier), built_at);
        let before = largest(&[&earlier], &cracked);
        pointwise(&long_term, &sum(&before, &crept(&before, so_far)), |total, before| {
            total - before
        })
    };
    let variable = actions.variable_loads();
    Deflections {
        elastic: largest(&sustained, &|_| grid.uncracked()),
        if_strong: varied(&|each| cracking.fresh_ratios(each, UPPER_TENSILE_STRENGTH)),
        if_weak: varied(&|_| cracking.ratios(rare[0], LOWER_TENSILE_STRENGTH)),
        variable: largest(&Vec::from_iter(&variable), &|_| cracked(rare[0])),
        after_fittings: (0..options.fittings.len()).map(after_fitting).collect(),
        // No code that counts it has frames.
        transient: None,
        creep: shares.iter().map(|share| share * creep).collect(),
        estimate: None,
        immediate,
        long_term,
    }
}
