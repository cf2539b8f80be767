//! How a floor spans: its lines of support, bays, overhangs and design strips, found locally from
//! the supports and the slab's real shape. Load patterns, steel, deflection limits and punching
//! all read this one layout. The floor must already be in its steel axes.
//!
//! Spans vary smoothly with the geometry. Only the grouping of the slab into named panels and
//! patterned bays has thresholds, and no limit depends on it.
//!
//! ```
//! use base::{Point, Stress, plane};
//! use flatslab_layout::SupportLayout;
//! use model::{Column, Floor, Shape};
//!
//! let outline = plane::rectangle(Point::ZERO, Point::new(8.0, 6.0));
//! let mut floor = Floor::new(outline.clone(), 0.25, Stress::from_mpa(30.0));
//! floor.columns.extend(outline.iter().map(|&at| Column::new("P", at, Shape::Circle(0.4))));
//! let panels = SupportLayout::of(&floor).panels(&floor, &[Point::ZERO]);
//! assert_eq!(panels[0].samples[0].span, 6.0);
//! ```

mod bays;
mod overhangs;
mod panels;
mod pattern_bays;
mod slab;
mod span;
mod spanning;
mod strips;
mod support_layout;
mod supports;
mod triangle_index;
mod tributaries;

pub use panels::{Panel, PanelKind, PanelSample};
pub use pattern_bays::PatternBays;
pub use spanning::{Overhanging, PanelKey, Spanning};
pub use strips::{DesignStrip, DesignStrips};
pub use support_layout::SupportLayout;

#[cfg(test)]
mod tests;
