//! The main job, by equivalent frames.

use analysis::Structure;
use base::{Phrase, phrase};
use model::LimitState;

use super::cracking::StripCracking;
use super::grid::FrameGrid;
use super::{deflections, scope, tables};
use crate::error::Error;
use crate::options::Options;
use crate::pipeline::actions::{Actions, Combination, LoadPlan};
use crate::pipeline::assembly::{Design, Outcome};
use crate::pipeline::basis::DesignBasis;
use crate::pipeline::checks::{self, MemberForces, UltimateForces};
use crate::pipeline::coverage::required_checks;
use crate::pipeline::elastic::{CaseResults, ElasticResults};
use crate::pipeline::estimate::estimate;
use crate::pipeline::memory::structure_that_fits;
use crate::pipeline::reinforce::reinforce;
use crate::pipeline::service::{KeptSolver, Sampled};
use crate::pipeline::steel::{Measure, StripDemand, StripEnvelope, Strips};
use crate::pipeline::{bars, quantities};
use crate::results::{Equilibrium, MeshSummary, ProbeCase};

pub(crate) fn by_frames(basis: &DesignBasis, options: &Options) -> Result<Outcome, Error> {
    let linear = options.linear;
    let refuse = |need: Phrase| {
        Error::at_key(
            "analysis.method",
            phrase!("`frames` needs {need}; use `grillage` or `plate`", "`frames` exige {need}; use `grillage` ou `plate`"; need),
        )
    };
    scope::check(basis).map_err(refuse)?;
    // The grid of cells carries the steel; only the best estimate solves it.
    let plan = LoadPlan::new(basis, linear);
    let structure = structure_that_fits(basis, &plan)?;
    let actions = Actions::new(plan, &structure);
    let grid = FrameGrid::new(basis, &structure.layout, &actions.patterns).map_err(refuse)?;
    let elastic = elastic(basis, &structure, &grid, &actions)?;
    let design =
        (!linear).then(|| design(basis, &structure, &grid, &actions, options)).transpose()?;
    Ok(Outcome { elastic, design, fields: None })
}

fn elastic(
    basis: &DesignBasis,
    structure: &Structure,
    grid: &FrameGrid,
    actions: &Actions,
) -> Result<ElasticResults, Error> {
    let nodes = basis.floor.columns.len();
    let mesh = MeshSummary {
        nodes,
        dof: 2 * nodes,
        spacing_m: structure.layout.spacing,
        slab_area_m2: structure.layout.region.area(),
    };
    let cases = (0..basis.floor.load_cases.len()).map(|case| one_case(basis, grid, actions, case));
    let cases: Vec<CaseResults> = cases.collect::<Result<_, _>>()?;
    Ok(ElasticResults::new(basis, structure, actions, mesh, &cases))
}

/// A case's `n` is the mean of the two directions', so that the columns balance the load.
fn one_case(
    basis: &DesignBasis,
    grid: &FrameGrid,
    actions: &Actions,
    case: usize,
) -> Result<CaseResults, analysis::Error> {
    let loaded = grid.under(&actions.case(case));
    let columns = loaded.column_forces(f64::midpoint);
    let applied_kn = grid.area() * grid.pressures[case];
    let reactions_kn: f64 = columns.iter().map(|forces| forces.n).sum();
    let miss = (reactions_kn / applied_kn - 1.0).abs();
    if miss > 1e-6 {
        return Err(analysis::Error::OutOfBalance { miss });
    }
    let surface = loaded.surface(&grid.uncracked());
    let probe = |probe: &model::Probe| ProbeCase {
        w_mm: surface.at(probe.at) * 1e3,
        mxx_knm_per_m: loaded.moment_at(base::Direction::X, probe.at),
        myy_knm_per_m: loaded.moment_at(base::Direction::Y, probe.at),
        mxy_knm_per_m: 0.0,
    };
    let name = basis.floor.load_cases[case].name.clone();
    Ok(CaseResults {
        equilibrium: Equilibrium { name, applied_kn, reactions_kn },
        columns,
        walls: Vec::new(),
        beams: Vec::new(),
        probes: basis.floor.probes.iter().map(probe).collect(),
    })
}

fn design(
    basis: &DesignBasis,
    structure: &Structure,
    grid: &FrameGrid,
    actions: &Actions,
    options: &Options,
) -> Result<Design, analysis::Error> {
    let strips = Strips::new(basis, structure);
    let moments = |combination: &Combination| grid.under(combination).strip_moments(&strips);
    let states = basis.crack_width_states().iter();
    let service: Vec<_> = states.flat_map(|&state| actions.of_state(state)).map(moments).collect();
    // A frame has no twist, and no Poisson's effect.
    let envelope = StripEnvelope::of(basis, &strips, actions, &|each, _: Measure| moments(each));
    let demand = StripDemand::of(basis, &strips, &envelope);

    let across = |each: &Combination, along, at| grid.under(each).across_frame(along, at);
    // Each direction carries the whole load, so a column is checked for the larger reaction.
    let forces = UltimateForces::on_frames(
        actions.of_state(LimitState::Ultimate),
        |each| grid.under(each).column_forces(f64::max),
        &across,
    );
    let steel = reinforce(basis, &strips, demand, &forces);
    let punching = checks::punching_shear(basis, &steel, &forces);
    let strength = checks::strength(basis, &steel, &service, &forces, punching);

    let (detailed, as_placed) = bars::place(basis, &steel, &strength);

    let cracking = StripCracking { basis, grid, steel: &steel };
    let sampled = Sampled::at(structure, deflections::points(&cracking));
    let solver = KeptSolver::new(structure, None);
    let best = estimate(basis, &steel, &[], actions, solver, &sampled, options.plots_time())?;
    let deflections = deflections::of_panels(&cracking, actions, sampled.points, best.on_slab);
    Ok(Design {
        estimate: best.summary,
        estimate_at_probes: best.at_probes,
        warnings: best.warnings,
        required: required_checks(&basis.floor, &structure.layout, &deflections.panels),
        findings: strength.and(as_placed).and(checks::serviceability(basis, &deflections, None)),
        forces: MemberForces::of(basis, structure, &forces),
        service: deflections::summary(&cracking, actions),
        concrete: quantities::concrete_and_formwork(&basis.floor, &structure.layout),
        frames: tables::frames(&cracking, actions),
        steel: detailed,
    })
}
