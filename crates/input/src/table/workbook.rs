//! An XLSX file's sheets, each read when it is wanted.

use std::collections::HashMap;
use std::io::{self, Cursor, Read};
use std::sync::Arc;

use base::phrase;
use calamine::{DataRef, Reader, SheetType, SheetVisible, Xlsx};

use super::formats::NumberFormat;
use super::grid::Grid;
use super::row::{Cell, Content, Row};
use crate::{Problem, limits};

pub(super) struct Workbook {
    file: Xlsx<Cursor<Vec<u8>>>,
    /// A program that cannot calculate saves 0 for each formula, and asks for this.
    awaits_calculation: bool,
    cells_so_far: usize,
}

impl Workbook {
    pub fn open(bytes: &[u8]) -> Result<Self, Problem> {
        refuse_swelling(bytes)?;
        let file = Xlsx::new(Cursor::new(bytes.to_vec())).map_err(unreadable)?;
        Ok(Self { file, awaits_calculation: awaits_calculation(bytes), cells_so_far: 0 })
    }

    /// Each worksheet's name, and whether it is hidden.
    pub fn sheets(&self) -> Vec<(String, bool)> {
        let all = self.file.sheets_metadata().iter();
        let worksheets = all.filter(|sheet| sheet.typ == SheetType::WorkSheet);
        worksheets
            .map(|sheet| (sheet.name.clone(), sheet.visible != SheetVisible::Visible))
            .collect()
    }

    /// The first rows that hold something, as texts.
    pub fn top(&mut self, sheet: &str, rows: usize) -> Result<Vec<Row>, Problem> {
        let mut grid = Grid { cells: self.cells_so_far, ..Grid::default() };
        let mut reader = self.file.worksheet_cells_reader(sheet).map_err(unreadable)?;
        while let Some(cell) = reader.next_cell().map_err(unreadable)?
            && grid.rows.len() <= rows
        {
            let (row, column) = cell.get_position();
            grid.put(row as usize + 1, column as usize, of_data(cell.get_value(), None))?;
        }
        self.cells_so_far = grid.cells;
        Ok(grid.into_rows(None))
    }

    /// Every row, as it shows. `label` is what the rows' problems call the sheet.
    pub fn rows(&mut self, sheet: &str, label: Option<Arc<str>>) -> Result<Vec<Row>, Problem> {
        let formats = self.formats(sheet)?;
        let mut grid = Grid { cells: self.cells_so_far, ..Grid::default() };
        let mut reader = self.file.worksheet_cells_reader(sheet).map_err(unreadable)?;
        while let Some(found) = reader.next_cell_with_formula_metadata().map_err(unreadable)? {
            let is_zero = matches!(found.value, DataRef::Int(0) | DataRef::Float(0.0));
            let has_no_value = found.value == DataRef::Empty || is_zero && self.awaits_calculation;
            let cell = if found.formula.is_some() && has_no_value {
                Cell { text: "=…".into(), content: Content::Unsaved, ..Cell::default() }
            } else {
                of_data(&found.value, formats.get(&found.pos))
            };
            grid.put(found.pos.0 as usize + 1, found.pos.1 as usize, cell)?;
        }
        drop(reader);
        for area in self.file.merge_cells_by_sheet_name(sheet).map_err(unreadable)? {
            let lines = area.start.0 as usize + 1..=area.end.0 as usize + 1;
            grid.merge(lines, area.start.1 as usize..=area.end.1 as usize)?;
        }
        self.cells_so_far = grid.cells;
        Ok(grid.into_rows(label))
    }

    /// The cells whose format shows a unit.
    fn formats(&mut self, sheet: &str) -> Result<HashMap<(u32, u32), NumberFormat>, Problem> {
        let mut reader = self.file.worksheet_cells_reader(sheet).map_err(unreadable)?;
        let with_unit = |style: &calamine::Style| {
            NumberFormat::with_unit(&style.number_format.as_ref()?.format_code)
        };
        let styles: Vec<Option<NumberFormat>> = reader.styles().iter().map(with_unit).collect();
        let mut formats = HashMap::new();
        if styles.iter().any(Option::is_some) {
            while let Some((row, column, style)) = reader.next_style_id().map_err(unreadable)? {
                let format = styles.get(style).cloned().flatten();
                formats.extend(format.map(|format| ((row, column), format)));
            }
        }
        Ok(formats)
    }
}

fn of_data(data: &DataRef<'_>, format: Option<&NumberFormat>) -> Cell {
    let number = |value: f64| Cell {
        text: (value * format.map_or(1.0, |format| format.scale)).to_string().into(),
        content: Content::Number,
        unit: format.map(|format| format.unit.clone()),
        is_copy: false,
    };
    match data {
        DataRef::Int(value) => number(*value as f64),
        DataRef::Float(value) => number(*value),
        DataRef::SharedString(text) => Cell::of_text(text),
        DataRef::String(text) => Cell::of_text(text),
        DataRef::Bool(flag) => Cell::of_text(&flag.to_string()),
        DataRef::Error(error) => Cell::of_text(&error.to_string()),
        DataRef::DateTime(date) => Cell::of_text(&format!("date {}", date.as_f64())),
        DataRef::DateTimeIso(date) | DataRef::DurationIso(date) => {
            Cell::of_text(&format!("date {date}"))
        }
        DataRef::Empty => Cell::default(),
    }
}

fn unreadable(error: impl std::fmt::Display) -> Problem {
    let problem = phrase!(
        "not a readable XLSX workbook: {error}",
        "não é uma pasta de trabalho XLSX legível: {error}"
    );
    Problem::new(problem).help(phrase!("save it as XLSX or CSV", "salve-a como XLSX ou CSV"))
}

fn awaits_calculation(bytes: &[u8]) -> bool {
    let settings = || {
        let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).ok()?;
        io::read_to_string(archive.by_name("xl/workbook.xml").ok()?).ok()
    };
    let asks = |xml: String| {
        ["1", "true"].iter().any(|on| xml.contains(&format!("fullCalcOnLoad=\"{on}\"")))
    };
    settings().is_some_and(asks)
}

/// Unpacks to nowhere, since the sizes that an archive declares need not be true.
fn refuse_swelling(bytes: &[u8]) -> Result<(), Problem> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(unreadable)?;
    let mut room = limits::UNPACKED_BYTES;
    for index in 0..archive.len() {
        let mut part = archive.by_index(index).map_err(unreadable)?.take(room + 1);
        let size = io::copy(&mut part, &mut io::sink()).map_err(unreadable)?;
        room = room.checked_sub(size).ok_or_else(|| {
            let maximum = limits::UNPACKED_BYTES >> 20;
            Problem::new(phrase!(
                "unpacked, the workbook is over the limit of {maximum} MB",
                "descompactada, a pasta de trabalho passa do limite de {maximum} MB"
            ))
            .help(phrase!(
                "export only the tables that are needed",
                "exporte só as tabelas necessárias"
            ))
        })?;
    }
    Ok(())
}
