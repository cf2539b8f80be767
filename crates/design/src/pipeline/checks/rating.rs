//! From a demand and a capacity to a check's answer.

use base::{Phrase, Point, Step, Trace, phrase};
use concrete::Face;

use super::findings::Findings;
use crate::pipeline::basis::DesignBasis;
use crate::pipeline::coverage::{Check, CheckKind, Reply};
use crate::pipeline::steel::{Addition, Steel};
use crate::results::SlabCheck;

/// A demand and a capacity at a place in the analysis's axes.
#[derive(Debug, Clone, Copy)]
pub(super) struct Rating {
    pub demand: f64,
    pub capacity: f64,
    pub at: Option<Point>,
    pub clause: &'static str,
}

impl Rating {
    /// Capped, since JSON has no infinity. Anything that is not a number reads as the cap.
    pub fn utilisation(&self) -> f64 {
        if self.demand <= 0.0 { 0.0 } else { (self.demand / self.capacity).abs().min(999.0) }
    }

    pub fn passes(&self) -> bool {
        self.utilisation() <= 1.0 + 1e-9
    }
}

/// A check on the slab.
pub(super) struct SlabRule {
    pub check: Check,
    pub unit: &'static str,
}

impl SlabRule {
    /// Rates each place, and works out the worst one. `rate` gives None where the rule does not
    /// apply, and a check that applies nowhere must say how it ends.
    pub fn worst_of<P>(
        self,
        basis: &DesignBasis,
        places: impl IntoIterator<Item = P>,
        rate: impl Fn(&P, &mut Trace) -> Option<Rating>,
        with_none: Reply,
    ) -> Findings {
        let rated = |place: P| Some((rate(&place, &mut Trace::off())?, place));
        let all = places.into_iter().filter_map(rated);
        // Places with no capacity at all tie, and the greatest demand is then the one to show.
        let worst = all.max_by(|(a, _), (b, _)| {
            a.utilisation().total_cmp(&b.utilisation()).then(a.demand.total_cmp(&b.demand))
        });
        let Some((rating, place)) = worst else { return Findings::of(self.check, with_none) };
        let mut trace = Trace::new(!basis.verdicts_only);
        rate(&place, &mut trace);
        self.rated(basis, rating, trace.into_steps())
    }

    fn rated(self, basis: &DesignBasis, rating: Rating, steps: Vec<Step>) -> Findings {
        let Self { check, unit } = self;
        let Rating { demand, capacity, at, clause } = rating;
        let at_m = at.map(|at| basis.axes.global(at));
        let (name, label) = if check == Check::of_slab(check.kind) {
            (check.kind.name(), check.kind.label())
        } else {
            (format!("{}:{}", check.kind.name(), check.item), check.kind.label().about(&check.item))
        };
        let reply = if rating.passes() {
            Reply::Passed
        } else {
            Reply::Failed(check.kind.label().join(": ", &shortfall(check.kind, rating, unit, at_m)))
        };
        let calculation = SlabCheck {
            name,
            rule: check.kind.rule(),
            topic: check.kind.topic(),
            label,
            clause,
            at_m,
            demand,
            capacity,
            unit,
            utilisation: rating.utilisation(),
            passed: rating.passes(),
            steps,
        };
        Findings { slab_checks: vec![calculation], ..Findings::of(check, reply) }
    }
}

fn shortfall(kind: CheckKind, rating: Rating, unit: &str, at_m: Option<Point>) -> Phrase {
    let Rating { demand, capacity, clause, .. } = rating;
    let digits = if demand - capacity < 0.01 { 4 } else { 2 };
    let unit = if unit.is_empty() { String::new() } else { format!(" {unit}") };
    let mut words = if kind.sets_a_minimum() {
        phrase!(
            "it needs {demand:.digits$}{unit}, and has {capacity:.digits$}",
            "precisa de {demand:.digits$}{unit} e tem {capacity:.digits$}"
        )
    } else {
        phrase!(
            "{demand:.digits$}{unit} against {capacity:.digits$}",
            "{demand:.digits$}{unit} contra {capacity:.digits$}"
        )
    };
    if let Some(Point { x, y }) = at_m {
        words = words.join(" ", &phrase!("near ({x:.1}, {y:.1})", "perto de ({x:.1}; {y:.1})"));
    }
    if clause.is_empty() {
        words
    } else {
        words.join(" ", &Phrase::verbatim(format!("[{clause}]")))
    }
}

/// The bottom steel to add to each strip segment whose rating, in cm²/m, fails.
pub(super) fn bottom_steel_where_short(
    steel: &Steel,
    rate: impl Fn(usize) -> Option<Rating>,
) -> Vec<Addition> {
    let mut additions = Vec::new();
    for (index, segment) in steel.strips.segments.iter().enumerate() {
        if let Some(rating) = rate(index).filter(|rating| !rating.passes()) {
            additions.extend(segment.at_least(Face::Bottom, rating.demand / 1e4));
        }
    }
    additions
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_rating_that_is_no_number_or_has_no_capacity_fails() {
        let passes = |demand, capacity| Rating { demand, capacity, at: None, clause: "" }.passes();
        assert!(passes(1.0, 1.0) && passes(0.0, 0.0));
        assert!(!passes(f64::NAN, 1.0) && !passes(1.0, f64::NAN) && !passes(1.0, 0.0));
    }
}
