//! A table's load cases as the code's ultimate combinations.

use base::Code;
use codes::TableFactors;
use model::Occupancy;
use punching::Combination;

use super::cases::{Action, ByCase};

/// A wind case, and its sense.
#[derive(Clone, Copy)]
struct Wind {
    case: usize,
    sense: f64,
}

/// An edition with no load factors gets no combination, and the punching engine refuses that.
fn table_factors(code: Code, imposed: Occupancy) -> Vec<TableFactors> {
    codes::table_factors(code, imposed).unwrap_or_default()
}

/// The code's combinations of the load cases, and then the table's own.
pub(crate) fn combinations(code: Code, cases: &ByCase) -> Vec<Combination> {
    let own = cases.iter().filter(|(case, _)| case.action == Action::Combined);
    let own = own.map(|(case, [n, mx, my])| Combination::new(&case.name, *n, *mx, *my));
    let of_code = if has_load_cases(cases) { by_code(code, cases) } else { Vec::new() };
    of_code.into_iter().chain(own).collect()
}

fn has_load_cases(cases: &ByCase) -> bool {
    cases.iter().any(|(case, _)| case.action != Action::Combined)
}

/// Each of the code's rows with all the imposed cases, with none, and with each alone.
fn by_code(code: Code, cases: &ByCase) -> Vec<Combination> {
    let mut imposed = Vec::new();
    let mut winds = vec![None];
    for (index, (case, _)) in cases.iter().enumerate() {
        match case.action {
            Action::Permanent | Action::Combined => {}
            Action::Variable(_) => imposed.push(index),
            Action::Wind { reversible } => {
                winds.push(Some(Wind { case: index, sense: 1.0 }));
                winds.extend(reversible.then_some(Some(Wind { case: index, sense: -1.0 })));
            }
        }
    }
    let patterns: Vec<&[usize]> =
        [&imposed[..], &[]].into_iter().chain(imposed.chunks(1)).collect();

    let mut found: Vec<Combination> = Vec::new();
    let mut names = std::collections::HashSet::new();
    for (number, row) in table_factors(code, Occupancy::Office).into_iter().enumerate() {
        for pattern in &patterns {
            for wind in &winds {
                let factor = |case: usize| match cases[case].0.action {
                    Action::Permanent => row.permanent,
                    Action::Variable(occupancy) if pattern.contains(&case) => {
                        table_factors(code, occupancy)[number].imposed
                    }
                    Action::Variable(_) | Action::Combined => 0.0,
                    Action::Wind { .. } => {
                        let blowing = wind.filter(|wind| wind.case == case);
                        blowing.map_or(0.0, |wind| wind.sense * row.wind)
                    }
                };
                let factors: Vec<f64> = (0..cases.len()).map(factor).collect();
                let combination = combine(cases, &factors);
                if names.insert(combination.name.clone()) {
                    found.push(combination);
                }
            }
        }
    }
    found
}

fn combine(cases: &ByCase, factors: &[f64]) -> Combination {
    let mut name = String::new();
    let mut sum = [0.0; 3];
    let acting = cases.iter().zip(factors).filter(|(_, factor)| **factor != 0.0);
    for ((case, forces), &factor) in acting {
        let sign = if factor < 0.0 { " - " } else { " + " };
        name += &format!("{sign}{} {}", (factor.abs() * 1e3).round() / 1e3, case.name);
        sum.iter_mut().zip(forces).for_each(|(total, force)| *total += factor * force);
    }
    let [n, mx, my] = sum;
    Combination::new(name.trim_start_matches(" + ").trim_start(), n, mx, my)
}

/// The force that bars against progressive collapse must hang, under a code that asks for them.
pub(crate) fn collapse_force(code: Code, cases: &ByCase) -> Option<f64> {
    let gravity = cases.iter().map(|(case, [n, ..])| match case.action {
        Action::Permanent => *n,
        Action::Variable(_) => n.max(0.0),
        Action::Wind { .. } | Action::Combined => 0.0,
    });
    has_load_cases(cases).then_some(gravity.sum::<f64>() * codes::collapse_load_factor(code)?)
}
