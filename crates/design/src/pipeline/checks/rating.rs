//! From a demand and a capacity to a check's answer.

use base::{Phrase, Point, phrase};

use super::findings::Findings;
use crate::pipeline::basis::DesignBasis;
use crate::pipeline::coverage::{Check, Finding, Reply};
use crate::results::SlabCheck;

/// A demand and a capacity at a place in the analysis's axes.
#[derive(Debug, Clone, Copy)]
pub(super) struct Rating {
    pub demand: f64,
    pub capacity: f64,
    pub at: Option<Point>,
}

impl Rating {
    /// Capped, since JSON has no infinity. Anything that is not a number reads as the cap.
    pub fn utilisation(&self) -> f64 {
        if self.demand <= 0.0 { 0.0 } else { (self.demand / self.capacity).abs().min(999.0) }
    }

    pub fn passes(&self) -> bool {
        self.utilisation() <= 1.0 + 1e-9
    }

    pub fn worst(ratings: impl IntoIterator<Item = Self>) -> Option<Self> {
        ratings.into_iter().max_by(|a, b| a.utilisation().total_cmp(&b.utilisation()))
    }
}

/// A check on the slab, and what would mend it.
pub(super) struct SlabRule {
    pub check: Check,
    pub clause: &'static str,
    pub unit: &'static str,
    pub remedy: Phrase,
}

impl SlabRule {
    pub fn rated(self, basis: &DesignBasis, rating: Rating) -> Findings {
        let Self { check, clause, unit, remedy } = self;
        let Rating { demand, capacity, at } = rating;
        let at_m = at.map(|at| basis.axes.global(at));
        let (name, label) = if check == Check::of_slab(check.kind) {
            (check.kind.name(), check.kind.label())
        } else {
            (format!("{}:{}", check.kind.name(), check.item), check.kind.label().about(&check.item))
        };
        let reply = if rating.passes() {
            Reply::Passed
        } else {
            let reason = label.join(": ", &shortfall(rating, unit, at_m));
            Reply::Failed(Finding { reason, remedies: vec![remedy] })
        };
        let calculation = SlabCheck {
            name,
            topic: check.kind.topic(),
            label,
            clause,
            at_m,
            demand,
            capacity,
            unit,
            utilisation: rating.utilisation(),
            passed: rating.passes(),
        };
        Findings { slab_checks: vec![calculation], ..Findings::of(check, reply) }
    }

    /// Rates the worst place. A check with no place to rate must say how it ends.
    pub fn worst_of(
        self,
        basis: &DesignBasis,
        ratings: impl IntoIterator<Item = Rating>,
        with_none: Reply,
    ) -> Findings {
        match Rating::worst(ratings) {
            Some(worst) => self.rated(basis, worst),
            None => Findings::of(self.check, with_none),
        }
    }
}

fn shortfall(Rating { demand, capacity, .. }: Rating, unit: &str, at_m: Option<Point>) -> Phrase {
    let digits = if demand - capacity < 0.01 { 4 } else { 2 };
    let numbers = phrase!(
        "{demand:.digits$} {unit} against {capacity:.digits$}",
        "{demand:.digits$} {unit} contra {capacity:.digits$}"
    );
    match at_m {
        Some(Point { x, y }) => {
            numbers.join(" ", &phrase!("near ({x:.1}, {y:.1})", "perto de ({x:.1}; {y:.1})"))
        }
        None => numbers,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_rating_that_is_no_number_or_has_no_capacity_fails() {
        let passes = |demand, capacity| Rating { demand, capacity, at: None }.passes();
        assert!(passes(1.0, 1.0) && passes(0.0, 0.0));
        assert!(!passes(f64::NAN, 1.0) && !passes(1.0, f64::NAN) && !passes(1.0, 0.0));
    }
}
