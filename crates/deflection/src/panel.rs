//! One panel: its camber, and its checks by the figure that governs.

use base::Point;
use codes::FloorCode;
use layout::{Panel, PanelSample};
use model::{Camber, Floor, GovernedBy};

use crate::checks::{Checker, LongTerm, worst};
use crate::result::{PanelCheck, PanelResult};
use crate::values::Deflections;

/// `points` are the samples that the panel was found with. The best estimate must be among the
/// deflections if the floor is governed by it.
pub fn check_panel(
    floor: &Floor,
    code: &dyn FloorCode,
    panel: &Panel,
    points: &[Point],
    deflections: &Deflections,
) -> PanelResult {
    let limits = code.panel_limits();
    let governed_by = floor.deflection.governed_by;
    let by_code =
        LongTerm { total: &deflections.long_term, after_fittings: &deflections.after_fittings };
    let estimate = deflections.estimate.as_ref();
    let expected = estimate
        .map(|found| LongTerm { total: &found.total, after_fittings: &found.after_fittings });
    assert!(
        expected.is_some() || governed_by == GovernedBy::Code,
        "the estimate governs, and is missing"
    );

    let excess_of = |figure: LongTerm| {
        let excess_at =
            |sample: &PanelSample| figure.total[sample.index] - limits.appearance.of(sample.span);
        panel.samples.iter().map(excess_at).fold(f64::NEG_INFINITY, f64::max)
    };
    let code_excess = excess_of(by_code);
    let expected_excess = expected.map_or(code_excess, excess_of);
    let excess = governing(governed_by, code_excess, expected_excess, |excess| *excess);
    let max_camber = limits.camber.of(worst(&panel.samples, by_code.total, 0.0).span);
    let camber_for = |excess: f64| ((excess * 1e3).ceil() / 1e3).clamp(0.0, max_camber);
    let camber = match floor.deflection.camber {
        Camber::Given(camber) => camber,
        Camber::Auto => camber_for(excess),
        _ => 0.0,
    };
    // The advice must pass the check, and covers the sag to expect as far as the code allows.
    let advised = camber_for(excess.max(expected_excess));

    let checker = Checker { floor, code, panel, points, deflections, camber };
    let mut checks = checker.all(by_code);
    if let Some(expected) = expected {
        checks = merged(governed_by, checks, checker.all(expected));
    }
    let peak = worst(&panel.samples, by_code.total, camber);
    let at_peak = deflections.at(peak.index);
    let at_own_peak = |found: &crate::Estimate| {
        found.at(worst(&panel.samples, &found.total, camber).index, floor)
    };
    PanelResult {
        name: panel.name.clone(),
        kind: panel.kind,
        supports: panel.supports.clone(),
        outline_m: panel.outline.clone(),
        span_m: peak.span,
        span_given: panel.span_given,
        at_m: points[peak.index],
        elastic_mm: at_peak.elastic * 1e3,
        immediate_mm: at_peak.immediate * 1e3,
        creep_factor: deflections.creep[peak.index],
        long_term_mm: at_peak.long_term * 1e3,
        likely_range_mm: at_peak.likely_range.map(|metres| metres * 1e3),
        estimate: estimate.map(at_own_peak).unwrap_or_default(),
        camber_mm: camber * 1e3,
        proposed_camber_mm: (advised > camber && excess <= max_camber).then_some(advised * 1e3),
        utilisation: checks.iter().map(PanelCheck::utilisation).fold(0.0, f64::max),
        passed: checks.iter().all(|check| check.passed),
        checks,
    }
}

fn governing<T>(governed_by: GovernedBy, by_code: T, expected: T, size: impl Fn(&T) -> f64) -> T {
    let is_worse = governed_by == GovernedBy::Worse && size(&expected) > size(&by_code);
    if governed_by == GovernedBy::BestEstimate || is_worse { expected } else { by_code }
}

/// Each check by the figure that governs, with the other one beside it.
fn merged(
    governed_by: GovernedBy,
    by_code: Vec<PanelCheck>,
    expected: Vec<PanelCheck>,
) -> Vec<PanelCheck> {
    let merge = |(by_code, expected): (PanelCheck, PanelCheck)| {
        if !by_code.is_long_term {
            return by_code;
        }
        PanelCheck {
            code_mm: Some(by_code.value_mm),
            code_utilisation: Some(by_code.utilisation()),
            best_estimate_mm: Some(expected.value_mm),
            best_estimate_utilisation: Some(expected.utilisation()),
            ..governing(governed_by, by_code, expected, PanelCheck::utilisation)
        }
    };
    by_code.into_iter().zip(expected).map(merge).collect()
}
