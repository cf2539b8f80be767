//! Punching at walls' ends and corners.

use base::{Point, plane};
use concrete::Face;

use punching::{Combination, Support};

use super::answer::elsewhere;
use super::connection::connection;
use super::placing::punch_in;
use crate::pipeline::basis::DesignBasis;
use crate::pipeline::checks::findings::Findings;
use crate::pipeline::checks::forces::UltimateForces;
use crate::pipeline::checks::shear::end_length;
use crate::pipeline::coverage::{Check, CheckKind, Reply};
use crate::pipeline::steel::Steel;
use crate::pipeline::subjects::{WallNode, WallTip, share_past_the_slab, wall_nodes};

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
    let punching = punching_forces(
        basis,
        steel,
        forces,
        &analysis::WallTip { at: node.at, along, thickness, length },
    );
    let build = |section| {
        let mut connection = connection(basis, support.clone(), section);
        connection.spans = Some(basis.longer_spans(node.at));
        for (each, &[force]) in forces.iter().zip(&punching) {
            connection.combinations.push(Combination::new(&each.name, force, 0.0, 0.0));
        }
        connection
    };
    let ring = plane::rectangle(node.at, Point::splat(thickness));
    let attempt = punch_in(basis, steel, &ring, layout.part_at(node.at), Face::Top, build);
    elsewhere(check, kind, at_m, attempt)
}

/// Under each combination: what crosses the perimeter at 2d, and the load between that and the
/// wall's faces. The reaction on the wall's last nodes would never converge.
fn punching_forces(
    basis: &DesignBasis,
    steel: &Steel,
    forces: &UltimateForces,
    tip: &analysis::WallTip,
) -> Vec<[f64; 1]> {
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
        [across.slab.shear + (1.0 - past_the_slab) * across.beams.shear + within.load(loading)]
    })
}
