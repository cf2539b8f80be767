//! From the punching engine's result to a check's answer.

use base::{Phrase, Point, phrase};
use punching::Punching;

use crate::pipeline::checks::findings::Findings;
use crate::pipeline::coverage::{Check, Reply};
use crate::results::OtherPunching;

/// A calculation, or why there is none.
pub(super) type Attempt = Result<Punching, Phrase>;

/// Of the checks of the slabs that one support holds.
pub(super) fn worst_of(results: Vec<Punching>) -> Attempt {
    let rank = |found: &Punching| (!found.passed, found.utilisation);
    let worst = results.into_iter().reduce(|a, b| if rank(&b) > rank(&a) { b } else { a });
    worst.ok_or_else(|| phrase!("it holds no slab", "não sustenta laje alguma"))
}

fn reply(attempt: &Attempt) -> Reply {
    match attempt {
        Err(reason) => Reply::NotMade(
            phrase!("punching not checked", "punção não verificada").join(": ", reason),
        ),
        Ok(found) if found.passed => Reply::Passed,
        Ok(found) => {
            let reasons = found.failures.iter().cloned();
            Reply::Failed(reasons.reduce(|all, next| all.join("; ", &next)).unwrap_or_default())
        }
    }
}

pub(super) fn at_column(check: Check, column: usize, attempt: Attempt) -> Findings {
    let mut findings = Findings::of(check, reply(&attempt));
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
