//! A table's rows as named values.

use std::collections::HashMap;
use std::path::Path;

use base::{Point, phrase};
use input::measures::{COORDINATE, FORCE, MOMENT};
use input::{Account, Book, InputError, Measure, Problem, Table, TableOptions, plain_name};

use crate::convention::Values;
use crate::headings::Columns;
use crate::mapping::{Mapping, SLAB_MOMENT, same};
use crate::{Options, Quantity, headings};

/// A wrong unit is for the diagnosis to find, so the ranges are wide.
const MEASURES: [Measure; 6] = [
    FORCE.within(-1e9, 1e9),
    MOMENT.within(-1e9, 1e9),
    MOMENT.within(-1e9, 1e9),
    COORDINATE.within(-1e4, 1e4),
    SLAB_MOMENT,
    SLAB_MOMENT,
];

#[derive(Debug, Clone)]
pub(crate) struct Row {
    pub line: usize,
    pub sheet: Option<String>,
    pub name: String,
    pub case: String,
    /// In the model's coordinates.
    pub at: Option<Point>,
    /// A maximum or minimum over several cases, whose values are not concurrent.
    pub is_envelope: bool,
    pub values: Values,
}

/// The rows of every sheet that holds such a table.
pub(crate) fn read(
    path: &Path,
    options: &Options,
    mapping: &Mapping,
) -> Result<(Vec<Row>, Account), InputError> {
    let mut choice = TableOptions::default();
    choice.sheets.clone_from(&options.sheets);
    choice.encoding.clone_from(&options.encoding);
    let is_known = |heading: &_| headings::is_known(heading, mapping);
    let mut book = Book::open(path, &choice, &is_known)?;
    let tables = book.tables(&is_known, &headings::suffice)?;
    let mut account = book.account();
    let sheets_are_cases = tables.len() > 1;
    let mut rows = Vec::new();
    for table in tables {
        let sheet = table.sheet.clone().filter(|_| sheets_are_cases);
        let mut own = read_table(table, mapping, &mut account)?;
        for row in &mut own {
            row.sheet.clone_from(&sheet);
        }
        rows.append(&mut own);
    }
    name_cases_by_sheet(&mut rows, &mut account);
    account.reading.push(phrase!(
        "signs: as flatslab's, unless swapped or negated by option; n is positive upward and w downward",
        "sinais: os do flatslab, salvo troca ou inversão por opção; n é positiva para cima e w para baixo"
    ));
    Ok((rows, account))
}

/// Sheets that name no case, and give the same value of the same support, are each a case.
fn name_cases_by_sheet(rows: &mut [Row], account: &mut Account) {
    let mut owners = HashMap::new();
    let is_repeated = rows.iter().filter(|row| row.case.is_empty()).any(|row| {
        let key = (&row.name, row.values.map(|value| value.is_some()));
        *owners.entry(key).or_insert(&row.sheet) != &row.sheet
    });
    if is_repeated {
        for row in rows.iter_mut().filter(|row| row.case.is_empty()) {
            row.case = row.sheet.clone().unwrap_or_default();
        }
        account
            .reading
            .push(phrase!("each sheet is a load case", "cada planilha é um caso de carga"));
    }
}

fn read_table(
    mut table: Table,
    mapping: &Mapping,
    account: &mut Account,
) -> Result<Vec<Row>, InputError> {
    let columns = Columns::find(&mut table, mapping)?;
    let condition = |(heading, value)| Ok((headings::column_named(&table, heading)?, value));
    let conditions: Result<Vec<(usize, &str)>, Problem> =
        mapping.section("where").map(condition).collect();
    let conditions = conditions.map_err(|problem| table.error([problem.at_key("where")]))?;

    let mut rows = Vec::new();
    let mut problems = Vec::new();
    let mut current =
        table.titles.last().and_then(|title| block_name(&table, title)).unwrap_or_default();
    let mut spellings = HashMap::new();
    for source in &table.rows {
        if let Some(name) = block_name(&table, source).filter(|_| columns.get("name").is_none()) {
            current = name;
            continue;
        }
        let mut row = read_row(&table, &columns, source, mapping, &mut problems);
        // A listing names each support on its first row alone, or on a line above its rows.
        if row.name.is_empty() && row.at.is_none() {
            row.name.clone_from(&current);
        }
        current.clone_from(&row.name);
        row.case = spellings.entry(row.case.to_lowercase()).or_insert(row.case).clone();
        let is_wanted = conditions.iter().all(|&(column, value)| same(source.text(column), value));
        let is_ignored = same(mapping.case(&row.case), "ignore");
        if is_wanted
            && !is_ignored
            && !is_total(&row.name)
            && row.values.iter().any(Option::is_some)
        {
            rows.push(row);
        }
    }
    if problems.is_empty()
        && !rows.is_empty()
        && rows.iter().all(|row| row.name.is_empty() && row.at.is_none())
    {
        problems.push(
            Problem::new(phrase!(
                "no column says which support or point a row is of",
                "nenhuma coluna diz de que apoio ou ponto é cada linha"
            ))
            .help(phrase!(
                "add a column `name`, or `x` and `y`",
                "acrescente uma coluna `name`, ou `x` e `y`"
            )),
        );
    }
    table.refuse(problems)?;
    account_for(&table, &columns, account);
    Ok(rows)
}

