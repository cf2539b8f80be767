//! A panel's deflections against its code's limits, with camber. It works on deflections at sample
//! points, and knows nothing of how they were found; the panels and their spans are the layout's.

mod checks;
mod estimate;
mod panel;
mod result;
mod values;

pub use estimate::{Estimate, PointEstimate};
pub use panel::check_panel;
pub use result::{PanelCheck, PanelResult};
pub use values::{Deflections, PointDeflection};

#[cfg(test)]
mod tests;
