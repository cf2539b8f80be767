//! ABNT NBR 6118, editions of 2003, 2014, 2023 and 2026, section 19.5.

mod editions;
mod joint;

use base::shear::{ShearKind, ShearSystem};
use base::{Phrase, Point, phrase, plane};

use super::{
    Case, Control, Detailing, JointRules, Parameters, Rules, Shape, Steel, Stresses, plastic,
    shared,
};
use crate::geometry::{Corners, Hull, Reduction, Situation};
use crate::trace::named::*;
use crate::trace::{Quantity, Trace};
use crate::{Connection, Support};
use editions::Edition;
pub use editions::{NBR_2003, NBR_2014, NBR_2023, NBR_2026};

const TENSILE: Quantity = Quantity("Mean tensile strength", "Resistência média à tração", "MPa");

/// The diameters sold in Brazil, in mm.
const STIRRUPS: [f64; 6] = [5.0, 6.3, 8.0, 10.0, 12.5, 16.0];
const STUDS: [f64; 6] = [8.0, 10.0, 12.5, 16.0, 20.0, 25.0];

/// The γc that the coefficients 0.13 and 0.10 contain.
const BUILT_IN_GAMMA: f64 = 1.4;

pub struct Nbr<'a> {
    connection: &'a Connection,
    edition: Edition,
    fck: f64,
    gamma_c: f64,
    fyd: f64,
    fywd_max: f64,
    fywd_stud_start: f64,
    /// Whether the spans and openings allow the 20 % of 19.5.3.1.
    may_raise_face: bool,
}

impl<'a> Nbr<'a> {
    pub fn new(connection: &'a Connection, parameters: &Parameters, edition: Edition) -> Self {
        Self {
            connection,
            edition,
            fck: connection.fck.mpa(),
            gamma_c: parameters.get("gamma_c"),
            fyd: connection.fyk.mpa() / parameters.get("gamma_s"),
            fywd_max: parameters.get("fywd_max"),
            fywd_stud_start: parameters.get("fywd_stud_start"),
            may_raise_face: connection.options.face_bonus && is_regular(connection),
        }
    }

    fn raises_face(&self, case: &Case) -> bool {
        self.may_raise_face && case.perimeter.situation == Situation::Interior
    }

    /// Whether a region thickens the slab over the support, as a drop panel does.
    fn has_thicker_part(&self) -> bool {
        let connection = self.connection;
        connection.regions.iter().any(|region| {
            region.section.thickness > connection.section.thickness + 1e-6
                && plane::contains(&region.outline, connection.support.centre())
        })
    }

    /// τRd2 (19.5.3.1).
    fn crushing(&self, case: &Case, trace: &mut Trace) -> f64 {
        let numbers = [self.fck, self.gamma_c];
        let stress = 0.27 * (1.0 - self.fck / 250.0) * self.fck / self.gamma_c;
        let (equation, stress) = if self.raises_face(case) {
            ("τRd2 = 1.2 × 0.27 × (1 − {fck} / 250) × {fck} / {γc}", 1.2 * stress)
        } else {
            ("τRd2 = 0.27 × (1 − {fck} / 250) × {fck} / {γc}", stress)
        };
        trace.step(CRUSHING, "19.5.3.1", equation, &numbers, stress)
    }

    /// ke and ρ (19.5.3.2).
    fn size_and_rho(&self, case: &Case, trace: &mut Trace) -> (f64, f64) {
        let capped = self.edition.caps_size_and_rho;
        let size = shared::size_factor(case.depth, capped, "19.5.3.2", trace);
        (size, shared::mean_rho(case, capped.then_some(0.02), "19.5.3.2", trace))
    }

    /// fywd (19.5.3.3): it rises from its value at h = 15 cm to 435 MPa at 35 cm.
    fn steel_stress(&self, case: &Case, steel: &Steel, trace: &mut Trace) -> f64 {
        let minimum: f64 = if steel.is_studs() { 300.0 } else { 250.0 };
        let start = if steel.is_studs() { self.fywd_stud_start } else { minimum };
        let line = start + (435.0 - start) * ((case.thickness - 0.15) / 0.2).clamp(0.0, 1.0);
        trace.step(
            STEEL_STRESS,
            "19.5.3.3",
            "σsw = min(max({f0}; {f15} + (435 − {f15}) × ({h} − 0.15) / 0.2); {fmax}; {fyd})",
            &[minimum, start, case.thickness, self.fywd_max, self.fyd],
            line.max(minimum).min(self.fywd_max).min(self.fyd),
        )
    }

