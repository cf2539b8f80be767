//! Prices, and the bounds of the search for the cheapest floor.

use base::{Phrase, Stress};
use input::measures::{BAR, CONCRETE_STRENGTH, COORDINATE, NUMBER, THICKNESS};
use input::{Document, Entry, FORMAT, Key, Kind, Measure, Problem};

use super::reinforcement::EXTRA;
use crate::{PriceList, Rates, SearchBounds};

const RATE: Kind = Kind::Quantity(NUMBER.within(0.0, 1e9));
const RATE_BY_SORT: Kind = Kind::Either(&[RATE, Kind::Map(&RATE)]);

const RATES: Kind = Kind::Record(&[
    Key::required(
        "concrete",
        RATE_BY_SORT,
        "The rate for a m3, or one for each class: {C30: 270}.",
    ),
    Key::required("steel", RATE_BY_SORT, "The rate for a kg, or one for each diameter: {10: 4.5}."),
    Key::optional("studs", RATE, "The rate for a kg; that of bars when not given."),
    Key::defaulted("formwork", RATE, "0", "The rate for a m2."),
]);

const PRICES: &[Key] = &[
    FORMAT,
    Key::optional("currency", Kind::Text, "What costs are in, such as R$."),
    Key::optional("source", Kind::Text, "Where and when the figures come from."),
    Key::optional("cost", RATES, "What each material costs."),
    Key::optional("carbon", RATES, "What each material emits, in kg of CO2 equivalent."),
];

pub(super) const PRICES_OR_FILE: Kind = Kind::Either(&[Kind::Text, Kind::Record(PRICES)]);

pub(super) const BOUNDS: &[Key] = &[
    Key::optional("thickness", Kind::Series(THICKNESS), "The slab's thicknesses."),
    Key::optional("fck", Kind::Series(CONCRETE_STRENGTH), "The concrete's strengths."),
    Key::optional(
        "column_growth",
        Kind::Series(COORDINATE.within(-1.0, 2.0)),
        "What is added to every column's sides.",
    ),
    Key::optional(
        "drop_depth",
        Kind::Series(COORDINATE.within(0.0, 1.0)),
        "How far drop panels reach below the slab; 0 is none.",
    ),
    Key::optional(
        "drop_size",
        Kind::Quantity(COORDINATE.within(0.2, 15.0)),
        "Their side; a third of the span when not given.",
    ),
    Key::defaulted("camber", Kind::Flag, "false", "Whether camber may be used."),
    Key::optional("extra_top", Kind::Series(EXTRA), "Shares of extra top steel."),
    Key::optional("extra_bottom", Kind::Series(EXTRA), "Shares of extra bottom steel."),
];

pub(super) fn prices(
    model: &Document,
    entry: &Entry,
    problems: &mut Vec<Problem>,
) -> Option<PriceList> {
    let Some(path) = model.file_at("prices") else {
        return entry.is_given().then(|| price_list(entry, problems));
    };
    let list = Document::open(path).and_then(|file| {
        let (list, mut found) = file.check(PRICES);
        let list = price_list(&list, &mut found);
        file.refuse(found).map(|()| list)
    });
    list.map_err(|error| {
        problems.extend(error.problems.iter().map(|problem| {
            let alone = input::InputError::new(&error.file, [problem.clone()]);
            entry.problem(Phrase::worded(|language| {
                alone.text(language).lines().next().unwrap_or_default().to_owned()
            }))
        }));
    })
    .ok()
}

fn price_list(entry: &Entry, problems: &mut Vec<Problem>) -> PriceList {
    let mut rates = |entry: &Entry| {
        entry.is_given().then(|| Rates {
            concrete: by_sort(&entry["concrete"], CONCRETE_STRENGTH, problems)
                .into_iter()
                .map(|(fck, rate)| (fck.map(Stress::from_kpa), rate))
                .collect(),
            steel: by_sort(&entry["steel"], BAR, problems),
            studs: entry["studs"].optional(),
            formwork: entry["formwork"].value(),
        })
    };
    PriceList {
        currency: entry["currency"].value(),
        source: entry["source"].value(),
        cost: rates(&entry["cost"]),
        carbon: rates(&entry["carbon"]),
    }
}

/// One rate for all, or a rate for each class or diameter, where `other` stands for the rest.
fn by_sort(entry: &Entry, sort: Measure, problems: &mut Vec<Problem>) -> Vec<(Option<f64>, f64)> {
    let mut rates: Vec<_> = entry.optional().map(|rate| (None, rate)).into_iter().collect();
    for (name, rate) in entry.pairs() {
        match sort.parse(name) {
            _ if name.eq_ignore_ascii_case("other") => rates.push((None, rate.value())),
            Ok(sort) => rates.push((Some(sort), rate.value())),
            Err(problem) => problems.push(rate.problem(problem.in_full())),
        }
    }
    rates
}

pub(super) fn bounds(entry: &Entry) -> SearchBounds {
    SearchBounds {
        thickness: entry["thickness"].value(),
        fck: entry["fck"].value::<Vec<f64>>().into_iter().map(Stress::from_kpa).collect(),
        column_growth: entry["column_growth"].value(),
        drop_depth: entry["drop_depth"].value(),
        drop_size: entry["drop_size"].optional(),
        camber: entry["camber"].value(),
        extra_top: entry["extra_top"].value(),
        extra_bottom: entry["extra_bottom"].value(),
    }
}
