//! A panel's deflections against the code's limits.

use base::{Phrase, Point, phrase, plane};
use codes::{FloorCode, Limit};
use model::{ByFitting, Camber, Fitting, FittingPlace, Floor};
use serde::Serialize;

use crate::panel::{Panel, PanelKind};
use crate::values::Deflections;

/// One panel's deflections and their checks.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct PanelResult {
    /// `L1`, `L2`… for bays, and `C1`, `C2`… for cantilevers.
    pub name: String,
    /// Bay or cantilever.
    pub kind: PanelKind,
    /// The names of its columns and walls.
    pub supports: Vec<String>,
    /// Convex, so it may reach over an opening or a notch.
    pub outline_m: Vec<Point>,
    /// ℓ: the shorter span, or twice a cantilever's length.
    pub span_m: f64,
    /// Where the long-term deflection is greatest. The next four values are taken there.
    pub at_m: Point,
    /// Uncracked, under the quasi-permanent combination.
    pub elastic_mm: f64,
    /// The same, cracked.
    pub immediate_mm: f64,
    /// Before camber.
    pub long_term_mm: f64,
    /// The lowest and highest likely long-term value. It decides nothing.
    pub likely_range_mm: [f64; 2],
    /// The camber that the checks count.
    pub camber_mm: f64,
    /// A camber within the code's limit with which the appearance check would pass.
    pub proposed_camber_mm: Option<f64>,
    /// The largest among its checks.
    pub utilisation: f64,
    /// Whether all its checks pass.
    pub passed: bool,
    /// One for each limit that applies to it.
    pub checks: Vec<PanelCheck>,
}

/// One deflection against one limit.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct PanelCheck {
    /// Such as `appearance` or `masonry`.
    pub name: &'static str,
    /// The same in words, with the fitting's name.
    pub label: Phrase,
    /// The limit as a formula, such as `ℓ/250`.
    pub rule: String,
    /// Where the code gives the limit.
    pub clause: &'static str,
    /// The length in that formula.
    pub span_m: f64,
    /// The deflection's size, upward or downward.
    pub value_mm: f64,
    /// What the rule allows.
    pub limit_mm: f64,
    /// Whether the value is within the limit.
    pub passed: bool,
    /// The index of the fitting that it protects, among the floor's.
    #[serde(skip)]
    pub fitting: Option<usize>,
}

impl PanelCheck {
    /// The value over the limit.
    pub fn utilisation(&self) -> f64 {
        self.value_mm / self.limit_mm
    }
}

/// One panel, with what its checks need.
struct Checker<'a> {
    code: &'a dyn FloorCode,
    panel: &'a Panel,
    points: &'a [Point],
}

/// The deflection that a rule allows.
struct Allowed {
    rule: String,
    span: f64,
    deflection: f64,
}

impl Allowed {
    fn by(limit: Limit, span: f64) -> Self {
        Self { rule: limit.rule(), span, deflection: limit.of(span) }
    }
}

/// The sample with the largest value, upward or downward. There must be one.
fn worst(samples: &[usize], values: &[f64]) -> usize {
    let by_size = |&a: &usize, &b: &usize| values[a].abs().total_cmp(&values[b].abs());
    samples.iter().copied().max_by(by_size).expect("there is a sample")
}

