//! What was taken from a file of tables, in words.

use base::{Phrase, phrase};

use super::Table;
use super::row::Content;
use crate::number::{DecimalMark, split_number, two_readings};
use crate::{Measure, short};

/// How a file was read.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Account {
    /// The sheets, columns, units and signs that were taken.
    pub reading: Vec<Phrase>,
    /// What the reader should confirm.
    pub warnings: Vec<Phrase>,
}

/// A field, the column that it was read from, and its measure if it is a number.
pub type Taken<'a> = (&'a str, usize, Option<Measure>);

impl Account {
    /// Adds a table's columns with their units, its remarks, and its doubtful numbers.
    pub fn add(&mut self, table: &Table, taken: &[Taken<'_>]) {
        let column = |&(field, column, measure): &Taken<'_>| {
            let heading = &table.headings[column].text;
            let named = Phrase::verbatim(format!("{field} = `{heading}`"));
            let unit = measure.and_then(|measure| table.unit_told(column, measure));
            unit.map_or(named.clone(), |unit| named.join(" ", &unit))
        };
        let lead = match &table.sheet {
            Some(sheet) => phrase!("columns of `{sheet}`", "colunas de `{sheet}`"),
            None => phrase!("columns", "colunas"),
        };
        self.reading.push(lead.join(": ", &Phrase::listed(taken.iter().map(column), "; ")));
        let numbers = taken.iter().filter(|(.., measure)| measure.is_some());
        self.warnings.extend(numbers.filter_map(|&(_, column, _)| table.doubt(column)));
        for place in table.remarks.iter().map(|row| row.place()) {
            self.warnings.push(phrase!(
                "{place} is taken as a remark",
                "{place} foi tomada como comentário"; place
            ));
        }
    }
}

impl Table {
    /// The usual unit of `measure`, if some number in the column falls back on it.
    pub fn assumed_unit(&self, column: usize, measure: Measure) -> Option<&'static str> {
        let mut cells = self.rows.iter().filter_map(|row| row.cells.get(column));
        let is_bare =
            |text| split_number(text, DecimalMark::Point).is_ok_and(|(_, unit)| unit.is_empty());
        let is_unsaid = self.headings.get(column)?.unit.is_none()
            && self.units.titled(measure.dimension()).is_empty()
            && cells.any(|cell| cell.unit.is_none() && is_bare(&cell.text));
        is_unsaid.then(|| measure.unit())
    }

    /// The unit of a column's numbers, and what gave it.
    fn unit_told(&self, column: usize, measure: Measure) -> Option<Phrase> {
        let mut cells = self.rows.iter().filter_map(|row| row.cells.get(column));
        let first = cells.find(|cell| !cell.text.is_empty())?;
        let typed = split_number(&first.text, DecimalMark::Point).map_or("", |(_, unit)| unit);
        let titled = self.units.titled(measure.dimension()).join(" | ");
        let usual = measure.unit();
        Some(match (&self.headings[column].unit, &first.unit) {
            _ if !typed.is_empty() => phrase!("in each cell's unit", "na unidade de cada célula"),
            (_, Some(unit)) => {
                phrase!("in {unit}, by the cells' format", "em {unit}, pelo formato das células")
            }
            (Some(unit), None) => phrase!("in {unit}", "em {unit}"),
            _ if !titled.is_empty() => {
                phrase!("in {titled}, by the title", "em {titled}, pelo título")
            }
            _ if usual.is_empty() => return None,
            _ => phrase!("in {usual}, by default", "em {usual}, por padrão"),
        })
    }

    /// A number such as `1.950` that only other columns explain, where marks are not dictated.
    fn doubt(&self, column: usize) -> Option<Phrase> {
        let own = self.marks[column];
        if own.is_proved || self.is_comma_separated {
            return None;
        }
        let cells = self.rows.iter().filter_map(|row| row.cells.get(column));
        let mut typed = cells.filter(|cell| cell.content == Content::Text);
        let text = &typed.find(|cell| two_readings(&cell.text).is_some())?.text;
        let number = short(split_number(text, own.mark).ok()?.0);
        let heading = &self.headings[column].text;
        Some(phrase!(
            "`{text}` under `{heading}` is read as {number}, by the decimal mark of the other columns",
            "`{text}`, em `{heading}`, foi lido como {number}, pelo separador decimal das outras colunas"
        ))
    }
}
