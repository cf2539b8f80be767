use base::{Phrase, Point, phrase, plane};
use concrete::Family;
use model::{Camber, Fitting, FittingKind, FittingPlace, Floor};
use serde::Serialize;

use crate::limits::{Limit, MASONRY_ROTATION, after_fitting, clause, limits};
use crate::{Panel, PanelKind};

/// Deflections at the sample points, each the worst over the load patterns.
#[derive(Debug, Clone, Default)]
pub struct Deflections {
    /// Uncracked, under the quasi-permanent combination.
    pub elastic: Vec<f64>,
    /// The same, cracked.
    pub immediate: Vec<f64>,
    pub long_term: Vec<f64>,
    /// The long-term deflection of a strong, little-cracked slab, and of a weak, much-cracked one.
    pub range: [Vec<f64>; 2],
    /// Under the variable loads alone.
    pub variable: Vec<f64>,
    /// For each of the floor's fittings, the part of `long_term` that comes after it is built.
    pub after_fittings: Vec<Vec<f64>>,
}

#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct PanelResult {
    pub name: String,
    pub kind: PanelKind,
    pub supports: Vec<String>,
    /// Convex, so it may reach over an opening or a notch.
    pub outline_m: Vec<Point>,
    pub span_m: f64,
    /// Where the long-term deflection is greatest. The next four values are taken there.
    pub at_m: Point,
    pub elastic_mm: f64,
    pub immediate_mm: f64,
    /// Before camber.
    pub long_term_mm: f64,
    pub likely_range_mm: [f64; 2],
    /// The camber that the checks count.
    pub camber_mm: f64,
    /// A camber within the code's limit with which the appearance check would pass.
    pub proposed_camber_mm: Option<f64>,
    pub utilisation: f64,
    pub passed: bool,
    pub checks: Vec<PanelCheck>,
}

#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct PanelCheck {
    pub name: &'static str,
    pub label: Phrase,
    /// The limit as a formula, such as `ℓ/250`.
    pub rule: String,
    pub clause: &'static str,
    /// The length in that formula.
    pub span_m: f64,
    pub value_mm: f64,
    pub limit_mm: f64,
    pub passed: bool,
}

impl PanelCheck {
    pub fn utilisation(&self) -> f64 {
        self.value_mm / self.limit_mm
    }
}

struct Checker<'a> {
    floor: &'a Floor,
    panel: &'a Panel,
    points: &'a [Point],
    checks: Vec<PanelCheck>,
}

/// The sample with the largest value, upward or downward.
fn worst(samples: &[usize], values: &[f64]) -> Option<usize> {
    samples.iter().copied().max_by(|&a, &b| values[a].abs().total_cmp(&values[b].abs()))
}

/// `points` are the samples that the panel was found with.
pub fn check_panel(
    floor: &Floor,
    panel: &Panel,
    points: &[Point],
    deflections: &Deflections,
) -> PanelResult {
    let limits = limits(Family::of(floor.code));
    let peak = worst(&panel.samples, &deflections.long_term).unwrap_or_default();
    let long_term = deflections.long_term[peak];
    let most_camber = limits.camber.of(panel.span);
    let excess = long_term - limits.appearance.of(panel.span);
    let needed = ((excess * 1e3).ceil() / 1e3).clamp(0.0, most_camber);
    let camber = match floor.deflection.camber {
        Camber::Auto => needed,
        Camber::Given(camber) => camber,
        _ => 0.0,
    };

    let mut checker = Checker { floor, panel, points, checks: Vec::new() };
    let label = phrase!(
        "appearance: long-term, less camber",
        "aceitabilidade visual: total, menos a contraflecha"
    );
    checker.add("appearance", label, limits.appearance, panel.span, long_term - camber);
    if let (Some(limit), Some(at)) =
        (limits.vibration, worst(&panel.samples, &deflections.variable))
    {
        let label = phrase!("vibration: variable load", "vibração: carga variável");
        checker.add("vibration", label, limit, panel.span, deflections.variable[at]);
    }
    if matches!(floor.deflection.camber, Camber::Given(_)) {
        checker.add("camber", phrase!("camber", "contraflecha"), limits.camber, panel.span, camber);
    }
    for (fitting, after) in floor.deflection.fittings.iter().zip(&deflections.after_fittings) {
        checker.add_fitting(fitting, after, &deflections.long_term, camber);
    }

    let checks = checker.checks;
    let [low, high] = deflections.range.each_ref().map(|values| values[peak]);
    PanelResult {
        name: panel.name.clone(),
        kind: panel.kind,
        supports: panel.supports.clone(),
        outline_m: panel.outline.clone(),
        span_m: panel.span,
        at_m: points[peak],
        elastic_mm: deflections.elastic[peak] * 1e3,
        immediate_mm: deflections.immediate[peak] * 1e3,
        long_term_mm: long_term * 1e3,
        likely_range_mm: [low.min(high).min(long_term) * 1e3, high.max(low).max(long_term) * 1e3],
        camber_mm: camber * 1e3,
        proposed_camber_mm: (excess > camber && excess <= most_camber).then_some(needed * 1e3),
        utilisation: checks.iter().map(PanelCheck::utilisation).fold(0.0, f64::max),
        passed: checks.iter().all(|check| check.passed),
        checks,
    }
}

