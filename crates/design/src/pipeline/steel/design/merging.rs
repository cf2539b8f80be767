//! Joins neighbouring patches for as long as one box is cheaper than two.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use base::Point;

/// Patches further apart than this, along the bars and across them, are never joined. The
/// millimetre keeps rounding from deciding a round gap.
const REACH: Point = Point::new(2.001, 1.501);

/// A box that one tier must cover.
#[derive(Debug, Clone, Default)]
pub(super) struct Patch {
    pub bounds: (Point, Point),
    /// For each of the tier's choices, the price of what it would leave to the later tiers.
    pub later: Vec<f64>,
}

impl Patch {
    fn is_near(&self, (low, high): (Point, Point)) -> bool {
        let gap = (self.bounds.0 - high).max(low - self.bounds.1);
        gap.cmple(REACH).all()
    }

    /// Makes it the one box around two, in the memory that it has.
    fn join(&mut self, a: &Self, b: &Self) {
        self.bounds = (a.bounds.0.min(b.bounds.0), a.bounds.1.max(b.bounds.1));
        self.later.clear();
        self.later.extend(a.later.iter().zip(&b.later).map(|(own, more)| own + more));
    }
}

struct Merging<'a> {
    price: &'a dyn Fn(&Patch) -> f64,
    /// Each with its price; None once it is joined to another.
    patches: Vec<Option<(f64, Patch)>>,
    /// The index and the box of each that is left.
    left: Vec<(usize, (Point, Point))>,
    /// In grams, of joining each two.
    savings: BinaryHeap<(i64, Reverse<[usize; 2]>)>,
}

impl Merging<'_> {
    fn add(&mut self, patch: Patch) {
        let own = (self.price)(&patch);
        let mut joined = Patch::default();
        for &(index, _) in self.left.iter().filter(|(_, bounds)| patch.is_near(*bounds)) {
            let Some((other_price, other)) = &self.patches[index] else { continue };
            joined.join(&patch, other);
            let grams = (1e3 * (own + other_price - (self.price)(&joined))).round() as i64;
            if grams > 0 {
                self.savings.push((grams, Reverse([index, self.patches.len()])));
            }
        }
        self.left.push((self.patches.len(), patch.bounds));
        self.patches.push(Some((own, patch)));
    }
}

/// The best saving is taken first, and of equal ones the earliest pair.
pub(super) fn merged(patches: Vec<Patch>, price: &dyn Fn(&Patch) -> f64) -> Vec<Patch> {
    let mut all =
        Merging { price, patches: Vec::new(), left: Vec::new(), savings: BinaryHeap::new() };
    patches.into_iter().for_each(|patch| all.add(patch));
    while let Some((_, Reverse(pair))) = all.savings.pop() {
        if let [Some((_, a)), Some((_, b))] = pair.map(|index| &all.patches[index]) {
            let mut joined = Patch::default();
            joined.join(a, b);
            pair.into_iter().for_each(|index| all.patches[index] = None);
            all.left.retain(|(index, _)| !pair.contains(index));
            all.add(joined);
        }
    }
    all.patches.into_iter().flatten().map(|(_, patch)| patch).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn two_patches_are_joined_only_if_the_steel_between_them_costs_less_than_a_group() {
        let patch = |x: f64| Patch {
            bounds: (Point::new(x, 0.0), Point::new(x + 1.0, 1.0)),
            later: Vec::new(),
        };
        let price = |patch: &Patch| 1.0 + (patch.bounds.1 - patch.bounds.0).element_product();
        assert_eq!(merged(vec![patch(0.0), patch(1.9)], &price).len(), 1);
        assert_eq!(merged(vec![patch(0.0), patch(2.1)], &price).len(), 2);
    }
}
