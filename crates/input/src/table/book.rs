//! A CSV or XLSX file as its sheets, of which each is read or named as left out.

use std::path::Path;

use base::{Phrase, phrase};

use super::grid::{self, DELIMITERS};
use super::workbook::Workbook;
use super::{Account, Heading, IsKnown, Row, TITLE_ROWS, Table, best_headings, plain_name};
use crate::number::DecimalMark;
use crate::{Decoded, InputError, Problem, decode_as, limits, read_bytes, suggest};

/// Which part of a file to read, and how. The default leaves both to the reader.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct TableOptions {
    /// By name, or by number from 1. With none, every sheet that holds such a table is read.
    pub sheets: Vec<String>,
    /// A text file's encoding, such as `gbk` or `windows-1251`.
    pub encoding: Option<String>,
}

/// A file of one or more tables. A text file has one sheet.
pub struct Book {
    file: String,
    content: Content,
    sheets: Vec<Sheet>,
    has_choice: bool,
}

enum Content {
    Text(Decoded, u8),
    Workbook(Box<Workbook>),
}

#[derive(Default)]
struct Sheet {
    name: String,
    top: Vec<Row>,
    is_hidden: bool,
    is_chosen: bool,
    is_read: bool,
    /// Whether it looks like the tables that were asked for.
    is_alike: bool,
}

impl Book {
    /// Opens a file. `is_known` tells the headings, and so a text file's delimiter.
    pub fn open(
        path: impl AsRef<Path>,
        options: &TableOptions,
        is_known: IsKnown<'_>,
    ) -> Result<Self, InputError> {
        let path = path.as_ref();
        let bytes = read_bytes(path, limits::TABLE_BYTES)?;
        Self::parse(&path.display().to_string(), &bytes, options, is_known)
    }

    /// As [`Self::open`], for a file's bytes.
    pub fn parse(
        file: &str,
        bytes: &[u8],
        options: &TableOptions,
        is_known: IsKnown<'_>,
    ) -> Result<Self, InputError> {
        let opened = match bytes {
            [b'P', b'K', 3, 4, ..] => of_workbook(bytes),
            [0xd0, 0xcf, 0x11, 0xe0, ..] => Err(Problem::new(phrase!(
                "this is an old XLS workbook, or one with a password",
                "esta é uma pasta de trabalho XLS antiga, ou protegida por senha"
            ))
            .help(phrase!("save it as XLSX or CSV", "salve-a como XLSX ou CSV"))),
            _ => of_text(bytes, options, is_known),
        };
        let book = opened.and_then(|(content, sheets)| {
            let has_choice = !options.sheets.is_empty();
            let mut book = Self { file: file.to_owned(), content, sheets, has_choice };
            options.sheets.iter().try_for_each(|name| book.choose(name))?;
            Ok(book)
        });
        book.map_err(|problem| InputError::new(file, [problem]))
    }

    fn choose(&mut self, name: &str) -> Result<(), Problem> {
        if matches!(self.content, Content::Text(..)) {
            return Err(Problem::new(phrase!(
                "a text file has no sheets",
                "um arquivo de texto não tem planilhas"
            ))
            .help(phrase!("leave out --sheet", "retire --sheet")));
        }
        let names = || self.sheets.iter().map(|sheet| sheet.name.as_str());
        let numbered = name.parse::<usize>().ok().and_then(|number| number.checked_sub(1));
        let place = (names().position(|own| own == name))
            .or_else(|| names().position(|own| plain_name(own) == plain_name(name)))
            .or(numbered.filter(|&place| place < self.sheets.len()));
        let place = place.ok_or_else(|| {
            Problem::new(phrase!("there is no sheet `{name}`", "não existe a planilha `{name}`"))
                .help(suggest(name, names()))
        })?;
        self.sheets[place].is_chosen = true;
        Ok(())
    }

    /// The file, as messages name it.
    pub fn file(&self) -> &str {
        &self.file
    }

    /// Whether the user chose its sheets.
    pub fn has_choice(&self) -> bool {
        self.has_choice
    }

    /// The places of the sheets that were chosen, or else of those that show and hold something.
    pub fn offered(&self) -> Vec<usize> {
        let is_offered = |sheet: &Sheet| {
            if self.has_choice {
                sheet.is_chosen
            } else {
                !sheet.is_hidden && !sheet.top.is_empty()
            }
        };
        (0..self.sheets.len()).filter(|&place| is_offered(&self.sheets[place])).collect()
    }

    /// What follows `TABLE:` at the top of a sheet that an analysis program wrote.
    pub fn export_title(&self, sheet: usize) -> Option<&str> {
        Some(self.sheets[sheet].top.first()?.filled().next()?.strip_prefix("TABLE:")?.trim())
    }

    /// The place of the sheet with this name, whether or not it is offered.
    pub fn named(&self, name: &str) -> Option<usize> {
        self.sheets.iter().position(|sheet| plain_name(&sheet.name) == plain_name(name))
    }

    /// A sheet's headings, found without reading its rows.
    pub fn headings(&self, sheet: usize, is_known: IsKnown<'_>) -> Vec<Heading> {
        let top = &self.sheets[sheet].top;
        let row = best_headings(top, is_known).map(|(_, place)| &top[place]);
        row.into_iter().flat_map(Row::texts).map(Heading::new).collect()
    }

    /// The offered sheet with the most known headings, and failing any the widest.
    pub(super) fn best(&self, is_known: IsKnown<'_>) -> Result<usize, InputError> {
        let merit =
            |&sheet: &usize| best_headings(&self.sheets[sheet].top, is_known).map(|best| best.0);
        let best = self.offered().into_iter().rev().max_by_key(merit);
        best.ok_or_else(|| InputError::new(&self.file, [super::empty()]))
    }

