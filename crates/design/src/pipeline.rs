//! The main job, step by step.

use analysis::{Stiffness, Structure};
use model::{Floor, LimitState, Method};
use rayon::prelude::*;

use crate::actions::{Actions, Response};
use crate::checks::{Checker, bending, slab};
use crate::fields::Painter;
use crate::options::Clock;
use crate::service::{Laws, Service, record_deflections};
use crate::steel::{Steel, Strips, bending_alone, envelop, wood_armer};
use crate::subject::Subject;
use crate::{BeamExtremes, Error, Options, Phase, Results, elastic, frames, quantities, remarks};

/// The version of the results' JSON.
const FORMAT: u32 = 1;
/// How often bars are chosen again, where cracking has moved moments to where they are light.
const MOST_REDESIGNS: usize = 2;

/// Analyses a floor, designs its steel, cracks it, and checks it. A floor that fails a check is
/// still `Ok`: see [`Results::passed`].
pub fn analyze(floor: &Floor, options: &Options) -> Result<Results, Error> {
    floor.validate()?;
    if floor.load_cases.is_empty() {
        return Err(Error::at_key(
            "self_weight",
            "the floor has no load; turn `self_weight` on, or add `load_cases`",
        ));
    }
    let subject = Subject::new(floor, options.verdicts_only);
    let mut clock = Clock::new(options);
    clock.start(Phase::Mesh);
    let mut results = Results {
        format: FORMAT,
        name: floor.name.clone(),
        code: floor.code,
        punching_code: subject.punching_code(),
        method: floor.analysis.method,
        linear: options.linear,
        defaults: floor.defaults.clone(),
        values: remarks::material_values(&subject),
        ..Results::default()
    };
    elastic::list_items(&subject, &mut results);
    if floor.analysis.method == Method::Frames {
        frames::by_frames(&subject, options, &mut results)?;
    } else {
        on_mesh(&subject, options, &mut clock, &mut results)
            .map_err(|error| error.placed(|p| subject.axes.global(p)))?;
    }
    if !options.linear {
        slab::check_thickness(&subject, &mut results);
        slab::check_frequency(&subject, &mut results);
        results.gather_punching_warnings();
        remarks::state_scope(&subject, &mut results);
    }
    results.failures.sort_by_key(|failure| failure.topic);
    results.passed = results.failures.is_empty();
    results.timings = clock.stop();
    Ok(results)
}

