//! Connection files and tables of column forces, to punching verdicts.
//!
//! A connection file is YAML. Its forces may come from a CSV or XLSX table, with a row for each
//! column and combination or with a building model's end forces by storey and load case. A table
//! that also gives the dimensions is enough by itself.
//!
//! ```
//! use flatslab_connections::{Options, check_source};
//!
//! let source = model::Source::parse("edge.yaml", "
//!     connections:
//!       - name: P4
//!         column: {size: [30 cm, 40 cm]}
//!         edges: {west: 0}
//!         thickness: 16 cm
//!         depth: 12.94 cm
//!         rho: 0.53 %
//!         fck: 30
//!         forces: {n: 194.88, my: 60.48}
//! ")?;
//! let results = check_source(&source, &Options::default())?;
//! assert!(results.passed && results.connections[0].punching.reinforcement.is_some());
//! # Ok::<(), model::InputError>(())
//! ```

mod build;
mod building;
mod checking;
mod draft;
mod keys;
mod reading;
mod results;
mod tables;
mod yaml;

use std::path::Path;

use input::{InputError, Setting};
use model::Source;

pub use checking::Options;
pub use results::{Checked, Results};

/// The [`Options::in_full`] that keeps a report at a size that a browser opens.
pub const REPORTED: usize = 500;

/// Checks a YAML, CSV or XLSX file, with settings made over it as `--set` makes them.
pub fn check_file(
    path: impl AsRef<Path>,
    settings: &[Setting],
    options: &Options,
) -> Result<Results, InputError> {
    let path = path.as_ref();
    if !is_table(path) {
        return check_source(&Source::open(path)?.with(settings)?, options);
    }
    let source = Source::parse(path, "format: 1")?.with(settings)?;
    checking::check(&source, reading::read(&source, Some(path))?, options)
}

/// Checks a connection file that is already parsed.
pub fn check_source(source: &Source, options: &Options) -> Result<Results, InputError> {
    checking::check(source, reading::read(source, None)?, options)
}

/// Whether a parsed file holds connections, and not a floor.
pub fn holds_connections(source: &Source) -> bool {
    source.has("connections") || source.has("table")
}

/// The JSON Schema of a connection file.
pub fn schema() -> String {
    input::json_schema("flatslab connections", keys::FILE)
}

fn is_table(path: &Path) -> bool {
    let extension = path.extension().and_then(|extension| extension.to_str()).unwrap_or_default();
    ["csv", "tsv", "txt", "xlsx", "xlsm", "xls"]
        .iter()
        .any(|known| known.eq_ignore_ascii_case(extension))
}
