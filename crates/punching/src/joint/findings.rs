//! What the rules of a joint found, and the words that several of them share.

use base::{Direction, Phrase, phrase};
use concrete::Face;

use super::layout::Joint;
use crate::codes::with_clause;
use crate::trace::Trace;
use crate::trace::named::UTILISATION;
use crate::{CollapseSteel, RuleCheck, RuleName};

/// Stands for a demand on no capacity at all, since JSON has no infinity.
const MAX_UTILISATION: f64 = 999.0;

#[derive(Debug, Default)]
pub(crate) struct Findings {
    pub rules: Vec<RuleCheck>,
    pub collapse: Option<CollapseSteel>,
    pub warnings: Vec<Phrase>,
    pub not_checked: Vec<Phrase>,
}

impl Findings {
    pub(super) fn of(rule: RuleCheck) -> Self {
        Self { rules: vec![rule], ..Self::default() }
    }

    pub(super) fn add(&mut self, other: Self) {
        self.rules.extend(other.rules);
        self.collapse = self.collapse.take().or(other.collapse);
        self.warnings.extend(other.warnings);
        self.not_checked.extend(other.not_checked);
    }
}

impl RuleCheck {
    /// A rule that has yet to be rated or excused, and does not pass until it is.
    pub(super) fn new(
        name: RuleName,
        bars: Option<Direction>,
        clause: &'static str,
        unit: &'static str,
    ) -> Self {
        Self {
            name,
            direction: bars.map(Direction::name),
            face: None,
            clause,
            demand: 0.0,
            capacity: 0.0,
            unit,
            utilisation: 0.0,
            passed: false,
            not_needed: None,
            failure: None,
            forces: None,
            greatest_moment_knm: None,
            steps: Vec::new(),
        }
    }

    pub(super) fn excused(self, why: Phrase) -> Self {
        Self { passed: true, not_needed: Some(why), ..self }
    }

    /// `why` words the failure, if it fails.
    pub(super) fn rated(
        self,
        demand: f64,
        capacity: f64,
        mut trace: Trace,
        why: impl FnOnce() -> Phrase,
    ) -> Self {
        let ratio = if demand <= 0.0 { 0.0 } else { demand / capacity.abs() };
        // `min` drops a NaN, so a formula that breaks down fails the rule.
        let utilisation = ratio.min(MAX_UTILISATION);
        if capacity > 0.0 && utilisation < MAX_UTILISATION {
            trace.step(UTILISATION, "", "η = {Sd} / {Rd}", &[demand, capacity], utilisation);
        }
        let passed = utilisation <= 1.0 + 1e-9;
        let failure = (!passed).then(|| with_clause(&self.title().join(": ", &why()), self.clause));
        Self { demand, capacity, utilisation, passed, failure, steps: trace.into_steps(), ..self }
    }
}

pub(super) fn face_name(face: Face) -> &'static str {
    match face {
        Face::Top => "top",
        Face::Bottom => "bottom",
    }
}

/// `steel` is in cm²/m, and is rounded up.
pub(super) fn steel_needed(face: Face, steel: f64) -> Phrase {
    let steel = (steel * 10.0).ceil() / 10.0;
    match face {
        Face::Top => phrase!(
            "so the top bars there must give {steel:.1} cm²/m",
            "e por isso as barras superiores devem dar ali {steel:.1} cm²/m"
        ),
        Face::Bottom => phrase!(
            "so the bottom bars there must give {steel:.1} cm²/m",
            "e por isso as barras inferiores devem dar ali {steel:.1} cm²/m"
        ),
    }
}

/// Says what stands for the bars of a face that were not given.
pub(super) fn assumed(joint: &Joint, face: Face) -> Phrase {
    let steel = 1e4 * joint.rules.minimum_steel(&joint.connection.section);
    match face {
        Face::Top => phrase!(
            "the top bars work at the support and are not given, so the code's minimum of {steel:.1} cm²/m is assumed: give `top_steel`",
            "as barras superiores trabalham no apoio e não foram dadas; adotou-se o mínimo da norma, {steel:.1} cm²/m: informe `top_steel`"
        ),
        Face::Bottom => phrase!(
            "the bottom bars work at the support and are not given, so the code's minimum of {steel:.1} cm²/m is assumed: give `bottom_steel`",
            "as barras inferiores trabalham no apoio e não foram dadas; adotou-se o mínimo da norma, {steel:.1} cm²/m: informe `bottom_steel`"
        ),
    }
}

pub(super) fn anchorage_at_edge() -> Phrase {
    phrase!(
        "the hooks that anchor top and bottom bars where a free edge or an opening ends them at the column",
        "os ganchos que ancoram as barras superiores e inferiores onde uma borda livre ou abertura as interrompe junto ao pilar"
    )
}
