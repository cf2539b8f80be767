//! NBR 6118's equivalent frames (14.7.8), with Nilson and Walters's deflections: a cross-check that
//! can be redone by hand. Its moments go through the same steel design and checks as a mesh's.

mod bending;
mod deflections;
mod grid;

use analysis::{ColumnForces, Reactions, Structure};
use model::LimitState;

use self::deflections::Deflector;
use self::grid::FrameGrid;
use crate::actions::{Actions, Combination};
use crate::checks::{Checker, Ultimate, bending as bending_checks};
use crate::steel::{Steel, Strips};
use crate::subject::Subject;
use crate::{
    ColumnCase, Equilibrium, Error, MeshSummary, Options, ProbeCase, Results, quantities, remarks,
};

pub(crate) fn by_frames(
    subject: &Subject,
    options: &Options,
    results: &mut Results,
) -> Result<(), Error> {
    let refuse = |reason: String| {
        Error::at_key(
            "analysis.method",
            format!("`frames` needs {reason}; use `grillage` or `plate`"),
        )
    };
    grid::check_scope(&subject.floor).map_err(refuse)?;
    // The grid of cells carries the steel; it is never solved.
    let structure = Structure::new(&subject.floor, subject.materials.modulus)?;
    let actions = Actions::new(subject, &structure, options.linear);
    let grid = FrameGrid::new(subject, &structure.layout, &actions.patterns).map_err(refuse)?;
    let nodes = subject.floor.columns.len();
    results.mesh = MeshSummary {
        nodes,
        dof: 2 * nodes,
        spacing_m: structure.layout.spacing,
        slab_area_m2: structure.layout.region.area(),
    };
    results.combinations =
        actions.combinations.iter().map(|each| each.describe(subject, &actions.patterns)).collect();
    record_cases(subject, &grid, &actions, results)?;
    remarks::warn_of_model(subject, structure.layout.bays.typical_span, results);
    if options.linear {
        return Ok(());
    }

    let (strips, ultimate) = (Strips::new(&structure), actions.of_state(LimitState::Ultimate));
    let moments_in =
        |each: &Combination| grid.under(each).run_moments(&strips, &structure.layout.grid);
    let service = subject.crack_width_states().iter().flat_map(|&state| actions.of_state(state));
    let service: Vec<_> = service.map(moments_in).collect();
    let demand = strips.envelope(ultimate.iter().copied().map(moments_in));
    let in_service = strips.envelope(service.iter());
    let mut steel = Steel::new(subject, &structure, strips, demand, in_service);
    results.steel = std::mem::take(&mut steel.zones);
    bending_checks::check_bending(subject, &steel, results);
    let widest = bending_checks::widest_cracks(subject, &steel, &service);
    bending_checks::check_crack_width(subject, widest, results);

    // Each direction carries the whole load, so a column is checked for the larger reaction.
    let in_frames = |combination: &&Combination| {
        Reactions::of_columns(grid.under(combination).column_forces(f64::max))
    };
    let ultimates = ultimate.iter().map(|combination| Ultimate {
        name: format!("{} elastic", combination.name),
        combination,
        response: None,
        reactions: in_frames(combination),
    });
    Checker { subject, steel: &steel, ultimates: ultimates.collect() }.check_columns(results);

    Deflector { subject, grid: &grid, steel: &steel, actions: &actions }.record(results);
    results.quantities = Some(quantities::quantities(&subject.floor, &structure.layout, results));
    Ok(())
}

/// A case's `n` is the mean of the two directions', so that the columns balance the load.
fn record_cases(
    subject: &Subject,
    grid: &FrameGrid,
    actions: &Actions,
    results: &mut Results,
) -> Result<(), Error> {
    for (index, case) in subject.floor.load_cases.iter().enumerate() {
        let loaded = grid.under(&actions.case(index));
        let forces = loaded.column_forces(f64::midpoint);
        let (applied_kn, reactions_kn) = (
            grid.area() * grid.pressures[index],
            forces.iter().map(|forces| forces.n).sum::<f64>(),
        );
        let miss = (reactions_kn / applied_kn - 1.0).abs();
        if miss > 1e-6 {
            return Err(analysis::Error::OutOfBalance { miss }.into());
        }
        results.equilibrium.push(Equilibrium { name: case.name.clone(), applied_kn, reactions_kn });
        for (column, local) in results.columns.iter_mut().zip(forces) {
            let ColumnForces { n, mx, my } = subject.axes.global_forces(local);
            column.cases.insert(case.name.clone(), ColumnCase { n_kn: n, mx_knm: mx, my_knm: my });
        }
        let surface = loaded.surface(&grid.uncracked());
        for (probe, at) in
            results.probes.iter_mut().zip(subject.floor.probes.iter().map(|probe| probe.at))
        {
            let [mxx_knm_per_m, myy_knm_per_m] = [0, 1].map(|axis| loaded.moment_at(axis, at));
            probe.cases.insert(
                case.name.clone(),
                ProbeCase {
                    w_mm: surface.at(at) * 1e3,
                    mxx_knm_per_m,
                    myy_knm_per_m,
                    mxy_knm_per_m: 0.0,
                },
            );
        }
    }
    Ok(())
}
