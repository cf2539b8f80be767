//! Gathers each connection from its layers: its own entry, a table, and the top of the file.

use std::collections::{HashMap, HashSet};
use std::path::Path;

use base::{Code, Phrase, phrase};
use input::{Account, DefaultUsed, Entry, InputError, Problem};
use model::Source;
use punching::Connection;

use crate::building::{Action, ByCase, Loads};
use crate::draft::Draft;
use crate::tables::Listed;
use crate::{build, building, keys, tables, yaml};

/// Where a connection was defined, so that a problem can point there.
#[derive(Debug, Clone)]
pub(crate) enum Origin {
    Entry(Box<Entry>),
    Row(input::Row),
}

#[derive(Debug, Clone)]
pub(crate) struct Item {
    pub name: String,
    pub origin: Origin,
    draft: Box<Draft>,
    loads: Loads,
}

impl Item {
    pub fn own_code(&self) -> Code {
        self.draft.code.unwrap_or_default()
    }

    pub fn under(&self, code: Code) -> Result<Connection, Vec<Problem>> {
        let mut draft = Draft { code: Some(code), ..(*self.draft).clone() };
        let combinations = match &self.loads {
            Loads::Design(combinations) => combinations.clone(),
            Loads::Cases(cases) => {
                draft.collapse_force =
                    draft.collapse_force.or(building::collapse_force(code, cases));
                draft.global_stability.get_or_insert(code.is_nbr() && has_wind(cases));
                building::combinations(code, cases)
            }
        };
        build::connection(draft, combinations)
    }
}

fn has_wind(cases: &ByCase) -> bool {
    cases.iter().any(|(case, _)| matches!(case.action, Action::Wind { .. }))
}

#[derive(Debug)]
pub(crate) struct Reading {
    pub title: Option<String>,
    pub items: Vec<Item>,
    pub account: Account,
    /// The table's name, for problems in its rows.
    pub table_file: String,
}

/// `table` is given when the file that was asked for is itself a table. The source then holds
/// only settings, which prevail over the table's columns.
pub(crate) fn read(source: &Source, table: Option<&Path>) -> Result<Reading, InputError> {
    let (file, mut problems) = source.check(keys::FILE);
    let shared = yaml::draft(&file, &mut problems);
    let mut items = Vec::new();
    let mut names = HashSet::new();
    for (entry, number) in file["connections"].items().iter().zip(1..) {
        let name: String = entry["name"].optional().unwrap_or_else(|| format!("P{number}"));
        if !names.insert(name.to_lowercase()) {
            problems.push(entry["name"].problem(phrase!(
                "another connection is named `{name}`",
                "outra ligação já se chama `{name}`"
            )));
        }
        let draft = yaml::draft(entry, &mut problems).into();
        let loads = Loads::Design(yaml::combinations(&entry["forces"]));
        items.push(Item { name, origin: Origin::Entry(Box::new(entry.clone())), draft, loads });
    }
    if items.is_empty() && table.is_none() && !source.has("table") && problems.is_empty() {
        problems.push(
            Problem::new(phrase!("there is nothing to check", "não há nada a verificar")).help(
                phrase!(
                    "give `connections`, or a `table` of forces",
                    "dê `connections`, ou uma tabela de esforços em `table`"
                ),
            ),
        );
    }
    source.refuse(problems)?;

    let settings_prevail = table.is_some();
    let table = table.map(Path::to_owned).or_else(|| source.file_at("table"));
    let table_file = table.as_ref().map(|path| path.display().to_string()).unwrap_or_default();
    let mut account = Account::default();
    if let Some(path) = &table {
        let listing;
        (listing, account) = tables::read(path, &file)?;
        items = building::slab_loads(listing, &file["building"], &mut account)
            .and_then(|listed| merge(items, listed, &shared, settings_prevail))
            .map_err(|problems| InputError::new(&table_file, problems))?;
    }
    if !settings_prevail {
        account.warnings.extend(overridden(&shared, &items));
    }
    for item in &mut items {
        *item.draft = layered(std::mem::take(&mut *item.draft), &shared);
    }
    let stability_is_assumed = |item: &Item| {
        matches!(&item.loads, Loads::Cases(cases) if has_wind(cases))
            && item.draft.global_stability.is_none()
    };
    if items.iter().any(stability_is_assumed) {
        account.warnings.push(phrase!(
            "there are wind cases, so under NBR 6118 the building's stability is taken to depend on the slab; set punching.global_stability to say otherwise",
            "há casos de vento; na NBR 6118 admitiu-se que a estabilidade global depende da laje; use punching.global_stability para alterar"
        ));
    }
    let mut told = HashSet::new();
    account.warnings.retain(|warning| told.insert(warning.clone()));
    Ok(Reading { title: file["name"].optional(), items, account, table_file })
}

