//! Drawings to scale, written as DXF or as sheets to print.

mod cad;
mod lettering;
mod sheets;
mod sketch;

pub(crate) use cad::{Cad, side_by_side};
pub(crate) use lettering::{LETTER, text_length};
pub(crate) use sheets::{Paper, Sheet, TitleBlock, packed, to_html};
pub(crate) use sketch::{Pen, Sketch};
