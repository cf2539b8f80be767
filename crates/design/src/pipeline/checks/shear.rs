//! One-way shear in the slab beside walls.

use analysis::{Reactions, WallPoint};
use base::{Point, phrase};
use concrete::{Face, Layer};
use model::Floor;

use super::findings::Findings;
use super::forces::UltimateForces;
use super::rating::{Rating, SlabRule};
use crate::pipeline::basis::DesignBasis;
use crate::pipeline::coverage::{Check, CheckKind, Reply};
use crate::pipeline::steel::Steel;

/// Shear along a wall is averaged over this many thicknesses, since a slab spreads a peak.
const WINDOW: f64 = 4.0;

pub(super) fn along_walls(basis: &DesignBasis, steel: &Steel, forces: &UltimateForces) -> Findings {
    let of_wall = |(index, wall): (usize, &model::Wall)| {
        let rule = SlabRule {
            check: Check::new(&wall.name, CheckKind::WallShear),
            clause: basis.code.shear_clause(),
            unit: "kN/m",
            remedy: phrase!(
                "thicken the slab there, add flexural steel, or design stirrups by hand",
                "aumente a espessura ali, acrescente armadura de flexão ou dimensione estribos à parte"
            ),
        };
        let bare = phrase!("no slab lies beside it", "não há laje ao lado dela");
        rule.worst_of(basis, windows(basis, steel, forces, index), Reply::NotNeeded(bare))
    };
    basis.floor.walls.iter().enumerate().map(of_wall).collect()
}

/// The length at each end of a wall whose reaction punches: 1.5 d (Model Code 2010, 7.3.5.2).
pub(super) fn end_length(floor: &Floor, wall: usize) -> f64 {
    let wall = &floor.walls[wall];
    let depth = floor.slab.section.thickness - floor.slab.cover;
    (1.5 * depth).max(wall.thickness).min(wall.from.distance(wall.to) / 2.0)
}

/// The share of a wall point's length that lies between two stations.
pub(super) fn share_within(point: &WallPoint, from: f64, to: f64) -> f64 {
    let [start, end] = point.reach;
    if end > start {
        (end.min(to) - start.max(from)).max(0.0) / (end - start)
    } else {
        f64::from((from..=to).contains(&start))
    }
}

/// Overlapping windows along a wall, clear of its ends, on each side that has any slab.
fn windows(
    basis: &DesignBasis,
    steel: &Steel,
    forces: &UltimateForces,
    index: usize,
) -> Vec<Rating> {
    let structure = steel.structure();
    let wall = &basis.floor.walls[index];
    let length = wall.from.distance(wall.to);
    let along = (wall.to - wall.from) / length;
    let margin = end_length(&basis.floor, index).min(length / 4.0);
    let clear = length - 2.0 * margin;
    let window = (WINDOW * basis.floor.slab.section.thickness).min(clear);
    let steps = (2.0 * (clear - window) / window).ceil().max(1.0);

    let mut ratings = Vec::new();
    for step in 0..=steps as u32 {
        let from = margin + (clear - window) * f64::from(step) / steps;
        let with_share = |point| (point, share_within(point, from, from + window));
        let points = structure.wall_points(index).iter().map(with_share);
        let points: Vec<_> = points.filter(|(_, share)| *share > 0.0).collect();
        for (side, sense) in [1.0, -1.0].into_iter().enumerate() {
            let middle = wall.from
                + along * (from + window / 2.0)
                + along.perp() * (sense * (wall.thickness / 2.0 + 0.05));
            let shear = |reactions: &Reactions| -> f64 {
                let at_point =
                    |&(point, share)| share * structure.wall_shear(point, reactions)[side];
                points.iter().map(at_point).sum()
            };
            // A hole at the window's middle must not hide the slab to each side of it.
            let places = [0.0, -0.2, 0.2, -0.4, 0.4].map(|share| middle + along * (share * window));
            if let Some(at) = places.into_iter().find(|&at| structure.layout.covers(at)) {
                let shears = forces.iter().map(|each| shear(&each.reactions).abs());
                let cell = structure.layout.grid.cell_at(at);
                ratings.push(Rating {
                    demand: shears.fold(0.0, f64::max) / window,
                    capacity: shear_resistance(basis, steel, cell, along.perp()),
                    at: Some(at),
                });
            }
        }
    }
    ratings
}

/// For each metre of a cut square to `normal`. The face in tension is not known under every
/// combination, so the lesser of those that have steel counts; with none there is no resistance.
pub(super) fn shear_resistance(
    basis: &DesignBasis,
    steel: &Steel,
    cell: usize,
    normal: Point,
) -> f64 {
    let profile = steel.profile(steel.layout().part_of(cell));
    let layers = &steel.cells.0[cell];
    let across_cut = |face: Face| {
        let x = layers.x[face];
        let y = layers.y[face];
        let main = if normal.x.abs() > normal.y.abs() { x } else { y };
        Layer { area: x.area * normal.x.powi(2) + y.area * normal.y.powi(2), ..main }
    };
    let faces = Face::BOTH.map(across_cut).into_iter();
    let reinforced = faces.filter(|layer| layer.area > 1e-9 && layer.depth > 0.0);
    let resistances = reinforced.map(|layer| basis.code.shear_resistance(profile.web_width, layer));
    resistances.reduce(f64::min).unwrap_or(0.0)
}
