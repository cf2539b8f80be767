//! Punching at walls' ends and corners.

use analysis::{Reactions, Structure};
use base::{Point, plane};
use concrete::Face;
use model::Floor;
use punching::{Combination, Support};

use super::answer::elsewhere;
use super::connection::connection;
use super::placing::punch_in;
use crate::pipeline::basis::DesignBasis;
use crate::pipeline::checks::findings::Findings;
use crate::pipeline::checks::forces::UltimateForces;
use crate::pipeline::checks::shear::{end_length, share_within};
use crate::pipeline::coverage::{Check, CheckKind, Reply};
use crate::pipeline::steel::Steel;
use crate::pipeline::subjects::{WallEnd, WallNode, WallTip, wall_nodes};

pub(super) fn check(basis: &DesignBasis, steel: &Steel, forces: &UltimateForces) -> Findings {
    wall_nodes(&basis.floor).iter().map(|node| at_node(basis, steel, forces, node)).collect()
}

fn at_node(
    basis: &DesignBasis,
    steel: &Steel,
    forces: &UltimateForces,
    node: &WallNode,
) -> Findings {
    let floor = &basis.floor;
    let layout = steel.layout();
    let check = Check::new(&node.name, CheckKind::WallPunching);
    let tip = match node.tip(floor, layout) {
        Ok(tip) => tip,
        Err(reason) => return Findings::of(check, Reply::NotNeeded(reason)),
    };
    let walls = || node.ends.iter().map(|end| end.wall);
    let thickness = walls().map(|wall| floor.walls[wall].thickness).fold(f64::INFINITY, f64::min);
    let length = walls().map(|wall| end_length(floor, wall)).fold(f64::INFINITY, f64::min);
    let at_m = basis.axes.global(node.at);
    let (kind, support) = match tip {
        WallTip::FreeEnd(end) => {
            let along = end.inward(basis.drawn);
            ("wall_end", Support::WallEnd { tip: at_m, along, thickness, length })
        }
        WallTip::Corner(ends) => {
            let along = ends.map(|end| end.inward(basis.drawn));
            ("wall_corner", Support::WallCorner { corner: at_m, along, thickness, length })
        }
    };
    let build = |section| {
        let mut connection = connection(basis, support.clone(), section);
        connection.spans = Some([layout.typical_span; 2]);
        for each in forces.iter() {
            let on_end =
                |&end| end_reaction(floor, steel.structure(), &each.reactions, end, length);
            let force = node.ends.iter().map(on_end).sum();
            connection.combinations.push(Combination::new(&each.name, force, 0.0, 0.0));
        }
        connection
    };
    let ring = plane::rectangle(node.at, Point::splat(thickness));
    let attempt = punch_in(basis, steel, &ring, layout.part_at(node.at), Face::Top, build);
    elsewhere(check, kind, at_m, attempt)
}

/// What the slab puts on the last `length` of a wall.
fn end_reaction(
    floor: &Floor,
    structure: &Structure,
    reactions: &Reactions,
    end: WallEnd,
    length: f64,
) -> f64 {
    let wall = &floor.walls[end.wall];
    let from = if end.is_to { wall.from.distance(wall.to) - length } else { 0.0 };
    let on_point =
        |point| share_within(point, from, from + length) * reactions.wall_from_slab(point);
    structure.wall_points(end.wall).iter().map(on_point).sum()
}
