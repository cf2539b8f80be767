//! A table's rows as the loads on each slab: design forces, or load cases for a code to combine.

mod cases;
mod combinations;
mod kinds;
mod storeys;

use base::phrase;
use input::measures::FORCE;
use input::{Account, Entry, Problem};
use punching::Combination;

use crate::tables::{End, Given, Listed, Listing};
use cases::folded;

pub(crate) use cases::{Action, ByCase, Forces, LoadCase};
pub(crate) use combinations::{collapse_force, combinations};
pub(crate) use kinds::{CaseKind, means_service};

/// A tall building's columns carry far more than any slab gives them.
pub(crate) const AXIAL: input::Measure = FORCE.within(-1e6, 1e6);

#[derive(Debug, Clone)]
pub(crate) enum Loads {
    Design(Vec<Combination>),
    /// Each code combines them in its own way.
    Cases(ByCase),
}

/// `options` is the connection file's `building`.
pub(crate) fn slab_loads(
    listing: Listing,
    options: &Entry,
    account: &mut Account,
) -> Result<Vec<(Listed, Loads)>, Vec<Problem>> {
    let has_ends =
        listing.listed.iter().flat_map(|listed| &listed.given).any(|given| given.end.is_some());
    if !listing.has_own_signs && !has_ends {
        account.reading.push(phrase!(
            "signs: n is positive in compression; mx and my are what the slab applies to the column, by the right-hand rule",
            "sinais: n é positiva na compressão; mx e my são o que a laje aplica ao pilar, pela regra da mão direita"
        ));
    }
    if !cases::are_load_cases(&listing, options) {
        return design_forces(listing.listed, options, account);
    }
    let cases = cases::read(&listing, options, account)?;
    if cases.iter().all(|case| case.action == Action::Combined && means_service(&case.name)) {
        return Err(vec![only_service(&listing.listed[0])]);
    }
    let slabs = if has_ends {
        storeys::across_slabs(listing, &cases, options, account)?
    } else {
        let by_case =
            |listed: Listed| forces_by_case(&listed, None, &cases).map(|forces| (listed, forces));
        all_or_problems(listing.listed.into_iter().map(by_case))?
    };
    Ok(slabs.into_iter().map(|(listed, cases)| (listed, Loads::Cases(cases))).collect())
}

fn all_or_problems<T>(
    outcomes: impl Iterator<Item = Result<T, Problem>>,
) -> Result<Vec<T>, Vec<Problem>> {
    let mut problems = Vec::new();
    let all = outcomes
        .filter_map(|outcome| outcome.map_err(|problem| problems.push(problem)).ok())
        .collect();
    if problems.is_empty() { Ok(all) } else { Err(problems) }
}

fn design_forces(
    all: Vec<Listed>,
    options: &Entry,
    account: &mut Account,
) -> Result<Vec<(Listed, Loads)>, Vec<Problem>> {
    if all.iter().flat_map(|listed| &listed.given).all(|given| given.forces[0] < 0.0) {
        account.warnings.push(phrase!(
            "every force in the table is negative, which means uplift: compression is positive here",
            "todas as forças da tabela são negativas, o que significa tração: aqui a compressão é positiva"
        ));
    }
    account.reading.push(phrase!(
        "each row is a design combination",
        "cada linha é uma combinação de cálculo"
    ));
    let combination = |Given { case, forces: [n, mx, my], row, .. }: Given| {
        Combination::new(
            if case.is_empty() { format!("line {}", row.line()) } else { case },
            n,
            mx,
            my,
        )
    };
    let is_vouched_for = options["factored"].optional() == Some(true);
    all_or_problems(all.into_iter().map(|mut listed| {
        if !is_vouched_for && listed.given.iter().all(|given| means_service(&given.case)) {
            return Err(only_service(&listed));
        }
        let combinations = std::mem::take(&mut listed.given).into_iter().map(combination).collect();
        Ok((listed, Loads::Design(combinations)))
    }))
}

fn only_service(listed: &Listed) -> Problem {
    let name = listed.name();
    let problem = listed.row.problem(phrase!(
        "{name} has only service combinations, and design forces are needed",
        "{name} só tem combinações de serviço, e são necessários os esforços de cálculo"
    ));
    problem.help(phrase!(
        "add the ultimate ones, or set building.factored=true if these are factored",
        "acrescente as últimas, ou use building.factored=true se estas estão majoradas"
    ))
}

/// A connection's forces at one end in each case, none of which may be missing.
fn forces_by_case(
    listed: &Listed,
    end: Option<End>,
    cases: &[LoadCase],
) -> Result<ByCase, Problem> {
    let at_end = listed.given.iter().filter(|given| given.end == end);
    let given: std::collections::HashMap<String, Forces> =
        at_end.map(|given| (folded(&given.case), given.forces)).collect();
    let of_case = |load: &LoadCase| {
        let forces = given.get(&folded(&load.name)).ok_or_else(|| {
            let name = listed.name();
            let case = &load.name;
            let row = match end {
                Some(End::Top) => phrase!("row for its top", "linha para o topo"),
                Some(End::Foot) => phrase!("row for its bottom", "linha para a base"),
                None => phrase!("row", "linha"),
            };
            listed.row.problem(phrase!("{name} has no {row} in the case `{case}`", "{name} não tem {row} no caso `{case}`"; row))
        })?;
        Ok((load.clone(), *forces))
    };
    cases.iter().map(of_case).collect()
}
