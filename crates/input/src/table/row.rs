//! A row of cells, and what it is likely to be: data, units, a remark or a total.

use crate::number::{DecimalMark, split_number};
use crate::problem::{Quote, shortened};
use crate::{Dimension, Problem};

/// What stands for no value in a cell, or for no unit in a row of units.
pub(super) const BLANKS: [&str; 8] = ["", "-", "--", "–", "—", "n/a", "na", "null"];

const TOTALS: [&str; 5] = ["total", "totals", "totais", "sum", "soma"];
const NO_UNITS: [&str; 7] = ["text", "unitless", "yes/no", "unit", "units", "unidade", "unidades"];

/// One line of a table, its cells as texts. [`Table::quantity`](crate::Table::quantity) reads
/// numbers.
#[derive(Debug, Clone)]
pub struct Row {
    pub(super) line: usize,
    pub(super) cells: Vec<Cell>,
}

#[derive(Debug, Clone, Default, PartialEq)]
pub(super) struct Cell {
    pub(super) text: Box<str>,
    /// A spreadsheet's number, whose text has a decimal point whatever its neighbours have.
    pub(super) is_number: bool,
}

impl Row {
    /// The line of a text file or the row of a sheet, from 1.
    pub fn line(&self) -> usize {
        self.line
    }

    /// A cell's text, trimmed. Empty when the row ends before it.
    pub fn text(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", |cell| &cell.text)
    }

    /// A problem that quotes this row.
    pub fn problem(&self, message: impl Into<String>) -> Problem {
        let texts: Vec<&str> = self.texts().collect();
        let after = shortened(&texts.join(" | "), 140);
        let quote = Quote { before: String::new(), marked: String::new(), after };
        Problem { line: Some(self.line), quote: Some(quote.into()), ..Problem::new(message) }
    }

    pub(super) fn texts(&self) -> impl Iterator<Item = &str> {
        self.cells.iter().map(|cell| &*cell.text)
    }

    pub(super) fn filled(&self) -> impl Iterator<Item = &str> {
        self.texts().filter(|text| !text.is_empty())
    }

    pub(super) fn is_remark(&self) -> bool {
        let is_sentence = |text: &str| text.split(' ').count() > 2 || text.contains([':', '`']);
        self.text(0).starts_with("# ")
            || self.filled().count() == 1 && self.filled().all(is_sentence)
    }

    pub(super) fn is_total(&self) -> bool {
        let first = self.filled().next().unwrap_or_default().trim_end_matches(':');
        TOTALS.iter().any(|word| word.eq_ignore_ascii_case(first))
    }

    pub(super) fn units(&self) -> Option<Vec<Option<String>>> {
        let unit = |text: &str| {
            let unit = text.trim_matches(['(', ')', '[', ']', ' ']);
            let is_none = BLANKS.iter().chain(&NO_UNITS).any(|no| no.eq_ignore_ascii_case(unit));
            (!is_none).then(|| unit.to_owned())
        };
        let units: Vec<Option<String>> = self.texts().map(unit).collect();
        let given = || units.iter().flatten();
        let known = given().filter(|unit| Dimension::any_has(unit)).count();
        let has_number = given().any(|unit| split_number(unit, DecimalMark::Point).is_ok());
        (known > 0 && 2 * known >= given().count() && !has_number).then_some(units)
    }
}
