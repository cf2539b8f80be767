//! Analysis and design of reinforced-concrete flat slabs: read a floor, analyse it, write its
//! report, and compare it with another program's results.
//!
//! ```
//! use flatslab::{Language, Options, Report, Setting, Source};
//!
//! // `Source::open` reads a file.
//! let model = Source::parse("bay.yaml", "
//!     concrete: {fck: C30}
//!     slab: {outline: [[0, 0], [5, 0], [5, 5], [0, 5]], thickness: 18 cm}
//!     column_grid: {x: [0, 5], y: [0, 5], size: 40 cm, flush: true}
//!     load_cases: [{name: use, kind: variable, loads: [{area: 2}]}]
//! ")?;
//! let model = model.with(&[Setting::new("slab.thickness", "20 cm")])?;
//!
//! let analysis = flatslab::analyze(&model, &Options::default())?;
//! assert!(analysis.results.passed);
//! println!("{}", analysis.text(Language::English));
//!
//! let folder = tempfile::tempdir()?;
//! flatslab::save(&analysis, Language::English, folder.path())?;
//! assert!(folder.path().join("report.html").exists());
//!
//! // By symmetry each column takes a quarter of 2 kN/m² on 25 m².
//! let table = folder.path().join("theirs.csv");
//! std::fs::write(&table, "column,case,n_kn\nP1,use,12.5\nP2,use,12.5\nP3,use,12.5\nP4,use,12.5\n")?;
//! assert!(flatslab::compare(&model, &table, &Default::default())?.passed());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! A floor that fails a check is still `Ok`; an [`Error`] means that there is no verdict. To build
//! a floor in Rust, or to name the types within [`Results`], use [`design`].

#![forbid(unsafe_code)]

#[doc(hidden)]
#[path = "../cli/mod.rs"]
pub mod cli;
mod floors;
mod ledger;
mod saving;
mod studies;
#[path = "../workbench/mod.rs"]
mod workbench;

pub use design;
pub use design::model::{InputError, Setting, Source};
pub use design::{Code, Error, Language, Options, Results};
pub use floors::{Analysis, CompareOptions, Comparison, analyze, code_setting, compare};
pub use report::{File, Report};
pub use saving::{SaveError, save, save_new};
pub use studies::{optimize, study};
