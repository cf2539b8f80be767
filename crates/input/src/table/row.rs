//! A row of cells, and what it is likely to be: data, units, a remark or a total.

use std::sync::Arc;

use base::{Phrase, phrase};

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
    pub(super) cells: Arc<[Cell]>,
    pub(super) sheet: Option<Arc<str>>,
}

#[derive(Debug, Clone, Default, PartialEq)]
pub(super) struct Cell {
    pub text: Box<str>,
    pub content: Content,
    /// The one that its number format shows.
    pub unit: Option<Arc<String>>,
    /// Whether it repeats the first cell of a merged area.
    pub is_copy: bool,
}

#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(super) enum Content {
    #[default]
    Text,
    /// A spreadsheet's number, whose text has a decimal point whatever its neighbours have.
    Number,
    /// A formula whose value the file does not hold.
    Unsaved,
}

impl Cell {
    pub fn of_text(text: &str) -> Self {
        let text =
            text.trim_matches(|c: char| c.is_whitespace() || matches!(c, '\u{200b}' | '\u{feff}'));
        // Spreadsheets keep a text from being a formula with `'`, and from being a number with `="…"`.
        let guarded = text.strip_prefix('\'').filter(|rest| rest.starts_with(['=', '+', '-', '@']));
        let quoted =
            text.strip_prefix("=\"").or(text.strip_prefix('"')).and_then(|t| t.strip_suffix('"'));
        Self { text: guarded.or(quoted).unwrap_or(text).into(), ..Self::default() }
    }

    pub fn holds_a_number(&self) -> bool {
        let is_unit = |unit: &str| unit.is_empty() || Dimension::any_has(unit);
        self.content != Content::Text
            || split_number(&self.text, DecimalMark::Point).is_ok_and(|(_, unit)| is_unit(unit))
    }
}

impl Row {
    /// The line of a text file or the row of a sheet, from 1.
    pub fn line(&self) -> usize {
        self.line
    }

    /// Its sheet, in a workbook that has several.
    pub fn sheet(&self) -> Option<&str> {
        self.sheet.as_deref()
    }

    /// Its line, and its sheet if there are several.
    pub fn place(&self) -> Phrase {
        let line = self.line;
        match self.sheet() {
            Some(sheet) => phrase!("line {line} of `{sheet}`", "a linha {line} de `{sheet}`"),
            None => phrase!("line {line} of the table", "a linha {line} da tabela"),
        }
    }

    /// A cell's text, trimmed. Empty when the row ends before it.
    pub fn text(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", |cell| &cell.text)
    }

    /// A problem that quotes this row.
    pub fn problem(&self, message: impl Into<Phrase>) -> Problem {
        let texts: Vec<&str> = self.texts().collect();
        let after = shortened(&texts.join(" | "), 140);
        let quote = Quote { before: String::new(), marked: String::new(), after };
        Problem::new(message).at_line(self.line).quoted(quote).on_sheet(self.sheet())
    }

    pub(super) fn texts(&self) -> impl Iterator<Item = &str> {
        self.cells.iter().map(|cell| &*cell.text)
    }

    /// The texts of the cells that hold something.
    pub fn filled(&self) -> impl Iterator<Item = &str> {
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
        let unit = |cell: &Cell| {
            let text = if cell.is_copy { "" } else { &cell.text };
            let unit = text.trim_matches(['(', ')', '[', ']', ' ']);
            let is_none = BLANKS.iter().chain(&NO_UNITS).any(|no| no.eq_ignore_ascii_case(unit));
            (!is_none).then(|| unit.to_owned())
        };
        let units: Vec<Option<String>> = self.cells.iter().map(unit).collect();
        let given = || units.iter().flatten();
        let known = given().filter(|unit| Dimension::any_has(unit)).count();
        let has_number = given().any(|unit| split_number(unit, DecimalMark::Point).is_ok());
        (known > 0 && 2 * known >= given().count() && !has_number).then_some(units)
    }
}