    /// Every offered sheet that holds such a table: one whose headings `suffice`, or that shares
    /// most of the best sheet's. A program's export holds many tables, and only one is taken.
    pub fn tables(
        &mut self,
        is_known: IsKnown<'_>,
        suffice: &dyn Fn(&[Heading]) -> bool,
    ) -> Result<Vec<Table>, InputError> {
        let best = self.best(is_known)?;
        let known =
            |headings: &[Heading]| headings.iter().filter(|heading| is_known(heading)).count();
        let most = known(&self.headings(best, is_known));
        for sheet in 0..self.sheets.len() {
            let headings = self.headings(sheet, is_known);
            let top = &self.sheets[sheet].top;
            let has_rows =
                best_headings(top, is_known).is_some_and(|(_, place)| place + 1 < top.len());
            let shares_most = known(&headings) >= 3 && 2 * known(&headings) > most;
            self.sheets[sheet].is_alike = has_rows
                && self.export_title(sheet) == self.export_title(best)
                && (suffice(&headings) || shares_most);
        }
        let mut wanted = self.offered();
        wanted.retain(|&sheet| self.has_choice || self.sheets[sheet].is_alike);
        wanted.extend(wanted.is_empty().then_some(best));
        wanted.into_iter().map(|sheet| self.table(sheet, is_known)).collect()
    }

    /// Reads one sheet whole.
    pub fn table(&mut self, sheet: usize, is_known: IsKnown<'_>) -> Result<Table, InputError> {
        let is_one_of_several =
            self.sheets.iter().filter(|sheet| !sheet.top.is_empty()).count() > 1;
        let sheet = &mut self.sheets[sheet];
        sheet.is_read = true;
        let label = is_one_of_several.then_some(sheet.name.as_str());
        let table = match &mut self.content {
            Content::Text(decoded, delimiter) => {
                Table::of_text(&self.file, &decoded.text, *delimiter, is_known)
            }
            Content::Workbook(workbook) => workbook
                .rows(&sheet.name, label.map(Into::into))
                .and_then(|rows| Table::of_rows(&self.file, rows, DecimalMark::Unknown, is_known)),
        };
        table.map_err(|problem| InputError::new(&self.file, [problem.on_sheet(label)]))
    }

    /// The encoding, or the sheets that were read so far and those that were not.
    pub fn account(&self) -> Account {
        let mut account = Account::default();
        if let Content::Text(Decoded { code_page: Some(name), is_doubtful, .. }, _) = &self.content
        {
            account.reading.push(phrase!("encoding: {name}", "codificação: {name}"));
            account.warnings.extend(is_doubtful.then(|| phrase!(
                "the table is not in UTF-8, and its encoding was guessed to be {name}: if its names look wrong, give --encoding",
                "a tabela não está em UTF-8, e supôs-se a codificação {name}: se os nomes saírem errados, use --encoding"
            )));
        }
        let names = |wanted: &dyn Fn(&Sheet) -> bool| {
            let sheets = self.sheets.iter().filter(|sheet| !sheet.name.is_empty() && wanted(sheet));
            let names: Vec<String> = sheets.map(|sheet| format!("`{}`", sheet.name)).collect();
            (!names.is_empty()).then(|| Phrase::verbatim(names.join(", ")))
        };
        let read = names(&|sheet| sheet.is_read);
        let left = names(&|sheet| !sheet.is_read && !sheet.top.is_empty());
        let hidden = names(&|sheet| !self.has_choice && !sheet.is_read && sheet.is_alike);
        account
            .reading
            .extend(read.map(|read| phrase!("sheets read", "planilhas lidas").join(": ", &read)));
        account.reading.extend(left.map(|left| {
            phrase!("sheets left out (--sheet chooses)", "planilhas não lidas (--sheet escolhe)")
                .join(": ", &left)
        }));
        account.warnings.extend(hidden.map(|hidden| {
            phrase!(
                "these hidden sheets hold such a table too, and were left out",
                "estas planilhas ocultas também trazem uma tabela assim, e não foram lidas"
            )
            .join(": ", &hidden)
        }));
        account
    }
}

fn of_workbook(bytes: &[u8]) -> Result<(Content, Vec<Sheet>), Problem> {
    let mut workbook = Workbook::open(bytes)?;
    let mut sheets = Vec::new();
    for (name, is_hidden) in workbook.sheets() {
        let top = workbook.top(&name, TITLE_ROWS)?;
        sheets.push(Sheet { name, top, is_hidden, ..Sheet::default() });
    }
    Ok((Content::Workbook(workbook.into()), sheets))
}

fn of_text(
    bytes: &[u8],
    options: &TableOptions,
    is_known: IsKnown<'_>,
) -> Result<(Content, Vec<Sheet>), Problem> {
    let decoded = decode_as(bytes, options.encoding.as_deref())?;
    let top = |delimiter: u8| grid::delimited(&decoded.text, delimiter, TITLE_ROWS + 1);
    let merit = |&delimiter: &u8| {
        best_headings(&top(delimiter).unwrap_or_default(), is_known).map(|(merit, _)| merit)
    };
    let delimiter = DELIMITERS.into_iter().rev().max_by_key(merit).unwrap_or(b',');
    let sheet = Sheet { top: top(delimiter)?, ..Sheet::default() };
    Ok((Content::Text(decoded, delimiter), vec![sheet]))
}
