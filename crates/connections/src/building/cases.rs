//! What kind of action each load case of a table is.

use std::collections::HashSet;

use base::{Phrase, phrase};
use input::{Account, Entry, Problem};
use model::Occupancy;

use super::kinds::CaseKind;
use crate::tables::{Given, Listing};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Action {
    Permanent,
    Variable(Occupancy),
    Wind {
        reversible: bool,
    },
    /// The table's own combination, which is checked as it stands.
    Combined,
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct LoadCase {
    pub name: String,
    pub action: Action,
}

/// n, mx and my.
pub(crate) type Forces = [f64; 3];
/// The forces between one slab and one column, for each load case.
pub(crate) type ByCase = Vec<(LoadCase, Forces)>;

/// A name in lower case. `wind +x` and `wind -x` must stay apart, so its punctuation is kept.
pub(super) fn folded(name: &str) -> String {
    name.trim().to_lowercase()
}

/// The first row of each case.
fn first_rows(listing: &Listing) -> impl Iterator<Item = &Given> {
    let mut seen = HashSet::new();
    listing
        .listed
        .iter()
        .flat_map(|listed| &listed.given)
        .filter(move |given| seen.insert(folded(&given.case)))
}

/// Whether the rows are load cases that have yet to be combined.
pub(super) fn are_load_cases(listing: &Listing, options: &Entry) -> bool {
    let is_one = |given: &Given| {
        let by_name =
            given.kind.is_none() && CaseKind::named(&given.case) == Some(CaseKind::Permanent);
        by_name || given.kind.is_some_and(CaseKind::is_a_load)
    };
    let has_ends = first_rows(listing).any(|given| given.end.is_some());
    has_ends
        || options["cases"].is_given()
        || options["factored"].optional() != Some(true) && first_rows(listing).any(is_one)
}

/// The cases that are checked: by `building.cases`, else as the table says, else by their names.
pub(super) fn read(
    listing: &Listing,
    options: &Entry,
    account: &mut Account,
) -> Result<Vec<LoadCase>, Vec<Problem>> {
    let mut cases = Vec::new();
    let mut problems = Vec::new();
    for given in first_rows(listing) {
        match action(given, options, account) {
            Ok(action) => {
                cases.extend(action.map(|action| LoadCase { name: given.case.clone(), action }))
            }
            Err(problem) => problems.push(problem),
        }
    }
    let seen: HashSet<String> = first_rows(listing).map(|given| folded(&given.case)).collect();
    let declared = options["cases"].items().iter().map(|case| case["name"].word());
    problems.extend(declared.filter(|name| !seen.contains(&folded(name))).map(|missing| {
        Problem::new(phrase!(
            "no row is of the case `{missing}`, which `building.cases` lists",
            "nenhuma linha é do caso `{missing}`, que consta em `building.cases`"
        ))
    }));
    if problems.is_empty() {
        problems.extend(contradiction(&cases, listing.is_factored && !options["cases"].is_given()));
    }
    let told = cases
        .iter()
        .map(|case| Phrase::verbatim(format!("`{}`", case.name)).join(" ", &told(case.action)));
    account.reading.push(phrase!("cases", "casos").join(": ", &Phrase::listed(told, "; ")));
    if problems.is_empty() { Ok(cases) } else { Err(problems) }
}

fn contradiction(cases: &[LoadCase], is_factored: bool) -> Option<Problem> {
    let loads: Vec<&LoadCase> =
        cases.iter().filter(|case| case.action != Action::Combined).collect();
    if let Some(LoadCase { name, .. }) = loads.first().filter(|_| is_factored) {
        let problem = Problem::new(phrase!(
            "the heading says that the forces are factored, and `{name}` is the name of a load case",
            "o cabeçalho diz que as forças estão majoradas, e `{name}` é nome de caso de carga"
        ));
        return Some(problem.help(phrase!(
            "head unfactored forces `n`, or set building.factored=true if each row is a whole combination",
            "chame de `n` as forças não majoradas, ou use building.factored=true se cada linha é uma combinação inteira"
        )));
    }
    let lacks_weight = loads.iter().all(|case| case.action != Action::Permanent);
    (lacks_weight && (!loads.is_empty() || cases.is_empty())).then(|| {
        Problem::new(phrase!("no load case is permanent", "nenhum caso de carga é permanente"))
            .help(phrase!("give all the unfactored cases", "dê todos os casos, sem majoração"))
    })
}

/// None for a case that is not checked.
fn action(
    given: &Given,
    options: &Entry,
    account: &mut Account,
) -> Result<Option<Action>, Problem> {
    let name = &given.case;
    let declared =
        options["cases"].items().iter().find(|case| folded(case["name"].word()) == folded(name));
    let stated = declared.map(|case| CaseKind::declared(case["kind"].word()));
    let stated = stated.or(given.kind.filter(|&kind| kind != CaseKind::Load));
    let by_name = CaseKind::named(name).filter(|kind| given.kind.is_none() || kind.is_a_load());
    let action = match stated.or(by_name) {
        Some(CaseKind::Permanent) => Action::Permanent,
        Some(CaseKind::Combination) => Action::Combined,
        Some(CaseKind::Wind) => {
            Action::Wind { reversible: declared.is_none_or(|case| case["reversible"].value()) }
        }
        Some(CaseKind::Variable) => {
            Action::Variable(match declared.map_or("", |case| case["use"].word()) {
                "residential" => Occupancy::Residential,
                "storage" => Occupancy::Storage,
                _ => Occupancy::Office,
            })
        }
        Some(CaseKind::Ignored) => return Ok(None),
        Some(CaseKind::Seismic) => {
            account.warnings.push(phrase!(
                "the case `{name}` is seismic, and is not checked: give its combinations, with the kind `combination`",
                "o caso `{name}` é sísmico, e não foi verificado: dê as suas combinações, com o tipo `combination`"
            ));
            return Ok(None);
        }
        Some(CaseKind::Load) | None => {
            let problem = given.row.problem(phrase!(
                "it is not known what kind of load `{name}` is",
                "não se sabe que tipo de carga é `{name}`"
            ));
            return Err(problem.help(phrase!(
                "list it in `building.cases`, or add a column `kind`: permanent, variable, wind or combination",
                "liste-o em `building.cases`, ou acrescente uma coluna `kind`: permanent, variable, wind ou combination"
            )));
        }
    };
    account.warnings.extend(stated.is_none().then(|| {
        let kind = told(action);
        phrase!("the case `{name}` is taken by its name as {kind}", "o caso `{name}` foi tomado pelo nome como {kind}"; kind)
    }));
    Ok(Some(action))
}

fn told(action: Action) -> Phrase {
    match action {
        Action::Permanent => phrase!("permanent", "permanente"),
        Action::Variable(Occupancy::Office) => {
            phrase!("variable, as in offices", "variável, como em escritórios")
        }
        Action::Variable(_) => phrase!("variable", "variável"),
        Action::Wind { reversible: true } => {
            phrase!("wind, acting either way", "vento, nos dois sentidos")
        }
        Action::Wind { reversible: false } => phrase!("wind", "vento"),
        Action::Combined => phrase!("a design combination", "combinação de cálculo"),
    }
}
