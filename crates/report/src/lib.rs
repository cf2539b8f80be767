//! Results as text, JSON, CSV, HTML and DXF. Nothing is computed here.
//!
//! Each command's results implement [`Report`]. Inside, they become pages and tables that are
//! worded in every language and know nothing of their format; one writer for each format then
//! sees to escaping and decimal marks.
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

mod bars;
mod compare;
mod connection;
mod drawing;
mod floor;
mod json;
mod layout;
mod punch;
mod remarks;
mod report;
mod score;
mod svg;
mod variants;

pub use compare::ComparisonReport;
pub use floor::{FloorReport, Subject};
pub use report::{File, Report};
