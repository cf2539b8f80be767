//! A file format as tables of keys. One table checks a file, fills its defaults and gives its
//! JSON Schema, so the three cannot drift apart.

mod arcs;
mod check;
mod entry;
mod keys;
mod leaves;
mod schema;

pub(crate) use check::check;
pub use entry::{Entry, FromEntry};
pub use keys::{FORMAT, Key, Kind};
pub use schema::json_schema;