    /// h/20, and from 2026 the thinnest flexural bar that is known (20.4).
    fn largest_stirrup(&self, thickness: f64) -> f64 {
        let faces = [self.connection.top_bar, self.connection.bottom_bar];
        let in_corners = faces.into_iter().flatten().flatten();
        in_corners.filter(|_| self.edition.stirrups_match_bars).fold(thickness / 20.0, f64::min)
    }

    fn unknown_corner_bars(&self) -> Option<Phrase> {
        let are_known = self.connection.top_bar.and(self.connection.bottom_bar).is_some();
        (self.edition.stirrups_match_bars && !are_known).then(|| {
            let rule = phrase!(
                "that the top and bottom bars in the stirrups' corners are at least as thick as the stirrups",
                "se as barras superiores e inferiores nos cantos dos estribos têm pelo menos o diâmetro deles"
            );
            shared::with_clause(&rule, "20.4")
        })
    }
}

/// Spans that differ by at most 50 %, and no opening within 8d (19.5.3.1).
fn is_regular(connection: &Connection) -> bool {
    let Some(footprint) = connection.support.footprint() else { return false };
    let hull = Hull::of(footprint, Point::ZERO);
    let depth =
        connection.head.as_ref().map_or(connection.section.depth, |head| head.section.depth);
    let mut rims = connection.openings.iter().flat_map(|ring| plane::sides(ring));
    connection.spans.is_some_and(|[x, y]| x.max(y) <= 1.5 * x.min(y))
        && rims.all(|(a, b)| hull.distance_to_segment(a, b) > 8.0 * depth)
}

