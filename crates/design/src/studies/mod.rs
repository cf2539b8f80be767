//! Variants of a model side by side, and the search for the cheapest. Both only call the main job.

mod optimize;
mod search;
mod space;
mod study;
mod variant;

pub use optimize::{Bound, Optimum, optimize};
pub use study::{Study, Variation, study};
pub use variant::{Change, Progress, Variant};