impl Checker<'_> {
    fn add(&mut self, name: &'static str, label: Phrase, limit: Limit, span: f64, value: f64) {
        self.add_with_rule(name, label, (limit.rule(), limit.of(span)), span, value);
    }

    fn add_with_rule(
        &mut self,
        name: &'static str,
        label: Phrase,
        (rule, limit): (String, f64),
        span_m: f64,
        value: f64,
    ) {
        let (value_mm, limit_mm) = (value.abs() * 1e3, limit * 1e3);
        let (clause, passed) = (clause(self.floor.code), value_mm <= limit_mm + 1e-9);
        self.checks.push(PanelCheck {
            name,
            label,
            rule,
            clause,
            span_m,
            value_mm,
            limit_mm,
            passed,
        });
    }

    fn add_fitting(&mut self, fitting: &Fitting, after: &[f64], long_term: &[f64], camber: f64) {
        let is_under = |&sample: &usize| match &fitting.place {
            FittingPlace::Along(from, to) => {
                plane::distance_to_segment(self.points[sample], *from, *to) < 1e-5
            }
            FittingPlace::Over(outline) => plane::covers(outline, self.points[sample], 1e-5),
            _ => true,
        };
        let under: Vec<usize> = self.panel.samples.iter().copied().filter(is_under).collect();
        let Some(peak) = worst(&under, after) else { return };
        let family = Family::of(self.floor.code);
        let (name, label, limit) = after_fitting(family, fitting.kind);
        let span = self.span_for(fitting);
        self.add(name, label.about(&fitting.name), limit, span, after[peak]);
        if family != Family::Nbr {
            return;
        }
        if fitting.kind == FittingKind::FlatFloor {
            let label = phrase!(
                "flat floor: long-term, less camber",
                "piso plano: total, menos a contraflecha"
            );
            let total = worst(&under, long_term).map_or(0.0, |at| long_term[at]);
            self.add(
                "flat_floor_total",
                label.about(&fitting.name),
                Limit::span_over(350.0),
                span,
                total - camber,
            );
        }
        if fitting.kind == FittingKind::Masonry
            && let Some((length, drop)) = self.steepest_chord(fitting, &under, after, peak)
        {
            let label = phrase!("masonry's rotation", "rotação da alvenaria").about(&fitting.name);
            self.add_with_rule(
                "masonry_rotation",
                label,
                (format!("{MASONRY_ROTATION} ℓ"), MASONRY_ROTATION * length),
                length,
                drop,
            );
        }
    }

    /// For a wall, the panel's extent along it, and at most twice the shorter span.
    fn span_for(&self, fitting: &Fitting) -> f64 {
        let (FittingPlace::Along(from, to), PanelKind::Bay) = (&fitting.place, self.panel.kind)
        else {
            return self.panel.span;
        };
        let along = (*to - *from).normalize();
        let (low, high) =
            plane::bounds(self.panel.outline.iter().map(|p| Point::splat(p.dot(along))));
        (high.x - low.x).min(2.0 * self.panel.span)
    }

    /// The length and drop of the steeper chord from a wall's lowest point to its ends in this
    /// panel. A wall that may stand anywhere drops from a support over half the span.
    fn steepest_chord(
        &self,
        fitting: &Fitting,
        under: &[usize],
        after: &[f64],
        peak: usize,
    ) -> Option<(f64, f64)> {
        let FittingPlace::Along(from, _) = fitting.place else {
            return Some((self.panel.span / 2.0, after[peak]));
        };
        let by_station = |a: &&usize, b: &&usize| {
            self.points[**a].distance(from).total_cmp(&self.points[**b].distance(from))
        };
        let ends =
            under.iter().min_by(by_station).into_iter().chain(under.iter().max_by(by_station));
        let chords = ends.map(|&end| {
            (self.points[end].distance(self.points[peak]), (after[peak] - after[end]).abs())
        });
        chords.filter(|chord| chord.0 > 1e-3).max_by(|a, b| (a.1 / a.0).total_cmp(&(b.1 / b.0)))
    }
}
