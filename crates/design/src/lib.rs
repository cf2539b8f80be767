//! Analyses and designs a reinforced-concrete flat-slab floor: the engine of flatslab.
//!
//! Build a [`model::Floor`], or read one with [`model::Source`], and hand it to [`analyze`].
//! Inputs are in kN and m; each result's name ends in its unit.
//!
//! ```
//! use flatslab_design::model::{Column, Floor, Load, LoadCase, LoadKind, Shape};
//! use flatslab_design::{Options, Point, Stress, analyze};
//!
//! // Two 6 m bays each way, 24 cm thick, in C35.
//! let outline = [(0.0, 0.0), (12.4, 0.0), (12.4, 12.4), (0.0, 12.4)].map(Point::from);
//! let mut floor = Floor::new(outline.to_vec(), 0.24, Stress::from_mpa(35.0));
//! for y in [0.2, 6.2, 12.2] {
//!     for x in [0.2, 6.2, 12.2] {
//!         let name = format!("P{}", floor.columns.len() + 1);
//!         let section = Shape::Rectangle(Point::splat(0.4));
//!         floor.columns.push(Column::new(name, Point::new(x, y), section));
//!     }
//! }
//! floor.load_cases.push(LoadCase::new("use", LoadKind::Variable, vec![Load::Area(2.5)]));
//!
//! let results = analyze(&floor, &Options::default())?;
//! for (name, punching) in results.punching() {
//!     println!("{name}: punching at {:.2}", punching.utilisation);
//! }
//! assert!(results.passed);
//! assert!(results.panels.iter().all(|panel| panel.long_term_mm < 6000.0 / 250.0));
//! # Ok::<(), flatslab_design::Error>(())
//! ```

mod error;
mod options;
mod pipeline;
mod results;
mod studies;

pub use base::{Code, Language, Phrase, Point, Stress};
pub use error::Error;
pub use options::{Options, Phase};
pub use pipeline::analyze;
pub use punching;
pub use results::*;
pub use studies::{Bound, Change, Optimum, Progress, Study, Variant, Variation, optimize, study};

/// The floor, and its reading from model files and drawings.
pub mod model {
    pub use ::import;
    pub use ::model::*;
}
