//! A file of tables as connections with their forces: an engineer's own sheets, or the export of
//! ETABS or SAFE.

mod dimensions;
mod export;
mod headings;
mod listing;
mod plain;
mod position;
mod sizes;

use std::path::Path;

use input::{Account, Book, Entry, InputError, TableOptions};

pub(crate) use listing::{End, Given, Listed, Listing};

/// The connections of a file, and how it was read. `file` is the connection file that names it.
pub(crate) fn read(path: &Path, file: &Entry) -> Result<(Listing, Account), InputError> {
    let mut options = TableOptions::default();
    options.sheets = file["sheet"].optional().into_iter().collect();
    options.sheets.extend(file["sheet"].items().iter().map(Entry::value::<String>));
    options.encoding = file["encoding"].optional();
    let is_known = |heading: &_| headings::is_known(heading) || export::is_known(heading);
    let mut book = Book::open(path, &options, &is_known)?;
    let mut own = Account::default();
    let listing = match export::read(&mut book, &mut own)? {
        Some(listing) => listing,
        None => plain::read(&mut book, &file["building"], &mut own)?,
    };
    let mut account = book.account();
    account.reading.append(&mut own.reading);
    account.warnings.append(&mut own.warnings);
    Ok((listing, account))
}
