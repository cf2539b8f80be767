//! The names of the items in a list.

use input::{Entry, Key, Kind};

pub(super) const NAME: Key = Key::optional("name", Kind::Text, "Its name in the results.");

/// A list's items with their names. One with none is called `prefix` and its place in the list.
pub(super) fn named<'a>(
    list: &'a Entry,
    prefix: &'a str,
) -> impl Iterator<Item = (String, &'a Entry)> {
    list.items().iter().zip(1..).map(move |(item, place)| {
        (item["name"].optional().unwrap_or_else(|| format!("{prefix}{place}")), item)
    })
}
