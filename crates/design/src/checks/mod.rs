//! The checks. Each records its results, and a failure for whatever fails or cannot be checked.

pub(crate) mod bending;
pub(crate) mod columns;
pub(crate) mod connection;
pub(crate) mod loads;
mod neighbours;
pub(crate) mod panels;
pub(crate) mod slab;
mod support_strips;
pub(crate) mod walls;

use analysis::{Moments, Reactions, Structure};
use base::{Phrase, Point, phrase};

use crate::actions::{Actions, Combination, Response};
use crate::steel::Steel;
use crate::subject::Subject;
use crate::{Failure, Results, SlabCheck, Topic};

/// An ultimate combination on the cracked or the elastic stiffness.
pub(crate) struct Ultimate<'a> {
    pub name: String,
    pub combination: &'a Combination,
    /// None under the frame method.
    pub response: Option<&'a Response<'a>>,
    pub reactions: Reactions,
}

impl Ultimate<'_> {
    fn cell_moments(&self, structure: &Structure) -> Option<Vec<Moments>> {
        let response = self.response?;
        Some(structure.cell_moments(&response.displacements(self.combination), &response.stiffness))
    }
}

/// What the checks at the ultimate limit state work from.
pub(crate) struct Checker<'a> {
    pub subject: &'a Subject<'a>,
    pub steel: &'a Steel<'a>,
    pub ultimates: Vec<Ultimate<'a>>,
}

impl<'a> Checker<'a> {
    pub fn new(
        subject: &'a Subject,
        steel: &'a Steel,
        actions: &'a Actions,
        responses: [(&str, &'a Response); 2],
    ) -> Self {
        let mut ultimates = Vec::new();
        for combination in actions.of_state(model::LimitState::Ultimate) {
            ultimates.extend(responses.map(|(label, response)| Ultimate {
                name: format!("{} {label}", combination.name),
                combination,
                response: Some(response),
                reactions: response.reactions(combination),
            }));
        }
        Self { subject, steel, ultimates }
    }
}

/// A demand and a capacity at a place in the analysis's axes.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Rating {
    pub demand: f64,
    pub capacity: f64,
    pub at: Option<Point>,
}

impl Rating {
    /// Capped, since JSON has no infinity.
    pub fn utilisation(&self) -> f64 {
        if self.demand <= 0.0 { 0.0 } else { (self.demand / self.capacity).min(999.0) }
    }

    pub fn worst(ratings: impl IntoIterator<Item = Self>) -> Option<Self> {
        ratings.into_iter().max_by(|a, b| a.utilisation().total_cmp(&b.utilisation()))
    }
}

/// What a check on the slab is, and what would mend it.
pub(crate) struct Heading {
    pub name: String,
    pub topic: Topic,
    pub label: Phrase,
    pub clause: &'static str,
    pub unit: &'static str,
    pub remedy: Phrase,
}

impl Results {
    pub(crate) fn fail(&mut self, topic: Topic, item: &str, reason: Phrase, remedies: Vec<Phrase>) {
        self.failures.push(Failure { topic, item: item.to_owned(), reason, remedies });
    }

    pub(crate) fn rate(&mut self, subject: &Subject, heading: Heading, rating: Option<Rating>) {
        let Some(rating) = rating else { return };
        let Heading { name, topic, label, clause, unit, remedy } = heading;
        let (Rating { demand, capacity, .. }, utilisation) = (rating, rating.utilisation());
        let (at_m, passed) =
            (rating.at.map(|at| subject.axes.global(at)), utilisation <= 1.0 + 1e-9);
        if !passed {
            let digits = if demand - capacity < 0.01 { 4 } else { 2 };
            let numbers = phrase!(
                "{demand:.digits$} {unit} against {capacity:.digits$}",
                "{demand:.digits$} {unit} contra {capacity:.digits$}"
            );
            let place = at_m.map(|Point { x, y }| {
                phrase!(" near ({x:.1}, {y:.1})", " perto de ({x:.1}; {y:.1})")
            });
            self.fail(
                topic,
                "",
                label.join(": ", &numbers).join("", &place.unwrap_or_default()),
                vec![remedy],
            );
        }
        self.checks.push(SlabCheck {
            name,
            topic,
            label,
            clause,
            at_m,
            demand,
            capacity,
            unit,
            utilisation,
            passed,
        });
    }
}