/// By the grillage or the plate.
fn on_mesh(
    subject: &Subject,
    options: &Options,
    clock: &mut Clock,
    results: &mut Results,
) -> Result<(), analysis::Error> {
    let structure = Structure::new(&subject.floor, subject.materials.modulus)?;
    clock.start(Phase::Factor);
    let (factored, (actions, strips)) = rayon::join(
        || structure.factor(Stiffness::ELASTIC),
        || {
            (
                Actions::new(subject, &structure, options.linear),
                (!options.linear).then(|| Strips::new(&structure)),
            )
        },
    );
    let factored = factored?;
    clock.start(Phase::Solve);
    let uncracked = actions.respond(&structure, &factored)?;
    elastic::record(subject, &structure, &actions, &uncracked, results);
    results.combinations =
        actions.combinations.iter().map(|each| each.describe(subject, &actions.patterns)).collect();
    remarks::warn_of_model(subject, structure.layout.bays.typical_span, results);
    let mut painter =
        options.fields.then(|| Painter::new(subject, &structure, &actions, &uncracked));

    if let Some(strips) = strips {
        clock.start(Phase::Steel);
        let (demand, beam_demand) = ultimate_envelope(&structure, &strips, &actions, &uncracked);
        let in_service = service_envelope(subject, &structure, &strips, &uncracked, &actions);
        let mut steel = Steel::new(subject, &structure, strips, demand, in_service);
        if let Some(ceiling) = options.cost_ceiling {
            results.steel = steel.zones.clone();
            // Studs and collapse bars can only add to this.
            let so_far = quantities::quantities(&subject.floor, &structure.layout, results);
            if so_far.cost.is_some_and(|cost| cost.total > ceiling) {
                return Ok(());
            }
        }

        clock.start(Phase::Cracking);
        let crack = |steel: &Steel, elastic| {
            let laws = Laws::new(subject, steel, &beam_demand);
            let service = Service::new(subject, &structure, elastic, &actions, &laws)?;
            let moments = service.cracking_moments(subject, steel);
            let widest = bending::widest_cracks(subject, steel, &moments);
            Ok::<_, analysis::Error>((service, moments, widest))
        };
        let (mut service, mut moments, mut widest) = crack(&steel, factored)?;
        for _ in 0..MOST_REDESIGNS {
            let is_too_wide =
                widest.iter().flatten().flatten().any(|crack| crack.utilisation() > 1.0);
            if !(is_too_wide && steel.redesign(subject, &moments)) {
                break;
            }
            drop(service);
            (service, moments, widest) = crack(&steel, structure.factor(Stiffness::ELASTIC)?)?;
        }
        results.steel = std::mem::take(&mut steel.zones);
        bending::check_bending(subject, &steel, results);
        service.record(results);
        results.values.extend(remarks::creep_values(subject, service.loading_age, service.creep));
        bending::check_crack_width(subject, widest, results);

        clock.start(Phase::Punching);
        let checker = Checker::new(
            subject,
            &steel,
            &actions,
            [("elastic", &uncracked), ("cracked", &service.secant)],
        );
        checker.check_columns(results);
        checker.check_walls(results);
        checker.check_point_loads(results);
        checker.check_ribs(results);
        checker.record_beams(results);

        clock.start(Phase::Deflection);
        record_deflections(subject, &structure, &actions, &uncracked, &service, results);
        if let Some(painter) = &mut painter {
            painter.paint_design(subject, &actions, &uncracked, &steel, &service);
        }
        results.quantities =
            Some(quantities::quantities(&subject.floor, &structure.layout, results));
    }
    results.fields = painter.map(|painter| painter.fields);
    Ok(())
}

/// The elastic envelope of each run's Wood-Armer moments, and of each piece of beam's forces.
fn ultimate_envelope(
    structure: &Structure,
    strips: &Strips,
    actions: &Actions,
    elastic: &Response,
) -> (Vec<[f64; 2]>, Vec<BeamExtremes>) {
    let forces_in = |combination: &&crate::actions::Combination| {
        let displacements = elastic.displacements(combination);
        let cells = structure.cell_moments(&displacements, &Stiffness::ELASTIC);
        (
            strips.means(&cells, wood_armer),
            structure.beam_forces(&displacements, &Stiffness::ELASTIC),
        )
    };
    let (mut runs, mut beams) = (
        vec![[0.0_f64; 2]; strips.runs.len()],
        vec![BeamExtremes::default(); structure.beam_pieces().len()],
    );
    for batch in actions.of_state(LimitState::Ultimate).chunks(32) {
        for (means, forces) in batch.par_iter().map(forces_in).collect::<Vec<_>>() {
            envelop(&mut runs, &means);
            beams.iter_mut().zip(&forces).for_each(|(most, forces)| most.include(forces));
        }
    }
    (runs, beams)
}

/// The elastic envelope of each run's moments, in the states that limit crack width.
fn service_envelope(
    subject: &Subject,
    structure: &Structure,
    strips: &Strips,
    elastic: &Response,
    actions: &Actions,
) -> Vec<[f64; 2]> {
    let combinations =
        subject.crack_width_states().iter().flat_map(|&state| actions.of_state(state));
    strips.envelope(combinations.map(|each| {
        let cells = structure.cell_moments(&elastic.displacements(each), &Stiffness::ELASTIC);
        strips.means(&cells, bending_alone)
    }))
}
