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
    fn is_near(&self, other: &Self) -> bool {
        let gap = (self.bounds.0 - other.bounds.1).max(other.bounds.0 - self.bounds.1);
        gap.cmple(REACH).all()
    }

    /// Makes it the one box around two, in the memory that it has.
    fn join(&mut self, a: &Self, b: &Self) {
        self.bounds = (a.bounds.0.min(b.bounds.0), a.bounds.1.max(b.bounds.1));
        self.later.clear();
        self.later.extend(a.later.iter().zip(&b.later).map(|(own, more)| own + more));
    }
}

/// The best saving is taken first, and of equal ones the earliest pair.
pub(super) fn merged(patches: Vec<Patch>, price: &dyn Fn(&Patch) -> f64) -> Vec<Patch> {
    let mut all: Vec<Option<(f64, Patch)>> = Vec::new();
    let mut savings = BinaryHeap::new();
    let add = |all: &mut Vec<Option<(f64, Patch)>>, savings: &mut BinaryHeap<_>, patch: Patch| {
        let own = price(&patch);
        let mut joined = Patch::default();
        for (index, (other_price, other)) in
            all.iter().enumerate().filter_map(|(index, each)| Some((index, each.as_ref()?)))
        {
            if patch.is_near(other) {
                joined.join(&patch, other);
                let grams = (1e3 * (own + other_price - price(&joined))).round() as i64;
                savings.extend((grams > 0).then_some((grams, Reverse([index, all.len()]))));
            }
        }
        all.push(Some((own, patch)));
    };
    for patch in patches {
        add(&mut all, &mut savings, patch);
    }
    while let Some((_, Reverse([first, second]))) = savings.pop() {
        if let (Some((_, a)), Some((_, b))) = (&all[first], &all[second]) {
            let mut joined = Patch::default();
            joined.join(a, b);
            all[first] = None;
            all[second] = None;
            add(&mut all, &mut savings, joined);
        }
    }
    all.into_iter().flatten().map(|(_, patch)| patch).collect()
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
