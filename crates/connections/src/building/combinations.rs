//! Each code's ultimate combinations of permanent load, imposed load and wind.

use base::Code;
use punching::Combination;

use super::cases::Use;
use super::{Action, ByCase, Forces};

/// The factors on the permanent load, the imposed load and the wind.
type Factors = (f64, f64, f64);

/// Every row is also taken with no imposed load, and with each imposed case alone.
fn factors(code: Code, imposed: Use) -> Vec<Factors> {
    let leading = |permanent: f64, variable: f64, psi0: f64| {
        let rows =
            |g| [(g, variable, 0.0), (g, variable, variable * 0.6), (g, variable * psi0, variable)];
        [rows(permanent), rows(1.0)].concat()
    };
    match code {
        // NBR 6118, tables 11.1 and 11.2.
        Code::Nbr2003 | Code::Nbr2014 | Code::Nbr2023 => leading(
            1.4,
            1.4,
            match imposed {
                Use::Residential => 0.5,
                Use::Office => 0.7,
                Use::Storage => 0.8,
            },
        ),
        // ACI 318-95, 9.2.
        Code::Aci1995 => vec![(1.4, 1.7, 0.0), (1.05, 1.275, 1.275), (0.9, 0.0, 1.3)],
        // ACI 318-08, 9.2.1, and ACI 318-19, 5.3.1 and 5.3.5: the wind is given at service level.
        Code::Aci2008 | Code::Aci2019 => {
            vec![(1.4, 0.0, 0.0), (1.2, 1.6, 0.0), (1.2, 1.0, 1.6), (0.9, 0.0, 1.6)]
        }
        // BS 8110, table 2.1.
        Code::Bs8110 => vec![(1.4, 1.6, 0.0), (1.2, 1.2, 1.2), (1.4, 0.0, 1.4), (1.0, 0.0, 1.4)],
        // EN 1990, equation 6.10 and table A1.1, which the Model Codes follow.
        _ => leading(1.35, 1.5, if imposed == Use::Storage { 1.0 } else { 0.7 }),
    }
}

pub(crate) fn combinations(code: Code, cases: &ByCase) -> Vec<Combination> {
    let places = |wanted: fn(Action) -> bool| {
        (0..cases.len()).filter(move |&case| wanted(cases[case].0.action))
    };
    let imposed: Vec<usize> = places(|action| matches!(action, Action::Variable(_))).collect();
    let patterns: Vec<&[usize]> =
        [&imposed[..], &[]].into_iter().chain(imposed.chunks(1)).collect();
    let mut winds = vec![None];
    for case in places(|action| matches!(action, Action::Wind { .. })) {
        winds.push(Some((case, 1.0)));
        winds.extend(
            (cases[case].0.action == Action::Wind { reversible: true })
                .then_some(Some((case, -1.0))),
        );
    }
    let mut found: Vec<Combination> = Vec::new();
    for (row, (permanent, _, wind_factor)) in factors(code, Use::Office).into_iter().enumerate() {
        for (pattern, wind) in
            patterns.iter().flat_map(|pattern| winds.iter().map(move |wind| (pattern, wind)))
        {
            let factor = |(index, (case, _)): (usize, &(super::LoadCase, Forces))| match case.action
            {
                Action::Permanent => permanent,
                Action::Variable(kind) if pattern.contains(&index) => factors(code, kind)[row].1,
                _ => wind
                    .filter(|(case, _)| *case == index)
                    .map_or(0.0, |(_, sign)| sign * wind_factor),
            };
            let combination =
                combine(cases, &cases.iter().enumerate().map(factor).collect::<Vec<_>>());
            if found.iter().all(|known| known.name != combination.name) {
                found.push(combination);
            }
        }
    }
    found
}

fn combine(cases: &ByCase, factors: &[f64]) -> Combination {
    let (mut name, mut sum) = (String::new(), [0.0; 3]);
    for ((case, forces), &factor) in cases.iter().zip(factors).filter(|(_, factor)| **factor != 0.0)
    {
        let sign = if factor < 0.0 { " - " } else { " + " };
        name += &format!("{sign}{} {}", (factor.abs() * 1e3).round() / 1e3, case.name);
        sum.iter_mut().zip(forces).for_each(|(total, force)| *total += factor * force);
    }
    Combination::new(name.trim_start_matches(" + ").trim_start(), sum[0], sum[1], sum[2])
}

/// From 2014, NBR 6118 (19.5.4) lets the force against progressive collapse take γf = 1.2.
pub(crate) fn collapse_force(code: Code, cases: &ByCase) -> f64 {
    let gravity = cases.iter().map(|(case, [n, ..])| match case.action {
        Action::Permanent => *n,
        Action::Variable(_) => n.max(0.0),
        Action::Wind { .. } => 0.0,
    });
    gravity.sum::<f64>() * if code == Code::Nbr2003 { 1.4 } else { 1.2 }
}
