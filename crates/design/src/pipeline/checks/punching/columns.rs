//! Punching at each column alone.

use analysis::ColumnForces;
use base::{Point, phrase, plane};
use concrete::Face;
use punching::Section;
use rayon::prelude::*;

use super::answer::{Attempt, at_column, worst_of};
use super::connection::{collapse_force, column_support, combination, connection};
use super::crossing::Bypass;
use super::heads::{capital, part_under_head};
use super::placing::{punch_in, punch_within};
use super::sections::Vicinity;
use super::support_strips::{SupportStrips, support_strips};
use crate::pipeline::basis::DesignBasis;
use crate::pipeline::checks::findings::Findings;
use crate::pipeline::checks::forces::{Ultimate, UltimateForces};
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
    let build = |section: Section, crossing: &dyn Fn(&Ultimate) -> ColumnForces| {
        let mut connection = connection(basis, column_support(basis, index), section);
        for each in forces.iter() {
            connection.combinations.push(combination(basis, &each.name, crossing(each)));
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
    let by_slab = |each: &Ultimate| steel.structure().column_from_slabs(index, &each.reactions);
    let slabs = by_slab(&forces.0[0]);
    if slabs.len() == 1 {
        let whole = |section| build(section, &|each| bypass.crossing(each));
        return punch_in(basis, steel, &outline, part, Face::Top, whole);
    }

    // Which slab a band's force or a load overhead belongs to is not known, so neither relieves one.
    let on_one_side = |(side, &(at, _)): (usize, &(Point, ColumnForces))| {
        let vicinity =
            Vicinity { basis, steel, ring: &outline, tension: Face::Top, slab_at: Some(at) };
        let crossing = |each: &Ultimate| bypass.with_bands(each, by_slab(each)[side].1);
        punch_within(&vicinity, part, |section| build(section, &crossing))
    };
    let mut worst = worst_of(slabs.iter().enumerate().map(on_one_side).collect::<Result<_, _>>()?)?;
    worst.warnings.push(phrase!(
        "a joint runs across it: each slab was checked with its own forces, and the worse is shown; reinforce both alike",
        "uma junta passa sobre ele: cada laje foi verificada com os próprios esforços, e mostra-se a pior; arme as duas igualmente"
    ));
    Ok(worst)
}
