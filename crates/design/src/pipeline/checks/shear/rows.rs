//! Cuts across a column's share of its row, at d from its faces and from its head's rim.

use analysis::{Alongside, Cut};
use base::{Direction, Point, phrase, plane};
use model::Wall;

use super::Cuts;
use super::cuts::{LoadedCut, Slab, Station, WINDOW};
use crate::pipeline::subjects::thickenings;

pub(super) fn across_row(slab: &Slab, index: usize) -> Cuts {
    let floor = &slab.basis.floor;
    let layout = slab.steel.layout();
    let column = &floor.columns[index];
    let mut supports = vec![(column.outline(), slab.depth_at(column.at))];
    for head in thickenings(floor, layout).iter().filter(|head| head.column == index) {
        supports.push((
            layout.parts[head.part].outline.clone(),
            floor.slab.section.thickness - floor.slab.cover,
        ));
    }
    let mut loaded = Vec::new();
    for (outline, depth) in &supports {
        for along in Direction::BOTH {
            loaded.extend(beside(slab, index, outline, *depth, along));
        }
    }
    let why_none = phrase!(
        "no slab lies a depth from its faces and clear of other supports",
        "não há laje a uma altura útil de suas faces, livre de outros apoios"
    );
    Cuts { loaded, why_none }
}

/// Before and after an outline, halfway to the next support on each side.
fn beside(
    slab: &Slab,
    index: usize,
    outline: &[Point],
    depth: f64,
    along: Direction,
) -> Vec<LoadedCut> {
    let floor = &slab.basis.floor;
    let at = floor.columns[index].at;
    let across = along.across();
    let (low, high) = plane::bounds(outline.iter().copied());
    let spread = WINDOW / 2.0 * (depth + floor.slab.cover);
    let [before, after] = slab.basis.supports().adjoining_spans(at)[across];
    let start = (across.of(at) - before / 2.0).min(across.of(low) - spread);
    let end = (across.of(at) + after / 2.0).max(across.of(high) + spread);

    let others = floor.columns.iter().enumerate().filter(|&(other, _)| other != index);
    let outlines =
        others.map(|(_, other)| other.outline()).chain(floor.walls.iter().map(Wall::outline));
    let middle = along.of(low.midpoint(high));
    let row = Alongside {
        from: along.point(middle, start),
        to: along.point(middle, end),
        width: along.of(high - low),
        distance: depth,
        margins: [0.0; 2],
        obstacles: outlines.map(|outline| (outline, depth / 2.0)).collect(),
    };
    let cuts = slab.steel.structure().shear_cuts(&row, f64::INFINITY);
    let own_slab = slab.basis.supports().slab_at(at);
    let held =
        cuts.into_iter().filter(|cut| slab.basis.supports().slab_at(cut.centre()) == own_slab);
    let sides: (Vec<Cut>, Vec<Cut>) = held.partition(|cut| along.of(cut.centre()) < middle);
    let sides = <[Vec<Cut>; 2]>::from(sides).into_iter().filter(|side| !side.is_empty());
    sides.map(|side| slab.load(&side, Station::AtDepth(depth), f64::INFINITY)).collect()
}
