//! A file's bytes as grids of cells, before any row is known to be the heading.

use std::io;
use std::io::{Cursor, Read};

use calamine::{DataRef, Reader, SheetType, SheetVisible, Xlsx};

use super::row::{Cell, Row};
use crate::{Problem, limits};

pub(super) const DELIMITERS: [u8; 4] = *b",;\t|";

/// The rows that hold something, up to `maximum` of them.
pub(super) fn delimited(text: &str, delimiter: u8, maximum: usize) -> Result<Vec<Row>, Problem> {
    let mut builder = csv::ReaderBuilder::new();
    builder.has_headers(false).flexible(true).delimiter(delimiter);
    let mut grid = Grid::default();
    for record in builder.from_reader(text.as_bytes()).records() {
        let record = record.map_err(|error| Problem::new(format!("not valid CSV: {error}")))?;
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
    Ok(grid.rows)
}

/// The rows of each visible worksheet.
pub(super) fn workbook(bytes: &[u8]) -> Result<Vec<(String, Vec<Row>)>, Problem> {
    refuse_swelling(bytes)?;
    let mut book = Xlsx::new(Cursor::new(bytes)).map_err(not_a_workbook)?;
    let shown = book.sheets_metadata().iter().filter(|sheet| {
        sheet.visible == SheetVisible::Visible && sheet.typ == SheetType::WorkSheet
    });
    let names: Vec<String> = shown.map(|sheet| sheet.name.clone()).collect();
    let mut sheets = Vec::new();
    let mut cells_so_far = 0;
    for name in names {
        let mut grid = Grid { cells: cells_so_far, ..Grid::default() };
        let mut reader = book.worksheet_cells_reader(&name).map_err(not_a_workbook)?;
        while let Some(cell) = reader.next_cell().map_err(not_a_workbook)? {
            let (row, column) = cell.get_position();
            grid.put(row as usize + 1, column as usize, Cell::of_data(cell.get_value()))?;
        }
        cells_so_far = grid.cells;
        sheets.push((name, grid.rows));
    }
    Ok(sheets)
}

fn not_a_workbook(error: impl std::fmt::Display) -> Problem {
    Problem::new(format!("not a readable XLSX workbook: {error}")).help("save it as XLSX or CSV")
}

/// Unpacks to nowhere, since the sizes that an archive declares need not be true.
fn refuse_swelling(bytes: &[u8]) -> Result<(), Problem> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(not_a_workbook)?;
    let mut room = limits::UNPACKED_BYTES;
    for index in 0..archive.len() {
        let mut part = archive.by_index(index).map_err(not_a_workbook)?.take(room + 1);
        let size = io::copy(&mut part, &mut io::sink()).map_err(not_a_workbook)?;
        room = room.checked_sub(size).ok_or_else(|| {
            let maximum = limits::UNPACKED_BYTES >> 20;
            Problem::new(format!("unpacked, the workbook is over the limit of {maximum} MB"))
        })?;
    }
    Ok(())
}

#[derive(Default)]
struct Grid {
    rows: Vec<Row>,
    cells: usize,
}

impl Grid {
    fn put(&mut self, line: usize, column: usize, cell: Cell) -> Result<(), Problem> {
        if cell.text.is_empty() {
            return Ok(());
        }
        let over = |what: &str, maximum: usize| {
            let problem = Problem::new(format!("the table is over the limit of {maximum} {what}"));
            Err(Problem { line: Some(line), ..problem })
        };
        if self.rows.last().is_none_or(|row| row.line != line) {
            self.rows.push(Row { line, cells: Vec::new() });
        }
        let last = self.rows.len() - 1;
        let cells = &mut self.rows[last].cells;
        // A long text counts as several cells, since a workbook can repeat it at no cost.
        self.cells += (column + 1).saturating_sub(cells.len()) + cell.text.len() / 32;
        if last >= limits::TABLE_ROWS {
            over("rows", limits::TABLE_ROWS)
        } else if column >= limits::TABLE_COLUMNS {
            over("columns", limits::TABLE_COLUMNS)
        } else if self.cells > limits::TABLE_CELLS {
            over("cells", limits::TABLE_CELLS)
        } else {
            cells.resize_with(cells.len().max(column + 1), Cell::default);
            cells[column] = cell;
            Ok(())
        }
    }
}

impl Cell {
    fn of_text(text: &str) -> Self {
        let text =
            text.trim_matches(|c: char| c.is_whitespace() || matches!(c, '\u{200b}' | '\u{feff}'));
        // Spreadsheets keep a text from being a formula with `'`, and from being a number with `="…"`.
        let guarded = text.strip_prefix('\'').filter(|rest| rest.starts_with(['=', '+', '-', '@']));
        let quoted =
            text.strip_prefix("=\"").or(text.strip_prefix('"')).and_then(|t| t.strip_suffix('"'));
        Self { text: guarded.or(quoted).unwrap_or(text).into(), is_number: false }
    }

    fn of_data(data: &DataRef<'_>) -> Self {
        match data {
            DataRef::Int(number) => Self { text: number.to_string().into(), is_number: true },
            DataRef::Float(number) => Self { text: number.to_string().into(), is_number: true },
            DataRef::SharedString(text) => Self::of_text(text),
            DataRef::String(text) => Self::of_text(text),
            DataRef::Bool(flag) => Self::of_text(&flag.to_string()),
            DataRef::Error(error) => Self::of_text(&error.to_string()),
            DataRef::DateTime(date) => Self::of_text(&format!("date {}", date.as_f64())),
            DataRef::DateTimeIso(date) | DataRef::DurationIso(date) => {
                Self::of_text(&format!("date {date}"))
            }
            DataRef::Empty => Self::default(),
        }
    }
}
