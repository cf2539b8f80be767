//! A building model's column end forces, by storey and load case, as forces on each slab.
//!
//! A storey's column stands under the slab of that name. The slab's force is the axial force at
//! the top of that column less the one at the foot of the column above, and its unbalanced
//! moment is the sum of the two end moments (Ferreira 2005).

mod cases;
mod combinations;

use std::collections::BTreeMap;

use base::{Phrase, phrase};
use input::measures::{FORCE, MOMENT};
use input::{Entry, InputError, Problem, Row, plain_name};

use crate::headings::Sheet;
use crate::table::{Listed, group, warn_of_missing_moments};

use cases::folded;
pub(crate) use cases::{Action, ByCase, Forces, LoadCase};
pub(crate) use combinations::{collapse_force, combinations};

/// One storey of one column: its forces at the top and at the foot, by the case's place.
struct Lift {
    listed: Listed,
    ends: [BTreeMap<usize, Forces>; 2],
}

const TOP: usize = 0;
const FOOT: usize = 1;
/// A tall building's columns carry far more than any slab gives them.
const AXIAL: input::Measure = FORCE.within(-1e6, 1e6);

pub(crate) fn has_end_forces(sheet: &Sheet) -> bool {
    sheet.has("n_top") || sheet.has("end")
}

pub(crate) fn slab_forces(
    sheet: &mut Sheet,
    options: &Entry,
    warnings: &mut Vec<Phrase>,
) -> Result<Vec<(Listed, ByCase)>, InputError> {
    let wide = sheet.has("n_top");
    sheet.require(if wide {
        &["column", "storey", "case", "n_bottom"]
    } else {
        &["column", "storey", "case", "n"]
    })?;
    warn_of_missing_moments(
        sheet,
        if wide { &["mx_top", "my_top", "mx_bottom", "my_bottom"] } else { &["mx", "my"] },
        warnings,
    );
    let cases = cases::read(sheet, options, warnings);
    sheet.finish()?;

    let axial = if options["positive_axial"].word() == "tension" { -1.0 } else { 1.0 };
    let above = if options["moments"].word() == "diagram" { -1.0 } else { 1.0 };
    let mut stacks: Vec<Vec<Lift>> = Vec::new();
    for (listed, rows) in group(sheet) {
        let mut lift = Lift { listed, ends: Default::default() };
        rows.into_iter().for_each(|row| read_row(sheet, row, &cases, axial, &mut lift));
        let column = &lift.listed.column;
        let own_stack =
            stacks.iter_mut().find(|stack| stack[0].listed.column.eq_ignore_ascii_case(column));
        match own_stack {
            Some(stack) => stack.push(lift),
            None => stacks.push(vec![lift]),
        }
    }
    sheet.finish()?;

    let mut slabs = Vec::new();
    for mut stack in stacks {
        order(&mut stack, &cases, options, &mut sheet.problems);
        for (index, lift) in stack.iter().enumerate() {
            match across_slab(lift, stack.get(index + 1), &cases, above) {
                Ok(forces) => slabs.push((lift.listed.clone(), forces)),
                Err(problem) => sheet.problems.push(problem),
            }
        }
    }
    warnings.push(phrase!(
        "the highest storey of each column in the table is taken to have no column above it",
        "admitiu-se que não há pilar acima do último pavimento de cada pilar da tabela"
    ));
    sheet.finish().map(|()| slabs)
}

fn read_row(sheet: &mut Sheet, row: &Row, cases: &[LoadCase], axial: f64, lift: &mut Lift) {
    let name = folded(sheet.text(row, "case"));
    // Only an ignored case is not among `cases`: one of unknown kind was refused.
    let Some(case) = cases.iter().position(|case| folded(&case.name) == name) else { return };
    let ends: &[(usize, [&str; 3])] = match plain_name(sheet.text(row, "end")).as_str() {
        _ if sheet.has("n_top") => {
            &[(TOP, ["n_top", "mx_top", "my_top"]), (FOOT, ["n_bottom", "mx_bottom", "my_bottom"])]
        }
        "top" | "head" | "j" | "topo" | "cabeca" => &[(TOP, ["n", "mx", "my"])],
        "bottom" | "foot" | "base" | "i" | "pe" => &[(FOOT, ["n", "mx", "my"])],
        _ => {
            return sheet
                .problems
                .push(row.problem("the end must be `top` or `bottom`").at_key("end"));
        }
    };
    for &(end, [n, mx, my]) in ends {
        let forces = [
            axial * sheet.force(row, n, AXIAL),
            sheet.force(row, mx, MOMENT),
            sheet.force(row, my, MOMENT),
        ];
        if lift.ends[end].insert(case, forces).is_some() {
            sheet
                .problems
                .push(row.problem("an earlier row gives this column, storey, case and end"));
        }
    }
}

fn permanent_axial(forces: &BTreeMap<usize, Forces>, cases: &[LoadCase]) -> f64 {
    let permanent = forces.iter().filter(|(case, _)| cases[**case].action == Action::Permanent);
    permanent.map(|(_, [n, ..])| n).sum()
}

/// From the lowest storey up.
fn order(stack: &mut [Lift], cases: &[LoadCase], options: &Entry, problems: &mut Vec<Problem>) {
    let storeys = options["storeys"].items();
    if storeys.is_empty() {
        let weight = |lift: &Lift| permanent_axial(&lift.ends[TOP], cases).abs();
        return stack.sort_by(|a, b| weight(b).total_cmp(&weight(a)));
    }
    let place = |lift: &Lift| {
        let name = folded(lift.listed.storey.as_deref().unwrap_or_default());
        storeys.iter().position(|storey| folded(storey.word()) == name)
    };
    let unlisted = stack.iter().filter(|lift| place(lift).is_none());
    problems.extend(
        unlisted.map(|lift| lift.listed.row.problem("this storey is not in `building.storeys`")),
    );
    stack.sort_by_key(place);
}

/// `above` is the sign with which the upper column's moments are added.
fn across_slab(
    lower: &Lift,
    upper: Option<&Lift>,
    cases: &[LoadCase],
    above: f64,
) -> Result<ByCase, Problem> {
    let end = |lift: &Lift, end: usize, case: usize| {
        lift.ends[end].get(&case).copied().ok_or_else(|| {
            let name = lift.listed.name();
            let end = ["top", "bottom"][end];
            let case = &cases[case].name;
            lift.listed.row.problem(format!("{name} has no row for its {end} in the case `{case}`"))
        })
    };
    let across = |(index, case): (usize, &LoadCase)| {
        let [n, mx, my] = end(lower, TOP, index)?;
        let [n_up, mx_up, my_up] = upper.map_or(Ok([0.0; 3]), |upper| end(upper, FOOT, index))?;
        Ok((case.clone(), [n - n_up, mx + above * mx_up, my + above * my_up]))
    };
    let forces: ByCase = cases.iter().enumerate().map(across).collect::<Result<_, Problem>>()?;
    if permanent_axial(&lower.ends[TOP], cases) < 0.0 {
        let problem = lower
            .listed
            .row
            .problem(format!("the permanent load puts {} in tension", lower.listed.name()));
        return Err(
            problem.help("check `building.positive_axial`, which is `compression` or `tension`")
        );
    }
    Ok(forces)
}
