//! Which column of a table holds what.

use base::phrase;
use input::{Dimension, Heading, InputError, Problem, Table, suggest};

use crate::fields::FIELDS;
use crate::mapping::Mapping;

pub(crate) fn is_known(heading: &Heading, mapping: &Mapping) -> bool {
    let mapped = mapping.section("columns").map(|(_, heading)| heading);
    FIELDS.iter().copied().flatten().copied().chain(mapped).any(|name| heading.is(name))
}

/// Whether a sheet says where its rows are, and gives a value to compare.
pub(crate) fn suffice(headings: &[Heading]) -> bool {
    let has = |fields: &[&str]| {
        let names = FIELDS.iter().filter(|names| fields.contains(&names[0])).copied().flatten();
        names.into_iter().any(|name| headings.iter().any(|heading| heading.is(name)))
    };
    has(&["name", "x"]) && has(&["n", "mx", "my", "w", "mxx", "myy"])
}

/// The column of each field that the table has.
pub(crate) struct Columns(pub Vec<(&'static str, usize)>);

impl Columns {
    pub fn get(&self, field: &str) -> Option<usize> {
        self.0.iter().find(|(name, _)| *name == field).map(|(_, column)| *column)
    }

    /// Also gives the table's headings the mapping's units.
    pub fn find(table: &mut Table, mapping: &Mapping) -> Result<Self, InputError> {
        let mut found = Vec::new();
        let mut problems = Vec::new();
        for names in FIELDS {
            let field = names[0];
            let column = match mapping.get("columns", field) {
                Some(heading) => column_named(table, heading)
                    .map(Some)
                    .map_err(|problem| problem.at_key(format!("columns.{field}"))),
                None => table.find(names).map_err(|problem| {
                    problem.help(phrase!(
                        "give its number, from 1, as `columns.{field}` in a --map file",
                        "dê o seu número, a partir de 1, em `columns.{field}`, num arquivo --map"
                    ))
                }),
            };
            let column = column.unwrap_or_else(|problem| {
                problems.push(problem);
                None
            });
            let Some(column) = column else { continue };
            let heading = &mut table.headings[column];
            heading.unit = mapping.get("units", field).map(str::to_owned).or(heading.unit.take());
            found.extend(by_unit(field, heading).map(|field| (field, column)));
        }
        let columns = Self(found);
        let has = |fields: &[&str]| fields.iter().any(|field| columns.get(field).is_some());
        let help = phrase!(
            "the plainest table has the headings column,case,n_kn,mx_knm,my_knm; name others in a --map file",
            "a tabela mais simples tem os cabeçalhos column,case,n_kn,mx_knm,my_knm; indique outros num arquivo --map"
        );
        if problems.is_empty() && !has(&["n", "mx", "my", "w", "mxx", "myy"]) {
            problems.push(
                Problem::new(phrase!(
                    "no column holds a reaction, a moment or a deflection",
                    "nenhuma coluna traz reação, momento ou flecha"
                ))
                .help(help),
            );
        }
        table.refuse(problems).map(|()| columns)
    }
}

/// What a heading's unit makes of it: `Mx` for each metre is a slab's moment, and `RZ` in radians
/// is a rotation and not a reaction.
fn by_unit(field: &'static str, heading: &Heading) -> Option<&'static str> {
    let is = |dimension: Dimension| {
        heading.unit.as_deref().and_then(|unit| dimension.factor(unit)).is_some()
    };
    match field {
        "mx" if is(Dimension::MomentPerWidth) => Some("mxx"),
        "my" if is(Dimension::MomentPerWidth) => Some("myy"),
        "n" if is(Dimension::Angle) => None,
        field => Some(field),
    }
}

/// By its heading, or by its number from 1.
pub(crate) fn column_named(table: &Table, heading: &str) -> Result<usize, Problem> {
    let numbered =
        heading.parse::<usize>().ok().filter(|number| (1..=table.headings.len()).contains(number));
    let exact = || table.headings.iter().position(|own| own.text == heading);
    let found = match numbered.map(|number| number - 1).or_else(exact) {
        Some(column) => Some(column),
        None => table.find(&[heading])?,
    };
    found.ok_or_else(|| {
        let help = suggest(heading, table.headings.iter().map(|heading| heading.text.as_str()));
        Problem::new(phrase!(
            "no column is headed `{heading}`",
            "nenhuma coluna tem o cabeçalho `{heading}`"
        ))
        .help(help)
    })
}
