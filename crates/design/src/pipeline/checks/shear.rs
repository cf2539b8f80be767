//! One-way shear in the slab beside walls, on cuts.

use analysis::{Cut, Layout};
use base::{Point, phrase};
use concrete::{ByFace, Face, Layer};
use model::{Floor, Wall};
use rayon::prelude::*;

use super::findings::Findings;
use super::forces::UltimateForces;
use super::rating::{Rating, SlabRule};
use crate::pipeline::basis::DesignBasis;
use crate::pipeline::coverage::{Check, CheckKind, Reply};
use crate::pipeline::steel::Steel;

/// Shear along a wall is averaged over this many thicknesses, since a slab spreads a peak.
const WINDOW: f64 = 4.0;

/// A metre of slab in one-way shear.
pub(super) struct ShearSection {
    /// With the bars of each face in tension; nil with no bars.
    resistance: ByFace<f64>,
    /// The hogging that the concrete takes alone.
    plain_hogging: f64,
}

impl ShearSection {
    /// Of a cut square to `normal`, with the mean steel of some weighted cells of one part.
    pub fn new(basis: &DesignBasis, steel: &Steel, cells: &[(usize, f64)], normal: Point) -> Self {
        let profile = steel.profile(steel.layout().part_of(cells[0].0));
        let layers = steel.cells.mean(cells.iter().copied());
        let resistance = ByFace::from_fn(|face| {
            let x = layers.x[face];
            let y = layers.y[face];
            let main = if x.area * normal.x.powi(2) > y.area * normal.y.powi(2) { x } else { y };
            let bars =
                Layer { area: x.area * normal.x.powi(2) + y.area * normal.y.powi(2), ..main };
            if bars.area > 1e-9 {
                basis.code.shear_resistance(profile.web_width, bars)
            } else {
                0.0
            }
        });
        let tensile_strength = basis.code.design_tensile_strength().kpa();
        Self { resistance, plain_hogging: tensile_strength * profile.section_modulus(Face::Top) }
    }

    /// Under a moment, sagging positive. While hogging leaves the slab uncracked, the better face's
    /// bars count.
    pub fn resistance(&self, moment: f64) -> f64 {
        if moment >= 0.0 {
            self.resistance.bottom
        } else if -moment > self.plain_hogging {
            self.resistance.top
        } else {
            self.resistance.bottom.max(self.resistance.top)
        }
    }
}

pub(super) fn along_walls(basis: &DesignBasis, steel: &Steel, forces: &UltimateForces) -> Findings {
    let of_wall = |(index, wall): (usize, &Wall)| {
        let depth = depth_beside(&basis.floor, steel.layout(), wall);
        let window = WINDOW * (depth + basis.floor.slab.cover);
        let margins = [end_length(&basis.floor, index); 2];
        let cuts = steel.structure().wall_shear_cuts(&basis.floor, index, depth, window, margins);
        let ratings = cuts.iter().flat_map(|cut| rate_cut(basis, steel, forces, cut, depth));
        let check = Check::new(&wall.name, CheckKind::WallShear);
        let no_room = phrase!(
            "no slab lies a depth from its face and clear of other supports",
            "não há laje a uma altura útil de sua face, livre de outros apoios"
        );
        let rule = SlabRule { check, clause: basis.code.shear_clause(), unit: "kN/m" };
        rule.worst_of(basis, ratings, Reply::NotNeeded(no_room))
    };
    let all: Vec<Findings> = basis.floor.walls.par_iter().enumerate().map(of_wall).collect();
    all.into_iter().collect()
}

/// The slab's thickness less its cover, at a wall's middle.
pub(super) fn depth_beside(floor: &Floor, layout: &Layout, wall: &Wall) -> f64 {
    layout.parts[layout.part_at(wall.from.midpoint(wall.to))].section.thickness - floor.slab.cover
}

/// The length at each end of a wall that punches: 1.5 d (Model Code 2010, 7.3.5.2).
pub(super) fn end_length(floor: &Floor, wall: usize) -> f64 {
    let wall = &floor.walls[wall];
    let depth = floor.slab.section.thickness - floor.slab.cover;
    (1.5 * depth).max(wall.thickness).min(wall.from.distance(wall.to) / 2.0)
}

/// Under each combination. The cut stands at `distance` from the wall's face, and the load between
/// the two is added, so that one near the wall is not missed.
fn rate_cut(
    basis: &DesignBasis,
    steel: &Steel,
    forces: &UltimateForces,
    cut: &Cut,
    distance: f64,
) -> Vec<Rating> {
    let [from, to] = [cut.line()[0], cut.line()[1]];
    let toward_wall = (to - from).normalize().perp();
    let to_face = toward_wall * (distance - 1e-3);
    let between = steel.structure().enclosure(&[from, to, to + to_face, from + to_face]);
    let section =
        ShearSection::new(basis, steel, &thinnest_cells(steel.layout(), from, to), toward_wall);
    let resultants = forces.measure(|moved, stiffness, loading| {
        let across = cut.forces(moved, stiffness, loading).slab;
        [across.shear + between.load(loading), across.moment].map(|total| total / cut.length())
    });
    let rating = |[shear, moment]: [f64; 2]| Rating {
        demand: shear.abs(),
        capacity: section.resistance(moment),
        at: Some(cut.centre()),
    };
    resultants.into_iter().map(rating).collect()
}

/// The cells of the weakest section that a line on the slab crosses, each with its length.
fn thinnest_cells(layout: &Layout, from: Point, to: Point) -> Vec<(usize, f64)> {
    let crossings = layout.grid.cuts(from, to);
    let in_cell = |ends: &[f64]| {
        (layout.grid.cell_at(from.lerp(to, ends[0].midpoint(ends[1]))), ends[1] - ends[0])
    };
    let mut cells: Vec<(usize, f64)> = crossings.windows(2).map(in_cell).collect();
    let web_area = |&(cell, _): &(usize, f64)| {
        let profile = analysis::profile_of(&layout.parts[layout.part_of(cell)].section);
        profile.web_width * profile.depth
    };
    let least = cells.iter().map(web_area).fold(f64::INFINITY, f64::min);
    cells.retain(|cell| web_area(cell) == least);
    cells
}
