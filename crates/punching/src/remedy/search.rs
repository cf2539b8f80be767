//! Checks a changed connection, and finds the smallest change that passes.

use base::{Phrase, phrase};

use crate::assembly::assemble;
use crate::{Connection, Punching, Remedy};

pub(super) fn passing(changed: &Connection) -> Option<Punching> {
    assemble(changed, false).ok().filter(|result| result.passed)
}

pub(super) fn remedy(advice: Phrase, result: &Punching) -> Remedy {
    let with_steel = phrase!("with shear reinforcement", "com armadura de punção");
    let designed = result.layouts().any(|layout| layout.designed);
    Remedy {
        advice: if designed { advice.join(", ", &with_steel) } else { advice },
        utilisation: result.utilisation,
    }
}

/// The smallest step up to `maximum` that passes, by doubling and then halving the interval.
pub(super) fn smallest_passing_step(
    maximum: u32,
    change: impl Fn(u32) -> Connection,
) -> Option<(u32, Punching)> {
    let mut failed = 0;
    let mut step = 1.min(maximum);
    let mut best = loop {
        if step == failed {
            return None;
        }
        match passing(&change(step)) {
            Some(result) => break (step, result),
            None => {
                failed = step;
                step = (2 * step).min(maximum);
            }
        }
    };
    while best.0 - failed > 1 {
        let middle = failed.midpoint(best.0);
        match passing(&change(middle)) {
            Some(result) => best = (middle, result),
            None => failed = middle,
        }
    }
    Some(best)
}