/// `points` are the samples that the panel was found with.
pub fn check_panel(
    floor: &Floor,
    code: &dyn FloorCode,
    panel: &Panel,
    points: &[Point],
    deflections: &Deflections,
) -> PanelResult {
    let limits = code.panel_limits();
    let peak = worst(&panel.samples, &deflections.long_term);
    let at_peak = deflections.at(peak);
    let max_camber = limits.camber.of(panel.span);
    let excess = at_peak.long_term - limits.appearance.of(panel.span);
    let needed = ((excess * 1e3).ceil() / 1e3).clamp(0.0, max_camber);
    let given =
        if let Camber::Given(camber) = floor.deflection.camber { Some(camber) } else { None };
    let camber =
        if floor.deflection.camber == Camber::Auto { needed } else { given.unwrap_or(0.0) };

    let checker = Checker { code, panel, points };
    let allowed = |limit| Allowed::by(limit, panel.span);
    let label = phrase!(
        "appearance: long-term, less camber",
        "aceitabilidade visual: total, menos a contraflecha"
    );
    let visible = at_peak.long_term - camber;
    let mut checks = vec![checker.check("appearance", label, allowed(limits.appearance), visible)];
    if let Some(limit) = limits.vibration {
        let label = phrase!("vibration: variable load", "vibração: carga variável");
        let value = deflections.variable[worst(&panel.samples, &deflections.variable)];
        checks.push(checker.check("vibration", label, allowed(limit), value));
    }
    if let Some(camber) = given {
        let label = phrase!("camber", "contraflecha");
        checks.push(checker.check("camber", label, allowed(limits.camber), camber));
    }
    for (index, fitting) in floor.deflection.fittings.iter().enumerate() {
        let after = &deflections.after_fittings[index];
        let own = checker.under_fitting(fitting, after, &deflections.long_term, camber);
        checks.extend(own.into_iter().map(|check| PanelCheck { fitting: Some(index), ..check }));
    }
    PanelResult {
        name: panel.name.clone(),
        kind: panel.kind,
        supports: panel.supports.clone(),
        outline_m: panel.outline.clone(),
        span_m: panel.span,
        at_m: points[peak],
        elastic_mm: at_peak.elastic * 1e3,
        immediate_mm: at_peak.immediate * 1e3,
        long_term_mm: at_peak.long_term * 1e3,
        likely_range_mm: at_peak.likely_range.map(|metres| metres * 1e3),
        camber_mm: camber * 1e3,
        proposed_camber_mm: (excess > camber && excess <= max_camber).then_some(needed * 1e3),
        utilisation: checks.iter().map(PanelCheck::utilisation).fold(0.0, f64::max),
        passed: checks.iter().all(|check| check.passed),
        checks,
    }
}

/// The name and label of the check on what follows a fitting.
fn after_building(fitting: &Fitting) -> (&'static str, Phrase) {
    let names = ByFitting {
        masonry: ("masonry", phrase!("after masonry", "após a alvenaria")),
        light_partition: (
            "light_partition",
            phrase!("after light partitions", "após divisórias leves"),
        ),
        flat_floor: ("flat_floor", phrase!("after the floor's finish", "após o piso")),
        glued_ceiling: ("glued_ceiling", phrase!("after the glued ceiling", "após o forro colado")),
        hung_ceiling: ("hung_ceiling", phrase!("after the hung ceiling", "após o forro pendurado")),
    };
    names.of(fitting.kind)
}

fn lies_under(fitting: &Fitting, point: Point) -> bool {
    if let FittingPlace::Along(from, to) = fitting.place {
        plane::distance_to_segment(point, from, to) < 1e-5
    } else if let FittingPlace::Over(outline) = &fitting.place {
        plane::covers(outline, point, 1e-5)
    } else {
        true
    }
}

impl Checker<'_> {
    fn check(&self, name: &'static str, label: Phrase, allowed: Allowed, value: f64) -> PanelCheck {
        let value_mm = value.abs() * 1e3;
        let limit_mm = allowed.deflection * 1e3;
        PanelCheck {
            name,
            label,
            rule: allowed.rule,
            clause: self.code.panel_limits().clause,
            span_m: allowed.span,
            value_mm,
            limit_mm,
            passed: value_mm <= limit_mm + 1e-9,
            fitting: None,
        }
    }

    /// None for a fitting that is not on this panel.
    fn under_fitting(
        &self,
        fitting: &Fitting,
        after: &[f64],
        long_term: &[f64],
        camber: f64,
    ) -> Vec<PanelCheck> {
        let samples = self.panel.samples.iter().copied();
        let under: Vec<usize> =
            samples.filter(|&each| lies_under(fitting, self.points[each])).collect();
        if under.is_empty() {
            return Vec::new();
        }
        let limits = self.code.fitting_limits(fitting.kind);
        let peak = worst(&under, after);
        let span = self.span_for(fitting);
        let check = |name, label: Phrase, allowed, value| {
            self.check(name, label.about(&fitting.name), allowed, value)
        };

        let (name, label) = after_building(fitting);
        let mut checks = vec![check(name, label, Allowed::by(limits.after, span), after[peak])];
        if let Some(limit) = limits.total {
            let label = phrase!(
                "flat floor: long-term, less camber",
                "piso plano: total, menos a contraflecha"
            );
            let total = long_term[worst(&under, long_term)] - camber;
            checks.push(check("flat_floor_total", label, Allowed::by(limit, span), total));
        }
        if let Some(rotation) = limits.rotation
            && let Some((length, drop)) = self.steepest_chord(fitting, &under, after, peak)
        {
            let label = phrase!("masonry's rotation", "rotação da alvenaria");
            let rule = format!("{rotation} ℓ");
            let allowed = Allowed { rule, span: length, deflection: rotation * length };
            checks.push(check("masonry_rotation", label, allowed, drop));
        }
        checks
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
