//! Finding room for labels.

use base::Point;
use rstar::primitives::Rectangle;
use rstar::{AABB, RTree};

/// The parts of a drawing that a label must not cover.
pub(super) struct Room {
    size: Point,
    taken: RTree<Rectangle<[f64; 2]>>,
}

impl Room {
    pub fn new(size: Point) -> Self {
        Self { size, taken: RTree::new() }
    }

    pub fn take(&mut self, low: Point, high: Point) {
        self.taken.insert(Rectangle::from_corners(low.into(), high.into()));
    }

    /// Takes a free place for a label of `size` beside a thing of `half` size, or on it if that is
    /// zero, and gives its centre.
    pub fn find(&mut self, at: Point, half: Point, size: Point) -> Option<Point> {
        const AROUND: [(f64, f64); 8] =
            [(1., -1.), (-1., -1.), (1., 1.), (-1., 1.), (0., -1.), (0., 1.), (1., 0.), (-1., 0.)];
        let beside =
            |gap: f64| AROUND.map(|side| at + Point::from(side) * (half + size / 2.0 + gap));
        let on_it = (half == Point::ZERO).then_some(at);
        let is_free = |centre: &Point| {
            let low = centre - size / 2.0;
            let high = centre + size / 2.0;
            let area = AABB::from_corners(low.into(), high.into());
            low.min_element() >= 0.0
                && high.cmple(self.size).all()
                && self.taken.locate_in_envelope_intersecting(&area).next().is_none()
        };
        let centre =
            on_it.into_iter().chain([1.0, 8.0].into_iter().flat_map(beside)).find(is_free)?;
        self.take(centre - size / 2.0, centre + size / 2.0);
        Some(centre)
    }
}
