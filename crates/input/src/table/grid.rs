//! Cells gathered into rows, before any row is known to be the heading.

use std::ops::RangeInclusive;
use std::sync::Arc;

use base::{Phrase, phrase};

use super::row::{Cell, Row};
use crate::{Problem, limits};

pub(super) const DELIMITERS: [u8; 4] = *b",;\t|";

/// The rows of a text that hold something, up to `maximum` of them.
pub(super) fn delimited(text: &str, delimiter: u8, maximum: usize) -> Result<Vec<Row>, Problem> {
    let mut builder = csv::ReaderBuilder::new();
    builder.has_headers(false).flexible(true).delimiter(delimiter);
    let mut grid = Grid::default();
    for record in builder.from_reader(text.as_bytes()).records() {
        let record = record.map_err(|error| {
            Problem::new(phrase!("not valid CSV: {error}", "não é CSV válido: {error}"))
        })?;
        let (start, line) = record.position().map_or((0, 1), |at| (at.byte(), at.line()));
        // A record's position is that of the blank lines before it.
        let blank = text.as_bytes()[start as usize..].iter().take_while(|&&b| b == b'\n').count();
        for (column, text) in record.iter().enumerate().filter(|(_, text)| !text.is_empty()) {
            grid.put(line as usize + blank, column, Cell::of_text(text))?;
        }
        if grid.rows.len() >= maximum {
            break;
        }
    }
    Ok(grid.into_rows(None))
}

#[derive(Default)]
pub(super) struct Grid {
    /// Each row's line and cells.
    pub rows: Vec<(usize, Vec<Cell>)>,
    /// With those of the sheets that were read before.
    pub cells: usize,
}

impl Grid {
    pub fn put(&mut self, line: usize, column: usize, cell: Cell) -> Result<(), Problem> {
        if cell.text.is_empty() {
            return Ok(());
        }
        if self.rows.last().is_none_or(|(last, _)| *last != line) {
            self.rows.push((line, Vec::new()));
        }
        self.put_in(self.rows.len() - 1, column, cell)
    }

    fn put_in(&mut self, place: usize, column: usize, cell: Cell) -> Result<(), Problem> {
        let (line, cells) = &mut self.rows[place];
        let over = |what: Phrase, maximum: usize| {
            let problem = phrase!(
                "the table is over the limit of {maximum} {what}",
                "a tabela passa do limite de {maximum} {what}"; what
            );
            Err(Problem::new(problem).at_line(*line))
        };
        // A long text counts as several cells, since a workbook can repeat it at no cost.
        self.cells += (column + 1).saturating_sub(cells.len()).max(1) + cell.text.len() / 32;
        if place >= limits::TABLE_ROWS {
            over(phrase!("rows", "linhas"), limits::TABLE_ROWS)
        } else if column >= limits::TABLE_COLUMNS {
            over(phrase!("columns", "colunas"), limits::TABLE_COLUMNS)
        } else if self.cells > limits::TABLE_CELLS {
            over(phrase!("cells", "células"), limits::TABLE_CELLS)
        } else {
            cells.resize_with(cells.len().max(column + 1), Cell::default);
            cells[column] = cell;
            Ok(())
        }
    }

    /// A merged cell holds for each of its rows. A number holds for each of its columns too; a
    /// text across several is a title.
    pub fn merge(
        &mut self,
        lines: RangeInclusive<usize>,
        columns: RangeInclusive<usize>,
    ) -> Result<(), Problem> {
        let first = self.rows.partition_point(|(line, _)| line < lines.start());
        let end = self.rows.partition_point(|(line, _)| line <= lines.end());
        let top = self.rows.get(first).filter(|(line, _)| line == lines.start());
        let shown = top.and_then(|(_, cells)| cells.get(*columns.start()));
        let Some(shown) = shown.filter(|cell| !cell.text.is_empty()) else { return Ok(()) };
        let copy = Cell { is_copy: true, ..shown.clone() };
        let last = if copy.holds_a_number() { *columns.end() } else { *columns.start() };
        for place in first..end {
            for column in *columns.start()..=last.min(limits::TABLE_COLUMNS - 1) {
                if (place, column) != (first, *columns.start()) {
                    self.put_in(place, column, copy.clone())?;
                }
            }
        }
        Ok(())
    }

    pub fn into_rows(self, sheet: Option<Arc<str>>) -> Vec<Row> {
        let row = |(line, cells): (usize, Vec<Cell>)| Row {
            line,
            cells: cells.into(),
            sheet: sheet.clone(),
        };
        self.rows.into_iter().map(row).collect()
    }
}
