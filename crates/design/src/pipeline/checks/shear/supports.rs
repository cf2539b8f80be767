//! Cuts at d from the faces of walls and beams.

use std::slice;

use analysis::{Alongside, Layout};
use base::phrase;
use model::{Column, Floor, Wall};

use super::Cuts;
use super::cuts::{Slab, Station, WINDOW};
use crate::pipeline::subjects::share_past_the_slab;

/// Within this many depths of a column or a wall's end, shear runs to a point, and is punching's.
pub(super) const PUNCHING_REACH: f64 = 10.0;

/// The slab's thickness less its cover, at a wall's middle.
pub(crate) fn depth_beside(floor: &Floor, layout: &Layout, wall: &Wall) -> f64 {
    layout.parts[layout.part_at(wall.from.midpoint(wall.to))].section.thickness - floor.slab.cover
}

/// The length at each end of a wall that punches: 1.5 d (Model Code 2010, 7.3.5.2).
pub(crate) fn end_length(floor: &Floor, wall: usize) -> f64 {
    let wall = &floor.walls[wall];
    let depth = floor.slab.section.thickness - floor.slab.cover;
    (1.5 * depth).max(wall.thickness).min(wall.from.distance(wall.to) / 2.0)
}

pub(super) fn along_wall(slab: &Slab, index: usize) -> Cuts {
    let floor = &slab.basis.floor;
    let depth = depth_beside(floor, slab.steel.layout(), &floor.walls[index]);
    along(slab, &Alongside::wall(floor, index, depth, depth, end_length(floor, index)))
}

/// A beam keeps the slab's shear from the columns as far as it is a member of its own.
pub(super) fn along_beam(slab: &Slab, index: usize) -> Cuts {
    let floor = &slab.basis.floor;
    let beam = &floor.beams[index];
    let depth = slab.depth_at(beam.from.midpoint(beam.to));
    let as_a_band = 1.0 - share_past_the_slab(beam, depth + floor.slab.cover);
    let clearance = depth * (1.0 + as_a_band * (PUNCHING_REACH - 1.0));
    let supports =
        floor.columns.iter().map(Column::outline).chain(floor.walls.iter().map(Wall::outline));
    let others = floor.beams.iter().filter(|other| other.name != beam.name);
    let beams = others.map(|other| (other.outline(), depth));
    let member = Alongside {
        from: beam.from,
        to: beam.to,
        width: beam.width,
        distance: depth,
        margins: [1.5 * depth; 2],
        obstacles: supports.map(|outline| (outline, clearance)).chain(beams).collect(),
    };
    along(slab, &member)
}

fn along(slab: &Slab, member: &Alongside) -> Cuts {
    let window = WINDOW * (member.distance + slab.basis.floor.slab.cover);
    let station = Station::AtDepth(member.distance);
    let cuts = slab.steel.structure().shear_cuts(member, window);
    Cuts {
        loaded: cuts
            .iter()
            .map(|cut| slab.load(slice::from_ref(cut), station, f64::INFINITY))
            .collect(),
        why_none: phrase!(
            "no slab lies a depth from its face and clear of other supports",
            "não há laje a uma altura útil de sua face, livre de outros apoios"
        ),
    }
}
