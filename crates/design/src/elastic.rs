//! The results of each load case on the uncracked structure.

use std::collections::BTreeMap;

use analysis::{BeamForces, Stiffness, Structure};

use crate::actions::{Actions, Response};
use crate::checks::columns::position;
use crate::subject::Subject;
use crate::{
    BeamExtremes, BeamResult, ColumnCase, ColumnResult, Equilibrium, MeshSummary, ProbeCase,
    ProbeResult, Results, WallCase, WallResult,
};

/// The floor's items, with nothing found yet.
pub(crate) fn list_items(subject: &Subject, results: &mut Results) {
    let floor = subject.drawn;
    results.columns.extend(floor.columns.iter().enumerate().map(|(index, column)| ColumnResult {
        name: column.name.clone(),
        at_m: column.at,
        position: position(subject, index),
        cases: BTreeMap::new(),
        design: None,
        greatest: None,
        framed_by_beams: false,
        punching: None,
    }));
    results.walls.extend(floor.walls.iter().map(|wall| WallResult {
        name: wall.name.clone(),
        cases: BTreeMap::new(),
        design_n_kn: None,
    }));
    results.beams.extend(floor.beams.iter().map(|beam| BeamResult {
        name: beam.name.clone(),
        cases: BTreeMap::new(),
        design: None,
    }));
    results.probes.extend(floor.probes.iter().map(|probe| ProbeResult {
        name: probe.name.clone(),
        at_m: probe.at,
        cases: BTreeMap::new(),
        elastic_mm: None,
        immediate_mm: None,
        long_term_mm: None,
        likely_range_mm: None,
    }));
}

pub(crate) fn record(
    subject: &Subject,
    structure: &Structure,
    actions: &Actions,
    response: &Response,
    results: &mut Results,
) {
    let layout = &structure.layout;
    results.mesh = MeshSummary {
        nodes: structure.nodes().len(),
        dof: structure.freedoms(),
        spacing_m: layout.spacing,
        slab_area_m2: layout.region.area(),
    };
    for (index, column) in results.columns.iter_mut().enumerate() {
        column.framed_by_beams = structure.is_framed(index);
    }
    let probes = structure.samples(subject.floor.probes.iter().map(|probe| probe.at));
    for (index, case) in subject.floor.load_cases.iter().enumerate() {
        let (alone, name, balance) =
            (actions.case(index), || case.name.clone(), response.balance(index));
        let (reactions, displacements) =
            (response.reactions(&alone), response.displacements(&alone));
        results.equilibrium.push(Equilibrium {
            name: name(),
            applied_kn: balance.applied,
            reactions_kn: balance.reactions,
        });
        for (index, column) in results.columns.iter_mut().enumerate() {
            let forces = subject.axes.global_forces(reactions.column(index));
            column.cases.insert(
                name(),
                ColumnCase { n_kn: forces.n, mx_knm: forces.mx, my_knm: forces.my },
            );
        }
        for (index, wall) in results.walls.iter_mut().enumerate() {
            wall.cases.insert(name(), WallCase { n_kn: structure.wall_force(index, &reactions) });
        }
        for (piece, forces) in structure
            .beam_pieces()
            .iter()
            .zip(structure.beam_forces(&displacements, &Stiffness::ELASTIC))
        {
            results.beams[piece.beam].cases.entry(name()).or_default().include(&forces);
        }
        let read = probes
            .deflections(&displacements)
            .into_iter()
            .zip(probes.moments(&displacements, &Stiffness::ELASTIC));
        for (probe, (w, m)) in results.probes.iter_mut().zip(read) {
            probe.cases.insert(
                name(),
                ProbeCase {
                    w_mm: w * 1e3,
                    mxx_knm_per_m: m.bending.x,
                    myy_knm_per_m: m.bending.y,
                    mxy_knm_per_m: m.twisting,
                },
            );
        }
    }
}

impl BeamExtremes {
    pub(crate) fn include(&mut self, forces: &BeamForces) {
        let [start, end] = forces.moments;
        self.sagging_knm = self.sagging_knm.max(start).max(end);
        self.hogging_knm = self.hogging_knm.max(-start).max(-end);
        self.shear_kn = self.shear_kn.max(forces.shear.abs());
        self.torque_knm = self.torque_knm.max(forces.torque.abs());
    }
}
