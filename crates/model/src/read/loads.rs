use base::phrase;
use input::measures::{AGE, FORCE, LINE_LOAD, MOMENT, NUMBER, PRESSURE, SECTION};
use input::{DefaultUsed, Entry, Key, Kind, Problem, suggest};

use super::columns;
use super::names::named;
use crate::{
    Activity, Column, Combination, LimitState, Load, LoadCase, LoadKind, Occupancy, SELF_WEIGHT,
};

const LOAD: &[Key] = &[
    Key::optional("area", Kind::Quantity(PRESSURE), "A pressure, positive downward."),
    Key::optional("over", Kind::Outline, "Limits an area load to this outline."),
    Key::optional("line", Kind::Quantity(LINE_LOAD), "A load along a line."),
    Key::optional("from", Kind::Point, "One end of a line load."),
    Key::optional("to", Kind::Point, "The other end of a line load."),
    Key::optional("point", Kind::Quantity(FORCE), "A concentrated load."),
    Key::optional("at", Kind::Point, "Where a point load acts."),
    Key::optional("size", Kind::Size(SECTION), "A point load's bearing area."),
    Key::optional("column", Kind::Text, "The column that takes `n`, `mx` and `my` from the slab."),
    Key::optional("n", Kind::Quantity(FORCE), "The force on the column, positive in compression."),
    Key::optional("mx", Kind::Quantity(MOMENT), "About x: on a column, or by a point load."),
    Key::optional("my", Kind::Quantity(MOMENT), "About y: on a column, or by a point load."),
];

/// Each sort of load, and the keys that go with it.
const COMPANIONS: [(&str, &[&str]); 4] = [
    ("area", &["over"]),
    ("line", &["from", "to"]),
    ("point", &["at", "size", "mx", "my"]),
    ("column", &["n", "mx", "my"]),
];

pub(super) const CASE: &[Key] = &[
    Key::required("name", Kind::Text, "The load case's name."),
    Key::required(
        "kind",
        Kind::Choice(&["permanent", "variable", "wind"]),
        "One of permanent, variable and wind.",
    ),
    Key::optional(
        "use",
        Kind::Choice(&["residential", "office", "storage", "garage", "heavy-garage", "roof"]),
        "Sets a variable case's psi factors and the minimum thickness; office when not given.",
    ),
    Key::optional("pattern", Kind::Flag, "Also loads some panels only; true for a variable case."),
    Key::optional("applied_at", Kind::Quantity(AGE), "The concrete's age when it first acts."),
    Key::required("loads", Kind::List(&Kind::Record(LOAD)), "Its loads, such as [{area: 2}]."),
];

pub(super) const COMBINATION: &[Key] = &[
    super::NAME,
    Key::required(
        "state",
        Kind::Choice(&["ultimate", "rare", "frequent", "quasi-permanent"]),
        "One of ultimate, rare, frequent and quasi-permanent.",
    ),
    Key::required(
        "factors",
        Kind::Map(&Kind::Quantity(NUMBER.within(-5.0, 5.0))),
        "The factor of each load case that takes part, by name.",
    ),
];

pub(super) fn cases(
    model: &Entry,
    columns: &[Column],
    problems: &mut Vec<Problem>,
) -> Vec<LoadCase> {
    let own_weight = LoadCase::new(SELF_WEIGHT, LoadKind::Permanent, vec![Load::SelfWeight]);
    let given = model["load_cases"].items().iter().map(|entry| case(entry, columns, problems));
    model["self_weight"].value::<bool>().then_some(own_weight).into_iter().chain(given).collect()
}

pub(super) fn defaults(model: &Entry) -> Vec<DefaultUsed> {
    let cases = model["load_cases"].items().iter();
    let unsaid = |case: &Entry, (key, value): (&str, &str)| {
        let full_key = format!("load_cases.{}.{key}", case["name"].word());
        (!case[key].is_given()).then(|| DefaultUsed::new(full_key, value))
    };
    let variable = cases.filter(|case| case["kind"].word() == "variable");
    let defaults = [("use", "office"), ("pattern", "true")];
    variable.flat_map(|case| defaults.map(|pair| unsaid(case, pair))).flatten().collect()
}

