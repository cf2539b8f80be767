//! The codes' combinations: NBR 6118, 11.8; EN 1990, 6.4.3 and 6.5.3; ACI 318, 5.3.

use concrete::Family;
use model::{LimitState, LoadKind, Occupancy};

use super::Patterns;
use super::patterns::Reach;
use crate::CombinationResult;
use crate::subject::Subject;

#[derive(Debug, Clone)]
pub(crate) struct Combination {
    pub name: String,
    pub state: LimitState,
    /// One for each load case.
    pub factors: Vec<f64>,
    /// Where the patterned cases lie; everywhere if there is none.
    pub pattern: Option<usize>,
}

impl Combination {
    /// Factors that no result names.
    pub fn unnamed(factors: Vec<f64>, pattern: Option<usize>) -> Self {
        Self { name: String::new(), state: LimitState::Rare, factors, pattern }
    }

    pub fn describe(&self, subject: &Subject, patterns: &Patterns) -> CombinationResult {
        let acting = subject
            .floor
            .load_cases
            .iter()
            .zip(&self.factors)
            .filter(|(_, factor)| **factor != 0.0);
        CombinationResult {
            name: self.name.clone(),
            state: self.state,
            factors: acting
                .map(|(case, factor)| (case.name.clone(), (factor * 1e9).round() / 1e9))
                .collect(),
            pattern: self.pattern.map(|pattern| patterns.list[pattern].label.clone()),
        }
    }
}

/// The factors of a combination, and which patterns it is also taken with.
type Recipe = (Vec<f64>, Option<Reach>);

/// The user's combinations for each limit state that has any, and the code's for the rest.
pub(crate) fn combinations(subject: &Subject, patterns: &Patterns) -> Vec<Combination> {
    let states = [
        (LimitState::Ultimate, "ULS", Some(Reach::All)),
        (LimitState::QuasiPermanent, "QP", Some(Reach::Spans)),
        (LimitState::Frequent, "FREQ", None),
        (LimitState::Rare, "RARE", subject.floor.deflection.rare_total.then_some(Reach::Spans)),
    ];
    let mut all = Vec::new();
    for (state, prefix, reach) in states {
        let placements = |factors: &[f64], reach: Option<Reach>| {
            let cases = subject.floor.load_cases.iter().zip(factors);
            let moves = cases.into_iter().any(|(case, &factor)| {
                factor != 0.0 && case.pattern && case.kind == LoadKind::Variable
            });
            reach.filter(|_| moves).map_or(vec![None], |reach| patterns.up_to(reach))
        };
        let first = all.len();
        for given in subject.floor.combinations.iter().filter(|given| given.state == state) {
            for (pattern, number) in placements(&given.factors, reach).into_iter().zip(0..) {
                let name = if pattern.is_none() {
                    given.name.clone()
                } else {
                    format!("{}/{number}", given.name)
                };
                all.push(Combination { name, state, factors: given.factors.clone(), pattern });
            }
        }
        if all.len() > first {
            continue;
        }
        let recipes = match state {
            LimitState::Ultimate => ultimate(subject),
            LimitState::Frequent if subject.crack_width_states() != [state] => Vec::new(),
            _ => service(subject, state).into_iter().map(|factors| (factors, reach)).collect(),
        };
        for (factors, reach) in recipes {
            for pattern in placements(&factors, reach) {
                if !all[first..]
                    .iter()
                    .any(|known: &Combination| known.factors == factors && known.pattern == pattern)
                {
                    all.push(Combination {
                        name: format!("{prefix}{}", all.len() - first + 1),
                        state,
                        factors: factors.clone(),
                        pattern,
                    });
                }
            }
        }
    }
    all
}

/// ψ0, ψ1 and ψ2. ACI 318 combines live loads in full, and leaves the sustained share to the
/// engineer: NBR's is taken.
fn psi(subject: &Subject, case: usize) -> [f64; 3] {
    match (subject.materials.family, subject.floor.load_cases[case].occupancy) {
        (Family::Nbr, Occupancy::Residential) => [0.5, 0.4, 0.3],
        (Family::Nbr, Occupancy::Office) => [0.7, 0.6, 0.4],
        (Family::Nbr, _) => [0.8, 0.7, 0.6],
        (Family::Eurocode, Occupancy::Residential | Occupancy::Office) => [0.7, 0.5, 0.3],
        (Family::Eurocode, _) => [1.0, 0.9, 0.8],
        (Family::Aci, Occupancy::Residential) => [1.0, 1.0, 0.3],
        (Family::Aci, Occupancy::Office) => [1.0, 1.0, 0.4],
        (Family::Aci, _) => [1.0, 1.0, 0.6],
    }
}

