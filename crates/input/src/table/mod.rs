//! CSV and XLSX tables as people save them.

mod account;
mod book;
mod formats;
mod grid;
mod heading;
mod marks;
mod row;
mod stated;
mod workbook;

use std::path::Path;

use base::phrase;

use crate::number::{DecimalMark, split_number};
use crate::{InputError, Measure, Problem, limits, read_bytes};
use marks::ColumnMark;
use row::{BLANKS, Cell, Content};
use stated::StatedUnits;

pub use account::{Account, Taken};
pub use book::{Book, TableOptions};
pub use heading::{Heading, plain_name};
pub use row::Row;

/// How far down a file the headings are looked for.
const TITLE_ROWS: usize = 50;

/// Tells the headings that a reader knows.
type IsKnown<'a> = &'a dyn Fn(&Heading) -> bool;

/// A table under its headings. Title rows, empty rows and repeated headings are left out.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Table {
    /// The file, and the sheet of a workbook that has several.
    pub file: String,
    /// That sheet.
    pub sheet: Option<String>,
    /// One for each column, from the left.
    pub headings: Vec<Heading>,
    /// The data, of which there is at least one row.
    pub rows: Vec<Row>,
    /// The rows above the headings.
    pub titles: Vec<Row>,
    /// The rows under the headings that are not data: footnotes, and a last row of totals.
    pub remarks: Vec<Row>,
    path: String,
    marks: Vec<ColumnMark>,
    units: StatedUnits,
    is_comma_separated: bool,
}

impl Table {
    /// Reads one table of a CSV or XLSX file. The headings are the row, of any sheet and with any
    /// delimiter, that has the most for which `is_known` holds; failing any, the first widest row.
    pub fn open(
        path: impl AsRef<Path>,
        is_known: impl Fn(&Heading) -> bool,
    ) -> Result<Self, InputError> {
        let path = path.as_ref();
        Self::parse(&path.display().to_string(), &read_bytes(path, limits::TABLE_BYTES)?, is_known)
    }

    /// As [`Self::open`], for a file's bytes.
    pub fn parse(
        file: &str,
        bytes: &[u8],
        is_known: impl Fn(&Heading) -> bool,
    ) -> Result<Self, InputError> {
        let mut book = Book::parse(file, bytes, &TableOptions::default(), &is_known)?;
        book.table(book.best(&is_known)?, &is_known)
    }

    fn of_text(
        file: &str,
        text: &str,
        delimiter: u8,
        is_known: IsKnown<'_>,
    ) -> Result<Self, Problem> {
        let rows = grid::delimited(text, delimiter, usize::MAX)?;
        let unproved = if delimiter == b';' { DecimalMark::Unknown } else { DecimalMark::Either };
        let table = Self::of_rows(file, rows, unproved, is_known)?;
        let headings = table.headings.len();
        if let Some(row) = table.rows.iter().find(|row| row.cells.len() > headings) {
            let cells = row.cells.len();
            let problem = phrase!(
                "{cells} cells under {headings} headings",
                "{cells} células sob {headings} cabeçalhos"
            );
            return Err(row.problem(problem).help(phrase!(
                "quote a value that holds the delimiter, such as a decimal comma",
                "ponha entre aspas o valor que contém o separador, como uma vírgula decimal"
            )));
        }
        Ok(Self { is_comma_separated: delimiter == b',', ..table })
    }

    fn of_rows(
        path: &str,
        mut rows: Vec<Row>,
        unproved: DecimalMark,
        is_known: IsKnown<'_>,
    ) -> Result<Self, Problem> {
        let (_, place) = best_headings(&rows, is_known).ok_or_else(empty)?;
        let mut body = rows.split_off(place + 1);
        let top = &rows[place];
        let mut headings: Vec<Heading> = top.texts().map(Heading::new).collect();
        let unit_row = body.first().and_then(Row::units).map(|units| (units, body.remove(0)));
        for (heading, unit) in headings.iter_mut().zip(unit_row.iter().flat_map(|row| &row.0)) {
            heading.unit = unit.clone().or(heading.unit.take());
        }
        let repeats = |row: &Row| {
            row.cells == top.cells
                || unit_row.as_ref().is_some_and(|(_, units)| row.cells == units.cells)
        };
        body.retain(|row| !repeats(row));
        let titles = rows[..place].to_vec();
        let (mut remarks, mut rows): (Vec<Row>, Vec<Row>) =
            body.into_iter().partition(Row::is_remark);
        if rows.iter().filter(|row| row.is_total()).count() == 1 {
            remarks.extend(rows.pop_if(|last| last.is_total()));
        }
        if rows.is_empty() {
            return Err(top.problem(phrase!(
                "the table has no rows under its headings",
                "a tabela não tem linhas sob os cabeçalhos"
            )));
        }
        refuse_unsaved(&rows, &headings, is_known)?;
        let sheet = top.sheet().map(str::to_owned);
        Ok(Self {
            file: sheet.as_ref().map_or(path.to_owned(), |sheet| format!("{path}, sheet {sheet}")),
            path: path.to_owned(),
            marks: marks::of_columns(&rows, headings.len(), unproved),
            units: StatedUnits::of(titles.iter().chain(&remarks), &headings, &rows),
            is_comma_separated: false,
            sheet,
            headings,
            rows,
            titles,
            remarks,
        })
    }

