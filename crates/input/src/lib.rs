//! What every reader of files shares: decoding, quantities, YAML against a table of keys, and
//! CSV and XLSX tables. It knows nothing of floors.
//!
//! A [`Document`] is a parsed YAML file. Checked against a table of [`Key`]s, it gives an [`Entry`]
//! in kN, m, kPa, radians and days. A [`Table`] gives its cells in the same units. Whatever is wrong
//! is a [`Problem`], and an [`InputError`] lists them all, each with its source line.
//!
//! ```
//! use flatslab_input::{Document, Key, Kind, measures};
//!
//! const KEYS: &[Key] = &[
//!     Key::required("thickness", Kind::Quantity(measures::THICKNESS), "The slab's thickness."),
//!     Key::defaulted("cover", Kind::Quantity(measures::COVER), "25 mm", "To the outer bars."),
//! ];
//! let document = Document::parse("slab.yaml", "thickness: 20 cm")?;
//! let (slab, problems) = document.check(KEYS);
//! document.refuse(problems)?;
//! assert_eq!(slab["thickness"].value::<f64>(), 0.2);
//! assert_eq!(slab["cover"].value::<f64>(), 0.025);
//! # Ok::<(), flatslab_input::InputError>(())
//! ```

mod code_page;
mod defaults;
mod document;
mod grammar;
pub mod limits;
pub mod measures;
mod number;
mod problem;
mod quantity;
mod setting;
mod table;
mod text;
mod units;
mod yaml;

pub use code_page::{Decoded, decode_as};
pub use defaults::DefaultUsed;
pub use document::{Document, Fragment};
pub use grammar::{Entry, FORMAT, FromEntry, Key, Kind, json_schema};
pub use number::short;
pub use problem::{InputError, Problem, nearest, printable, shortened, suggest, suggestion};
pub use quantity::Measure;
pub use setting::Setting;
pub use table::{Account, Book, Heading, Row, Table, TableOptions, Taken, plain_name};
pub use text::{decode, read_bytes};
pub use units::Dimension;
pub use yaml::scalar;