/// A connection's own bars replace a depth and a ratio that the top of the file gives.
fn layered(own: Draft, shared: &Draft) -> Draft {
    match own.top_steel {
        Some(_) => own.or(&Draft { depth: None, rho: None, ..shared.clone() }),
        None => own.or(shared),
    }
}

/// Each connection of the table, amended by the entries named `COLUMN @ STOREY` and `COLUMN`;
/// then the entries that no row matched.
fn merge(
    entries: Vec<Item>,
    listed: Vec<(Listed, Loads)>,
    shared: &Draft,
    settings_prevail: bool,
) -> Result<Vec<Item>, Vec<Problem>> {
    let mut items = Vec::new();
    let mut matched = HashSet::new();
    let mut problems = Vec::new();
    let by_name: HashMap<String, usize> = entries
        .iter()
        .enumerate()
        .map(|(place, entry)| (entry.name.to_lowercase(), place))
        .collect();
    for (mut listed, mut loads) in listed {
        let name = listed.name();
        let mut draft = Draft::default();
        let named = |wanted: &str| by_name.get(&wanted.to_lowercase()).copied();
        let mut places: Vec<usize> =
            [named(&name), named(&listed.column)].into_iter().flatten().collect();
        places.dedup();
        for &place in &places {
            draft = layered(draft, &entries[place].draft);
            if let (Loads::Design(all), Loads::Design(own)) = (&mut loads, &entries[place].loads) {
                all.extend(own.iter().cloned());
            } else if matches!(&entries[place].loads, Loads::Design(own) if !own.is_empty()) {
                problems.push(listed.row.problem(phrase!(
                    "{name} has `forces` in the file, which cannot join forces by load case",
                    "{name} tem `forces` no arquivo, que não podem se juntar a esforços por caso de carga"
                )));
            }
        }
        matched.extend(places);
        let draft = layered(if settings_prevail { draft.or(shared) } else { draft }, &listed.draft);
        problems.extend(listed.contradiction(draft.edges.as_ref().or(shared.edges.as_ref())));
        *listed.draft = draft;
        items.push(Item { name, origin: Origin::Row(listed.row), draft: listed.draft, loads });
    }
    let unmatched = entries.into_iter().enumerate().filter(|(place, _)| !matched.contains(place));
    items.extend(unmatched.map(|(_, entry)| entry));
    if problems.is_empty() { Ok(items) } else { Err(problems) }
}

/// A shared value that every connection replaces does nothing, which its writer did not intend.
fn overridden(shared: &Draft, items: &[Item]) -> Vec<Phrase> {
    let mut fields = shared.shared_with(shared);
    fields.retain(|field| items.iter().all(|item| item.draft.shared_with(shared).contains(field)));
    let warn = |key: &str| {
        phrase!(
            "`{key}` at the top of the file is not used, since every connection has its own: set connections.*.{key}",
            "`{key}` no topo do arquivo não foi usado, pois cada ligação tem o seu: use connections.*.{key}"
        )
    };
    fields.into_iter().map(warn).collect()
}

impl Reading {
    /// Says at what level wind is taken, under the codes that know of two. `chosen` replace each
    /// connection's own code, if there are any.
    pub fn wind_level(&self, chosen: &[Code]) -> Option<Phrase> {
        let has_two_levels = |code: &Code| matches!(code, Code::Aci2008 | Code::Aci2019);
        let is_concerned = |item: &Item| {
            let own = [item.own_code()];
            let codes = if chosen.is_empty() { &own } else { chosen };
            matches!(&item.loads, Loads::Cases(cases) if has_wind(cases))
                && codes.iter().any(has_two_levels)
        };
        self.items.iter().any(is_concerned).then(|| {
            phrase!(
                "under ACI 318 the wind cases are taken at service level, and factored by 1.6; divide strength-level wind by 1.6 first",
                "no ACI 318 os casos de vento são tomados em nível de serviço e majorados por 1.6; divida antes por 1.6 o vento em nível último"
            )
        })
    }

    /// The defaults that any connection fell back on.
    pub fn defaults(&self, codes_are_chosen: bool) -> Vec<DefaultUsed> {
        let lacks = |absent: fn(&Draft) -> bool| self.items.iter().any(|item| absent(&item.draft));
        let defaults = [
            ("code", "nbr6118-2023", !codes_are_chosen && lacks(|draft| draft.code.is_none())),
            ("edges", "none", lacks(|draft| draft.edges.is_none())),
            ("cover", "25 mm", lacks(|draft| draft.cover.is_none())),
            ("fyk", "500 MPa", lacks(|draft| draft.fyk.is_none())),
            ("aggregate_size", "19 mm", lacks(|draft| draft.aggregate_size.is_none())),
            (
                "punching.reinforcement",
                "studs",
                lacks(|draft| draft.punching.is_none() && draft.shear_reinforcement.is_none()),
            ),
        ];
        let used = defaults.into_iter().filter(|(.., used)| *used);
        used.map(|(key, value, _)| DefaultUsed::new(key, value)).collect()
    }
}
