//! CSV and XLSX tables as people save them.

mod heading;
mod row;
mod sheets;

use std::path::Path;

use super::number::{DecimalMark, mark_proved, split_number};
use super::{Measure, decode, read_bytes};
use crate::{InputError, Problem, limits};
use row::BLANKS;

pub use heading::{Heading, plain_name};
pub use row::Row;

/// How far down a file the headings are looked for.
const TITLE_ROWS: usize = 50;

/// A table under its headings. Title rows, empty rows and repeated headings are left out.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Table {
    /// The file, and the sheet of a workbook that has several.
    pub file: String,
    /// One for each column, from the left.
    pub headings: Vec<Heading>,
    /// The data, of which there is at least one row.
    pub rows: Vec<Row>,
    /// The rows above the headings.
    pub titles: Vec<Row>,
    /// The rows under the headings that are not data: footnotes, and a last row of totals.
    pub remarks: Vec<Row>,
    marks: Vec<DecimalMark>,
}

impl Table {
    /// Reads a CSV or XLSX file. The headings are the row, of any sheet and with any delimiter,
    /// that has the most for which `is_known` holds; failing any, the first widest row.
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
        let table = match bytes {
            [b'P', b'K', 3, 4, ..] => Self::of_workbook(file, bytes, &is_known),
            [0xd0, 0xcf, 0x11, 0xe0, ..] => {
                Err(Problem::new("this is an old XLS workbook, or one with a password")
                    .help("save it as XLSX or CSV"))
            }
            _ => decode(bytes).and_then(|text| Self::of_text(file, &text, &is_known)),
        };
        table.map_err(|problem| InputError::new(file, [problem]))
    }

    fn of_text(
        file: &str,
        text: &str,
        is_known: &dyn Fn(&Heading) -> bool,
    ) -> Result<Self, Problem> {
        let merit = |&delimiter: &u8| {
            let top = sheets::delimited(text, delimiter, TITLE_ROWS).unwrap_or_default();
            best_headings(&top, is_known).map(|(merit, _)| merit)
        };
        let delimiter = sheets::DELIMITERS.into_iter().rev().max_by_key(merit).unwrap_or(b',');
        let rows = sheets::delimited(text, delimiter, usize::MAX)?;
        let unproved = if delimiter == b';' { DecimalMark::Unknown } else { DecimalMark::Either };
        let table = Self::of_rows(file.to_owned(), rows, unproved, is_known)?;
        match table.rows.iter().find(|row| row.cells.len() > table.headings.len()) {
            Some(row) => Err(row
                .problem(format!(
                    "{} cells under {} headings",
                    row.cells.len(),
                    table.headings.len()
                ))
                .help("quote a value that holds the delimiter, such as a decimal comma")),
            None => Ok(table),
        }
    }

    fn of_workbook(
        file: &str,
        bytes: &[u8],
        is_known: &dyn Fn(&Heading) -> bool,
    ) -> Result<Self, Problem> {
        let mut sheets = sheets::workbook(bytes)?;
        sheets.retain(|(_, rows)| !rows.is_empty());
        let several = sheets.len() > 1;
        let merit =
            |(_, rows): &(String, Vec<Row>)| best_headings(rows, is_known).map(|best| best.0);
        let (sheet, rows) = sheets.into_iter().rev().max_by_key(merit).unwrap_or_default();
        let file = if several { format!("{file}, sheet {sheet}") } else { file.to_owned() };
        Self::of_rows(file, rows, DecimalMark::Either, is_known)
    }

    fn of_rows(
        file: String,
        mut rows: Vec<Row>,
        unproved: DecimalMark,
        is_known: &dyn Fn(&Heading) -> bool,
    ) -> Result<Self, Problem> {
        let (_, place) =
            best_headings(&rows, is_known).ok_or(Problem::new("the table is empty"))?;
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
            return Err(top.problem("the table has no rows under its headings"));
        }
        let marks = decimal_marks(&rows, headings.len(), unproved);
        Ok(Self { file, headings, rows, titles, remarks, marks })
    }

    /// The column of the first of `names` that heads one. Two with that name are a problem.
    pub fn find(&self, names: &[&str]) -> Result<Option<usize>, Problem> {
        for name in names {
            let mut found =
                self.headings.iter().enumerate().filter(|(_, heading)| heading.is(name));
            match (found.next(), found.next()) {
                (Some((_, first)), Some((_, second))) => {
                    let message =
                        format!("two columns are headed `{}` and `{}`", first.text, second.text);
                    return Err(Problem::new(message).help("remove or rename one"));
                }
                (Some((column, _)), None) => return Ok(Some(column)),
                (None, _) => {}
            }
        }
        Ok(None)
    }

    /// A cell in kN, m, kPa, radians or days, or none if it is blank. Its unit is its own, else
    /// its heading's, else that of a bare number of `measure`.
    pub fn quantity(
        &self,
        row: &Row,
        column: usize,
        measure: Measure,
    ) -> Result<Option<f64>, Problem> {
        let text = row.text(column);
        let Some(heading) = self.headings.get(column) else { return Ok(None) };
        if BLANKS.iter().any(|blank| blank.eq_ignore_ascii_case(text)) {
            return Ok(None);
        }
        let mark =
            if row.cells[column].is_number { DecimalMark::Point } else { self.marks[column] };
        let unit = heading.unit.as_deref().unwrap_or(measure.unit());
        // Accountants' formats put a negative number in brackets.
        let negative = text
            .strip_prefix('(')
            .and_then(|rest| rest.strip_suffix(')'))
            .map(|size| format!("-{size}"));
        let at_cell = |problem: Problem| Problem {
            help: problem.help,
            ..row.problem(problem.message).at_key(&heading.text)
        };
        let text = negative.as_deref().unwrap_or(text);
        measure.parse_in(text, unit, mark).map(Some).map_err(at_cell)
    }

    /// An error about this table, unless there are no problems.
    pub fn refuse(&self, problems: Vec<Problem>) -> Result<(), InputError> {
        if problems.is_empty() { Ok(()) } else { Err(InputError::new(&self.file, problems)) }
    }
}

/// The merit of the best row of headings (known ones, then words), and its place.
fn best_headings(
    rows: &[Row],
    is_known: &dyn Fn(&Heading) -> bool,
) -> Option<((usize, usize), usize)> {
    let merit = |row: &Row| {
        let words = || row.filled().filter(|text| split_number(text, DecimalMark::Point).is_err());
        (words().filter(|text| is_known(&Heading::new(text))).count(), words().count())
    };
    let top = &rows[..rows.len().min(TITLE_ROWS)];
    top.iter().map(merit).zip(0..top.len()).rev().max_by_key(|&(merit, _)| merit)
}

/// Each column's decimal mark: the one that its cells prove, else the one that the table's do.
fn decimal_marks(rows: &[Row], columns: usize, unproved: DecimalMark) -> Vec<DecimalMark> {
    let agreed = |a, b| if a == b { a } else { DecimalMark::Unknown };
    let of_column = |column: usize| {
        let cells = rows.iter().filter_map(|row| row.cells.get(column));
        let typed = cells.filter(|cell| !cell.is_number && cell.text.contains(['.', ',']));
        typed.filter_map(|cell| mark_proved(&cell.text)).reduce(agreed)
    };
    let proved: Vec<Option<DecimalMark>> = (0..columns).map(of_column).collect();
    let overall = proved.iter().flatten().copied().reduce(agreed).unwrap_or(unproved);
    proved.into_iter().map(|mark| mark.unwrap_or(overall)).collect()
}
