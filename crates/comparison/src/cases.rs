//! What each of the table's cases is, in terms of the floor's.

use std::collections::BTreeMap;

use base::{Phrase, phrase};
use design::Results;
use input::{plain_name, suggestion};
use model::{Floor, LoadKind, SELF_WEIGHT};

use crate::Case;
use crate::mapping::{Mapping, same};
use crate::rows::Row;

/// On the floor's load cases, by name.
pub(crate) type Factors = BTreeMap<String, f64>;

#[derive(Debug, Clone, PartialEq)]
pub(crate) enum Meaning {
    Elastic(Factors),
    /// The deflection under the quasi-permanent combination, cracked.
    Immediate,
    /// The same with creep.
    LongTerm,
}

pub(crate) struct Resolved {
    pub name: String,
    pub meaning: Result<Meaning, Phrase>,
}

impl Resolved {
    pub fn described(self) -> Option<Case> {
        let (factors, meaning) = match self.meaning.ok()? {
            Meaning::Elastic(factors) => {
                let term = |(case, factor): (&String, &f64)| {
                    if *factor == 1.0 { case.clone() } else { format!("{factor} {case}") }
                };
                let sum = factors.iter().map(term).collect::<Vec<_>>().join(" + ");
                (factors, phrase!("{sum}, elastic", "{sum}, elástico"))
            }
            Meaning::Immediate => {
                (Factors::new(), phrase!("quasi-permanent, cracked", "quase permanente, fissurada"))
            }
            Meaning::LongTerm => (
                Factors::new(),
                phrase!("quasi-permanent, with creep", "quase permanente, com fluência"),
            ),
        };
        Some(Case { name: self.name, factors, meaning })
    }
}

fn cracked_state(text: &str, floor: &Floor) -> Option<Meaning> {
    match plain_name(text).as_str() {
        _ if floor.load_cases.iter().any(|case| same(&case.name, text)) => None,
        "immediate" | "imediata" => Some(Meaning::Immediate),
        "long_term" | "diferida" => Some(Meaning::LongTerm),
        _ => None,
    }
}

pub(crate) fn needs_cracking(case: &str, floor: &Floor, mapping: &Mapping) -> bool {
    cracked_state(mapping.case(case), floor).is_some()
}

/// Each case of the table once, in its order.
pub(crate) fn resolve(
    rows: &[Row],
    floor: &Floor,
    results: &Results,
    mapping: &Mapping,
) -> Vec<Resolved> {
    let mut cases: Vec<Resolved> = Vec::new();
    for name in rows.iter().map(|row| &row.case) {
        if cases.iter().all(|known| known.name != *name) {
            let text = mapping.case(name);
            let meaning = cracked_state(text, floor)
                .or_else(|| sum(text, floor, results).map(Meaning::Elastic));
            cases.push(Resolved {
                name: name.clone(),
                meaning: meaning.ok_or_else(|| unknown(name, text, floor)),
            });
        }
    }
    cases
}

fn unknown(name: &str, text: &str, floor: &Floor) -> Phrase {
    let hint = suggestion(text, floor.load_cases.iter().map(|case| case.name.as_str()));
    phrase!(
        "`{text}` is no load case, sum of them, or combination with every bay loaded ({hint}): say what it is with --case \"{name}=…\"",
        "`{text}` não é caso de carga, soma deles, nem combinação com todos os vãos carregados: defina com --case \"{name}=…\""
    )
}

/// A name, or a sum such as `1.4 G + 1.4 occupancy`.
fn sum(text: &str, floor: &Floor, results: &Results) -> Option<Factors> {
    if let Some(factors) = named(text, floor, results) {
        return Some(factors);
    }
    let mut total = Factors::new();
    // A hyphen with no spaces is part of a name, such as self-weight.
    for term in text.replace(" - ", " + -").split('+').map(str::trim) {
        let (sign, term) =
            term.strip_prefix('-').map_or((1.0, term), |rest| (-1.0, rest.trim_start()));
        let (number, name) = term.split_at(
            term.find(|c: char| !(c.is_ascii_digit() || c == '.' || c == ',')).unwrap_or(0),
        );
        let factor: f64 =
            if number.is_empty() { 1.0 } else { number.replace(',', ".").parse().ok()? };
        let name =
            Some(name.trim_start_matches([' ', '*', '×', '·'])).filter(|name| !name.is_empty())?;
        for (case, own) in named(name, floor, results)? {
            *total.entry(case).or_default() += sign * factor * own;
        }
    }
    Some(total)
}

/// A load case, a combination, or a word for all the cases of a kind.
fn named(text: &str, floor: &Floor, results: &Results) -> Option<Factors> {
    let name = plain_name(text);
    let cases = |wanted: &dyn Fn(&model::LoadCase) -> bool| {
        let chosen = floor.load_cases.iter().filter(|case| wanted(case));
        let found: Factors = chosen.map(|case| (case.name.clone(), 1.0)).collect();
        Some(found).filter(|found| !found.is_empty())
    };
    let own = || {
        let combination =
            floor.combinations.iter().find(|combination| same(&combination.name, text))?;
        let names = floor.load_cases.iter().map(|case| case.name.clone());
        let factors = names.zip(combination.factors.iter().copied());
        Some(factors.filter(|(_, factor)| *factor != 0.0).collect())
    };
    let of_the_code = || {
        let combination = results
            .combinations
            .iter()
            .find(|each| same(&each.name, text) && each.pattern.is_none());
        combination.map(|combination| combination.factors.clone())
    };
    let by_kind = || match name.as_str() {
        "" | "total" | "all" => cases(&|case| case.kind != LoadKind::Wind),
        "g" | "d" | "dead" | "permanent" | "permanente" => {
            cases(&|case| case.kind == LoadKind::Permanent)
        }
        "q" | "l" | "live" | "variable" | "acidental" | "sobrecarga" | "sobrecarga_de_uso" => {
            cases(&|case| case.kind == LoadKind::Variable)
        }
        "g1" | "pp" | "self_weight" | "peso_proprio" | "peso_propio" => {
            cases(&|case| case.name == SELF_WEIGHT)
        }
        "g2" | "sdl" | "adicional" | "cargas_permanentes" | "cargas_muertas" => {
            cases(&|case| case.kind == LoadKind::Permanent && case.name != SELF_WEIGHT)
        }
        _ => None,
    };
    cases(&|case| same(&case.name, text)).or_else(own).or_else(of_the_code).or_else(by_kind)
}
