use std::sync::Arc;

use base::Point;

use crate::layers::Layer;

/// A line through points. A closed one ends where it starts.
#[derive(Debug, Clone)]
pub(crate) struct Figure {
    pub points: Vec<Point>,
    /// That of a polyline drawn wide; otherwise zero.
    pub width: f64,
    /// Its z.
    pub level: f64,
    pub layer: Arc<Layer>,
}

impl Figure {
    pub fn middle(&self) -> Point {
        let (low, high) = base::plane::bounds(self.points.iter().copied());
        low.midpoint(high)
    }

    pub fn extent(&self) -> f64 {
        let (low, high) = base::plane::bounds(self.points.iter().copied());
        (high - low).max_element() + self.width
    }
}
