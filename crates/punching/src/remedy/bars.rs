//! More flexural steel, or less moment for the bars to carry.

use base::{Phrase, phrase};

use super::search::{passing, remedy, smallest_passing_step};
use crate::{Connection, Remedy, Section, Support};

/// Ratios of steel are tried in these steps, as far as 2 %.
const STEP: f64 = 0.0005;
const STEPS: u32 = 40;

/// The connection with at least these many steps of steel on its tension face and on the other.
fn with_steel(connection: &Connection, tension: u32, other: u32) -> Connection {
    let raised = |rho: [f64; 2], steps: u32| rho.map(|rho| rho.max(STEP * f64::from(steps)));
    let raise = |section: &mut Section| {
        section.rho = raised(section.rho, tension);
        if other > 0 {
            section.rho_reversed = Some(raised(section.rho_reversed.unwrap_or_default(), other));
        }
    };
    let mut changed = connection.clone();
    raise(&mut changed.section);
    changed.head.iter_mut().for_each(|head| raise(&mut head.section));
    changed.regions.iter_mut().for_each(|region| raise(&mut region.section));
    changed.strip_resistance = changed.strip_resistance.filter(|_| tension == 0);
    changed.band_steel = None;
    changed
}

/// The fewest steps that pass, or none where `change(0)` already does.
fn fewest_steps(change: impl Fn(u32) -> Connection) -> Option<u32> {
    if passing(&change(0)).is_some() {
        return Some(0);
    }
    smallest_passing_step(STEPS, change).map(|(steps, _)| steps)
}

/// More steel on either face, or on both.
pub(super) fn flexural_steel(connection: &Connection) -> Option<Remedy> {
    let tension = fewest_steps(|steps| with_steel(connection, steps, STEPS))?;
    let other = fewest_steps(|steps| with_steel(connection, tension, steps))?;
    let result = passing(&with_steel(connection, tension, other))?;

    let is_load = matches!(connection.support, Support::Load(_));
    let advice = |steps: u32, is_top: bool| -> Option<Phrase> {
        let face = if is_top {
            phrase!("top steel", "armadura superior")
        } else {
            phrase!("bottom steel", "armadura inferior")
        };
        let amount = phrase!(
            "of at least {rho:.2} % each way",
            "de pelo menos {rho:.2} % em cada direção",
            rho = 100.0 * STEP * f64::from(steps)
        );
        (steps > 0).then(|| face.join(" ", &amount))
    };
    let faces = advice(tension, !is_load).into_iter().chain(advice(other, is_load));
    let both = faces.reduce(|first, second| first.join(" + ", &second))?;
    // A head's ratio is lower than the slab's for the same bars, and may be the only one short.
    let has_parts = connection.head.is_some() || !connection.regions.is_empty();
    let everywhere =
        phrase!("in the slab and in its thicker parts", "na laje e nos seus trechos mais espessos");
    Some(remedy(if has_parts { both.join(", ", &everywhere) } else { both }, &result))
}

/// Moments lowered in steps of 1 %, where only the rules for the bars fail.
pub(super) fn smaller_moments(connection: &Connection) -> Option<Remedy> {
    passing(&Connection { shear_only: true, ..connection.clone() })?;
    let kept = |step: u32| 100 - step;
    let (step, result) = smallest_passing_step(99, |step| {
        let mut changed = connection.clone();
        for forces in &mut changed.combinations {
            forces.mx *= f64::from(kept(step)) / 100.0;
            forces.my *= f64::from(kept(step)) / 100.0;
        }
        changed
    })?;
    let advice = phrase!(
        "moments of {share} % of those given, if the spans can take the rest",
        "momentos de {share} % dos dados, se os vãos puderem receber o restante",
        share = kept(step)
    );
    Some(remedy(advice, &result))
}
