//! Tables as a workbook. Texts are written as texts, so none is run as a formula.

use base::{Language, Phrase};
use input::printable;
use rust_xlsxwriter::{DocProperties, ExcelDateTime, Format, Workbook, XlsxError};

use super::{Cell, Table};

/// A worksheet for each named table that has rows.
pub(crate) fn workbook(tables: &[(Phrase, Table)], language: Language) -> Vec<u8> {
    written(tables, language).expect("the tables fit on worksheets")
}

fn written(tables: &[(Phrase, Table)], language: Language) -> Result<Vec<u8>, XlsxError> {
    let mut book = Workbook::new();
    // A fixed date, so that one floor always gives the same file.
    book.set_properties(
        &DocProperties::new().set_creation_datetime(&ExcelDateTime::from_ymd(2000, 1, 1)?),
    );
    for (name, table) in tables.iter().filter(|(_, table)| !table.is_empty()) {
        let sheet = book.add_worksheet().set_name(name.text(language))?;
        sheet.write_row_with_format(
            0,
            0,
            table.headings_with_units(language),
            &Format::new().set_bold(),
        )?;
        for (cells, row) in table.rows.iter().zip(1..) {
            for (cell, column) in cells.iter().zip(0..) {
                if let Cell::Number(value, decimals) = *cell {
                    let format = Format::new().set_num_format(format!("{:.decimals$}", 0.0));
                    sheet.write_number_with_format(row, column, value, &format)?;
                } else {
                    // A cell holds no more than this.
                    let text: String =
                        printable(&cell.shown(language)).chars().take(32_000).collect();
                    sheet.write_string(row, column, text)?;
                }
            }
        }
        sheet.set_freeze_panes(1, 0)?.autofit();
    }
    book.save_to_buffer()
}
