//! Lengths and places, as the model and its notes write them.

use base::Point;
use input::short;

/// A length in m, to a tenth of a millimetre.
pub(crate) fn metres(length: f64) -> String {
    short((length * 1e4).round() / 1e4)
}

pub(crate) fn written(p: Point) -> String {
    format!("[{}, {}]", metres(p.x), metres(p.y))
}