/// Factors by kind: one for permanent cases, a function for variable ones, and one wind.
fn factors(
    subject: &Subject,
    permanent: f64,
    variable: impl Fn(usize) -> f64,
    wind: Option<(usize, f64)>,
) -> Vec<f64> {
    let factor = |(index, case): (usize, &model::LoadCase)| match case.kind {
        LoadKind::Permanent => permanent,
        LoadKind::Variable => variable(index),
        _ => wind.filter(|wind| wind.0 == index).map_or(0.0, |wind| wind.1),
    };
    subject.floor.load_cases.iter().enumerate().map(factor).collect()
}

fn ultimate(subject: &Subject) -> Vec<Recipe> {
    // Permanent: alone, with other loads, and where favourable.
    let [alone, heavy, light] =
        subject.by_family([[1.4, 1.4, 1.0], [1.35, 1.35, 1.0], [1.4, 1.2, 0.9]]);
    // Variable: leading, and before ψ0 beside a leading wind. Wind: leading, and accompanying.
    let [live, live_with_wind, wind, side_wind] = subject.by_family([
        [1.4, 1.4, 1.4, 1.4 * 0.6],
        [1.5, 1.5, 1.5, 1.5 * 0.6],
        [1.6, 1.0, 1.0, 0.0],
    ]);
    let variables = subject.cases(LoadKind::Variable);
    let winds: Vec<(usize, f64)> = subject
        .cases(LoadKind::Wind)
        .into_iter()
        .flat_map(|case| [(case, 1.0), (case, -1.0)])
        .collect();
    let mut recipes = Vec::new();
    for &leader in &variables {
        let led = |case: usize| if case == leader { live } else { live * psi(subject, case)[0] };
        recipes.push((factors(subject, heavy, led, None), Some(Reach::All)));
        recipes.push((factors(subject, light, led, None), Some(Reach::Strips)));
        if variables.len() > 1 {
            // The others may be favourable, and then are absent.
            let lone = |case: usize| if case == leader { live } else { 0.0 };
            recipes.extend(
                [heavy, light].map(|permanent| (factors(subject, permanent, lone, None), None)),
            );
        }
        for &(case, sense) in winds.iter().filter(|_| side_wind > 0.0) {
            recipes.push((
                factors(subject, heavy, led, Some((case, sense * side_wind))),
                Some(Reach::Strips),
            ));
        }
    }
    recipes.push((factors(subject, alone, |_| 0.0, None), None));
    for &(case, sense) in &winds {
        let blowing = Some((case, sense * wind));
        recipes.push((
            factors(subject, heavy, |case| live_with_wind * psi(subject, case)[0], blowing),
            Some(Reach::Strips),
        ));
        recipes.push((factors(subject, light, |_| 0.0, blowing), None));
    }
    recipes
}

/// Wind plays no part: its ψ2 is nil.
fn service(subject: &Subject, state: LimitState) -> Vec<Vec<f64>> {
    let leaders = subject.cases(LoadKind::Variable).into_iter().map(Some).collect::<Vec<_>>();
    let with_leader = |leader: Option<usize>| {
        let variable = |case: usize| {
            let [rare_in_eurocode, frequent, sustained] = psi(subject, case);
            match (state, leader == Some(case)) {
                (LimitState::Rare, true) => 1.0,
                (LimitState::Rare, false) => subject.by_family([frequent, rare_in_eurocode, 1.0]),
                (LimitState::Frequent, true) => frequent,
                (LimitState::Frequent, false) => subject.by_family([sustained, sustained, 1.0]),
                _ => sustained,
            }
        };
        factors(subject, 1.0, variable, None)
    };
    if leaders.is_empty() {
        vec![with_leader(None)]
    } else {
        leaders.into_iter().map(with_leader).collect()
    }
}
