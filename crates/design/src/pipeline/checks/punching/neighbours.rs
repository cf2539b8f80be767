//! Columns whose perimeters overlap. Each counts slab that the other uses too, so they are also
//! checked as one support.

use analysis::ColumnForces;
use base::{Point, phrase, plane};
use concrete::Face;
use punching::{Footprint, Head, Punching, Support};

use super::answer::{Attempt, elsewhere};
use super::connection::{combination, connection};
use super::heads::{Thickening, thickening};
use super::sections::{outermost_ring, punch_in};
use crate::pipeline::basis::DesignBasis;
use crate::pipeline::checks::findings::Findings;
use crate::pipeline::checks::forces::{Ultimate, UltimateForces};
use crate::pipeline::coverage::{Check, CheckKind};
use crate::pipeline::steel::Steel;
use crate::pipeline::subjects::{ColumnReach, group_name, groups_within};

/// Takes the columns' own checks, which say how far their studs reach, and adds to them.
pub(super) fn check(
    basis: &DesignBasis,
    steel: &Steel,
    forces: &UltimateForces,
    mut alone: Findings,
) -> Findings {
    let controls = ColumnReach::of_control_perimeters(&basis.floor, steel.layout());
    let mut outermost = controls.clone();
    for (index, column) in outermost.iter_mut().enumerate() {
        column.reach += beyond_control(basis, steel, index, alone.column_punching.get(&index));
    }
    let mut groups = groups_within(&controls);
    groups.extend(groups_within(&outermost));

    let walls: Vec<Vec<Point>> = basis.floor.walls.iter().map(model::Wall::outline).collect();
    for (index, punching) in &mut alone.column_punching {
        if groups.iter().any(|group| group.contains(index)) {
            punching.warnings.push(phrase!(
                "its perimeters meet a neighbour's, so they were also checked as one support: detail their shear reinforcement together",
                "seus contornos encontram os de um vizinho, e por isso foram verificados também como um só apoio: detalhe em conjunto a armadura de punção"
            ));
        }
        let column = &controls[*index];
        if walls.iter().any(|wall| plane::gap(&column.outline, wall) < column.reach) {
            punching.warnings.push(phrase!(
                "a wall lies within its control perimeter, which was counted whole: check the slab at the two together",
                "há uma parede dentro do seu contorno crítico, que foi contado inteiro: verifique a laje junto ao conjunto"
            ));
        }
    }

    let as_one = |group: Vec<usize>| {
        let hull = plane::hull(group.iter().flat_map(|&each| controls[each].outline.clone()));
        let attempt = punch_group(basis, steel, forces, &group, &hull);
        // Each column has its own bars against collapse.
        let attempt = attempt.map(|mut punching| {
            punching.collapse = None;
            punching
        });
        let check = Check::new(group_name(&basis.floor, &group), CheckKind::GroupPunching);
        elsewhere(check, "columns", basis.axes.global(plane::centroid(&hull)), attempt)
    };
    alone.and(groups.into_iter().map(as_one).collect())
}

/// How much farther than its control perimeter a column's head and studs take its outermost one.
fn beyond_control(
    basis: &DesignBasis,
    steel: &Steel,
    index: usize,
    found: Option<&Punching>,
) -> f64 {
    let outline = basis.floor.columns[index].outline();
    let to_rim = thickening(basis, steel, index).map(|thickening| {
        let corners = thickening.rim.into_iter();
        corners
            .map(|corner| plane::distance_to_ring(corner, &outline))
            .fold(f64::INFINITY, f64::min)
    });
    to_rim.unwrap_or(0.0) + found.map_or(0.0, |found| outermost_ring(found, to_rim.is_some()))
}

fn punch_group(
    basis: &DesignBasis,
    steel: &Steel,
    forces: &UltimateForces,
    group: &[usize],
    hull: &[Point],
) -> Attempt {
    let layout = steel.layout();
    let centre = plane::centroid(hull);
    let resultant = |ultimate: &Ultimate| {
        let mut sum = ColumnForces::default();
        for &column in group {
            let ColumnForces { n, mx, my } = ultimate.reactions.column_from_slab(column);
            let arm = basis.floor.columns[column].at - centre;
            sum.n += n;
            sum.mx += mx - n * arm.y;
            sum.my += my + n * arm.x;
        }
        combination(basis, &ultimate.name, sum)
    };
    let footprint = |ring: &[Point]| Footprint::Polygon(basis.axes.global_ring(ring));
    let build = |section, head: Option<Head>| {
        let mut connection = connection(basis, Support::Column(footprint(hull)), section);
        connection.combinations = forces.iter().map(resultant).collect();
        connection.spans = Some([layout.bays.typical_span; 2]);
        // Level III's strips are those of single columns.
        connection.options.level = connection.options.level.map(|level| level.min(2));
        connection.head = head;
        connection
    };
    let with_no_head =
        |part| punch_in(basis, steel, hull, part, Face::Top, |slab| build(slab, None));

    let heads: Vec<Thickening> =
        group.iter().filter_map(|&column| thickening(basis, steel, column)).collect();
    let depth = |each: &Thickening| each.head.as_ref().map_or(0.0, |head| head.section.depth);
    match heads.iter().min_by(|a, b| depth(a).total_cmp(&depth(b))) {
        None => with_no_head(layout.part_at(centre)),
        Some(shallowest) if heads.len() < group.len() => with_no_head(shallowest.beyond),
        Some(shallowest) => {
            let rim = plane::hull(heads.iter().flat_map(|each| each.rim.clone()));
            let mut head = shallowest.head.clone()?;
            head.footprint = footprint(&rim);
            let with_head = |slab| build(slab, Some(head.clone()));
            punch_in(basis, steel, &rim, shallowest.beyond, Face::Top, with_head)
        }
    }
}
