//! Cuts beside line loads and steps, which hold nothing up.

use std::slice;

use analysis::Alongside;
use base::{Point, phrase, plane};
use model::{Beam, Column, Wall};

use super::Cuts;
use super::cuts::{LoadedCut, Slab, Station, WINDOW};
use super::supports::PUNCHING_REACH;
use crate::pipeline::subjects::{LineLoad, wall_nodes};

/// How far to each side of a zone's rim its two sections are read.
const ASIDE: f64 = 0.01;

/// Cuts beside a line, clear of the supports' own checks.
fn beside(slab: &Slab, [from, to]: [Point; 2], station: Station, max_depth: f64) -> Vec<LoadedCut> {
    let floor = &slab.basis.floor;
    let (Station::AtDepth(depth) | Station::AtFace(depth)) = station;
    let nodes = wall_nodes(floor);
    let tips = nodes.iter().filter(|node| node.tip(floor, slab.steel.layout()).is_ok());
    let points = tips.map(|node| plane::rectangle(node.at, Point::splat(ASIDE)));
    let points = points.chain(floor.columns.iter().map(Column::outline));
    let lines = floor.walls.iter().map(Wall::outline).chain(floor.beams.iter().map(Beam::outline));
    let obstacles = points
        .map(|outline| (outline, PUNCHING_REACH * depth))
        .chain(lines.map(|outline| (outline, depth)));
    let line = Alongside {
        from,
        to,
        width: 0.0,
        distance: depth,
        margins: [0.0; 2],
        obstacles: obstacles.collect(),
    };
    let cuts = slab.steel.structure().shear_cuts(&line, WINDOW * (depth + floor.slab.cover));
    cuts.iter().map(|cut| slab.load(slice::from_ref(cut), station, max_depth)).collect()
}

pub(super) fn along_load(slab: &Slab, load: &LineLoad) -> Cuts {
    let depth = slab.depth_at(load.from.midpoint(load.to));
    let mut loaded = beside(slab, [load.from, load.to], Station::AtDepth(depth), f64::INFINITY);
    loaded.extend(under_load(slab, load, WINDOW * (depth + slab.basis.floor.slab.cover)));
    Cuts {
        loaded,
        why_none: phrase!("it stands on supports", "apoia-se em paredes, vigas ou pilares"),
    }
}

/// Where no cut is clear of punching too, the slab must take half of the load to one side.
fn under_load(slab: &Slab, load: &LineLoad, window: f64) -> Vec<LoadedCut> {
    let floor = &slab.basis.floor;
    let length = load.from.distance(load.to);
    let factors = slab.forces.iter().map(|each| each.combination.factors[load.case].abs());
    let shear =
        factors.fold(0.0, f64::max) * load.intensity.abs() / 2.0 * (length / window).min(1.0);
    let members =
        floor.walls.iter().map(Wall::outline).chain(floor.beams.iter().map(Beam::outline));
    let members: Vec<Vec<Point>> =
        members.chain(floor.columns.iter().map(Column::outline)).collect();
    let count = (length / window).ceil();
    let piece =
        |index: u32| [index, index + 1].map(|end| load.from.lerp(load.to, f64::from(end) / count));
    let is_on_slab_alone = |&[from, to]: &[Point; 2]| {
        let middle = from.midpoint(to);
        slab.steel.layout().covers(middle)
            && !members.iter().any(|ring| plane::covers(ring, middle, ASIDE))
    };
    let pieces = (0..count as u32).map(piece).filter(is_on_slab_alone);
    // Any moment under the load would do; nil lets the bottom bars count.
    let loaded =
        |line| slab.unloaded(&[line], f64::INFINITY).under_worst(slab.basis, vec![[shear, 0.0]]);
    pieces.map(loaded).collect()
}

/// Across a step, only the depth that both sides have in common carries shear.
pub(super) fn along_steps(slab: &Slab, index: usize) -> Cuts {
    let floor = &slab.basis.floor;
    let layout = slab.steel.layout();
    let mut loaded = Vec::new();
    let mut has_step = false;
    for (from, to) in plane::sides(&floor.slab.zones[index].outline) {
        let aside = (to - from).normalize_or_zero().perp() * ASIDE;
        let common_depth = |share: f64| {
            let points = [aside, -aside].map(|offset| from.lerp(to, share) + offset);
            let [inner, outer] = points.map(|at| &layout.parts[layout.part_at(at)]);
            let is_step = inner.section != outer.section || inner.level != outer.level;
            let depth = inner.section.common_depth(&outer.section, outer.level - inner.level);
            (is_step && points.iter().all(|&at| layout.covers(at))).then_some(depth)
        };
        let shares = layout.grid.cuts(from, to);
        let depths = shares.windows(2).filter_map(|ends| common_depth(ends[0].midpoint(ends[1])));
        let Some(common) = depths.reduce(f64::min) else { continue };
        has_step = true;
        let depth = (common - floor.slab.cover).max(ASIDE);
        loaded.extend(beside(slab, [from, to], Station::AtFace(depth), depth));
    }
    let why_none = if has_step {
        phrase!(
            "its steps lie beside supports, whose punching and shear checks count them",
            "seus degraus ficam junto a apoios, cujas verificações de punção e cortante os consideram"
        )
    } else {
        phrase!("it makes no step in the slab", "não forma degrau na laje")
    };
    Cuts { loaded, why_none }
}
