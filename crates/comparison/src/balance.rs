//! Whether the table's reactions add up to our load. A missing load is the commonest reason for
//! two programs to differ, and no modelling choice can hide it.

use std::collections::HashSet;

use base::{Phrase, phrase};
use design::Results;

use crate::cases::{Factors, Meaning, Resolved};
use crate::mapping::Mapping;
use crate::matching::{Pair, combined};
use crate::rows::Row;
use crate::{Balance, Quantity};

/// Totals that differ by less than this share agree, for all that rounding can tell.
const CLOSE: f64 = 0.01;

pub(crate) fn check(
    rows: &[Row],
    pairs: &[Pair],
    cases: &[Resolved],
    results: &Results,
    mapping: &Mapping,
) -> Vec<Balance> {
    let balance = |case: &Resolved| {
        let Ok(Meaning::Elastic(factors)) = &case.meaning else { return None };
        let force = |row: &Row| mapping.convention.read(&row.values, Quantity::N);
        let matched: Vec<&Pair> = pairs
            .iter()
            .filter(|pair| pair.quantity == Quantity::N && pair.row.case == case.name)
            .collect();
        let own_rows = rows.iter().filter(|row| row.case == case.name && !row.is_envelope);
        let listed: Vec<f64> = own_rows.filter_map(force).collect();
        let of_matched = matched.iter().filter_map(|pair| force(pair.row)).sum();
        let supports = results.columns.len() + results.walls.len();
        let covered = matched.iter().map(|pair| pair.target).collect::<HashSet<_>>().len();
        if listed.is_empty() {
            return None;
        }
        // Rows that match nothing still count when they stand for the supports that are left,
        // as the nodes along a wall do.
        let (ours, theirs, is_whole) = match () {
            () if covered == supports => (total(factors, results), of_matched, true),
            () if listed.len() >= supports => (total(factors, results), listed.iter().sum(), true),
            () => (matched.iter().map(|pair| pair.ours).sum(), of_matched, false),
        };
        let allowed = (mapping.tolerance * f64::abs(theirs)).max(mapping.floor(Quantity::N));
        let partial = phrase!(
            "only {covered} of {supports} supports are in the table, so its load cannot be checked",
            "só {covered} de {supports} apoios estão na tabela, e a sua carga não pode ser conferida"
        );
        Some(Balance {
            name: case.name.clone(),
            ours_kn: ours,
            theirs_kn: theirs,
            difference_percent: (theirs.abs() > mapping.floor(Quantity::N))
                .then(|| 100.0 * (ours - theirs) / theirs.abs()),
            passed: is_whole.then_some((ours - theirs).abs() <= allowed),
            remark: if is_whole { explain(ours, theirs, results) } else { Some(partial) },
        })
    };
    cases.iter().filter_map(balance).collect()
}

fn total(factors: &Factors, results: &Results) -> f64 {
    let columns =
        results.columns.iter().map(|column| combined(factors, &column.cases, |case| case.n_kn));
    columns
        .chain(results.walls.iter().map(|wall| combined(factors, &wall.cases, |case| case.n_kn)))
        .sum()
}

fn explain(ours: f64, theirs: f64, results: &Results) -> Option<Phrase> {
    let gap = theirs - ours;
    let ratio = theirs / ours;
    if gap.abs() <= (CLOSE * ours.abs()).max(1.0) {
        return None;
    }
    let is = |a: f64, b: f64| (a - b).abs() <= CLOSE * b.abs();
    let cases = results.columns.first().map(|column| column.cases.keys()).into_iter().flatten();
    let of_case = |case: &&String| {
        is(gap.abs(), total(&Factors::from([((*case).clone(), 1.0)]), results).abs())
    };
    let per_area = gap.abs() / results.mesh.slab_area_m2;
    Some(match cases.into_iter().find(of_case) {
        _ if is(ratio, -1.0) => {
            phrase!("the totals have opposite signs", "os totais têm sinais opostos")
        }
        Some(case) if gap < 0.0 => phrase!(
            "the table lacks as much as all of our case `{case}`",
            "falta na tabela o equivalente a todo o nosso caso `{case}`"
        ),
        Some(case) => phrase!(
            "the table has as much more as all of our case `{case}`",
            "sobra na tabela o equivalente a todo o nosso caso `{case}`"
        ),
        None if gap < 0.0 => phrase!(
            "the table has {ratio:.3} times our load: it lacks {per_area:.2} kN/m² over the slab",
            "a tabela tem {ratio:.3} vez a nossa carga: faltam {per_area:.2} kN/m² sobre a laje"
        ),
        None => phrase!(
            "the table has {ratio:.3} times our load, or {per_area:.2} kN/m² more: a load factor, the columns' weight or other storeys may be in it",
            "a tabela tem {ratio:.3} vez a nossa carga, ou {per_area:.2} kN/m² a mais: pode conter majoração, o peso dos pilares ou outros pavimentos"
        ),
    })
}
