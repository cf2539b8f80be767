//! The results of each load case on the uncracked structure.

use std::collections::BTreeMap;

use analysis::{ColumnForces, Stiffness, Structure};
use base::Phrase;

use super::actions::{Actions, Response};
use super::basis::DesignBasis;
use super::checks::nominal_position;
use super::remarks;
use crate::results::{
    BeamExtremes, BeamResult, ColumnCase, ColumnResult, CombinationResult, Equilibrium,
    MeshSummary, ProbeCase, ProbeResult, WallCase, WallResult,
};

/// All that a linear run gives.
#[derive(Clone)]
pub(crate) struct ElasticResults {
    pub mesh: MeshSummary,
    pub warnings: Vec<Phrase>,
    pub combinations: Vec<CombinationResult>,
    pub equilibrium: Vec<Equilibrium>,
    pub columns: Vec<ColumnResult>,
    pub walls: Vec<WallResult>,
    pub beams: Vec<BeamResult>,
    pub probes: Vec<ProbeResult>,
}

/// One load case, unfactored. Each list follows the floor's.
pub(crate) struct CaseResults {
    pub equilibrium: Equilibrium,
    /// In the analysis's axes.
    pub columns: Vec<ColumnForces>,
    pub walls: Vec<WallCase>,
    pub beams: Vec<Option<BeamExtremes>>,
    pub probes: Vec<ProbeCase>,
}

pub(crate) fn on_mesh(
    basis: &DesignBasis,
    structure: &Structure,
    response: &Response,
) -> ElasticResults {
    let mesh = MeshSummary {
        nodes: structure.nodes().len(),
        dof: structure.freedoms(),
        spacing_m: structure.layout.spacing,
        slab_area_m2: structure.layout.region.area(),
    };
    let cases = 0..basis.floor.load_cases.len();
    let cases: Vec<_> = cases.map(|case| one_case(basis, structure, response, case)).collect();
    ElasticResults::new(basis, structure, response.actions, mesh, &cases)
}

fn one_case(
    basis: &DesignBasis,
    structure: &Structure,
    response: &Response,
    case: usize,
) -> CaseResults {
    let floor = &basis.floor;
    let alone = response.actions.case(case);
    let balance = response.balance(case);
    let reactions = response.reactions(&alone);
    let displacements = response.displacements(&alone);

    let mut beams: Vec<Option<BeamExtremes>> = vec![None; floor.beams.len()];
    let beam_forces = structure.beam_forces(&displacements, &Stiffness::ELASTIC);
    for (piece, forces) in structure.beam_pieces().iter().zip(beam_forces) {
        beams[piece.beam].get_or_insert_default().include(&forces);
    }
    let probes = structure.samples(floor.probes.iter().map(|probe| probe.at));
    let deflections = probes.deflections(&displacements);
    let moments = probes.moments(&displacements, &Stiffness::ELASTIC);
    let probe = |(deflection, moments): (f64, analysis::Moments)| ProbeCase {
        w_mm: deflection * 1e3,
        mxx_knm_per_m: moments.bending.x,
        myy_knm_per_m: moments.bending.y,
        mxy_knm_per_m: moments.twisting,
    };
    let wall = |wall| WallCase { n_kn: structure.wall_force(wall, &reactions) };
    CaseResults {
        equilibrium: Equilibrium {
            name: floor.load_cases[case].name.clone(),
            applied_kn: balance.applied,
            reactions_kn: balance.reactions,
        },
        columns: (0..floor.columns.len()).map(|column| reactions.column(column)).collect(),
        walls: (0..floor.walls.len()).map(wall).collect(),
        beams,
        probes: deflections.into_iter().zip(moments).map(probe).collect(),
    }
}

/// One item's value in each case that has one, by the case's name.
fn by_case<T>(
    cases: &[CaseResults],
    value: impl Fn(&CaseResults) -> Option<T>,
) -> BTreeMap<String, T> {
    let named = |case: &CaseResults| Some((case.equilibrium.name.clone(), value(case)?));
    cases.iter().filter_map(named).collect()
}

impl ElasticResults {
    /// Turns results by case into results by item.
    pub fn new(
        basis: &DesignBasis,
        structure: &Structure,
        actions: &Actions,
        mesh: MeshSummary,
        cases: &[CaseResults],
    ) -> Self {
        let floor = basis.drawn;
        let column_case = |local: ColumnForces| {
            let ColumnForces { n, mx, my } = basis.axes.global_forces(local);
            ColumnCase { n_kn: n, mx_knm: mx, my_knm: my }
        };
        let columns = floor.columns.iter().enumerate().map(|(index, column)| ColumnResult {
            name: column.name.clone(),
            at_m: column.at,
            position: nominal_position(basis, index),
            cases: by_case(cases, |case| Some(column_case(case.columns[index]))),
            design: None,
            greatest: None,
            least: None,
            framed_by_beams: structure.is_framed(index),
            punching: None,
        });
        let walls = floor.walls.iter().enumerate().map(|(index, wall)| WallResult {
            name: wall.name.clone(),
            cases: by_case(cases, |case| Some(case.walls[index])),
            design_n_kn: None,
            least_n_kn: None,
            least_kn_per_m: None,
        });
        let beams = floor.beams.iter().enumerate().map(|(index, beam)| BeamResult {
            name: beam.name.clone(),
            cases: by_case(cases, |case| case.beams[index]),
            design: None,
        });
        let probes = floor.probes.iter().enumerate().map(|(index, probe)| ProbeResult {
            name: probe.name.clone(),
            at_m: probe.at,
            cases: by_case(cases, |case| Some(case.probes[index])),
            elastic_mm: None,
            immediate_mm: None,
            long_term_mm: None,
            likely_range_mm: None,
            estimate: Default::default(),
        });
        Self {
            warnings: remarks::model_warnings(basis, &structure.layout),
            mesh,
            combinations: actions.described(),
            equilibrium: cases.iter().map(|case| case.equilibrium.clone()).collect(),
            columns: columns.collect(),
            walls: walls.collect(),
            beams: beams.collect(),
            probes: probes.collect(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::pipeline::actions::LoadPlan;
    use crate::pipeline::fixtures;

    #[test]
    fn each_wall_of_a_simple_span_takes_half_of_each_case() {
        let floor = fixtures::one_way_slab();
        let basis = DesignBasis::new(&floor, true).unwrap();
        let structure = Structure::new(&basis.floor, basis.materials().modulus).unwrap();
        let actions = Actions::new(LoadPlan::new(&basis, true), &structure);
        let factored = structure.factor(Stiffness::ELASTIC).unwrap();
        let results = on_mesh(&basis, &structure, &actions.respond(&structure, &factored).unwrap());
        for wall in &results.walls {
            assert!((wall.cases["self-weight"].n_kn - 25.0).abs() < 1e-6);
            assert!((wall.cases["use"].n_kn - 15.0).abs() < 1e-6);
        }
    }
}
