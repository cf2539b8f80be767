//! Makes the four checks in one zone, and finds which of them decide.

use base::shear::GivenShearSteel;
use base::{Phrase, phrase};

use crate::codes::{Steel, Stresses};
use crate::geometry::{Perimeter, Situation, contour};
use crate::steel::{self, Placed};
use crate::trace::named::*;
use crate::trace::{Quantity, Trace};
use crate::zone::Zone;
use crate::{Check, CheckName, Forces, Reinforcement, Segment, summing};

const AXIS: Quantity =
    Quantity("Direction of the axis, from x", "Direção do eixo, a partir de x", "°");

/// Where a zone's shear reinforcement comes from.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Source<'a> {
    Given(&'a GivenShearSteel),
    Designed,
    None,
}

#[derive(Debug, Default)]
pub(crate) struct Rating {
    pub checks: Vec<Check>,
    pub reinforcement: Option<Reinforcement>,
    pub failures: Vec<Phrase>,
    pub warnings: Vec<Phrase>,
    pub not_checked: Vec<Phrase>,
}

impl Rating {
    /// The largest among the checks that decide.
    pub fn utilisation(&self) -> f64 {
        let deciding = self.checks.iter().filter(|check| check.decides);
        deciding.map(|check| check.utilisation).fold(0.0, f64::max)
    }

    /// From the face to the last ring of the shear reinforcement that counts.
    pub fn reach_of_steel(&self) -> f64 {
        let counts =
            self.checks.iter().any(|check| check.name == CheckName::Outer && check.decides);
        let steel = self.reinforcement.as_ref().filter(|_| counts);
        steel.map_or(0.0, |steel| steel.first_m + steel.spacing_m * (steel.rings - 1) as f64)
    }

    /// Takes in the checks around a rim, and gives back their reinforcement.
    pub fn add_at_rim(&mut self, beyond: Self) -> Option<Reinforcement> {
        let at_rim = |check: Check| Check { name: check.name.at_rim(), ..check };
        self.checks.extend(beyond.checks.into_iter().map(at_rim));
        self.failures.extend(beyond.failures);
        self.warnings.extend(beyond.warnings);
        self.not_checked.extend(beyond.not_checked);
        beyond.reinforcement
    }
}

pub(crate) struct Rater<'a> {
    pub zone: &'a Zone<'a>,
    /// Whether to keep the steps and the lines to draw.
    pub detailed: bool,
}