fn case(entry: &Entry, columns: &[Column], problems: &mut Vec<Problem>) -> LoadCase {
    let kind = match entry["kind"].word() {
        "permanent" => LoadKind::Permanent,
        "wind" => LoadKind::Wind,
        _ => LoadKind::Variable,
    };
    if kind != LoadKind::Variable && entry["pattern"].value() {
        problems.push(entry["pattern"].problem(phrase!(
            "only a variable case is placed in patterns",
            "só um caso variável é disposto em vãos alternados"
        )));
    }
    // A load that is refused keeps its place, so that later ones are still found by number.
    let load = |entry| load(entry, columns, problems).unwrap_or(Load::Area(0.0));
    let listed = entry["loads"].items();
    let loads = listed.iter().map(load).chain(listed.iter().filter_map(moment)).collect();
    let usual = LoadCase::new(entry["name"].word(), kind, loads);
    LoadCase {
        occupancy: match entry["use"].word() {
            "residential" | "roof" => Occupancy::Residential,
            "storage" | "garage" | "heavy-garage" => Occupancy::Storage,
            _ => Occupancy::Office,
        },
        activity: match entry["use"].word() {
            "roof" => Activity::Roof,
            "garage" => Activity::Cars,
            "heavy-garage" => Activity::Lorries,
            _ => Activity::Floor,
        },
        pattern: entry["pattern"].optional().unwrap_or(usual.pattern),
        applied_at: entry["applied_at"].optional(),
        ..usual
    }
}

fn load(entry: &Entry, columns: &[Column], problems: &mut Vec<Problem>) -> Option<Load> {
    if entry.is_wrong() {
        return None;
    }
    let Some(sort) = entry.one_of(&COMPANIONS.map(|(sort, _)| sort), problems) else {
        problems.push(entry.problem(phrase!(
            "a load needs `area`, `line`, `point` or `column`",
            "uma carga precisa de `area`, `line`, `point` ou `column`"
        )));
        return None;
    };
    let fits = |key: &str| {
        COMPANIONS.iter().any(|(owner, keys)| entry[*owner].is_given() && keys.contains(&key))
    };
    let mut named = Vec::new();
    for (owner, keys) in COMPANIONS.into_iter().filter(|&(owner, _)| !entry[owner].is_given()) {
        for &key in keys.iter().filter(|&&key| entry[key].is_given() && !fits(key)) {
            if !named.contains(&key) {
                problems.push(entry[key].problem(phrase!(
                    "it goes with `{owner}`, not `{sort}`",
                    "isto acompanha `{owner}`, e não `{sort}`"
                )));
                named.push(key);
            }
        }
    }
    Some(match (sort, entry["over"].optional()) {
        ("area", None) => Load::Area(entry[sort].value()),
        ("area", Some(over)) => Load::Patch { pressure: entry[sort].value(), over },
        ("line", _) => {
            entry.require(&["from", "to"], phrase!("a line load", "uma carga linear"), problems);
            let from = entry["from"].value();
            let to = entry["to"].value();
            Load::Line { intensity: entry[sort].value(), from, to }
        }
        ("point", _) => {
            entry.require(&["at"], phrase!("a point load", "uma carga concentrada"), problems);
            let at = entry["at"].value();
            let size = entry["size"].optional();
            Load::Point { force: entry[sort].value(), at, size }
        }
        _ => {
            let [n, mx, my] = ["n", "mx", "my"].map(|key| entry[key].optional().unwrap_or(0.0));
            Load::AtColumn { column: columns::find(&entry[sort], columns, problems)?, n, mx, my }
        }
    })
}

/// The moments of a point load that has any.
fn moment(entry: &Entry) -> Option<Load> {
    let [mx, my] = ["mx", "my"].map(|key| entry[key].optional().unwrap_or(0.0));
    let at = entry["at"].optional().filter(|_| entry["point"].is_given() && !entry.is_wrong())?;
    (mx != 0.0 || my != 0.0).then(|| Load::Moment { mx, my, at, size: entry["size"].optional() })
}

pub(super) fn combinations(
    list: &Entry,
    cases: &[LoadCase],
    problems: &mut Vec<Problem>,
) -> Vec<Combination> {
    let combination = |(name, entry): (String, &Entry)| {
        let mut factors = vec![0.0; cases.len()];
        for (case_name, factor) in entry["factors"].pairs() {
            match cases.iter().position(|case| case.name == *case_name) {
                Some(place) => factors[place] = factor.value(),
                None => problems.push(
                    factor
                        .problem(phrase!(
                            "there is no load case `{case_name}`",
                            "não existe o caso de carga `{case_name}`"
                        ))
                        .help(suggest(case_name, cases.iter().map(|case| case.name.as_str()))),
                ),
            }
        }
        let state = match entry["state"].word() {
            "rare" => LimitState::Rare,
            "frequent" => LimitState::Frequent,
            "quasi-permanent" => LimitState::QuasiPermanent,
            _ => LimitState::Ultimate,
        };
        Combination::new(name, state, factors)
    };
    named(list, "combination ").map(combination).collect()
}
