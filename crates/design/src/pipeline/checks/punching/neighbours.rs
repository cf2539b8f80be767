//! Columns whose perimeters overlap. Each counts slab that the other uses too, so they are also
//! checked as one support.

use analysis::ColumnForces;
use base::{Point, phrase, plane};
use concrete::Face;
use punching::{Footprint, Punching, Support};

use super::answer::{Attempt, elsewhere};
use super::connection::{combination, connection};
use super::crossing::{Bypass, referred};
use super::heads::part_under_head;
use super::placing::{outermost_ring, punch_in, rim_of};
use crate::pipeline::basis::DesignBasis;
use crate::pipeline::checks::findings::Findings;
use crate::pipeline::checks::forces::{Ultimate, UltimateForces};
use crate::pipeline::coverage::{Check, CheckKind};
use crate::pipeline::steel::Steel;
use crate::pipeline::subjects::{Reach, group_name, groups_within};

/// Takes the columns' own checks, which say how far their studs reach, and adds to them.
pub(super) fn check(
    basis: &DesignBasis,
    steel: &Steel,
    forces: &UltimateForces,
    mut alone: Findings,
) -> Findings {
    let layout = steel.layout();
    let controls = Reach::of_columns(&basis.floor, layout);
    let mut outermost = controls.clone();
    for (&index, found) in &alone.column_punching {
        outermost[index].reach += beyond_control(basis, &controls[index].outline, found);
    }
    let mut groups = groups_within(&controls, layout);
    groups.extend(groups_within(&outermost, layout));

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

        let check = Check::new(group_name(&basis.floor, &group), CheckKind::GroupPunching);
        elsewhere(check, "columns", basis.axes.global(plane::centroid(&hull)), attempt)
    };
    alone.and(groups.into_iter().map(as_one).collect())
}

/// How much farther than its control perimeter a column's rim and studs take its outermost one.
fn beyond_control(basis: &DesignBasis, column: &[Point], found: &Punching) -> f64 {
    let corners = rim_of(basis, found).into_iter().flatten();
    let to_rim = corners.map(|corner| plane::distance_to_ring(corner, column)).reduce(f64::min);
    to_rim.unwrap_or(0.0) + outermost_ring(found)
}

fn punch_group(
    basis: &DesignBasis,
    steel: &Steel,
    forces: &UltimateForces,
    group: &[usize],
    hull: &[Point],
) -> Attempt {
    let centre = plane::centroid(hull);
    let bypasses: Vec<Bypass> = group.iter().map(|&each| Bypass::at(basis, steel, each)).collect();
    let resultant = |ultimate: &Ultimate| {
        let mut sum = ColumnForces::default();
        for (&column, bypass) in group.iter().zip(&bypasses) {
            let arm = basis.floor.columns[column].at - centre;
            let ColumnForces { n, mx, my } = referred(bypass.crossing(ultimate), arm);
            sum.n += n;
            sum.mx += mx;
            sum.my += my;
        }
        combination(basis, &ultimate.name, sum)
    };
    let build = |section| {
        let footprint = Footprint::Polygon(basis.axes.global_ring(hull));
        let mut connection = connection(basis, Support::Column(footprint), section);
        connection.combinations = forces.iter().map(resultant).collect();
        connection.spans = Some(basis.longer_spans(centre));
        // Each column has its own joint.
        connection.shear_only = true;
        connection.under_beams = bypasses.iter().all(Bypass::is_under_beams);
        // Level III's strips are those of single columns.
        connection.options.level = connection.options.level.map(|level| level.min(2));
        connection
    };
    punch_in(basis, steel, hull, part_under_head(basis, steel, centre), Face::Top, build)
}
