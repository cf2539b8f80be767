//! Checks each connection that was read, and points each problem at its entry or its row.

use std::collections::HashSet;
use std::sync::Arc;

use base::{Code, Phrase, phrase};
use input::{InputError, Problem};
use model::Source;
use rayon::prelude::*;

use crate::reading::{Item, Origin, Reading};
use crate::results::{Abridged, Checked, Results};

/// How many connections are held in full while a long list is gone through.
pub(crate) const BATCH: usize = 256;

/// How to check a file. The default takes each connection's own code, with all the working.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Options {
    /// Each connection is checked under each of these; under its own code if there are none.
    pub codes: Vec<Code>,
    /// Leave out the steps, drawings and remedies, as [`punching::verdict`] does.
    pub verdicts_only: bool,
    /// Hold only so many of the most critical connections in full, and the others in brief.
    pub in_full: Option<usize>,
}

pub(crate) fn check(
    source: &Source,
    reading: Reading,
    options: &Options,
) -> Result<Results, InputError> {
    let wanted = under_each_code(&reading, &options.codes);
    let in_full = options.in_full.filter(|&count| count < wanted.len());
    let mut connections = Vec::with_capacity(wanted.len());
    let mut problems = Problems::default();
    let mut unchecked = HashSet::new();
    for batch in wanted.chunks(BATCH) {
        let is_quick = options.verdicts_only || in_full.is_some();
        let outcomes: Vec<_> =
            batch.par_iter().map(|&(item, code)| check_item(item, code, is_quick)).collect();
        for (&(item, _), outcome) in batch.iter().zip(outcomes) {
            match outcome {
                Ok(checked) if in_full.is_some() => {
                    connections.push(in_brief(checked, &mut unchecked))
                }
                Ok(checked) => connections.push(checked),
                Err(found) => problems.add(item, found),
            }
        }
    }
    problems.refuse(source, &reading)?;
    let critical = most_critical(&connections, in_full.unwrap_or(0));
    let again =
        |&place: &usize| check_item(wanted[place].0, wanted[place].1, options.verdicts_only);
    for (&place, outcome) in critical.iter().zip(critical.par_iter().map(again).collect::<Vec<_>>())
    {
        connections[place] = outcome.map_err(|problems| source.error(problems))?;
    }
    let file_name = || source.path().file_stem().unwrap_or_default().to_string_lossy().into_owned();
    let wind_level = reading.wind_level(&options.codes);
    Ok(Results {
        format: 1,
        passed: connections.iter().all(|checked| checked.punching.passed),
        defaults: reading.defaults(!options.codes.is_empty()),
        name: reading.title.clone().unwrap_or_else(file_name),
        warnings: reading.account.warnings.iter().cloned().chain(wind_level).collect(),
        reading: reading.account.reading.clone(),
        connections,
        abridged: in_full
            .map(|_| Abridged { reading: Arc::new(reading), codes: options.codes.clone() }),
    })
}

pub(crate) fn under_each_code<'a>(reading: &'a Reading, chosen: &[Code]) -> Vec<(&'a Item, Code)> {
    let with_codes = |item: &'a Item| {
        let own = chosen.is_empty().then(|| item.own_code());
        chosen.iter().copied().chain(own).map(move |code| (item, code))
    };
    reading.items.iter().flat_map(with_codes).collect()
}

pub(crate) fn check_item(
    item: &Item,
    code: Code,
    verdict_only: bool,
) -> Result<Checked, Vec<Problem>> {
    let connection = item.under(code)?;
    let check = if verdict_only { punching::verdict } else { punching::check };
    let punching = check(&connection)
        .map_err(|error| vec![Problem::new(error.phrase().clone()).at_key(error.field)])?;
    Ok(Checked { name: item.name.clone(), punching, is_brief: false })
}

/// Keeps what a summary's row shows. What is not checked stays with the first that says it.
fn in_brief(mut checked: Checked, unchecked: &mut HashSet<Phrase>) -> Checked {
    let punching = &mut checked.punching;
    punching.rules = punching.governing_rule().cloned().into_iter().collect();
    punching.not_checked.retain(|item| !unchecked.contains(item) && unchecked.insert(item.clone()));
    punching.not_checked.shrink_to_fit();
    punching.checks = Vec::new();
    punching.inputs = Vec::new();
    Checked { is_brief: true, ..checked }
}

/// The places of those that fail, and then of those that come nearest to it.
fn most_critical(connections: &[Checked], count: usize) -> Vec<usize> {
    let mut places: Vec<usize> = (0..connections.len()).collect();
    places.sort_by(|&a, &b| {
        let [a, b] = [a, b].map(|place| &connections[place].punching);
        a.passed.cmp(&b.passed).then(b.concrete_utilisation.total_cmp(&a.concrete_utilisation))
    });
    places.truncate(count);
    places
}

#[derive(Default)]
struct Problems {
    in_file: Vec<Problem>,
    in_table: Vec<Problem>,
}

impl Problems {
    fn add(&mut self, item: &Item, found: Vec<Problem>) {
        for problem in found {
            let (list, placed) = match &item.origin {
                Origin::Entry(entry) => (&mut self.in_file, at_entry(entry, &problem)),
                Origin::Row(row) => (&mut self.in_table, at_row(row, &item.name, &problem)),
            };
            // Each code finds the same fault.
            if list.last() != Some(&placed) {
                list.push(placed);
            }
        }
    }

    fn refuse(self, source: &Source, reading: &Reading) -> Result<(), InputError> {
        source.refuse(self.in_file)?;
        if self.in_table.is_empty() {
            Ok(())
        } else {
            Err(InputError::new(&reading.table_file, self.in_table))
        }
    }
}

fn at_entry(entry: &input::Entry, problem: &Problem) -> Problem {
    problem.told_by(|said| match &entry[problem.key.as_str()] {
        own if own.is_given() => own.problem(said),
        _ if problem.key.is_empty() => entry.problem(said),
        _ => entry.problem(said.about(&problem.key)),
    })
}

fn at_row(row: &input::Row, name: &str, problem: &Problem) -> Problem {
    let placed = problem.told_by(|said| row.problem(said.about(name))).at_key(&problem.key);
    if !problem.key.is_empty() {
        return placed;
    }
    placed.help(phrase!(
        "add it to the table (a column's size is `cx` and `cy`), or give it for all, as in --set thickness=22cm",
        "acrescente à tabela (a seção do pilar é `cx` e `cy`), ou dê para todos, como em --set thickness=22cm"
    ))
}