fn read_row(
    table: &Table,
    columns: &Columns,
    row: &input::Row,
    mapping: &Mapping,
    problems: &mut Vec<Problem>,
) -> Row {
    let text = |field: &str| columns.get(field).map_or("", |column| row.text(column));
    let mut number = |field: &str, measure: Measure| {
        table
            .quantity(row, columns.get(field)?, measure)
            .map_err(|problem| problems.push(problem))
            .ok()?
    };
    let mut values: Values =
        std::array::from_fn(|place| number(Quantity::ALL[place].name(), MEASURES[place]));
    values[Quantity::W as usize] = values[Quantity::W as usize].map(|metres| metres * 1e3);
    let at = number("x", COORDINATE)
        .zip(number("y", COORDINATE))
        .map(|at| Point::from(at) - mapping.origin);

    // Robot prints `node/ case` in one cell, with `(C)` after a combination.
    let is_joined = columns
        .get("name")
        .is_some_and(|column| table.headings[column].name.ends_with("node_case"));
    let (name, numbered) =
        text("name").rsplit_once('/').filter(|_| is_joined).unwrap_or((text("name"), ""));
    let name = if is_joined { name.rsplit('/').next().unwrap_or(name) } else { name };
    let case = if text("case").is_empty() {
        numbered.trim().trim_end_matches("(C)")
    } else {
        text("case")
    };
    Row {
        line: row.line(),
        sheet: None,
        name: name.trim().to_owned(),
        case: case.trim().to_owned(),
        at,
        is_envelope: ["max", "min"].iter().any(|step| same(text("step"), step)),
        values,
    }
}

/// The support that a line such as Eberick's `Fundação B1` opens a block for.
fn block_name(table: &Table, row: &input::Row) -> Option<String> {
    let mut filled =
        (0..table.headings.len()).map(|column| row.text(column)).filter(|text| !text.is_empty());
    let (word, name) = filled.next().filter(|_| filled.next().is_none())?.split_once(' ')?;
    ["fundacao", "pilar", "soporte", "column"]
        .contains(&plain_name(word).as_str())
        .then(|| name.trim().to_owned())
}

fn is_total(name: &str) -> bool {
    let name = plain_name(name);
    ["total", "totais", "sum", "soma", "suma", "somatorio", "sumatorio"]
        .contains(&name.split('_').next().unwrap_or_default())
}

fn account_for(table: &Table, columns: &Columns, account: &mut Account) {
    let measure = |field: &str| {
        let place = Quantity::ALL.iter().position(|quantity| quantity.name() == field);
        place.map(|place| MEASURES[place]).or(["x", "y"].contains(&field).then_some(COORDINATE))
    };
    let taken: Vec<_> =
        columns.0.iter().map(|&(field, column)| (field, column, measure(field))).collect();
    for &(_, column, measure) in taken.iter().filter(|(field, ..)| !["x", "y"].contains(field)) {
        let text = &table.headings[column].text;
        let assumed = measure.and_then(|measure| table.assumed_unit(column, measure));
        account.warnings.extend(assumed.map(|unit| {
            phrase!(
                "`{text}` has no unit, so a bare number is in {unit}",
                "`{text}` não tem unidade; um número sem unidade está em {unit}"
            )
        }));
    }
    account.add(table, &taken);
}
