//! The minimum of tension steel where the shear stress is high.

use base::{Direction, phrase};
use concrete::Face;

use super::band::Band;
use super::findings::{self, Findings};
use super::lanes::Side;
use super::layout::{Bars, Joint, Loading};
use crate::trace::Trace;
use crate::trace::named::*;
use crate::{RuleCheck, RuleName};

fn area(joint: &Joint, loading: &Loading, band: &Band) -> f64 {
    joint.rules.minimum_tension_area(&loading.case, band.width(), &mut Trace::off())
}

/// The steel that the band needs on one face, in m².
pub(super) fn area_needed(joint: &Joint, loadings: &[Loading], band: &Band, face: Face) -> f64 {
    let on_face = loadings.iter().filter(|loading| loading.stretched == face);
    on_face.map(|loading| area(joint, loading, band)).fold(0.0, f64::max)
}

/// The bars at the more lightly reinforced of the faces that have slab beyond them.
fn lighter(joint: &Joint, bars: Direction, band: &Band, face: Face) -> Bars {
    let has_slab = |side: &Side| band.cuts[*side].width > 0.0;
    let at = |side: Side| joint.bars(bars, band, side, face);
    let sides = Side::BOTH.into_iter().filter(has_slab).map(at);
    sides.min_by(|a, b| a.steel.total_cmp(&b.steel)).unwrap_or_else(|| at(Side::Ahead))
}

pub(super) fn check(
    joint: &Joint,
    loadings: &[Loading],
    bars: Direction,
    band: &Band,
    detailed: bool,
) -> Findings {
    let Some(clause) = joint.rules.minimum_tension_clause() else { return Findings::default() };
    let mut rule = RuleCheck::new(RuleName::MinimumTopSteel, Some(bars), clause, "cm²");
    let top = lighter(joint, bars, band, Face::Top);
    let bottom = lighter(joint, bars, band, Face::Bottom);
    let given = |loading: &Loading| if loading.stretched == Face::Top { top } else { bottom };
    // Where none needs steel, the one that comes nearest is shown.
    let rank = |loading: &Loading| {
        let stress = loading.case.force / loading.case.perimeter.length;
        area(joint, loading, band) / given(loading).steel.max(1e-9) + 1e-12 * stress
    };
    let Some(loading) = loadings.iter().max_by(|a, b| rank(a).total_cmp(&rank(b))) else {
        return Findings::default();
    };

    let mut trace = Trace::new(detailed);
    trace.given(FORCE, "F", loading.case.force);
    band.describe(joint.rules.transfer_clause(false), &mut trace);
    let needed = 1e4 * joint.rules.minimum_tension_area(&loading.case, band.width(), &mut trace);
    rule.forces = Some(joint.forces(loading));
    if needed <= 0.0 {
        rule.steps = trace.into_steps();
        return Findings::of(rule.excused(phrase!(
            "the shear stress is below that from which the rule applies",
            "a tensão de cisalhamento é menor que aquela a partir da qual vale a regra"
        )));
    }
    let width = band.width();
    let provided = trace.given(BAND_STEEL, "As", 1e4 * given(loading).steel * width);
    rule.face = Some(findings::face_name(loading.stretched));
    let why = || {
        let shortfall = phrase!(
            "the shear stress calls for {needed:.2} cm² in {width:.2} m, which holds {provided:.2} cm²",
            "a tensão de cisalhamento pede {needed:.2} cm² em {width:.2} m, onde há {provided:.2} cm²"
        );
        shortfall.join(", ", &findings::steel_needed(loading.stretched, needed / width))
    };
    let mut found = Findings::of(rule.rated(needed, provided, trace, why));
    if given(loading).is_assumed {
        found.warnings.push(findings::assumed(joint, loading.stretched));
    }
    found
}
