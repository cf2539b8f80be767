use punching::Punching;

use crate::layout::Cell;

/// A check, with the name of its column and the id of its page.
pub(crate) struct Named<'a> {
    pub name: &'a str,
    pub id: String,
    pub punching: &'a Punching,
}

impl Named<'_> {
    pub fn link(&self) -> Cell {
        Cell::Link(self.name.to_owned(), self.id.clone())
    }
}
