//! Panels and cantilevers found from a floor's supports, and their deflections against the code's
//! limits. It works on deflections at sample points, and knows nothing of how they were found.
//!
//! ```
//! use base::{Point, Stress, plane};
//! use flatslab_deflection::find_panels;
//! use model::{Column, Floor, Shape};
//!
//! let outline = plane::rectangle(Point::ZERO, Point::new(8.0, 6.0));
//! let mut floor = Floor::new(outline.clone(), 0.25, Stress::from_mpa(30.0));
//! floor.columns.extend(outline.iter().map(|&at| Column::new("P", at, Shape::Circle(0.4))));
//! let panels = find_panels(&floor, &[Point::ZERO], 6.0);
//! assert_eq!(panels[0].span, 6.0);
//! ```

mod bays;
mod checks;

mod overhangs;
mod panel;
mod supports;
mod values;

pub use checks::{PanelCheck, PanelResult, check_panel};
pub use panel::{Panel, PanelKind, find_panels};
pub use values::{Deflections, PointDeflection};

#[cfg(test)]
mod tests;
