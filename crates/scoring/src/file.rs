//! The user's own tests, on one sheet or several.

use std::collections::HashMap;
use std::path::Path;

use base::phrase;
use input::{Account, Book, InputError, Row, TableOptions, shortened};

use crate::Options;
use crate::fields::{Mapping, measure};
use crate::reading::Dataset;

/// A dataset for each sheet of tests.
pub(crate) fn datasets(
    path: &Path,
    mapping: &Mapping,
    options: &Options,
) -> Result<(Vec<Dataset>, Account), InputError> {
    let mut choice = TableOptions::default();
    choice.sheets.clone_from(&options.sheets);
    choice.encoding.clone_from(&options.encoding);
    let is_known = |heading: &_| mapping.knows(heading);
    let mut book = Book::open(path, &choice, &is_known)?;
    // A sheet of tests shares most of its headings with the others.
    let tables = book.tables(&is_known, &|_| false)?;
    let mut account = book.account();
    let file = path.file_stem().unwrap_or_default().to_string_lossy().into_owned();
    let are_several = tables.len() > 1;
    let mut seen = Specimens::default();
    let mut datasets = Vec::new();
    for table in tables {
        let (with_units, columns) = mapping.apply(&table)?;
        let taken: Vec<_> =
            columns.iter().map(|&(field, column)| (field, column, measure(field))).collect();
        account.add(&with_units, &taken);
        table
            .refuse(table.rows.iter().filter_map(|row| seen.add(row, &columns).err()).collect())?;
        let name = table.sheet.clone().filter(|_| are_several).unwrap_or_else(|| file.clone());
        datasets.push(Dataset { name, credit: "", aggregate_size: None, table });
    }
    let names = shortened(&seen.namesakes.join(", "), 200);
    account.warnings.extend((!names.is_empty()).then(|| phrase!(
        "{names}: an earlier row of the series has the same name and other values; both are scored",
        "{names}: uma linha anterior da série tem o mesmo nome e outros valores; as duas foram avaliadas"
    )));
    Ok((datasets, account))
}

/// The rows so far, by name and series.
#[derive(Default)]
struct Specimens {
    rows: HashMap<[String; 2], Vec<(Vec<String>, Row)>>,
    namesakes: Vec<String>,
}

impl Specimens {
    /// A test that is listed twice would weigh double in every statistic.
    fn add(&mut self, row: &Row, columns: &[(&str, usize)]) -> Result<(), input::Problem> {
        let text = |field: &str| {
            let column = columns.iter().find(|(own, _)| *own == field);
            column.map_or("", |&(_, column)| row.text(column))
        };
        let name = text("specimen");
        if name.is_empty() {
            return Ok(());
        }
        let values: Vec<String> =
            columns.iter().map(|&(_, column)| row.text(column).to_owned()).collect();
        let earlier = self.rows.entry([name, text("series")].map(str::to_lowercase)).or_default();
        if let Some(place) =
            earlier.iter().find(|(own, _)| *own == values).map(|(_, row)| row.place())
        {
            let problem = row.problem(phrase!(
                "{name} is listed twice: an earlier row, {place}, is the same",
                "{name} aparece duas vezes: {place} é igual"; place
            ));
            return Err(problem.help(phrase!("remove one", "apague uma")));
        }
        if earlier.iter().any(|(_, other)| other.sheet() == row.sheet()) {
            self.namesakes.push(name.to_owned());
        }
        earlier.push((values, row.clone()));
        Ok(())
    }
}
