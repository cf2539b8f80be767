//! One-way shear: on cuts beside supports, loads and steps, and in every rib.

mod cuts;
mod lines;
mod rib_sections;
mod ribs;
mod rows;
mod section;
mod stirrups;
mod supports;

use base::Phrase;
use rayon::prelude::*;

use self::cuts::LoadedCut;
pub(super) use self::supports::{depth_beside, end_length};
use super::findings::Findings;
use super::forces::UltimateForces;
use super::rating::SlabRule;
use crate::pipeline::basis::DesignBasis;
use crate::pipeline::coverage::{Check, CheckKind, Reply};
use crate::pipeline::steel::Steel;
use crate::pipeline::subjects::line_loads;

/// The cuts are loaded first, since the ribs' stirrups must serve those that lie in ribs.
pub(super) fn check(basis: &DesignBasis, steel: &Steel, forces: &UltimateForces) -> Findings {
    let floor = &basis.floor;
    let slab = &cuts::Slab { basis, steel, forces };
    let loads = line_loads(floor);
    let of_wall = |(index, wall): (usize, &model::Wall)| {
        (Check::new(&wall.name, CheckKind::WallShear), supports::along_wall(slab, index))
    };
    let of_beam = |(index, beam): (usize, &model::Beam)| {
        (Check::new(&beam.name, CheckKind::BeamShear), supports::along_beam(slab, index))
    };
    let of_column = |(index, column): (usize, &model::Column)| {
        (Check::new(&column.name, CheckKind::RowShear), rows::across_row(slab, index))
    };
    let of_zone = |(index, zone): (usize, &model::Zone)| {
        (Check::new(&zone.name, CheckKind::StepShear), lines::along_steps(slab, index))
    };
    let mut subjects: Vec<(Check, Cuts)> = Vec::new();
    subjects.par_extend(floor.walls.par_iter().enumerate().map(of_wall));
    subjects.par_extend(floor.beams.par_iter().enumerate().map(of_beam));
    subjects.par_extend(floor.columns.par_iter().enumerate().map(of_column));
    subjects.par_extend(floor.slab.zones.par_iter().enumerate().map(of_zone));
    subjects.par_extend(loads.par_iter().map(|load| {
        (Check::new(&load.name, CheckKind::LineLoadShear), lines::along_load(slab, load))
    }));

    let all_cuts = subjects.iter().flat_map(|(_, cuts)| &cuts.loaded);
    let (in_ribs, stirrups) = ribs::check(slab, all_cuts);
    let answer = |(check, cuts): (Check, Cuts)| {
        SlabRule { check, unit: "kN/m" }.worst_of(
            basis,
            cuts.loaded,
            |cut, trace| Some(cut.rate(basis, &stirrups, trace)),
            Reply::NotNeeded(cuts.why_none),
        )
    };
    subjects.into_iter().map(answer).collect::<Findings>().and(in_ribs)
}

/// The cuts of one subject.
struct Cuts {
    loaded: Vec<LoadedCut>,
    /// Why it needs no check, if it has none.
    why_none: Phrase,
}
