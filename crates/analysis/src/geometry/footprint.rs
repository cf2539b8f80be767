use base::Point;
use model::{Column, ColumnConnection, Method, Shape};

/// The part of the slab that a column holds rigid, if any. A circle becomes a polygon of equal
/// area that the mesh can follow: a square in the grillage.
pub(crate) fn footprint(column: &Column, method: Method) -> Option<Vec<Point>> {
    if column.connection != ColumnConnection::Rigid {
        return None;
    }
    let Shape::Circle(diameter) = column.shape else { return Some(column.outline()) };
    let sides = if method == Method::Plate { 12 } else { 4 };
    let step = std::f64::consts::TAU / f64::from(sides);
    let radius = diameter / 2.0 * (step / step.sin()).sqrt();
    Some(
        (0..sides)
            .map(|k| column.at + Point::from_angle(step * (f64::from(k) + 0.5)) * radius)
            .collect(),
    )
}
