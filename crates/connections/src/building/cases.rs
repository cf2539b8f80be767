//! What kind of action each load case of a table is.

use base::{Phrase, phrase};
use input::{Entry, Problem, plain_name};
use model::Occupancy;

use crate::headings::Sheet;
use crate::keys::KINDS;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Action {
    Permanent,
    Variable(Occupancy),
    Wind { reversible: bool },
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct LoadCase {
    pub name: String,
    pub action: Action,
}

/// n, mx and my.
pub(crate) type Forces = [f64; 3];

/// The unfactored forces between one slab and one column, for each load case.
pub(crate) type ByCase = Vec<(LoadCase, Forces)>;

/// A name in lower case. `wind +x` and `wind -x` must stay apart, so its punctuation is kept.
pub(super) fn folded(name: &str) -> String {
    name.trim().to_lowercase()
}

/// The kind that a word names, in English or Portuguese or as programs shorten it.
fn kind_named(text: &str) -> Option<&'static str> {
    const WORDS: [&[&str]; 3] = [
        &[
            "permanent",
            "permanente",
            "dead",
            "dl",
            "sdl",
            "g",
            "pp",
            "peso",
            "self",
            "finishes",
            "revestimento",
            "alvenaria",
        ],
        &[
            "variable",
            "variavel",
            "live",
            "ll",
            "q",
            "imposed",
            "acidental",
            "sobrecarga",
            "occupancy",
        ],
        &["wind", "vento", "w", "wx", "wy"],
    ];
    let name = plain_name(text);
    let words: Vec<&str> =
        name.split('_').map(|word| word.trim_end_matches(|c: char| c.is_ascii_digit())).collect();
    let mut kinds =
        KINDS.iter().zip(WORDS).filter(|(_, known)| words.iter().any(|word| known.contains(word)));
    // A name such as `G + Q` is a combination, and is left for the user to explain.
    kinds.next().filter(|_| kinds.next().is_none()).map(|(kind, _)| *kind)
}

/// The cases that are not ignored: by `building.cases`, else the `kind` column, else their names.
pub(super) fn read(
    sheet: &mut Sheet,
    options: &Entry,
    warnings: &mut Vec<Phrase>,
) -> Vec<LoadCase> {
    let mut cases = Vec::new();
    let mut seen = Vec::new();
    for row in sheet.rows.clone() {
        let name = sheet.text(row, "case");
        if seen.contains(&folded(name)) {
            continue;
        }
        seen.push(folded(name));
        let declared = options["cases"]
            .items()
            .iter()
            .find(|case| folded(case["name"].word()) == folded(name));
        let stated = declared
            .map(|case| case["kind"].word())
            .or_else(|| kind_named(sheet.text(row, "kind")));
        let Some(kind) = stated.or_else(|| kind_named(name)) else {
            let problem = row.problem(format!("it is not known what kind of load `{name}` is"));
            sheet.problems.push(problem.help(
                "list it in `building.cases`, or add a column `kind`: permanent, variable or wind",
            ));
            continue;
        };
        let (action, told) = match (kind, declared.map_or("", |case| case["use"].word())) {
            ("ignored", _) => continue,
            ("permanent", _) => (Action::Permanent, phrase!("permanent", "permanente")),
            ("wind", _) => {
                let reversible = declared.is_none_or(|case| case["reversible"].value());
                (
                    Action::Wind { reversible },
                    phrase!("wind, acting either way", "vento, nos dois sentidos"),
                )
            }
            (_, "residential") => (Action::Variable(Occupancy::Residential), Phrase::default()),
            (_, "storage") => (Action::Variable(Occupancy::Storage), Phrase::default()),
            _ => (
                Action::Variable(Occupancy::Office),
                phrase!("variable, as in offices", "variável, como em escritórios"),
            ),
        };
        if stated.is_none() {
            warnings.push(
                phrase!(
                    "the case `{name}` is taken by its name as",
                    "o caso `{name}` foi tomado pelo nome como"
                )
                .join(" ", &told),
            );
        }
        cases.push(LoadCase { name: name.to_owned(), action });
    }
    let declared = options["cases"].items().iter().map(|case| case["name"].word());
    for missing in declared.filter(|name| !seen.contains(&folded(name))) {
        sheet.problems.push(Problem::new(format!(
            "no row is of the case `{missing}`, which `building.cases` lists"
        )));
    }
    if sheet.problems.is_empty() && cases.iter().all(|case| case.action != Action::Permanent) {
        sheet.problems.push(
            Problem::new("no load case is permanent")
                .help("give the unfactored cases, not combinations"),
        );
    }
    cases
}
