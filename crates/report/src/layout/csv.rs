//! Tables as Excel expects them in each language.

use base::Language;
use input::printable;

use super::{Cell, Table};

impl Table {
    /// UTF-8 with a byte-order mark. Portuguese takes semicolons and decimal commas.
    pub fn to_csv(&self, language: Language) -> Vec<u8> {
        let delimiter = if language == Language::Portuguese { ";" } else { "," };
        let headings =
            self.headings_with_units(language).into_iter().map(|heading| inert(&heading));
        let field = |cell: &Cell| match cell {
            Cell::Number(value, _) | Cell::Utilisation(value) if value.is_finite() => {
                cell.shown(language)
            }
            Cell::Number(..)
            | Cell::Utilisation(_)
            | Cell::Empty
            | Cell::Text(_)
            | Cell::Figures(_)
            | Cell::Verdict(_)
            | Cell::Link(..) => inert(&cell.shown(language)),
        };
        let rows = self.rows.iter().map(|row| row.iter().map(field).collect());
        let records = [headings.collect::<Vec<_>>()].into_iter().chain(rows);
        let lines: String = records.map(|record| record.join(delimiter) + "\r\n").collect();
        format!("\u{feff}{lines}").into_bytes()
    }
}

/// A text that no spreadsheet will run as a formula, quoted whichever delimiter it is split at.
fn inert(text: &str) -> String {
    let text = printable(text);
    let guard = if text.trim_start().starts_with(['=', '+', '-', '@']) { "'" } else { "" };
    if text.contains([',', ';', '"']) {
        format!("\"{guard}{}\"", text.replace('"', "\"\""))
    } else {
        format!("{guard}{text}")
    }
}
