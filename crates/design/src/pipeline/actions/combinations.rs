//! The load combinations of a floor, from its code's factors.

use std::collections::{BTreeMap, BTreeSet};

use codes::Psi;
use model::{LimitState, LoadCase, LoadKind};

use super::patterns::{Patterns, Reach, is_patterned};
use crate::pipeline::basis::DesignBasis;
use crate::results::CombinationResult;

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

    pub(super) fn describe(&self, cases: &[LoadCase], patterns: &Patterns) -> CombinationResult {
        let acting = cases.iter().zip(&self.factors).filter(|(_, factor)| **factor != 0.0);
        let rounded =
            acting.map(|(case, factor)| (case.name.clone(), (factor * 1e9).round() / 1e9));
        CombinationResult {
            name: self.name.clone(),
            state: self.state,
            factors: rounded.collect(),
            pattern: self.pattern.map(|pattern| patterns.list[pattern].label.clone()),
        }
    }
}

/// The factors of a combination, and which patterns it is also taken with.
struct Recipe {
    factors: Vec<f64>,
    reach: Option<Reach>,
}

/// A wind case, and its factor with its sense.
#[derive(Clone, Copy)]
struct Wind {
    case: usize,
    factor: f64,
}

/// The user's combinations for each limit state that has any, and the code's for the rest.
pub(super) fn combinations(basis: &DesignBasis, patterns: &Patterns) -> Vec<Combination> {
    let rare_reach = basis.floor.deflection.rare_total.then_some(Reach::Spans);
    let states = [
        (LimitState::Ultimate, "ULS", Some(Reach::All), ultimate(basis)),
        (LimitState::QuasiPermanent, "QP", Some(Reach::Spans), quasi_permanent(basis)),
        (LimitState::Frequent, "FREQ", None, frequent(basis)),
        (LimitState::Rare, "RARE", rare_reach, rare(basis, rare_reach)),
    ];
    let mut all = Vec::new();
    for (state, prefix, reach, recipes) in states {
        let given = users_own(basis, patterns, state, reach);
        if given.is_empty() {
            all.extend(numbered(basis, patterns, state, prefix, recipes));
        } else {
            all.extend(given);
        }
    }
    all
}

/// No pattern, then each one that moves a load of this combination.
fn placements(
    basis: &DesignBasis,
    patterns: &Patterns,
    factors: &[f64],
    reach: Option<Reach>,
) -> Vec<Option<usize>> {
    let mut cases = basis.floor.load_cases.iter().zip(factors);
    let moves = cases.any(|(case, &factor)| factor != 0.0 && is_patterned(case));
    match reach {
        Some(reach) if moves => patterns.up_to(reach),
        Some(_) | None => vec![None],
    }
}

fn users_own(
    basis: &DesignBasis,
    patterns: &Patterns,
    state: LimitState,
    reach: Option<Reach>,
) -> Vec<Combination> {
    let mut found = Vec::new();
    for given in basis.floor.combinations.iter().filter(|given| given.state == state) {
        let placed = placements(basis, patterns, &given.factors, reach);
        for (number, pattern) in placed.into_iter().enumerate() {
            let name = match pattern {
                None => given.name.clone(),
                Some(_) => format!("{}/{number}", given.name),
            };
            found.push(Combination { name, state, factors: given.factors.clone(), pattern });
        }
    }
    found
}

/// Each recipe in each of its placements, once.
fn numbered(
    basis: &DesignBasis,
    patterns: &Patterns,
    state: LimitState,
    prefix: &str,
    recipes: Vec<Recipe>,
) -> Vec<Combination> {
    let mut found: Vec<Combination> = Vec::new();
    let mut known = BTreeMap::<Vec<u64>, BTreeSet<Option<usize>>>::new();
    for Recipe { factors, reach } in recipes {
        // Adding zero gives −0 the bits of 0.
        let placed = known
            .entry(factors.iter().map(|factor| (factor + 0.0).to_bits()).collect())
            .or_default();
        for pattern in placements(basis, patterns, &factors, reach) {
            if placed.insert(pattern) {
                let name = format!("{prefix}{}", found.len() + 1);
                found.push(Combination { name, state, factors: factors.clone(), pattern });
            }
        }
    }
    found
}

fn psi(basis: &DesignBasis, case: usize) -> Psi {
    basis.code.psi(basis.floor.load_cases[case].occupancy)
}

/// Factors by kind: one for permanent cases, a function for variable ones, and one wind.
fn by_kind(
    basis: &DesignBasis,
    permanent: f64,
    variable: impl Fn(usize) -> f64,
    wind: Option<Wind>,
) -> Vec<f64> {
    let mut factors = vec![0.0; basis.floor.load_cases.len()];
    for case in basis.cases(LoadKind::Permanent) {
        factors[case] = permanent;
    }
    for case in basis.cases(LoadKind::Variable) {
        factors[case] = variable(case);
    }
    if let Some(wind) = wind {
        factors[wind.case] = wind.factor;
    }
    factors
}

