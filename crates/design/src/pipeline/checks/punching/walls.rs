//! Punching at walls' ends and corners.

use base::{Point, plane};
use concrete::Face;

use model::Method;
use punching::{Combination, Support};

use super::answer::elsewhere;
use super::connection::connection;
use super::placing::punch_in;
use crate::pipeline::basis::DesignBasis;
use crate::pipeline::checks::findings::Findings;
use crate::pipeline::checks::forces::{Ultimate, UltimateForces};
use crate::pipeline::checks::shear::end_length;
use crate::pipeline::coverage::{Check, CheckKind, Reply};
use crate::pipeline::steel::Steel;
use crate::pipeline::subjects::{WallEnd, WallNode, WallTip, share_past_the_slab, wall_nodes};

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
    let ends = match tip {
        WallTip::FreeEnd(end) => [end; 2],
        WallTip::Corner(ends) => ends,
    };
    let along = ends.map(|end| end.inward(floor));
    let shape = analysis::WallTip { at: node.at, along, thickness, length };
    let punching = punching_forces(basis, steel, forces, node, &shape);
    let build = |section| {
        let mut connection = connection(basis, support.clone(), section);
        connection.shear_only = true;
        connection.spans = Some(basis.longer_spans(node.at));
        for (each, &force) in forces.iter().zip(&punching) {
            connection.combinations.push(Combination::new(&each.name, force, 0.0, 0.0));
        }
        connection
    };
    let ring = plane::rectangle(node.at, Point::splat(thickness));
    let attempt = punch_in(basis, steel, &ring, layout.part_at(node.at), Face::Top, build);
    elsewhere(check, kind, at_m, attempt)
}

/// The plate's reaction on a tip over what crosses its open perimeter at 2d, at a free end and at a
/// square corner. The rest comes in along the wall, between that perimeter and the wall's faces.
const AT_FREE_END: f64 = 1.33;
const AT_SQUARE_CORNER: f64 = 1.8;

/// Under each combination, what the slab puts on the last 1.5 d of the walls. The plate's mesh is
/// fine enough there to give it. A grillage's is not, so it is scaled from a cut that stands clear.
fn punching_forces(
    basis: &DesignBasis,
    steel: &Steel,
    forces: &UltimateForces,
    node: &WallNode,
    tip: &analysis::WallTip,
) -> Vec<f64> {
    let crossing = across_perimeter(basis, steel, forces, tip);
    if basis.floor.analysis.method != Method::Plate {
        let [a, b] = tip.along;
        let in_line = if a.dot(b) > 0.0 { AT_FREE_END } else { 1.0 };
        let scale = in_line + (AT_SQUARE_CORNER - in_line) * a.perp_dot(b).abs();
        return crossing.into_iter().map(|[across, within]| scale * across + within).collect();
    }
    let inside = tip.at + (tip.along[0] + tip.along[1]).normalize() * tip.thickness / 2.0;
    let over_wall = steel.structure().enclosure(&[tip.perimeter(1e-3), vec![inside]].concat());
    let overhead = forces.measure(|_, _, loading| [over_wall.load(loading)]);
    let reaction = |ultimate: &Ultimate| -> f64 {
        let on_end = |&end: &WallEnd| {
            let wall = &basis.floor.walls[end.wall];
            let from = if end.is_to { wall.from.distance(wall.to) - tip.length } else { 0.0 };
            steel.structure().wall_force_from_slab(
                end.wall,
                [from, from + tip.length],
                &ultimate.reactions,
            )
        };
        node.ends.iter().map(on_end).sum()
    };
    let larger = |((ultimate, [overhead]), [across, within]): ((&Ultimate, [f64; 1]), [f64; 2])| {
        let on_wall = reaction(ultimate) - overhead;
        if on_wall.abs() > (across + within).abs() { on_wall } else { across + within }
    };
    forces.iter().zip(overhead).zip(crossing).map(larger).collect()
}

/// What crosses the open perimeter at 2d, and the load between that and the wall's faces.
fn across_perimeter(
    basis: &DesignBasis,
    steel: &Steel,
    forces: &UltimateForces,
    tip: &analysis::WallTip,
) -> Vec<[f64; 2]> {
    let layout = steel.layout();
    let thickness = layout.parts[layout.part_at(tip.at)].section.thickness;
    let distance = 2.0 * (thickness - basis.floor.slab.cover);
    let cut = steel.structure().wall_tip_cut(tip, distance);
    let faces = tip.perimeter(1e-3).into_iter().rev();
    let ring: Vec<Point> = tip.perimeter(distance).into_iter().chain(faces).collect();
    let within = steel.structure().enclosure(&ring);

    let crossed = basis.floor.beams.iter().filter(|beam| plane::gap(&beam.outline(), &ring) == 0.0);
    let past_the_slab =
        crossed.map(|beam| share_past_the_slab(beam, thickness)).fold(1.0, f64::min);
    forces.measure(|moved, stiffness, loading| {
        let across = cut.forces(moved, stiffness, loading);
        [across.slab.shear + (1.0 - past_the_slab) * across.beams.shear, within.load(loading)]
    })
}
