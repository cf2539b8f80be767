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

/// The first `20x60`, `(20 / 60)` or `200X600` in a text, in m.
pub(crate) fn size_in(text: &str) -> Option<Point> {
    let is_numeric = |c: char| c.is_ascii_digit() || matches!(c, '.' | ',');
    let number =
        |text: &str| text.replace(',', ".").parse::<f64>().ok().filter(|n| (0.05..5e3).contains(n));
    let size = text.match_indices(['x', 'X', '×', '/']).find_map(|(at, sign)| {
        let width = text[..at].trim_end().rsplit(|c| !is_numeric(c)).next()?;
        let depth = text[at + sign.len()..].trim_start().split(|c| !is_numeric(c)).next()?;
        Some(Point::new(number(width)?, number(depth)?))
    })?;
    let unit = match size.min_element() {
        100.0.. => 0.001,
        3.0.. => 0.01,
        _ => 1.0,
    };
    Some(size * unit)
}
