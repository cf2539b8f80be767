//! Results as text, JSON, CSV, HTML and DXF. Nothing is computed here.
//!
//! Each command's results implement [`Report`]. Inside, they become pages and tables that are
//! worded in every language and know nothing of their format; one writer for each format then
//! settles escaping and decimal marks.
//!
//! ```
//! use base::Language;
//! use flatslab_report::{FloorReport, Report};
//!
//! let floor = model::Source::parse("bay.yaml", "
//!     concrete: {fck: 30}
//!     slab: {outline: [[0, 0], [4, 0], [4, 4], [0, 4]], thickness: 20 cm}
//!     column_grid: {x: [0, 4], y: [0, 4], size: 40 cm, flush: true}
//! ")?.floor()?;
//! let results = design::analyze(&floor, &design::Options::default())?;
//! let report = FloorReport::new(&floor, &results);
//! assert!(report.text(Language::Portuguese).contains("Punção nos pilares"));
//! assert_eq!(report.files(Language::English)[0].name, "report.html");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod compare;
mod connection;
mod floor;
mod json;
mod layout;
mod punch;
mod score;
mod svg;
mod variants;

use base::{Language, Phrase};
use input::DefaultUsed;

use json::json;
use layout::{Cell, Table, Words};

pub use compare::ComparisonReport;
pub use floor::FloorReport;

/// What a command found, in each form that it can be given in.
pub trait Report {
    /// A short summary for a terminal.
    fn text(&self, language: Language) -> String;
    /// Everything, as JSON.
    fn json(&self) -> String;
    /// The files that `--out` writes. Drawings are made here and nowhere else.
    fn files(&self, language: Language) -> Vec<File>;
    /// What belongs on standard error.
    fn warnings(&self) -> Vec<Phrase>;
}

/// A file of results.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct File {
    pub name: &'static str,
    pub content: Vec<u8>,
}

impl File {
    fn new(name: &'static str, content: impl Into<Vec<u8>>) -> Self {
        Self { name, content: content.into() }
    }
}

/// A failure, followed by what would mend it.
fn with_remedies(failure: Phrase, remedies: impl Iterator<Item = Phrase>) -> Phrase {
    let or = ("; or", "; ou").phrase();
    match remedies.reduce(|all, next| all.join("", &or).join(" ", &next)) {
        Some(all) => failure.join(". ", &("To mend it", "Para resolver").phrase()).join(": ", &all),
        None => failure,
    }
}

/// Keys and values as a file would give them.
fn defaults_table(defaults: &[DefaultUsed]) -> Table {
    let value = |default: &DefaultUsed| match default.value.as_str() {
        said @ "from fck, by the code" => Cell::text((said, "de fck, pela norma")),
        said @ "from the spans" => Cell::text((said, "conforme os vãos")),
        written => Cell::text(written),
    };
    Table::facts(defaults.iter().map(|default| ((&default.key).phrase(), value(default))))
}
