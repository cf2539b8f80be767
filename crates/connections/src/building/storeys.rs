//! A building model's column end forces as forces on each slab.
//!
//! A storey's column stands under the slab of that name. The slab's force is the axial force at
//! the top of that column less the one at the foot of the column above, and its unbalanced
//! moment is the sum of the two end moments (Ferreira 2005).

use std::collections::HashMap;

use base::phrase;
use input::{Account, Entry, Problem, shortened};

use super::cases::{Action, ByCase, LoadCase, folded};
use super::{all_or_problems, forces_by_case};
use crate::tables::{End, Listed, Listing};

/// One storey of one column.
struct Lift {
    listed: Listed,
    top: ByCase,
    /// Its place among the building's storeys, if those are known.
    level: Option<usize>,
}

/// What turns the table's values into compression, and into the upper column's end actions.
struct Signs {
    axial: f64,
    above: f64,
}

pub(super) fn across_slabs(
    listing: Listing,
    cases: &[LoadCase],
    options: &Entry,
    account: &mut Account,
) -> Result<Vec<(Listed, ByCase)>, Vec<Problem>> {
    let signs = if listing.has_own_signs {
        Signs { axial: 1.0, above: 1.0 }
    } else {
        Signs::of(options, account)
    };
    let declared: Vec<String> = options["storeys"].items().iter().map(Entry::value).collect();
    let storeys = if declared.is_empty() { listing.storeys } else { declared };
    let lifts = all_or_problems(
        listing.listed.into_iter().map(|listed| lift(listed, cases, &storeys, &signs)),
    )?;
    let stacks = stacked(lifts);
    let lowest = stacks.iter().filter_map(|stack| stack[0].level).min();
    let mut slabs = Vec::new();
    let mut planted = Vec::new();
    for stack in &stacks {
        planted.extend((stack[0].level > lowest).then(|| stack[0].listed.name()));
        for (index, lower) in stack.iter().enumerate() {
            let next = stack.get(index + 1);
            let upper = next.filter(|upper| upper.level == lower.level.map(|level| level + 1));
            planted.extend(next.filter(|_| upper.is_none()).map(|next| next.listed.name()));
            let forces = across_slab(lower, upper, cases, &signs);
            slabs.push(
                forces.map(|forces| (Listed { given: Vec::new(), ..lower.listed.clone() }, forces)),
            );
        }
    }
    account.warnings.push(phrase!(
        "the highest storey of each column in the table is taken to have no column above it",
        "admitiu-se que não há pilar acima do último pavimento de cada pilar da tabela"
    ));
    let names = shortened(&planted.join(", "), 200);
    account.warnings.extend((!planted.is_empty()).then(|| phrase!(
        "{names}: the table has no column below, and the slab that it stands on is not checked under it",
        "{names}: a tabela não tem pilar abaixo, e a laje em que ele nasce não foi verificada sob ele"
    )));
    all_or_problems(slabs.into_iter())
}

impl Signs {
    fn of(options: &Entry, account: &mut Account) -> Self {
        let is_tension = options["positive_axial"].word() == "tension";
        let is_diagram = options["moments"].word() == "diagram";
        let axial = if is_tension {
            phrase!("tension", "tração")
        } else {
            phrase!("compression", "compressão")
        };
        let moments = if is_diagram {
            phrase!(
                "a diagram's, so the upper column's is subtracted",
                "os do diagrama, e o do pilar de cima é subtraído"
            )
        } else {
            phrase!(
                "end actions, which add across a slab",
                "ações de extremidade, que se somam na laje"
            )
        };
        account.reading.push(phrase!(
            "signs: n is positive in {axial}; the moments are {moments}",
            "sinais: n é positiva na {axial}; os momentos são {moments}"; axial, moments
        ));
        Self {
            axial: if is_tension { -1.0 } else { 1.0 },
            above: if is_diagram { -1.0 } else { 1.0 },
        }
    }
}

fn lift(
    listed: Listed,
    cases: &[LoadCase],
    storeys: &[String],
    signs: &Signs,
) -> Result<Lift, Problem> {
    let own = folded(listed.storey.as_deref().unwrap_or_default());
    let level = storeys.iter().position(|storey| folded(storey) == own);
    if level.is_none() && !storeys.is_empty() {
        return Err(listed.row.problem(phrase!(
            "this storey is not in `building.storeys`",
            "este pavimento não consta em `building.storeys`"
        )));
    }
    let top = forces_by_case(&listed, Some(End::Top), cases)?;
    if signs.axial * weight(&top) < 0.0 {
        let name = listed.name();
        let problem = phrase!(
            "the permanent load puts {name} in tension",
            "a carga permanente traciona {name}"
        );
        return Err(listed.row.problem(problem).help(phrase!(
            "check `building.positive_axial`, which is `compression` or `tension`",
            "confira `building.positive_axial`, que é `compression` ou `tension`"
        )));
    }
    Ok(Lift { listed, top, level })
}

/// The permanent axial force, or that of the combinations where there are only those.
fn weight(forces: &ByCase) -> f64 {
    let has_cases = forces.iter().any(|(case, _)| case.action == Action::Permanent);
    let counted = forces.iter().filter(|(case, _)| case.action == Action::Permanent || !has_cases);
    counted.map(|(_, [n, ..])| n).sum()
}

/// Each column's storeys, from the lowest: by their levels, or else by falling force.
fn stacked(lifts: Vec<Lift>) -> Vec<Vec<Lift>> {
    let mut stacks: Vec<Vec<Lift>> = Vec::new();
    let mut places = HashMap::new();
    for lift in lifts {
        let place = *places.entry(folded(&lift.listed.column)).or_insert(stacks.len());
        stacks.resize_with(stacks.len().max(place + 1), Vec::new);
        stacks[place].push(lift);
    }
    for stack in &mut stacks {
        let load = |lift: &Lift| weight(&lift.top).abs();
        stack.sort_by(|a, b| a.level.cmp(&b.level).then(load(b).total_cmp(&load(a))));
    }
    stacks
}

fn across_slab(
    lower: &Lift,
    upper: Option<&Lift>,
    cases: &[LoadCase],
    signs: &Signs,
) -> Result<ByCase, Problem> {
    let foot =
        upper.map(|upper| forces_by_case(&upper.listed, Some(End::Foot), cases)).transpose()?;
    let across = |(index, (case, [n, mx, my])): (usize, &(LoadCase, [f64; 3]))| {
        let [n_up, mx_up, my_up] = foot.as_ref().map_or([0.0; 3], |foot| foot[index].1);
        (
            case.clone(),
            [signs.axial * (n - n_up), mx + signs.above * mx_up, my + signs.above * my_up],
        )
    };
    Ok(lower.top.iter().enumerate().map(across).collect())
}
