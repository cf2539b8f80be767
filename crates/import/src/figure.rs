use base::Point;

/// A line through points. A closed one ends where it starts.
#[derive(Debug, Clone)]
pub(crate) struct Figure {
    pub points: Vec<Point>,
    /// That of a polyline drawn wide; otherwise zero.
    pub width: f64,
}
