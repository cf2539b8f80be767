//! Finds the triangle around a point through a grid of buckets, sooner than a walk would.

use base::{Point, plane};

/// A point is left to an exact test if it is within about this of a side, in m.
const NEAR_A_SIDE: f64 = 1e-7;

pub(crate) struct TriangleIndex {
    /// Each anticlockwise.
    corners: Vec<[Point; 3]>,
    low: Point,
    size: Point,
    /// Along each axis.
    count: usize,
    /// The triangles whose boxes meet each.
    buckets: Vec<Vec<u32>>,
}

impl TriangleIndex {
    pub fn new(corners: Vec<[Point; 3]>) -> Self {
        let (low, high) = plane::bounds(corners.as_flattened().iter().copied());
        let count = (4 * corners.len()).isqrt().clamp(1, 128);
        let buckets = vec![Vec::new(); count * count];
        let mut index = Self { corners, low, size: high - low, count, buckets };
        for triangle in 0..index.corners.len() {
            let (low, high) = plane::bounds(index.corners[triangle]);
            let [first, last] = [low, high].map(|corner| index.bucket_at(corner));
            for row in first[1]..=last[1] {
                for bucket in &mut index.buckets[row * count..][first[0]..=last[0]] {
                    bucket.push(triangle as u32);
                }
            }
        }
        index
    }

    /// Or the nearest one.
    fn bucket_at(&self, at: Point) -> [usize; 2] {
        let steps = (at - self.low) / self.size * self.count as f64;
        steps.to_array().map(|steps| (steps as usize).min(self.count - 1))
    }

    /// None near a side, or outside them all.
    pub fn well_around(&self, at: Point) -> Option<usize> {
        let is_left = |from: Point, to: Point| {
            (to - from).perp_dot(at - from) > NEAR_A_SIDE * (to - from).abs().element_sum()
        };
        let [column, row] = self.bucket_at(at);
        let mut near = self.buckets[row * self.count + column].iter().map(|&each| each as usize);
        near.find(|&triangle| {
            let [a, b, c] = self.corners[triangle];
            is_left(a, b) && is_left(b, c) && is_left(c, a)
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_point_is_in_its_half_of_a_square_unless_it_is_on_the_diagonal() {
        let corners = plane::rectangle(Point::ZERO, Point::splat(2.0));
        let halves = [[0, 1, 2], [0, 2, 3]].map(|half| half.map(|corner| corners[corner]));
        let index = TriangleIndex::new(halves.to_vec());
        assert_eq!(index.well_around(0.9 * corners[1]), Some(0));
        assert_eq!(index.well_around(0.9 * corners[3]), Some(1));
        assert_eq!(index.well_around(0.9 * corners[0]), None);
        assert_eq!(index.well_around(1.1 * corners[1]), None);
        assert_eq!(TriangleIndex::new(Vec::new()).well_around(Point::ZERO), None);
    }
}
