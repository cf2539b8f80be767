//! What a check returns.

use std::collections::BTreeMap;

use base::Phrase;
use deflection::PanelResult;
use punching::Punching;

use crate::pipeline::coverage::{Answer, Check, Reply};
use crate::results::{OtherPunching, RibStirrups, SlabCheck, StripResult};

/// Answers, and the calculations behind them.
#[derive(Debug, Clone, Default)]
#[must_use]
pub(crate) struct Findings {
    pub answers: Vec<Answer>,
    pub slab_checks: Vec<SlabCheck>,
    /// By the column's index.
    pub column_punching: BTreeMap<usize, Punching>,
    pub other_punching: Vec<OtherPunching>,
    pub panels: Vec<PanelResult>,
    pub strips: Vec<StripResult>,
    pub rib_stirrups: Vec<RibStirrups>,
    pub warnings: Vec<Phrase>,
}

impl Findings {
    /// An answer with no calculation.
    pub fn of(check: Check, reply: Reply) -> Self {
        Self { answers: vec![check.answered(reply)], ..Self::default() }
    }

    pub fn and(mut self, more: Self) -> Self {
        self.answers.extend(more.answers);
        self.slab_checks.extend(more.slab_checks);
        self.column_punching.extend(more.column_punching);
        self.other_punching.extend(more.other_punching);
        self.panels.extend(more.panels);
        self.strips.extend(more.strips);
        self.rib_stirrups.extend(more.rib_stirrups);
        self.warnings.extend(more.warnings);
        self
    }

    /// For a limit that the code lets go: what failed is not needed, and is warned of.
    pub fn waived(mut self, why: &Phrase) -> Self {
        for answer in &mut self.answers {
            if let Reply::Failed(figures) = &answer.reply {
                let reason = figures.join("; ", why);
                self.warnings.push(reason.clone());
                answer.reply = Reply::NotNeeded(reason);
            }
        }
        self.slab_checks.retain(|check| check.passed);
        self
    }
}

impl FromIterator<Findings> for Findings {
    fn from_iter<I: IntoIterator<Item = Self>>(all: I) -> Self {
        all.into_iter().fold(Self::default(), Self::and)
    }
}
