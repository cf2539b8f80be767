//! Tables and pages, worded in every language and written as text, CSV or HTML.

mod csv;
mod html;
mod page;
mod table;
mod text;
mod words;
mod xlsx;

pub(crate) use page::{Block, Figure, Page, Section};
pub(crate) use table::{Builder, Cell, Table};
pub(crate) use words::{Words, decimal, fixed, rounded_up, significant, unworded};
pub(crate) use xlsx::workbook;
