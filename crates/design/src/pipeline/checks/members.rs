//! The ultimate forces on the columns, walls and beams, which flatslab reports and does not check.

use analysis::{ColumnForces, Structure};
use base::{Phrase, Point, phrase, plane};
use model::Floor;

use super::forces::{Ultimate, UltimateForces};
use super::shear::{depth_beside, end_length};
use crate::pipeline::basis::DesignBasis;
use crate::results::{BeamExtremes, DesignForces};

/// A wall's reaction is averaged over this many depths.
const WINDOW: f64 = 10.0;
/// A pull under this share of a support's greatest reaction is within the mesh's error.
const NEGLIGIBLE: f64 = 0.01;

/// Each list follows the floor's.
#[derive(Debug, Clone)]
pub(crate) struct MemberForces {
    pub columns: Vec<ColumnExtremes>,
    pub walls: Vec<WallExtremes>,
    pub beams: Vec<Option<BeamExtremes>>,
    /// Where the floor pulls a support upward.
    pub uplift: Vec<Phrase>,
}

/// The whole forces, in the combinations that compress it most and least.
#[derive(Debug, Clone)]
pub(crate) struct ColumnExtremes {
    pub greatest: DesignForces,
    pub least: DesignForces,
}

#[derive(Debug, Clone)]
pub(crate) struct WallExtremes {
    pub greatest: f64,
    pub least: f64,
    /// None where other supports leave no length of it clear.
    pub least_per_metre: Option<f64>,
    uplift: Option<Phrase>,
}

impl MemberForces {
    pub fn of(basis: &DesignBasis, structure: &Structure, forces: &UltimateForces) -> Self {
        let floor = &basis.floor;
        let columns: Vec<_> =
            (0..floor.columns.len()).map(|index| on_column(basis, forces, index)).collect();
        let walls: Vec<_> =
            (0..floor.walls.len()).map(|index| on_wall(basis, structure, forces, index)).collect();
        let mut uplift = Vec::new();
        for (column, ColumnExtremes { greatest, least }) in floor.columns.iter().zip(&columns) {
            if least.n_kn < -NEGLIGIBLE * greatest.n_kn.abs() {
                let pull = -least.n_kn;
                let warning = phrase!(
                    "uplift: the floor pulls the column with up to {pull:.1} kN, so it must be tied down",
                    "arrancamento: o pavimento traciona o pilar com até {pull:.1} kN; é preciso ancorá-lo"
                );
                uplift.push(warning.about(&column.name));
            }
        }
        uplift.extend(walls.iter().filter_map(|wall| wall.uplift.clone()));
        Self { columns, walls, beams: forces.on_beams(floor.beams.len(), structure), uplift }
    }
}

fn on_column(basis: &DesignBasis, forces: &UltimateForces, column: usize) -> ColumnExtremes {
    let first_with_most = |sense: f64| {
        let measure = |each: &Ultimate| sense * each.reactions.column(column).n;
        let most = forces.iter().fold(&forces.all[0], |most, next| {
            if measure(next) > measure(most) { next } else { most }
        });
        let ColumnForces { n, mx, my } = basis.axes.global_forces(most.reactions.column(column));
        DesignForces { combination: most.name.clone(), n_kn: n, mx_knm: mx, my_knm: my }
    };
    ColumnExtremes { greatest: first_with_most(1.0), least: first_with_most(-1.0) }
}

fn on_wall(
    basis: &DesignBasis,
    structure: &Structure,
    forces: &UltimateForces,
    index: usize,
) -> WallExtremes {
    let floor = &basis.floor;
    let wall = &floor.walls[index];
    let totals = || forces.iter().map(|each| structure.wall_force(index, &each.reactions));
    let greatest = totals().fold(f64::NEG_INFINITY, f64::max);
    let least = totals().fold(f64::INFINITY, f64::min);

    let depth = depth_beside(floor, &structure.layout, wall);
    let margin = end_length(floor, index);
    let mut lengths = Vec::new();
    for window in structure.wall_windows(floor, index, 2.0 * depth, WINDOW * depth, margin) {
        let reactions = forces
            .measure(|moved, stiffness, loading| [window.reaction(moved, stiffness, loading)]);
        let middle = wall.from.move_towards(wall.to, window.reach[0].midpoint(window.reach[1]));
        lengths.extend(reactions.into_iter().map(|[reaction]| (reaction, middle)));
    }
    let lowest = lengths.iter().copied().min_by(|a, b| a.0.total_cmp(&b.0));
    let highest = lengths.iter().map(|(reaction, _)| reaction.abs()).fold(0.0, f64::max);

    let in_part = lowest.filter(|&(reaction, _)| reaction < -NEGLIGIBLE * highest).map(|(reaction, at)| {
        let Point { x, y } = basis.axes.global(at);
        phrase!(
            "uplift: the floor pulls the wall with up to {pull:.1} kN/m near ({x:.1}, {y:.1}), so it must be tied down there",
            "arrancamento: o pavimento traciona a parede com até {pull:.1} kN/m perto de ({x:.1}; {y:.1}); é preciso ancorá-la ali",
            pull = -reaction
        )
    });
    // Where walls meet, one is pressed and the other lifted by forces that cancel, so they are summed.
    let joined = joined_walls(floor, index);
    let together = |each: &Ultimate| -> f64 {
        joined.iter().map(|&wall| structure.wall_force(wall, &each.reactions)).sum()
    };
    let least_together = forces.iter().map(together).fold(f64::INFINITY, f64::min);
    let as_a_whole = (least_together < -NEGLIGIBLE * greatest.abs()).then(|| {
        phrase!(
            "uplift: the floor pulls the wall, with any that it meets, by up to {pull:.1} kN in all, so it must be tied down",
            "arrancamento: o pavimento traciona a parede, com as que ela encontra, em até {pull:.1} kN no total; é preciso ancorá-la",
            pull = -least_together
)
    });
    let uplift = in_part.or(as_a_whole).map(|warning| warning.about(&wall.name));
    WallExtremes { greatest, least, least_per_metre: lowest.map(|(reaction, _)| reaction), uplift }
}

/// A wall, and all that touch it or each other.
fn joined_walls(floor: &Floor, first: usize) -> Vec<usize> {
    let mut joined = vec![first];
    let touches = |a: usize, b: usize| {
        plane::gap(&floor.walls[a].outline(), &floor.walls[b].outline()) < 1e-3
    };
    let next = |joined: &[usize]| {
        let mut others = (0..floor.walls.len()).filter(|other| !joined.contains(other));
        others.find(|&other| joined.iter().any(|&known| touches(known, other)))
    };
    while let Some(wall) = next(&joined) {
        joined.push(wall);
    }
    joined
}
