//! The main job, stage by stage. Each stage needs only its arguments.

use analysis::Stiffness;
use model::{Floor, Method};

use super::actions::{Actions, LoadPlan};
use super::advice::advised;
use super::assembly::{Outcome, into_results};
use super::basis::DesignBasis;
use super::checks::{self, UltimateForces};
use super::estimate::estimate;
use super::fields::ContourFields;
use super::memory::structure_that_fits;
use super::reinforce::reinforce;
use super::service::{FloorCracker, KeptSolver, Sampled};
use super::solved_floor::SolvedFloor;
use super::steel::{Strips, beam_envelope, elastic_demand};
use super::{elastic, frames};
use crate::error::Error;
use crate::options::{Clock, Options, Phase};
use crate::results::Results;

/// Analyses a floor, designs its steel, cracks it, and checks it. A floor that fails a check is
/// still `Ok`: see [`Results::passed`].
pub fn analyze(floor: &Floor, options: &Options) -> Result<Results, Error> {
    // On one of rayon's own threads, which works at each parallel step instead of sleeping.
    rayon::scope(|_| design_and_advise(floor, options))
}

fn design_and_advise(floor: &Floor, options: &Options) -> Result<Results, Error> {
    let mut clock = Clock::new(options);
    let mut results = design(floor, options, &mut clock)?;
    if !results.passed && !options.verdicts_only {
        clock.start(Phase::Advice)?;
        let quick = Options { verdicts_only: true, cancel: options.cancel, ..Options::default() };
        results =
            advised(floor, results, &|changed| design(changed, &quick, &mut Clock::new(&quick)));
    }
    Ok(Results { timings: clock.stop(), ..results })
}

fn design(floor: &Floor, options: &Options, clock: &mut Clock) -> Result<Results, Error> {
    let basis = DesignBasis::new(floor, options.verdicts_only)?;
    clock.start(Phase::Mesh)?;
    let outcome = if floor.analysis.method == Method::Frames {
        frames::by_frames(&basis, options)?
    } else {
        on_mesh(&basis, options, clock)
            .map_err(|error| error.placed(|point| basis.axes.global(point)))?
    };
    Ok(into_results(&basis, outcome, options.linear))
}

/// By the grillage or the plate.
fn on_mesh(
    basis: &DesignBasis,
    options: &Options,
    clock: &mut Clock,
) -> Result<Outcome, analysis::Error> {
    let plan = LoadPlan::new(basis, options.linear);
    let structure = structure_that_fits(basis, &plan)?;

    clock.start(Phase::Factor)?;
    let factored = structure.factor(Stiffness::ELASTIC)?;

    clock.start(Phase::Solve)?;
    let actions = Actions::new(plan, &structure);
    let uncracked = actions.respond(&structure, &factored)?;
    let elastic = elastic::on_mesh(basis, &structure, &uncracked);
    let contours = options.fields.then(|| ContourFields::elastic(basis, &structure, &uncracked));
    if options.linear {
        return Ok(Outcome { elastic, design: None, fields: contours.map(ContourFields::finish) });
    }

    clock.start(Phase::Steel)?;
    let strips = Strips::new(basis, &structure);
    let elastic_forces = UltimateForces::on_mesh(&uncracked, None);
    let reinforced = |demand| reinforce(basis, &strips, demand, &elastic_forces);
    // Choosing bars leaves a thread idle for much of its time.
    let ((sampled, panels), steel) = rayon::join(
        || {
            let sampled = Sampled::everywhere(basis, &structure);
            let panels = basis.supports().panels(&basis.floor, &sampled.points);
            (sampled, panels)
        },
        || reinforced(elastic_demand(basis, &strips, &uncracked)),
    );

    clock.start(Phase::Cracking)?;
    let mut solver = KeptSolver::new(&structure, Some(factored));
    let beam_demand = beam_envelope(&structure, &uncracked);
    let cracker = FloorCracker {
        basis,
        beam_demand: &beam_demand,
        uncracked: &uncracked,
        finds_likely_range: !options.verdicts_only && !options.brief,
    };
    let (mut steel, mut cracked) = cracker.crack(steel, &mut solver, &reinforced)?;

    clock.start(Phase::Punching)?;
    let forces = UltimateForces::on_mesh(&uncracked, Some(&cracked.secant));
    let mut punching = checks::punching_shear(basis, &steel, &forces);
    let for_punching = checks::top_steel_for_punching(basis, &steel, &forces, &punching);
    if let Some(demand) = steel.demand_with(basis, for_punching) {
        drop(cracked);
        (steel, cracked) = cracker.crack(reinforced(demand), &mut solver, &reinforced)?;
        let forces = UltimateForces::on_mesh(&uncracked, Some(&cracked.secant));
        punching = checks::punching_shear(basis, &steel, &forces);
    }

    clock.start(Phase::Deflection)?;
    let contours = contours.map(|fields| fields.with_design(basis, &uncracked, &steel, &cracked));
    let solved = SolvedFloor { basis, steel: &steel, uncracked, cracked, punching };
    let by_the_code = || solved.checked(&sampled, panels);
    let plots_time = options.plots_time();
    let best = || estimate(basis, &steel, &beam_demand, &actions, solver, &sampled, plots_time);
    // On a large mesh the estimate takes the memory that the code's states leave.
    let (checked, best) =
        if structure.is_large() { (by_the_code(), best()) } else { rayon::join(by_the_code, best) };
    let design = checked.with_estimate(basis, best?);
    Ok(Outcome { elastic, design: Some(design), fields: contours.map(ContourFields::finish) })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::pipeline::fixtures;
    use crate::results::Status;

    #[test]
    fn withholding_any_one_answer_fails_a_floor_that_passes() {
        let floor = fixtures::floor_with_a_wall();
        let basis = DesignBasis::new(&floor, true).unwrap();
        let options = Options::default();
        let outcome = on_mesh(&basis, &options, &mut Clock::new(&options)).unwrap();
        let whole = into_results(&basis, outcome.clone(), false);
        assert!(whole.passed, "{:?}", whole.failures);

        for withheld in 0..whole.coverage.len() {
            let mut outcome = outcome.clone();
            let answer = outcome.design.as_mut().unwrap().findings.answers.remove(withheld);
            let results = into_results(&basis, outcome, false);
            assert!(!results.passed, "{answer:?}");
            assert_eq!(results.failures.len(), 1);
            let missed = results.coverage.iter().find(|entry| entry.status == Status::NotMade);
            assert_eq!(missed.unwrap().item, answer.check.item);
        }
    }
}
