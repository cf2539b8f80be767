//! CEB-FIP Model Code 1990, section 6.4.

use base::Phrase;
use base::shear::ShearSystem;

use super::{Case, Control, Detailing, Parameters, Rules, Shape, Steel, Stresses, plastic, shared};
use crate::Connection;
use crate::geometry::{Corners, Reduction};
use crate::trace::Trace;
use crate::trace::named::*;

pub struct Mc90 {
    fck: f64,
    fck_max: f64,
    gamma_c: f64,
    fyd: f64,
}

impl Mc90 {
    pub fn new(connection: &Connection, parameters: &Parameters) -> Self {
        Self {
            fck: connection.fck.mpa(),
            fck_max: parameters.get("fck_max"),
            gamma_c: parameters.get("gamma_c"),
            fyd: connection.fyk.mpa() / parameters.get("gamma_s"),
        }
    }

    fn steel_stress(&self) -> f64 {
        self.fyd.min(300.0)
    }
}

impl Rules for Mc90 {
    fn clauses(&self) -> [&'static str; 4] {
        ["6.4.3.4", "6.4.3.1", "6.4.3.3", "6.4.3.3"]
    }

    fn shape(&self, _thickness: f64, depth: f64, _width: f64) -> Shape {
        Shape {
            control: 2.0 * depth,
            corners: Corners::Rounded,
            reduction: Reduction::HalfSide(1.5 * depth),
            face: Some(Reduction::Side(1.5 * depth)),
            straight_limit: None,
            // The Model Code sets no reach; this is that of NBR 6118, which derives from it.
            opening_reach: 8.0 * depth,
            widens_openings: false,
        }
    }

    fn detailing(&self, _thickness: f64, depth: f64, system: ShearSystem) -> Detailing {
        Detailing {
            clause: "9.1.2",
            first: [0.0, 0.5 * depth],
            spacings: vec![0.75 * depth],
            minimum_rings: 2,
            inner_gap: None,
            outer: 2.0 * depth,
            outer_gap: Some(2.0 * depth),
            follows_studs: false,
            bars: shared::european_bars(system),
            largest_bar: f64::INFINITY,
            forbidden: None,
            not_checked: None,
        }
    }

    fn demand(&self, case: &Case, trace: &mut Trace) -> f64 {
        plastic::demand(case, ["6.4.2"; 3], trace)
    }

    /// The printed 0.12 is 0.18 over γc.
    fn concrete(&self, case: &Case, trace: &mut Trace) -> f64 {
        let clause = "6.4.3.1";
        let size = shared::size_factor(case.depth, false, clause, trace);
        let rho = shared::mean_rho(case, None, clause, trace);
        trace.step(
            CONCRETE,
            clause,
            "τRd = 0.18 / {γc} × {k} × (100 × {ρ} × min({fck}; {fmax}))^(1/3)",
            &[self.gamma_c, size, rho, self.fck, self.fck_max],
            0.18 / self.gamma_c * size * (100.0 * rho * self.fck.min(self.fck_max)).cbrt(),
        )
    }

    fn reinforced(&self, case: &Case, steel: &Steel, _demand: f64, trace: &mut Trace) -> f64 {
        let clause = "6.4.3.3";
        let concrete = self.concrete(case, trace);
        let stress = trace.step(
            STEEL_STRESS,
            clause,
            "σsw = min({fyd}; 300)",
            &[self.fyd],
            self.steel_stress(),
        );
        let pull = (shared::rings_crossed(case, steel, 1.5, clause, trace), stress);
        let share = shared::steel_share(case, steel, pull, clause, trace);
        let total = 0.75 * concrete + share;
        trace.step(REINFORCED, clause, "τRd,cs = 0.75 × {τRd} + {τs}", &[concrete, share], total)
    }

    /// The steel at least makes up for the quarter that the concrete loses.
    fn minimum_area(&self, case: &Case, steel: &Steel) -> f64 {
        let off = &mut Trace::off();
        let pull = (shared::rings_crossed(case, steel, 1.5, "", off), self.steel_stress());
        let unit = Steel { area: 1.0, ..*steel };
        0.25 * self.concrete(case, off) / shared::steel_share(case, &unit, pull, "", off)
    }

    fn face(&self, case: &Case, control: &Control, trace: &mut Trace) -> Option<Stresses> {
        let clause = "6.4.3.4";
        let demand = shared::stress_from_control(
            (case.perimeter.length, case.depth),
            control,
            clause,
            trace,
        );
        let resistance = trace.step(
            CRUSHING,
            clause,
            "τRd,max = 0.5 × 0.6 × (1 − {fck} / 250) × {fck} / {γc}",
            &[self.fck, self.gamma_c],
            0.3 * (1.0 - self.fck / 250.0) * self.fck / self.gamma_c,
        );
        Some((demand, resistance))
    }

    fn breaches(&self, _case: &Case) -> Vec<Phrase> {
        shared::strength_outside(self.fck, [12.0, 80.0]).into_iter().collect()
    }

    /// A one-way slab's stress is that of punching.
    fn one_way(&self, case: &Case, rho: f64, trace: &mut Trace) -> f64 {
        self.concrete(&Case { rho: [rho; 2], ..*case }, trace)
    }

    fn one_way_clause(&self) -> &'static str {
        "6.4.2.3"
    }

    fn not_checked(&self) -> Vec<Phrase> {
        vec![shared::moment_transfer(), shared::integrity_bars()]
    }
}
