//! Drawings and charts as inline SVG. Every text is escaped here.

mod bands;
mod canvas;
mod chart;
mod colours;
mod contours;
mod labels;
mod levels;
mod plan;

pub(crate) use bands::{Bands, Palette};
pub(crate) use canvas::{HALF, Style, Svg, WIDE};
pub(crate) use chart::{Axis, Chart};
pub(crate) use colours::{FAINT, INK, RED, series_colour, utilisation_colour};
pub(crate) use plan::{Plan, Swatch};