impl Rater<'_> {
    pub fn face(&self) -> Option<Check> {
        let zone = self.zone;
        let perimeters = self.zone.face_perimeters()?;
        Some(self.check(CheckName::Face, &perimeters, 0.0, |p, c, trace| zone.face(p, c, trace)))
    }

    pub fn rate(&self, source: Source) -> Rating {
        let zone = self.zone;
        let mut rating = Rating { checks: self.face().into_iter().collect(), ..Rating::default() };
        let mut control = self.check(
            CheckName::Control,
            &zone.control,
            zone.control_distance(),
            |p, c, trace| zone.concrete(p, c, trace),
        );
        if zone.control.iter().any(Perimeter::is_lost) {
            rating.failures.push(phrase!(
                "edges and openings leave nothing of the control perimeter",
                "as bordas e aberturas não deixam nada do contorno crítico"
            ));
            rating.checks.push(control);
            return rating;
        }
        let placed = match source {
            Source::Given(given) => Some(Placed::given(zone, given)),
            Source::Designed if zone.needs_steel() => {
                steel::design(zone).map_err(|why| rating.failures.push(why)).ok()
            }
            Source::Designed | Source::None => None,
        };
        let mut with_steel = Vec::new();
        if let Some(placed) = &placed {
            with_steel.extend(self.steel_checks(placed));
            let faults = steel::faults(zone, placed);
            // Steel that breaks a rule is not relied on, nor is steel that adds nothing.
            let helps = with_steel.iter().all(|check| check.utilisation < control.utilisation);
            let counts = faults.is_empty() && (helps || zone.must_have_steel());
            control.decides = !counts;
            with_steel.iter_mut().for_each(|check| check.decides = counts);
            let lead = phrase!(
                "the shear reinforcement is not counted",
                "a armadura de punção não foi considerada"
            );
            let list = if zone.needs_steel() { &mut rating.failures } else { &mut rating.warnings };
            list.extend(faults.iter().map(|fault| lead.join(": ", fault)));
            if counts && let Source::Given(given) = source {
                rating.warnings.extend(placed.assumptions(given));
            }
            if counts {
                rating.not_checked.extend(steel::unchecked_rules(placed));
            }
            let centre = self.detailed.then(|| zone.connection.support.centre());
            rating.reinforcement = Some(placed.report(zone, centre));
        } else if zone.must_have_steel() && rating.failures.is_empty() {
            rating.failures.push(phrase!(
                "the building's stability depends on the slab, so the code requires shear reinforcement (19.5.3.5)",
                "a estabilidade global depende da laje, e a norma exige armadura de punção (19.5.3.5)"
            ));
        }
        rating.checks.push(control);
        rating.checks.extend(with_steel);
        rating
    }

    fn steel_checks(&self, placed: &Placed) -> [Check; 2] {
        let zone = self.zone;
        let steel = &placed.steel;
        let distance = placed.outer_distance();
        let reinforced = |perimeter: &Perimeter, combination, trace: &mut Trace| {
            describe_steel(steel, trace);
            zone.reinforced(perimeter, combination, steel, trace)
        };
        let outer = |perimeter: &Perimeter, combination, trace: &mut Trace| {
            zone.outer(perimeter, combination, distance, trace)
        };
        [
            self.check(CheckName::Reinforced, &zone.control, zone.control_distance(), reinforced),
            self.check(CheckName::Outer, &placed.outer, distance, outer),
        ]
    }

    /// Finds the worst case, then goes through it again on the record. `distance` is from the face.
    fn check(
        &self,
        name: CheckName,
        perimeters: &[Perimeter],
        distance: f64,
        rate: impl Fn(&Perimeter, usize, &mut Trace) -> Stresses,
    ) -> Check {
        let zone = self.zone;
        let governing = if name == CheckName::Control {
            zone.unreinforced
        } else {
            zone.governing(perimeters, &rate)
        };
        let perimeter = &perimeters[governing.perimeter];
        let section = zone.section_on(perimeter, distance);
        let forces = &zone.connection.combinations[governing.combination];
        let mut trace = Trace::new(self.detailed);
        let mut effective_m = Vec::new();
        let mut ineffective_m = Vec::new();
        if self.detailed {
            trace.given(FORCE, "F", forces.n.abs());
            trace.given(DEPTH, "d", section.depth);
            describe_perimeter(perimeter, &mut trace);
            rate(perimeter, governing.combination, &mut trace);
            trace.step(
                UTILISATION,
                "",
                "η = {Sd} / {Rd}",
                &[governing.demand, governing.resistance],
                governing.utilisation(),
            );
            let centre = zone.connection.support.centre();
            let lost =
                contour::without(&perimeter.visible, &perimeter.counted, zone.site.viewpoint);
            effective_m = if summing::is_uniform(perimeter) {
                contour::polylines(&perimeter.counted, centre)
            } else {
                contour::stepped_lines(&perimeter.stepped, centre)
            };
            ineffective_m = contour::polylines(&lost, centre);
        }
        let [face, control, reinforced, outer] = zone.rules.clauses();
        Check {
            name,
            clause: match name {
                CheckName::Control
                | CheckName::RimControl
                | CheckName::Outer
                | CheckName::RimOuter
                    if perimeter.situation == Situation::Strip =>
                {
                    zone.rules.one_way_clause()
                }
                CheckName::Face | CheckName::RimFace => face,
                CheckName::Control | CheckName::RimControl => control,
                CheckName::Reinforced | CheckName::RimReinforced => reinforced,
                CheckName::Outer | CheckName::RimOuter => outer,
            },
            perimeter_m: perimeter.length,
            depth_m: section.depth,
            segments: segments(perimeter),
            demand_mpa: governing.demand,
            resistance_mpa: governing.resistance,
            utilisation: governing.utilisation(),
            decides: true,
            forces: Forces::of(forces),
            steps: trace.into_steps(),
            effective_m,
            ineffective_m,
        }
    }
}

fn segments(perimeter: &Perimeter) -> Vec<Segment> {
    let parts = perimeter.segments.iter().filter(|_| !summing::is_uniform(perimeter));
    let reported = parts.map(|part| Segment {
        length_m: part.length,
        thickness_m: part.section.thickness,
        depth_m: part.section.depth,
    });
    reported.collect()
}

fn describe_perimeter(perimeter: &Perimeter, trace: &mut Trace) {
    if !(perimeter.round && perimeter.situation == Situation::Interior) {
        for (axis, [angle, side]) in perimeter.axes.iter().zip([["θ1", "C1"], ["θ2", "C2"]]) {
            trace.given(AXIS, angle, (axis.direction.to_angle().to_degrees() * 1e6).round() / 1e6);
            trace.given(SIDE, side, axis.along);
        }
    }
    trace.given(DISTANCE, "r", perimeter.distance);
    let reduced = perimeter.length < perimeter.whole_length - 1e-6;
    trace.given(if reduced { REDUCED_LENGTH } else { LENGTH }, "u", perimeter.length);
}

fn describe_steel(steel: &Steel, trace: &mut Trace) {
    trace.given(AREA, "Asw", steel.area * 1e4);
    trace.given(SPACING, "sr", steel.spacing);
}
