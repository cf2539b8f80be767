//! Pattern loading. The bays between lines of supports are loaded in alternate strips, in
//! checkerboards, and in pairs with the third left empty. The count is the same for any floor,
//! and each pattern is a sum of the full load and at most seven masks.

use base::{Phrase, Point, phrase};
use model::{LoadCase, LoadKind};

/// Whether a case is also placed on some bays only.
pub(crate) fn is_patterned(case: &LoadCase) -> bool {
    case.pattern && case.kind == LoadKind::Variable
}

/// Bays that carry load, counted from zero.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Mask {
    /// Along `axis`, each bay whose index leaves `phase` when divided by `period`.
    Strips {
        axis: usize,
        period: usize,
        phase: usize,
    },
    Checkerboard,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Reach {
    /// Alternate strips: the worst for unbalanced moments.
    Strips,
    /// Those and checkerboards: the worst for sagging and deflection.
    Spans,
    /// Those and adjacent pairs: the worst for hogging and reactions.
    All,
}

#[derive(Debug, Clone)]
pub(crate) struct Pattern {
    pub label: Phrase,
    pub reach: Reach,
    /// The multiple of the full load, and of some masks by their indices.
    pub full: f64,
    pub masks: Vec<(f64, usize)>,
}

#[derive(Debug, Default)]
pub(crate) struct Patterns {
    pub masks: Vec<Mask>,
    pub list: Vec<Pattern>,
    dividers: [Vec<f64>; 2],
}

impl Patterns {
    /// `dividers` are the lines between bays, across x and across y.
    pub fn new(dividers: &[Vec<f64>; 2]) -> Self {
        let mut patterns = Self { dividers: dividers.clone(), ..Self::default() };
        for (axis, name) in
            ["x", "y"].into_iter().enumerate().filter(|(axis, _)| !dividers[*axis].is_empty())
        {
            let odd = patterns.mask(Mask::Strips { axis, period: 2, phase: 0 });
            patterns.add(
                phrase!("bays 1, 3, 5… along {name}", "vãos 1, 3, 5… em {name}"),
                Reach::Strips,
                0.0,
                &[(1.0, odd)],
            );
            patterns.add(
                phrase!("bays 2, 4, 6… along {name}", "vãos 2, 4, 6… em {name}"),
                Reach::Strips,
                1.0,
                &[(-1.0, odd)],
            );
            if dividers[axis].len() >= 2 {
                let [first, second] =
                    [0, 1].map(|phase| patterns.mask(Mask::Strips { axis, period: 3, phase }));
                let sums: [(f64, &[(f64, usize)]); 3] = [
                    (1.0, &[(-1.0, first)]),
                    (1.0, &[(-1.0, second)]),
                    (0.0, &[(1.0, first), (1.0, second)]),
                ];
                for ((full, masks), a) in sums.into_iter().zip(1..) {
                    let label = phrase!(
                        "all but bays {a}, {b}… along {name}",
                        "todos, menos os vãos {a}, {b}… em {name}",
                        b = a + 3
                    );
                    patterns.add(label, Reach::All, full, masks);
                }
            }
        }
        if dividers.iter().all(|lines| !lines.is_empty()) {
            let board = patterns.mask(Mask::Checkerboard);
            patterns.add(
                phrase!("checkerboard with the first bay", "xadrez com o primeiro painel"),
                Reach::Spans,
                0.0,
                &[(1.0, board)],
            );
            patterns.add(
                phrase!("checkerboard without the first bay", "xadrez sem o primeiro painel"),
                Reach::Spans,
                1.0,
                &[(-1.0, board)],
            );
        }
        patterns
    }

    fn mask(&mut self, mask: Mask) -> usize {
        self.masks.push(mask);
        self.masks.len() - 1
    }

    fn add(&mut self, label: Phrase, reach: Reach, full: f64, masks: &[(f64, usize)]) {
        self.list.push(Pattern { label, reach, full, masks: masks.to_vec() });
    }

    /// The full load, then the index of each pattern within a reach.
    pub fn up_to(&self, reach: Reach) -> Vec<Option<usize>> {
        let patterns = (0..self.list.len()).filter(|&index| self.list[index].reach <= reach);
        [None].into_iter().chain(patterns.map(Some)).collect()
    }

    /// Whether a pattern loads the bay that holds a point: 1 or 0.
    pub fn loads(&self, pattern: usize, p: Point) -> f64 {
        let Pattern { full, masks, .. } = &self.list[pattern];
        full + masks
            .iter()
            .map(|&(multiple, mask)| multiple * self.share(self.masks[mask], p, 1e-3))
            .sum::<f64>()
    }

    /// The loaded share of a square of side `size` about a point.
    pub fn share(&self, mask: Mask, p: Point, size: f64) -> f64 {
        match mask {
            Mask::Strips { axis, period, phase } => {
                let lines = &self.dividers[axis];
                let low = p[axis] - size / 2.0;
                let high = p[axis] + size / 2.0;
                let bays = lines.partition_point(|&line| line < low)
                    ..=lines.partition_point(|&line| line < high);
                let length = |bay: usize| {
                    let start = bay.checked_sub(1).map_or(low, |before| lines[before].max(low));
                    lines.get(bay).map_or(high, |line| line.min(high)) - start
                };
                bays.filter(|bay| bay % period == phase).map(length).sum::<f64>() / size
            }
            Mask::Checkerboard => {
                let [x, y] = [0, 1]
                    .map(|axis| self.share(Mask::Strips { axis, period: 2, phase: 0 }, p, size));
                x * y + (1.0 - x) * (1.0 - y)
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn three_bays_are_loaded_alternately_and_in_pairs() {
        let patterns = Patterns::new(&[vec![6.0, 12.0], Vec::new()]);
        let bays = |pattern| [3.0, 9.0, 15.0].map(|x| patterns.loads(pattern, Point::new(x, 0.0)));
        let loaded: Vec<_> =
            (0..patterns.list.len()).map(|each| bays(each).map(f64::round)).collect();
        let alternate = [[1.0, 0.0, 1.0], [0.0, 1.0, 0.0]];
        let one_empty = [[0.0, 1.0, 1.0], [1.0, 0.0, 1.0], [1.0, 1.0, 0.0]];
        assert_eq!(loaded, [&alternate[..], &one_empty].concat());
    }
}
