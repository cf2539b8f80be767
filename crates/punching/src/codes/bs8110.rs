//! BS 8110-1:1997, sections 3.7.6 and 3.7.7.

use base::Phrase;
use base::shear::ShearSystem;

use super::{Case, Control, Detailing, Parameters, Rules, Shape, Steel, Stresses, shared};
use crate::Connection;
use crate::geometry::{Corners, Reduction, Situation};
use crate::trace::Trace;
use crate::trace::named::*;

pub struct Bs8110 {
    fck: f64,
    fyd: f64,
    beta: Option<f64>,
    gamma_m: f64,
    fcu_max: f64,
}

impl Bs8110 {
    pub fn new(connection: &Connection, parameters: &Parameters) -> Self {
        Self {
            fck: connection.fck.mpa(),
            fyd: connection.fyk.mpa().min(500.0) / parameters.get("gamma_s"),
            beta: connection.beta,
            gamma_m: parameters.get("gamma_m"),
            fcu_max: parameters.get("fcu_max"),
        }
    }

    fn cube_strength(&self, trace: &mut Trace) -> f64 {
        trace.step(STRENGTH, "", "fcu = {fck} / 0.8", &[self.fck], self.fck / 0.8)
    }
}

impl Rules for Bs8110 {
    fn clauses(&self) -> [&'static str; 4] {
        ["3.7.7.2", "3.7.7.4", "3.7.7.5", "3.7.7.6"]
    }

    fn shape(&self, _thickness: f64, depth: f64, _width: f64) -> Shape {
        Shape {
            control: 1.5 * depth,
            corners: Corners::Boxed,
            reduction: Reduction::None,
            face: Some(Reduction::None),
            straight_limit: None,
            opening_reach: 6.0 * depth,
            widens_openings: false,
        }
    }

    /// Rings at 0.5d and 1.25d serve the perimeter at 1.5d, and the next is at 2.25d: so the
    /// first with no steel lies d beyond the last ring (figure 3.17).
    fn detailing(&self, thickness: f64, depth: f64, system: ShearSystem) -> Detailing {
        Detailing {
            clause: "3.7.7.6",
            first: [0.0, 0.5 * depth],
            spacings: vec![0.75 * depth],
            minimum_rings: 2,
            inner_gap: Some((1.5 * depth, 1.5 * depth)),
            outer: depth,
            outer_gap: Some(1.5 * depth),
            follows_studs: false,
            bars: shared::european_bars(system),
            largest_bar: f64::INFINITY,
            forbidden: shared::thinner_than_200(thickness),
            not_checked: None,
        }
    }

    /// Equations 25 and 26. The factor 1.25 covers a moment toward the slab's inside; all others
    /// are added, each over the side of the perimeter that is parallel to its axis.
    fn demand(&self, case: &Case, trace: &mut Trace) -> f64 {
        if let Some(beta) = shared::fixed_beta(case, self.beta) {
            return shared::stress_with_beta(case, beta, "3.7.6", trace);
        }
        let (factor, covered_axes) = match case.perimeter.situation {
            Situation::Interior => (1.0, 0),
            Situation::Edge => (1.25, 1),
            Situation::Corner => (1.25, 2),
            Situation::Strip | Situation::WallEnd | Situation::WallCorner => (1.25, 0),
        };
        let [m1, m2] = [(0, "M1*"), (1, "M2*")].map(|(index, symbol)| {
            let moment = case.moment.dot(case.perimeter.axes[index].direction);
            trace.given(
                NET_MOMENT,
                symbol,
                if index < covered_axes { (-moment).max(0.0) } else { moment.abs() },
            )
        });
        let b1 = trace.given(EXTENT, "b1", case.perimeter.axes[0].extent);
        let b2 = trace.given(EXTENT, "b2", case.perimeter.axes[1].extent);
        let force = trace.step(
            EFFECTIVE_FORCE,
            "3.7.6",
            "Veff = {f} × {F} + 1.5 × ({M1*} / {b2} + {M2*} / {b1})",
            &[factor, case.force, m1, b2, m2, b1],
            factor * case.force + 1.5 * (m1 / b2 + m2 / b1),
        );
        let numbers = [force, case.perimeter.length, case.depth];
        trace.step(
            DEMAND,
            "eq. 28",
            "v = {Veff} / (1000 × {u} × {d})",
            &numbers,
            case.spread(force),
        )
    }

    /// vc (table 3.8).
    fn concrete(&self, case: &Case, trace: &mut Trace) -> f64 {
        let rho = shared::mean_rho(case, Some(0.03), "table 3.8", trace);
        let fcu = self.cube_strength(trace);
        let size = (0.4 / case.depth).sqrt().sqrt().max(0.67);
        trace.step(
            CONCRETE,
            "table 3.8",
            "vc = 0.79 × (100 × {ρ} × min({fcu}; {fmax}) / 25)^(1/3) × max((0.4 / {d})^(1/4); 0.67) / {γm}",
            &[rho, fcu, self.fcu_max, case.depth, self.gamma_m],
            0.79 * (4.0 * rho * fcu.min(self.fcu_max)).cbrt() * size / self.gamma_m,
        )
    }

    /// Equations 29a and 29b, solved for v.
    fn reinforced(&self, case: &Case, steel: &Steel, _demand: f64, trace: &mut Trace) -> f64 {
        let clause = "3.7.7.5";
        let concrete = self.concrete(case, trace);
        let rings = trace.given(RINGS, "n", steel.rings_between(0.0, 1.5 * case.depth));
        let pull = (rings, trace.given(STEEL_STRESS, "σsw", self.fyd));
        let share = shared::steel_share(case, steel, pull, clause, trace);
        trace.step(
            REINFORCED,
            clause,
            "vcs = min({vc} + {τs}; ({vc} + {τs} / 5) / 0.7; 2 × {vc})",
            &[concrete, share],
            (concrete + share).min((concrete + share / 5.0) / 0.7).min(2.0 * concrete),
        )
    }

    /// The links carry at least 0.4 MPa (3.7.7.5).
    fn minimum_area(&self, case: &Case, steel: &Steel) -> f64 {
        let rings = steel.rings_between(0.0, 1.5 * case.depth).max(1.0);
        0.4 * case.perimeter.length * case.depth / (rings * self.fyd * steel.system.angle.sin())
    }

    fn face(&self, case: &Case, _control: &Control, trace: &mut Trace) -> Option<Stresses> {
        let demand = self.demand(case, trace);
        let fcu = self.cube_strength(trace);
        let numbers = [fcu, self.gamma_m];
        let resistance = (0.8 * fcu.sqrt()).min(5.0) * 1.25 / self.gamma_m;
        Some((
            demand,
            trace.step(
                CRUSHING,
                "3.7.7.2",
                "vmax = min(0.8 × √({fcu}); 5) × 1.25 / {γm}",
                &numbers,
                resistance,
            ),
        ))
    }

    fn takes_beta(&self) -> bool {
        true
    }

    /// A beam's stress is that of punching.
    fn one_way(&self, case: &Case, rho: f64, trace: &mut Trace) -> f64 {
        self.concrete(&Case { rho: [rho; 2], ..*case }, trace)
    }

    fn one_way_clause(&self) -> &'static str {
        "3.5.5.2"
    }

    /// Strength above `fcu_max` is left out, not refused.
    fn breaches(&self, _case: &Case) -> Vec<Phrase> {
        Vec::new()
    }

    fn not_checked(&self) -> Vec<Phrase> {
        vec![shared::moment_transfer(), shared::integrity_bars()]
    }
}
