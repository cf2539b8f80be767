//! Where the lines of one direction stop being alike. Between corners, and away from skew edges,
//! each bar of a zone is a copy of the one beside it.

use analysis::Region;
use base::Direction;

/// A line nearer than this to a corner or a skew edge is worked out for itself, in m.
const NEAR: f64 = 1e-3;

/// Ranges of offsets across the bars, ascending and apart.
pub(crate) struct Changes(Vec<[f64; 2]>);

impl Changes {
    pub fn of<'a>(outlines: impl IntoIterator<Item = &'a Region>, direction: Direction) -> Self {
        let mut ranges = Vec::new();
        for (from, to) in outlines.into_iter().flat_map(Region::sides) {
            let [start, end] = [from, to].map(|corner| direction.across().of(corner));
            let is_square = direction.of(from) == direction.of(to);
            let [low, high] = if is_square { [start; 2] } else { [start.min(end), start.max(end)] };
            ranges.push([low - NEAR, high + NEAR]);
        }
        ranges.sort_by(|a, b| a[0].total_cmp(&b[0]));
        ranges.dedup_by(|next, kept| {
            let overlaps = next[0] <= kept[1];
            if overlaps {
                kept[1] = kept[1].max(next[1]);
            }
            overlaps
        });
        Self(ranges)
    }

    pub fn none_within(&self, [low, high]: [f64; 2]) -> bool {
        let next = self.0.partition_point(|range| range[1] < low);
        self.0.get(next).is_none_or(|range| range[0] > high)
    }
}

#[cfg(test)]
mod tests {
    use base::Point;

    use super::*;

    #[test]
    fn lines_are_alike_between_corners_and_never_along_a_skew_edge() {
        let corners = [(0, 0), (6, 0), (6, 2), (4, 2), (4, 4), (3, 6), (0, 6)];
        let outline = corners.map(|(x, y)| Point::new(f64::from(x), f64::from(y)));
        let changes = Changes::of([&Region::of_ring(&outline)], Direction::X);
        assert!(changes.none_within([0.1, 1.9]) && changes.none_within([2.1, 3.9]));
        assert!(!changes.none_within([1.9, 2.1]) && !changes.none_within([4.5, 4.6]));
    }
}