/// Each wind case in either sense.
fn winds(basis: &DesignBasis, factor: f64) -> Vec<Wind> {
    let both_senses = |case| [factor, -factor].map(|factor| Wind { case, factor });
    basis.cases(LoadKind::Wind).into_iter().flat_map(both_senses).collect()
}

fn ultimate(basis: &DesignBasis) -> Vec<Recipe> {
    let gamma = basis.code.load_factors();
    let heavy = gamma.permanent;
    let light = gamma.permanent_favourable;
    let variables = basis.cases(LoadKind::Variable);
    let mut recipes = Vec::new();
    let mut add = |factors, reach| recipes.push(Recipe { factors, reach });

    for &leader in &variables {
        let led = |case: usize| {
            if case == leader {
                gamma.variable
            } else {
                gamma.variable * psi(basis, case).combination
            }
        };
        add(by_kind(basis, heavy, led, None), Some(Reach::All));
        add(by_kind(basis, light, led, None), Some(Reach::Strips));
        if variables.len() > 1 {
            // The others may be favourable, and then are absent.
            let lone = |case: usize| if case == leader { gamma.variable } else { 0.0 };
            add(by_kind(basis, heavy, lone, None), None);
            add(by_kind(basis, light, lone, None), None);
        }
        if gamma.wind_psi0 > 0.0 {
            for wind in winds(basis, gamma.wind * gamma.wind_psi0) {
                add(by_kind(basis, heavy, led, Some(wind)), Some(Reach::Strips));
            }
        }
    }
    add(by_kind(basis, gamma.permanent_alone, |_| 0.0, None), None);
    for wind in winds(basis, gamma.wind) {
        let beside_wind = |case| gamma.variable_with_wind * psi(basis, case).combination;
        add(by_kind(basis, heavy, beside_wind, Some(wind)), Some(Reach::Strips));
        add(by_kind(basis, light, |_| 0.0, Some(wind)), None);
    }
    recipes
}

fn quasi_permanent(basis: &DesignBasis) -> Vec<Recipe> {
    let sustained = |case| psi(basis, case).quasi_permanent;
    in_service(basis, Some(Reach::Spans), sustained, sustained)
}

/// Only crack width needs them.
fn frequent(basis: &DesignBasis) -> Vec<Recipe> {
    if basis.crack_width_states().first() != Some(&LimitState::Frequent) {
        return Vec::new();
    }
    let cases = &basis.floor.load_cases;
    let accompanying = |case: usize| basis.code.accompanying_frequent(cases[case].occupancy);
    in_service(basis, None, |case| psi(basis, case).frequent, accompanying)
}

fn rare(basis: &DesignBasis, reach: Option<Reach>) -> Vec<Recipe> {
    let cases = &basis.floor.load_cases;
    in_service(basis, reach, |_| 1.0, |case| basis.code.accompanying_rare(cases[case].occupancy))
}

/// Each variable case leads in turn. Wind plays no part: its ψ2 is nil.
fn in_service(
    basis: &DesignBasis,
    reach: Option<Reach>,
    leading: impl Fn(usize) -> f64,
    accompanying: impl Fn(usize) -> f64,
) -> Vec<Recipe> {
    let led_by = |leader: Option<usize>| {
        let variable = |case| if Some(case) == leader { leading(case) } else { accompanying(case) };
        Recipe { factors: by_kind(basis, 1.0, variable, None), reach }
    };
    let variables = basis.cases(LoadKind::Variable);
    if variables.is_empty() {
        return vec![led_by(None)];
    }
    variables.into_iter().map(Some).map(led_by).collect()
}

#[cfg(test)]
mod tests {
    use base::Code;

    use super::*;
    use crate::pipeline::fixtures;

    /// On self-weight and on an office's use.
    fn factors(code: Code, state: LimitState) -> Vec<Vec<f64>> {
        let mut floor = fixtures::one_way_slab();
        floor.code = code;
        let basis = DesignBasis::new(&floor, true).unwrap();
        let all = combinations(&basis, &Patterns::default()).into_iter();
        all.filter(|each| each.state == state).map(|each| each.factors).collect()
    }

    #[test]
    fn factors_are_those_of_each_codes_tables() {
        // NBR 6118, tables 11.1 and 11.2; EN 1990, tables A1.1 and A1.2(B); ACI 318, table 5.3.1.
        let ultimate = |code| factors(code, LimitState::Ultimate);
        assert_eq!(ultimate(Code::Nbr2023), [[1.4, 1.4], [1.0, 1.4], [1.4, 0.0]]);
        assert_eq!(ultimate(Code::Ec2_2004), [[1.35, 1.5], [1.0, 1.5], [1.35, 0.0]]);
        assert_eq!(ultimate(Code::Aci2019), [[1.2, 1.6], [0.9, 1.6], [1.4, 0.0]]);
        assert_eq!(factors(Code::Nbr2023, LimitState::Frequent), [[1.0, 0.6]]);
        assert_eq!(factors(Code::Ec2_2004, LimitState::QuasiPermanent), [[1.0, 0.3]]);
    }
}
