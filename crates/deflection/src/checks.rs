//! A panel's deflections against the code's limits.

use base::{Phrase, Point, Quantity, Step, Trace, phrase, plane};
use codes::{FloorCode, Limit};
use layout::{Panel, PanelKind, PanelSample};
use model::{ByFitting, Camber, Fitting, FittingPlace, Floor};

use crate::result::PanelCheck;
use crate::values::Deflections;

const AFTER_FITTING: Quantity =
    Quantity("Deflection after it is built", "Flecha após sua execução", "mm");

/// One panel, with what its checks need.
pub(crate) struct Checker<'a> {
    pub floor: &'a Floor,
    pub code: &'a dyn FloorCode,
    pub panel: &'a Panel,
    pub points: &'a [Point],
    pub deflections: &'a Deflections,
    pub camber: f64,
}

/// The code's figure or the best estimate, at every sample point.
#[derive(Clone, Copy)]
pub(crate) struct LongTerm<'a> {
    pub total: &'a [f64],
    pub after_fittings: &'a [Vec<f64>],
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

/// The sample whose value, upward or downward and less `camber`, is greatest for its span. There
/// must be one.
pub(crate) fn worst(samples: &[PanelSample], values: &[f64], camber: f64) -> PanelSample {
    let share = |sample: &PanelSample| (values[sample.index].abs() - camber) / sample.span;
    *samples.iter().max_by(|a, b| share(a).total_cmp(&share(b))).expect("there is a sample")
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
    /// The same checks in the same order, whichever the figure.
    pub fn all(&self, figure: LongTerm) -> Vec<PanelCheck> {
        let Self { floor, panel, deflections, camber, .. } = *self;
        let limits = self.code.panel_limits();
        let peak = worst(&panel.samples, figure.total, camber);
        let allowed = |limit| Allowed::by(limit, peak.span);
        let at_once = |check: PanelCheck| PanelCheck { is_long_term: false, ..check };
        let label = phrase!(
            "appearance: long-term, less camber",
            "aceitabilidade visual: total, menos a contraflecha"
        );
        let visible = figure.total[peak.index] - camber;
        let mut checks = vec![self.check("appearance", label, allowed(limits.appearance), visible)];
        if let Some(limit) = limits.vibration {
            let label = phrase!("vibration: variable load", "vibração: carga variável");
            let sample = worst(&panel.samples, &deflections.variable, 0.0);
            let allowed = Allowed::by(limit, sample.span);
            checks.push(at_once(self.check(
                "vibration",
                label,
                allowed,
                deflections.variable[sample.index],
            )));
        }
        if matches!(floor.deflection.camber, Camber::Given(_)) {
            let label = phrase!("camber", "contraflecha");
            checks.push(at_once(self.check("camber", label, allowed(limits.camber), camber)));
        }
        for (index, fitting) in floor.deflection.fittings.iter().enumerate() {
            let own = self.under_fitting(fitting, &figure.after_fittings[index], figure.total);
            checks
                .extend(own.into_iter().map(|check| PanelCheck { fitting: Some(index), ..check }));
        }
        checks
    }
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
            code_mm: None,
            code_utilisation: None,
            best_estimate_mm: None,
            best_estimate_utilisation: None,
            is_long_term: true,
            steps: Vec::new(),
            fitting: None,
        }
    }

    /// `lasting` is the part of `long_term` that comes after the fitting.
    fn working(&self, long_term: f64, lasting: f64, transient: Option<f64>) -> Vec<Step> {
        let mut trace = Trace::new(true);
        let equation = match transient {
            Some(_) => "Δa = {a∞} − {a0} + {aq}",
            None => "Δa = {a∞} − {a0}",
        };
        let passing = transient.unwrap_or(0.0);
        let numbers = [long_term, long_term - lasting, passing].map(|metres| metres * 1e3);
        let clause = self.code.panel_limits().clause;
        trace.step(AFTER_FITTING, clause, equation, &numbers, (lasting + passing) * 1e3);
        trace.into_steps()
    }

    /// None for a fitting that is not on this panel.
    fn under_fitting(
        &self,
        fitting: &Fitting,
        lasting: &[f64],
        long_term: &[f64],
    ) -> Vec<PanelCheck> {
        let Self { deflections, camber, .. } = *self;
        let samples = self.panel.samples.iter().copied();
        let is_under = |sample: &PanelSample| lies_under(fitting, self.points[sample.index]);
        let under: Vec<PanelSample> = samples.filter(is_under).collect();
        if under.is_empty() {
            return Vec::new();
        }
        // A load that may be absent gives no relief.
        let transient = |index: usize| {
            let passing = deflections.transient.as_ref()?[index];
            Some(if passing * lasting[index] >= 0.0 { passing } else { 0.0 })
        };
        let whole = |index: usize| lasting[index] + transient(index).unwrap_or(0.0);
        let after = &(0..lasting.len()).map(whole).collect::<Vec<f64>>();

        let limits = self.code.fitting_limits(fitting.kind);
        let peak = worst(&under, after, 0.0);
        let span = self.span_for(fitting, peak);
        let check = |name, label: Phrase, allowed, value| {
            self.check(name, label.about(&fitting.name), allowed, value)
        };

        let (name, label) = after_building(fitting);
        let mut checks = vec![PanelCheck {
            steps: self.working(long_term[peak.index], lasting[peak.index], transient(peak.index)),
            ..check(name, label, Allowed::by(limits.after, span), after[peak.index])
        }];
        if let Some(limit) = limits.total {
            let label = phrase!(
                "flat floor: long-term, less camber",
                "piso plano: total, menos a contraflecha"
            );
            let total = long_term[worst(&under, long_term, 0.0).index] - camber;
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

    /// For a wall in a bay, the panel's extent along it, and at most twice the span.
    fn span_for(&self, fitting: &Fitting, peak: PanelSample) -> f64 {
        let (FittingPlace::Along(from, to), PanelKind::Bay) = (&fitting.place, self.panel.kind)
        else {
            return peak.span;
        };
        let along = (*to - *from).normalize();
        let stations = self.panel.outline.iter().map(|corner| Point::splat(corner.dot(along)));
        let (low, high) = plane::bounds(stations);
        (high.x - low.x).min(2.0 * peak.span)
    }

    /// The length and drop of the steeper chord from a wall's lowest point to its ends in this
    /// panel. A wall that may stand anywhere drops from a support over half the span.
    fn steepest_chord(
        &self,
        fitting: &Fitting,
        under: &[PanelSample],
        after: &[f64],
        peak: PanelSample,
    ) -> Option<(f64, f64)> {
        let FittingPlace::Along(from, _) = fitting.place else {
            return Some((peak.span / 2.0, after[peak.index]));
        };
        let place = |sample: &PanelSample| self.points[sample.index];
        let by_station = |a: &&PanelSample, b: &&PanelSample| {
            place(a).distance(from).total_cmp(&place(b).distance(from))
        };
        let ends =
            under.iter().min_by(by_station).into_iter().chain(under.iter().max_by(by_station));
        let chord = |end: &PanelSample| {
            (place(end).distance(place(&peak)), (after[peak.index] - after[end.index]).abs())
        };
        let slope = |&(length, drop): &(f64, f64)| drop / length;
        let chords = ends.map(chord).filter(|&(length, _)| length > 1e-3);
        chords.max_by(|a, b| slope(a).total_cmp(&slope(b)))
    }
}
