//! Punching at each column alone.

use base::plane;
use concrete::Face;
use punching::Section;
use rayon::prelude::*;

use super::answer::{Attempt, at_column};
use super::connection::{collapse_force, column_support, combination, connection};
use super::crossing::Bypass;
use super::heads::{capital, part_under_head};
use super::placing::punch_in;
use super::support_strips::{SupportStrips, support_strips};
use crate::pipeline::basis::DesignBasis;
use crate::pipeline::checks::findings::Findings;
use crate::pipeline::checks::forces::UltimateForces;
use crate::pipeline::coverage::{Check, CheckKind};
use crate::pipeline::steel::Steel;

pub(super) fn check(basis: &DesignBasis, steel: &Steel, forces: &UltimateForces) -> Findings {
    let strips = support_strips(basis, steel, forces);
    let of_column = |(index, column): (usize, &model::Column)| {
        let strips = strips.as_ref().map(|strips| &strips[index]);
        let check = Check::new(&column.name, CheckKind::ColumnPunching);
        at_column(check, index, punch_column(basis, steel, forces, index, strips))
    };
    let all: Vec<Findings> = basis.floor.columns.par_iter().enumerate().map(of_column).collect();
    all.into_iter().collect()
}

fn punch_column(
    basis: &DesignBasis,
    steel: &Steel,
    forces: &UltimateForces,
    index: usize,
    strips: Option<&SupportStrips>,
) -> Attempt {
    let layout = steel.layout();
    let column = &basis.floor.columns[index];
    let outline = column.outline();
    let through_column =
        steel.cells.within(layout, plane::bounds(outline.iter().copied()), |_| true);
    let bypass = Bypass::at(basis, steel, index);
    let build = |section: Section| {
        let mut connection = connection(basis, column_support(basis, index), section);
        for each in forces.iter() {
            connection.combinations.push(combination(basis, &each.name, bypass.crossing(each)));
        }
        connection.collapse_force = collapse_force(basis, &connection.combinations);
        connection.shear_steel = column.shear_steel.clone();
        connection.head = capital(basis, steel, index);
        connection.spans = Some(basis.longer_spans(column.at));
        connection.bottom_steel = Some(through_column.map(|faces| faces.bottom.area).into_array());
        if let Some(strips) = strips {
            strips.apply(&mut connection);
        }
        connection
    };
    let part = part_under_head(basis, steel, column.at);
    punch_in(basis, steel, &outline, part, Face::Top, build)
}
