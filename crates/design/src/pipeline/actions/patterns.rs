//! Pattern loading. Bays are loaded in alternate rows, in checkerboards, and in pairs of rows with
//! the third left empty. The count does not grow with the floor, and each pattern is a sum of the
//! full load and a few masks.

use base::{Direction, Phrase, Point, phrase};
use layout::PatternBays;
use model::{LoadCase, LoadKind};
use rayon::prelude::*;

/// Whether a case is also placed on some bays only.
pub(crate) fn is_patterned(case: &LoadCase) -> bool {
    case.pattern && case.kind == LoadKind::Variable
}

/// For each bay, whether it carries load.
type Mask = Vec<bool>;

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Reach {
    /// Alternate rows: the worst for unbalanced moments.
    Strips,
    /// Those, checkerboards and bays on their own: the worst for sagging and deflection.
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

#[derive(Default)]
pub(crate) struct Patterns<'a> {
    bays: Option<PatternBays<'a>>,
    masks: Vec<Mask>,
    pub list: Vec<Pattern>,
}

impl<'a> Patterns<'a> {
    pub fn new(bays: PatternBays<'a>) -> Self {
        let mut patterns = Self::default();
        let rows = |along: Direction| bays.places.iter().map(move |place| place[along]);
        let has_rows = |along, count: usize| rows(along).any(|row| row + 1 >= count);
        for along in Direction::BOTH {
            let every = |period: usize, phase: usize| {
                rows(along).map(|row| row % period == phase).collect()
            };
            if has_rows(along, 2) {
                patterns.add_alternate_rows(along, every(2, 0));
            }
            if has_rows(along, 3) {
                patterns.add_pairs_of_rows(along, [every(3, 0), every(3, 1)]);
            }
        }
        if Direction::BOTH.into_iter().all(|along| has_rows(along, 2)) {
            patterns.add_checkerboards(
                bays.places.iter().map(|place| (place.x + place.y) % 2 == 0).collect(),
            );
        }
        for (set, number) in bays.loaded_apart.iter().zip(1..) {
            let mask =
                patterns.mask((0..bays.places.len()).map(|bay| set.contains(&bay)).collect());
            let label = phrase!(
                "bays out of line with their neighbours, set {number}",
                "painéis desalinhados dos vizinhos, grupo {number}"
            );
            patterns.add(label, Reach::Spans, 0.0, &[(1.0, mask)]);
        }
        Self { bays: Some(bays), ..patterns }
    }

    fn add_alternate_rows(&mut self, along: Direction, odd: Mask) {
        let name = along.name();
        let odd = self.mask(odd);
        let label = phrase!("bays 1, 3, 5… along {name}", "vãos 1, 3, 5… em {name}");
        self.add(label, Reach::Strips, 0.0, &[(1.0, odd)]);
        let label = phrase!("bays 2, 4, 6… along {name}", "vãos 2, 4, 6… em {name}");
        self.add(label, Reach::Strips, 1.0, &[(-1.0, odd)]);
    }

    /// `thirds` are every third row, from the first and from the second.
    fn add_pairs_of_rows(&mut self, along: Direction, thirds: [Mask; 2]) {
        let name = along.name();
        let [first, second] = thirds.map(|mask| self.mask(mask));
        let all_but = |a: usize| {
            phrase!(
                "all but bays {a}, {b}… along {name}",
                "todos, menos os vãos {a}, {b}… em {name}",
                b = a + 3
            )
        };
        self.add(all_but(1), Reach::All, 1.0, &[(-1.0, first)]);
        self.add(all_but(2), Reach::All, 1.0, &[(-1.0, second)]);
        self.add(all_but(3), Reach::All, 0.0, &[(1.0, first), (1.0, second)]);
    }

    fn add_checkerboards(&mut self, with_first: Mask) {
        let board = self.mask(with_first);
        let label = phrase!("checkerboard with the first bay", "xadrez com o primeiro painel");
        self.add(label, Reach::Spans, 0.0, &[(1.0, board)]);
        let label = phrase!("checkerboard without the first bay", "xadrez sem o primeiro painel");
        self.add(label, Reach::Spans, 1.0, &[(-1.0, board)]);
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

    /// The share of a square of side `size` about a point that a pattern loads.
    pub fn loads(&self, pattern: usize, point: Point, size: f64) -> f64 {
        let Pattern { full, masks, .. } = &self.list[pattern];
        let shares = self.shares(&[point], size);
        full + masks.iter().map(|&(multiple, mask)| multiple * shares[mask][0]).sum::<f64>()
    }

    /// For each mask, the loaded share of a square of side `size` about each point.
    pub fn shares(&self, points: &[Point], size: f64) -> Vec<Vec<f64>> {
        let Some(bays) = self.bays.as_ref().filter(|_| !self.masks.is_empty()) else {
            return Vec::new();
        };
        let quarters = [(-1.0, -1.0), (1.0, -1.0), (-1.0, 1.0), (1.0, 1.0)]
            .map(|corner| Point::from(corner) * size / 4.0);
        let around: Vec<[usize; 4]> =
            points.par_iter().map(|&point| quarters.map(|to| bays.at(point + to))).collect();
        let of_mask = |mask: &Mask| {
            let loaded =
                |bays: &[usize; 4]| bays.iter().filter(|&&bay| mask[bay]).count() as f64 / 4.0;
            around.iter().map(loaded).collect()
        };
        self.masks.par_iter().map(of_mask).collect()
    }

    pub fn mask_count(&self) -> usize {
        self.masks.len()
    }
}

#[cfg(test)]
mod tests {
    use layout::SupportLayout;

    use super::*;
    use crate::pipeline::fixtures;

    #[test]
    fn three_bays_are_loaded_alternately_and_in_pairs() {
        let floor = fixtures::floor(
            "
            concrete: {fck: 30}
            slab: {outline: [[0, 0], [18, 0], [18, 6], [0, 6]], thickness: 0.2}
            column_grid: {x: [0, 6, 12, 18], y: [0, 6], size: 0.4}
            ",
        );
        let supports = SupportLayout::of(&floor);
        let patterns = Patterns::new(supports.pattern_bays());
        let bays =
            |pattern| [3.0, 9.0, 15.0].map(|x| patterns.loads(pattern, Point::new(x, 3.0), 0.0));
        let loaded: Vec<_> = (0..patterns.list.len()).map(bays).collect();
        let alternate = [[1.0, 0.0, 1.0], [0.0, 1.0, 0.0]];
        let one_empty = [[0.0, 1.0, 1.0], [1.0, 0.0, 1.0], [1.0, 1.0, 0.0]];
        assert_eq!(loaded, [&alternate[..], &one_empty].concat());
    }
}
