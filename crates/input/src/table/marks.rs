//! Whether a column's points and commas set off decimals or thousands.

use super::row::{Cell, Content, Row};
use crate::number::{DecimalMark, mark_proved, split_number, two_readings};

#[derive(Debug, Clone, Copy)]
pub(super) struct ColumnMark {
    /// The one that its cells prove, else the one that the table's do.
    pub mark: DecimalMark,
    pub is_proved: bool,
    /// The median size of its numbers that can be read only one way.
    typical: Option<f64>,
}

pub(super) fn of_columns(rows: &[Row], columns: usize, unproved: DecimalMark) -> Vec<ColumnMark> {
    let agreed = |a, b| if a == b { a } else { DecimalMark::Unknown };
    let cells = |column: usize| rows.iter().filter_map(move |row| row.cells.get(column));
    let proof = |column| {
        let typed = cells(column).filter(|cell| has_a_typed_mark(cell));
        typed.filter_map(|cell| mark_proved(&cell.text)).reduce(agreed)
    };
    let proved: Vec<Option<DecimalMark>> = (0..columns).map(proof).collect();
    let overall = proved.iter().flatten().copied().reduce(agreed).unwrap_or(unproved);
    let of_column = |(column, own): (usize, Option<DecimalMark>)| {
        let is_in_doubt = own.is_none() && cells(column).any(has_a_typed_mark);
        ColumnMark {
            mark: own.unwrap_or(overall),
            is_proved: own.is_some(),
            typical: is_in_doubt.then(|| median_size(cells(column))).flatten(),
        }
    };
    proved.into_iter().enumerate().map(of_column).collect()
}

fn has_a_typed_mark(cell: &Cell) -> bool {
    cell.content == Content::Text && cell.text.contains(['.', ','])
}

fn median_size<'a>(cells: impl Iterator<Item = &'a Cell>) -> Option<f64> {
    let plain = cells.filter(|cell| !has_a_typed_mark(cell));
    let numbers = plain.filter_map(|cell| split_number(&cell.text, DecimalMark::Point).ok());
    let mut sizes: Vec<f64> = numbers.map(|(n, _)| n.abs()).filter(|&size| size > 0.0).collect();
    sizes.sort_by(f64::total_cmp);
    sizes.get(sizes.len() / 2).copied()
}

impl ColumnMark {
    /// The mark to read a cell with. Another column's is not trusted where it makes the number
    /// less like its neighbours than the other reading would.
    pub fn of(self, cell: &Cell) -> DecimalMark {
        if cell.content == Content::Number {
            return DecimalMark::Point;
        }
        let misleads = || {
            let typical = self.typical?;
            let misfit = |size: f64| (size / typical).ln().abs();
            let [with_decimals, with_thousands] = two_readings(&cell.text)?;
            let (taken, _) = split_number(&cell.text, self.mark).ok()?;
            Some(misfit(taken.abs()) > misfit(with_decimals).min(misfit(with_thousands)))
        };
        if misleads() == Some(true) { DecimalMark::Unknown } else { self.mark }
    }
}
