//! Files to a validated [`Floor`].
//!
//! A [`Source`] is a parsed YAML file. It takes [`Setting`]s, as `--set` does, and gives a floor
//! or an [`InputError`] that lists everything wrong, each with its source line. A floor built in
//! Rust goes through the same checks with [`Floor::validate`]. [`input`] holds what the readers of
//! other files share.
//!
//! ```
//! use flatslab_model::{Setting, Source};
//!
//! let source = Source::parse("bay.yaml", "
//!     concrete: {fck: C30}
//!     slab: {outline: [[0, 0], [6, 0], [6, 6], [0, 6]], thickness: 20 cm}
//!     column_grid: {x: [0, 6], y: [0, 6], size: 40 cm}
//! ")?;
//! let floor = source.with(&[Setting::new("slab.thickness", "25 cm")])?.floor()?;
//! assert_eq!(floor.slab.section.thickness, 0.25);
//! assert_eq!(floor.columns[3].name, "P4");
//! # Ok::<(), flatslab_model::InputError>(())
//! ```

mod floor;
mod read;
mod source;
mod starter;
mod validate;

pub use ::input::{DefaultUsed, InputError, Problem, Setting, limits};
pub use floor::*;
pub use read::schema;
pub use source::Source;
pub use starter::Starter;

/// What a reader of other files needs: decoding, quantities, tables of keys, CSV and XLSX tables,
/// and the records that floors and connection files share.
pub mod input {
    pub use ::input::{
        Dimension, Entry, FORMAT, FromEntry, Heading, Key, Kind, Measure, Row, Table, decode,
        json_schema, measures, plain_name, printable, read_bytes, suggestion,
    };

    pub use crate::read::shared::{
        FIBRES, PUNCHING, SHAPE, SHEAR_REINFORCEMENT, fibres, punching_options, shape,
        shear_reinforcement,
    };
}