impl Rules for Nbr<'_> {
    fn clauses(&self) -> [&'static str; 4] {
        ["19.5.3.1", "19.5.3.2", "19.5.3.3", "19.5.3.4"]
    }

    fn shape(&self, _thickness: f64, depth: f64, _width: f64) -> Shape {
        let reduction = Reduction::HalfSide(1.5 * depth);
        Shape {
            control: 2.0 * depth,
            corners: Corners::Rounded,
            reduction,
            face: Some(reduction),
            straight_limit: None,
            opening_reach: 8.0 * depth,
            widens_openings: false,
        }
    }

    fn detailing(&self, thickness: f64, depth: f64, system: ShearSystem) -> Detailing {
        let stirrups = system.kind == ShearKind::Stirrups;
        let bars: &[f64] = if stirrups { &STIRRUPS } else { &STUDS };
        let largest_bar = if stirrups { self.largest_stirrup(thickness) } else { f64::INFINITY };
        Detailing {
            clause: "19.5.3.4, 20.4",
            first: [0.0, 0.5 * depth],
            spacings: vec![0.75 * depth],
            minimum_rings: 3,
            inner_gap: None,
            outer: 2.0 * depth,
            outer_gap: Some(2.0 * depth),
            follows_studs: false,
            bars,
            largest_bar,
            forbidden: None,
            not_checked: self.unknown_corner_bars().filter(|_| stirrups),
        }
    }

    fn demand(&self, case: &Case, trace: &mut Trace) -> f64 {
        plastic::demand(case, ["19.5.2.2", "19.5.2.3", "19.5.2.4"], trace)
    }

    /// τRd1 (19.5.3.2).
    fn concrete(&self, case: &Case, trace: &mut Trace) -> f64 {
        let (size, rho) = self.size_and_rho(case, trace);
        let coefficient = 0.13 * BUILT_IN_GAMMA / self.gamma_c;
        trace.step(
            CONCRETE,
            "19.5.3.2",
            "τRd1 = {C} × {k} × (100 × {ρ} × {fck})^(1/3)",
            &[coefficient, size, rho, self.fck],
            coefficient * size * (100.0 * rho * self.fck).cbrt(),
        )
    }

    /// τRd3 (19.5.3.3).
    fn reinforced(&self, case: &Case, steel: &Steel, demand: f64, trace: &mut Trace) -> f64 {
        let clause = "19.5.3.3";
        let (size, rho) = self.size_and_rho(case, trace);
        let coefficient = 0.10 * BUILT_IN_GAMMA / self.gamma_c;
        let concrete = trace.step(
            CONCRETE_SHARE,
            clause,
            "τc = {C} × {k} × (100 × {ρ} × {fck})^(1/3)",
            &[coefficient, size, rho, self.fck],
            coefficient * size * (100.0 * rho * self.fck).cbrt(),
        );
        let pull = (
            shared::rings_crossed(case, steel, 1.5, clause, trace),
            self.steel_stress(case, steel, trace),
        );
        let share = shared::steel_share(case, steel, pull, clause, trace);
        let total = trace.step(
            REINFORCED,
            clause,
            "τRd3 = {τc} + {τs}",
            &[concrete, share],
            concrete + share,
        );
        if !self.connection.options.global_stability || case.force <= 0.0 {
            return total;
        }
        // The steel must carry half of the force, which is put as a limit on the stress.
        trace.step(
            CEILING,
            "19.5.3.5",
            "τRd = min({τRd3}; {τSd} × 1000 × {τs} × {u} × {d} / (0.5 × {F}))",
            &[total, demand, share, case.perimeter.length, case.depth, case.force],
            total.min(demand * share / case.spread(0.5 * case.force)),
        )
    }

    fn face(&self, case: &Case, _control: &Control, trace: &mut Trace) -> Option<Stresses> {
        Some((self.demand(case, trace), self.crushing(case, trace)))
    }

    fn breaches(&self, case: &Case) -> Vec<Phrase> {
        let connection = self.connection;
        let own = connection.section.thickness;
        let has_head =
            connection.head.is_some() || self.has_thicker_part() || case.thickness > own + 1e-6;
        let minimum = if has_head { 14.0 } else { 16.0 };
        let is_flat_slab =
            matches!(connection.support, Support::Column(_)) && !connection.under_beams;
        let thin = (is_flat_slab && own * 100.0 < minimum - 1e-6).then(|| {
            phrase!(
                "the slab is thinner than the code's minimum on columns, {minimum:.0} cm (13.2.4.1)",
                "a laje é mais fina que o mínimo da norma sobre pilares, {minimum:.0} cm (13.2.4.1)"
            )
        });
        let strength = shared::strength_outside(self.fck, [20.0, self.edition.max_strength]);
        strength.into_iter().chain(thin).collect()
    }

    fn cautions(&self, case: &Case) -> Vec<Phrase> {
        let denied = (self.connection.options.face_bonus && !self.raises_face(case)).then(|| {
            phrase!(
                "τRd2 is not raised by 20 %: that needs an interior column, known spans within 50 % of each other and no opening within 8d",
                "τRd2 não é ampliada em 20 %: isso exige pilar interno, vãos conhecidos que difiram até 50 % e nenhuma abertura a menos de 8d"
            )
        });
        denied.into_iter().collect()
    }

    /// VRd1 over bw d, with fck at most 60 MPa.
    fn one_way(&self, case: &Case, rho: f64, trace: &mut Trace) -> f64 {
        let fck = self.fck.min(60.0);
        let (equation, tensile) = if fck <= 50.0 {
            ("fctm = 0.3 × {fck}^(2/3)", 0.3 * fck.powf(2.0 / 3.0))
        } else {
            ("fctm = 2.12 × ln(1 + 0.11 × {fck})", 2.12 * (1.0 + 0.11 * fck).ln())
        };
        trace.step(TENSILE, "8.2.5", equation, &[fck], tensile);
        trace.step(
            CONCRETE,
            "19.4.1",
            "τRd1 = 0.25 × 0.7 × {fctm} / {γc} × max(1.6 − {d}; 1) × (1.2 + 40 × {ρ1})",
            &[tensile, self.gamma_c, case.depth, rho],
            0.175 * tensile / self.gamma_c * (1.6 - case.depth).max(1.0) * (1.2 + 40.0 * rho),
        )
    }

    fn one_way_clause(&self) -> &'static str {
        "19.4.1"
    }

    fn joint(&self) -> Option<&dyn JointRules> {
        Some(self)
    }

    fn not_checked(&self) -> Vec<Phrase> {
        Vec::new()
    }
}
