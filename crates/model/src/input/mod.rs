//! What every reader of files shares: decoding, quantities, YAML against a table of keys, and
//! tables.
//!
//! ```
//! use flatslab_model::Source;
//! use flatslab_model::input::{Key, Kind, measures};
//!
//! const KEYS: &[Key] = &[
//!     Key::required("thickness", Kind::Quantity(measures::THICKNESS), "The slab's thickness."),
//!     Key::defaulted("cover", Kind::Quantity(measures::COVER), "25 mm", "To the outer bars."),
//! ];
//! let source = Source::parse("slab.yaml", "thickness: 20 cm")?;
//! let (slab, problems) = source.check(KEYS);
//! source.refuse(problems)?;
//! assert_eq!(slab["thickness"].value::<f64>(), 0.2);
//! assert_eq!(slab["cover"].value::<f64>(), 0.025);
//! # Ok::<(), flatslab_model::InputError>(())
//! ```

mod grammar;
pub mod measures;
mod number;
mod quantity;
mod source;
mod table;
mod text;
mod units;
mod yaml;

pub use crate::problem::{printable, suggestion};
pub use crate::read::shared::{
    FIBRES, FORMAT, PUNCHING, SHAPE, SHEAR_REINFORCEMENT, fibres, punching_options, shape,
    shear_reinforcement,
};
pub use grammar::{Entry, FromEntry, Key, Kind, json_schema};
pub(crate) use number::short;
pub use quantity::Measure;
pub use source::{Setting, Source};
pub use table::{Heading, Row, Table, plain_name};
pub use text::{decode, read_bytes};
pub use units::Dimension;
pub(crate) use yaml::scalar;
