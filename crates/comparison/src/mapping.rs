//! The mapping file: how to read a table, and how to judge it.

use base::{Point, phrase};
use input::measures::{COORDINATE, FORCE, MOMENT, SHARE};
use input::{Dimension, Document, Entry, FORMAT, InputError, Key, Kind, Measure, suggest};

use crate::convention::Convention;
use crate::fields::FIELDS;
use crate::{Options, Quantity};

pub(crate) const SLAB_MOMENT: Measure =
    Measure::new(Dimension::MomentPerWidth, "kN.m/m", -1e6, 1e6);
const WORDS: Kind = Kind::Map(&Kind::Text);

const FLOORS: &[Key] = &[
    Key::defaulted("force", Kind::Quantity(FORCE.within(0.0, 1e4)), "1 kN", "For reactions."),
    Key::defaulted(
        "moment",
        Kind::Quantity(MOMENT.within(0.0, 1e4)),
        "2 kN.m",
        "For column moments.",
    ),
    Key::defaulted(
        "deflection",
        Kind::Quantity(COORDINATE.within(0.0, 0.05)),
        "0.1 mm",
        "For deflections.",
    ),
    Key::defaulted(
        "slab_moment",
        Kind::Quantity(SLAB_MOMENT.within(0.0, 1e3)),
        "1 kN.m/m",
        "For slab moments.",
    ),
];

const KEYS: &[Key] = &[
    FORMAT,
    Key::optional(
        "columns",
        WORDS,
        "The heading, or the column's number from 1, that holds each field.",
    ),
    Key::optional("units", WORDS, "A field's unit, where the table gives none."),
    Key::optional(
        "where",
        WORDS,
        "Only the rows that have these values under these headings are read.",
    ),
    Key::optional("names", WORDS, "Our name for each of the table's."),
    Key::optional("cases", WORDS, "What each of the table's cases is: a sum of ours, or `ignore`."),
    Key::optional(
        "origin",
        Kind::Point,
        "Where the model's origin lies in the table's coordinates.",
    ),
    Key::defaulted(
        "reach",
        Kind::Quantity(COORDINATE.within(0.0, 5.0)),
        "0.5 m",
        "How far from a column a position may lie.",
    ),
    Key::defaulted(
        "swap_moments",
        Kind::Flag,
        "false",
        "The table's Mx is our my, and its My our mx.",
    ),
    Key::defaulted("swap_slab_moments", Kind::Flag, "false", "The same for slab moments."),
    Key::optional(
        "negate",
        Kind::List(&Kind::Choice(&["n", "mx", "my", "w", "mxx", "myy"])),
        "What changes sign, after any swap.",
    ),
    Key::defaulted(
        "tolerance",
        Kind::Quantity(SHARE),
        "5 %",
        "The difference allowed, as a share of the table's value.",
    ),
    Key::section("floors", FLOORS, "The differences that are always allowed."),
    Key::defaulted(
        "allow_unmatched",
        Kind::Flag,
        "false",
        "Pass although some rows match nothing.",
    ),
];

pub(crate) struct Mapping {
    file: Entry,
    cases: Vec<(String, String)>,
    pub convention: Convention,
    pub tolerance: f64,
    pub origin: Point,
    pub reach: f64,
    pub allow_unmatched: bool,
}

impl Mapping {
    pub fn read(options: &Options) -> Result<Self, InputError> {
        let source = options
            .mapping
            .as_ref()
            .map_or_else(|| Document::parse("options", "format: 1"), Document::open)?;
        let source = source.with(&options.settings)?;
        let (file, mut problems) = source.check(KEYS);
        let known = || FIELDS.iter().map(|names| names[0]);
        for (field, value) in file["columns"].pairs().iter().chain(file["units"].pairs()) {
            if !known().any(|name| name.eq_ignore_ascii_case(field)) {
                problems.push(
                    value
                        .problem(phrase!(
                            "there is no field `{field}`",
                            "não existe o campo `{field}`"
                        ))
                        .help(suggest(field, known())),
                );
            }
        }
        source.refuse(problems)?;
        let is_negated = |place: usize| {
            file["negate"].items().iter().any(|item| item.word() == Quantity::ALL[place].name())
        };
        Ok(Self {
            convention: Convention {
                swap_moments: file["swap_moments"].value(),
                swap_slab_moments: file["swap_slab_moments"].value(),
                negated: std::array::from_fn(is_negated),
            },
            tolerance: file["tolerance"].value(),
            origin: file["origin"].optional().unwrap_or_default(),
            reach: file["reach"].value(),
            allow_unmatched: file["allow_unmatched"].value(),
            cases: options.cases.clone(),
            file,
        })
    }

    /// The pairs of one of the file's maps.
    pub fn section(&self, section: &str) -> impl Iterator<Item = (&str, &str)> {
        self.file[section].pairs().iter().map(|(key, value)| (key.as_str(), value.word()))
    }

    /// What the user says that a case of the table is, or else its own name.
    pub fn case<'a>(&'a self, name: &'a str) -> &'a str {
        let given = self.cases.iter().find(|(own, _)| same(own, name)).map(|(_, sum)| sum.as_str());
        given.or_else(|| self.get("cases", name)).unwrap_or(name)
    }

    pub fn get(&self, section: &str, key: &str) -> Option<&str> {
        self.section(section).find(|(own, _)| same(own, key)).map(|(_, value)| value)
    }

    /// In the quantity's unit.
    pub fn floor(&self, quantity: Quantity) -> f64 {
        let floor = |key: &str| self.file["floors"][key].value::<f64>();
        match quantity {
            Quantity::N => floor("force"),
            Quantity::Mx | Quantity::My => floor("moment"),
            Quantity::W => 1e3 * floor("deflection"),
            Quantity::Mxx | Quantity::Myy => floor("slab_moment"),
        }
    }
}

/// Whether two names are the same, in any case.
pub(crate) fn same(a: &str, b: &str) -> bool {
    a.trim().chars().flat_map(char::to_lowercase).eq(b.trim().chars().flat_map(char::to_lowercase))
}