    /// The column of the first of `names` that heads one. Two with that name are a problem.
    pub fn find(&self, names: &[&str]) -> Result<Option<usize>, Problem> {
        for name in names {
            let mut found =
                self.headings.iter().enumerate().filter(|(_, heading)| heading.is(name));
            match (found.next(), found.next()) {
                (
                    Some((_, Heading { text: first, .. })),
                    Some((_, Heading { text: second, .. })),
                ) => {
                    let problem = Problem::new(phrase!(
                        "two columns are headed `{first}` and `{second}`",
                        "duas colunas têm os cabeçalhos `{first}` e `{second}`"
                    ));
                    return Err(
                        problem.help(phrase!("remove or rename one", "apague ou renomeie uma"))
                    );
                }
                (Some((column, _)), None) => return Ok(Some(column)),
                (None, _) => {}
            }
        }
        Ok(None)
    }

    /// A cell in kN, m, kPa, radians or days, or none if it is blank. Its unit is its own or its
    /// format's, else its heading's, else the title's, else that of a bare number of `measure`.
    pub fn quantity(
        &self,
        row: &Row,
        column: usize,
        measure: Measure,
    ) -> Result<Option<f64>, Problem> {
        let Some((heading, cell)) = self.headings.get(column).zip(row.cells.get(column)) else {
            return Ok(None);
        };
        if BLANKS.iter().any(|blank| blank.eq_ignore_ascii_case(&cell.text)) {
            return Ok(None);
        }
        let at_cell =
            |problem: Problem| problem.told_by(|said| row.problem(said)).at_key(&heading.text);
        self.number(cell, column, measure).map(Some).map_err(at_cell)
    }

    fn number(&self, cell: &Cell, column: usize, measure: Measure) -> Result<f64, Problem> {
        if cell.content == Content::Unsaved {
            return Err(unsaved());
        }
        // Accountants' formats put a negative number in brackets.
        let bracketed = cell.text.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
        let negative = bracketed.map(|size| format!("-{size}"));
        let text = negative.as_deref().unwrap_or(&cell.text);
        let mark = self.marks[column].of(cell);
        let size = |unit: &str| measure.dimension().factor(unit);
        match (cell.unit.as_deref(), &self.headings[column].unit) {
            (Some(shown), Some(headed)) if size(shown) != size(headed) => {
                Err(Problem::new(phrase!(
                    "the cell's format shows {shown}, and its heading says {headed}",
                    "o formato da célula mostra {shown}, e o cabeçalho diz {headed}"
                ))
                .help(phrase!("correct one of them", "corrija um dos dois")))
            }
            (Some(unit), _) | (None, Some(unit)) => measure.parse_in(text, unit, mark),
            (None, None) if split_number(text, mark).is_ok_and(|(_, unit)| unit.is_empty()) => {
                measure.parse_in(text, &self.units.of_bare(text, mark, measure)?, mark)
            }
            (None, None) => measure.parse_in(text, measure.unit(), mark),
        }
    }

    /// An error about this table, unless there are no problems.
    pub fn refuse(&self, problems: Vec<Problem>) -> Result<(), InputError> {
        if problems.is_empty() { Ok(()) } else { Err(self.error(problems)) }
    }

    /// An error about this table. A problem that names no sheet is of this one.
    pub fn error(&self, problems: impl IntoIterator<Item = Problem>) -> InputError {
        let placed = problems.into_iter().map(|problem| problem.on_sheet(self.sheet.as_deref()));
        InputError::new(&self.path, placed)
    }
}

fn empty() -> Problem {
    Problem::new(phrase!("the table is empty", "a tabela está vazia"))
}

fn unsaved() -> Problem {
    Problem::new(phrase!(
        "the cell holds a formula with no saved value",
        "a célula contém uma fórmula sem valor salvo"
    ))
    .help(phrase!(
        "open the workbook in a spreadsheet program, and save it again",
        "abra a pasta de trabalho num programa de planilhas e salve-a de novo"
    ))
}

/// Such a formula is no blank, in a column of names any more than in one of numbers.
fn refuse_unsaved(
    rows: &[Row],
    headings: &[Heading],
    is_known: IsKnown<'_>,
) -> Result<(), Problem> {
    for row in rows {
        let mut cells = row.cells.iter().zip(headings);
        let found =
            cells.find(|(cell, heading)| cell.content == Content::Unsaved && is_known(heading));
        if let Some((_, heading)) = found {
            return Err(unsaved().told_by(|said| row.problem(said)).at_key(&heading.text));
        }
    }
    Ok(())
}

/// The merit of the best row of headings (known ones, then words), and its place.
fn best_headings(rows: &[Row], is_known: IsKnown<'_>) -> Option<((usize, usize), usize)> {
    let merit = |row: &Row| {
        let words = || row.filled().filter(|text| split_number(text, DecimalMark::Point).is_err());
        (words().filter(|text| is_known(&Heading::new(text))).count(), words().count())
    };
    let top = &rows[..rows.len().min(TITLE_ROWS)];
    top.iter().map(merit).zip(0..top.len()).rev().max_by_key(|&(merit, _)| merit)
}
