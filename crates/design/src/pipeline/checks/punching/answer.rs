//! From the punching engine's result to a check's answer.

use base::{Phrase, Point, phrase};
use punching::{Punching, RuleCheck};

use crate::pipeline::checks::findings::Findings;
use crate::pipeline::coverage::{Check, CheckKind, Reply};
use crate::results::OtherPunching;

/// A calculation, or why there is none.
pub(super) type Attempt = Result<Punching, Phrase>;

/// Of the checks of the slabs that one support holds.
pub(super) fn worst_of(results: Vec<Punching>) -> Attempt {
    let rank = |found: &Punching| (!found.passed, found.utilisation);
    let worst = results.into_iter().reduce(|a, b| if rank(&b) > rank(&a) { b } else { a });
    worst.ok_or_else(|| phrase!("it holds no slab", "não sustenta laje alguma"))
}

fn failing<'a>(reasons: impl Iterator<Item = &'a Phrase>) -> Reply {
    let joined = reasons.cloned().reduce(|all, next| all.join("; ", &next));
    joined.map_or(Reply::Passed, Reply::Failed)
}

/// For punching shear. The rules for the bars have answers of their own.
fn reply(attempt: &Attempt) -> Reply {
    match attempt {
        Err(reason) => Reply::NotMade(
            phrase!("punching not checked", "punção não verificada").join(": ", reason),
        ),
        Ok(found) => {
            let is_of_a_rule = |reason: &Phrase| {
                found.rules.iter().any(|rule| rule.failure.as_ref() == Some(reason))
            };
            failing(found.failures.iter().filter(|reason| !is_of_a_rule(reason)))
        }
    }
}

/// The answer to a check that is one of the engine's rules for the bars.
pub(super) fn of_rule(check: Check, attempt: &Attempt) -> Findings {
    let Ok(found) = attempt else {
        let reason = phrase!(
            "not checked, since punching was not",
            "sem verificação, pois a punção não foi verificada"
        );
        let reply = Reply::NotMade(check.kind.label().join(": ", &reason));
        return Findings::of(check, reply);
    };
    let is_its_own = |rule: &&RuleCheck| check.kind.joint_rules().contains(&rule.name);
    let rules: Vec<&RuleCheck> = found.rules.iter().filter(is_its_own).collect();
    let reply =
        if rules.iter().any(|rule| rule.not_needed.is_none()) {
            failing(rules.iter().filter_map(|rule| rule.failure.as_ref()))
        } else {
            let why = rules.first().and_then(|rule| rule.not_needed.clone());
            Reply::NotNeeded(why.unwrap_or_else(|| {
                phrase!("the code has no such rule", "a norma não tem essa regra")
            }))
        };
    Findings::of(check, reply)
}

pub(super) fn at_column(name: &str, column: usize, attempt: Attempt) -> Findings {
    let mut findings = Findings::of(Check::new(name, CheckKind::ColumnPunching), reply(&attempt));
    for kind in [CheckKind::MomentTransfer, CheckKind::JointSteel, CheckKind::Integrity] {
        findings = findings.and(of_rule(Check::new(name, kind), &attempt));
    }
    findings.column_punching.extend(attempt.ok().map(|punching| (column, punching)));
    findings
}

/// `kind` is as in [`OtherPunching`], and `at_m` is in the floor's axes.
pub(super) fn elsewhere(
    check: Check,
    kind: &'static str,
    at_m: Point,
    attempt: Attempt,
) -> Findings {
    let name = check.item.clone();
    let mut findings = Findings::of(check, reply(&attempt));
    let calculation = attempt.ok().map(|punching| OtherPunching { name, kind, at_m, punching });
    findings.other_punching.extend(calculation);
    findings
}
