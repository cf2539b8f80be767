//! Eurocode 2, EN 1992-1-1:2004 with amendment A1, section 6.4.

mod joint;

use base::Phrase;
use base::shear::ShearSystem;

use super::plastic::{self, RAMP, Term};
use super::{
    Case, Control, Detailing, JointRules, Parameters, Rules, Shape, Steel, Stresses, shared,
};
use crate::Connection;
use crate::geometry::{Corners, Reduction, Situation};
use crate::trace::Trace;
use crate::trace::named::*;

pub struct Ec2 {
    fck: f64,
    fyk: f64,
    beta: Option<f64>,
    gamma_c: f64,
    gamma_s: f64,
    alpha_cc: f64,
    c_rd: f64,
    v_min: f64,
    v_max: f64,
    k_max: f64,
    k_out: f64,
}

impl Ec2 {
    pub fn new(connection: &Connection, parameters: &Parameters) -> Self {
        Self {
            fck: connection.fck.mpa(),
            fyk: connection.fyk.mpa(),
            beta: connection.beta,
            gamma_c: parameters.get("gamma_c"),
            gamma_s: parameters.get("gamma_s"),
            alpha_cc: parameters.get("alpha_cc"),
            c_rd: parameters.get("c_rd"),
            v_min: parameters.get("v_min"),
            v_max: parameters.get("v_max"),
            k_max: parameters.get("k_max"),
            k_out: parameters.get("k_out"),
        }
    }
}

/// Equation 6.39 about each axis and equation 6.43 about both, whichever is worst.
fn interior_demand(case: &Case, trace: &mut Trace) -> f64 {
    let [first, second] =
        [0, 1].map(|axis| Term::centred(case, axis).stress(case, "eq. 6.39", trace));
    let [m1, m2] = case.perimeter.axes.map(|axis| case.moment.dot(axis.direction).abs());
    let b1 = trace.given(EXTENT, "b1", case.perimeter.axes[0].extent);
    let b2 = trace.given(EXTENT, "b2", case.perimeter.axes[1].extent);
    let weight = (RAMP * m1.min(m2) / m1.max(m2).max(f64::MIN_POSITIVE)).min(1.0);
    let both = trace.step(
        MOMENT_STRESS,
        "eq. 6.43",
        "τM12 = {w} × 1.8 × √(({M1} / {b2})^2 + ({M2} / {b1})^2) / (1000 × {u} × {d})",
        &[weight, m1, b2, m2, b1, case.perimeter.length, case.depth],
        case.spread(weight * 1.8 * (m1 / b2).hypot(m2 / b1)),
    );
    trace.step(
        DEMAND,
        "eq. 6.38",
        "τEd = {F} / (1000 × {u} × {d}) + max({τM1}; {τM2}; {τM12})",
        &[case.force, case.perimeter.length, case.depth, first, second, both],
        case.spread(case.force) + first.max(second).max(both),
    )
}

/// Along an edge the text reads K at c1/2c2 and the Model Code at c2/2c1, so the larger is taken.
fn parallel_term(case: &Case) -> Term {
    let term = Term::centred(case, 1);
    Term { ratio: term.ratio.max(1.0 / term.ratio) / 2.0, ..term }
}

/// Equations 6.44 and 6.46 on the reduced perimeter, and equation 6.39 about the whole
/// perimeter's centroid for a moment toward the outside (6.4.3(4) and (5)).
fn edge_demand(case: &Case, trace: &mut Trace) -> f64 {
    let perimeter = case.perimeter;
    let about_centroid = |axis: usize| Term {
        offset: Some(perimeter.axes[axis].whole_offset),
        modulus: perimeter.axes[axis].central_modulus,
        ..Term::centred(case, axis)
    };
    let mut outward = [0.0; 2];
    let normal_axes = if perimeter.situation == Situation::Edge { 1 } else { 2 };
    for (axis, stress) in outward.iter_mut().enumerate().take(normal_axes) {
        if case.moment.dot(perimeter.axes[axis].direction) < 0.0 {
            *stress = about_centroid(axis).stress(case, "eq. 6.39", trace);
        }
    }
    let parallel = if perimeter.situation == Situation::Edge {
        parallel_term(case).stress(case, "eq. 6.44", trace)
    } else {
        0.0
    };
    let whole = trace.given(LENGTH, "u1", perimeter.whole_length);
    let outward = outward[0] + outward[1];
    trace.step(
        DEMAND,
        if perimeter.situation == Situation::Edge { "eq. 6.44" } else { "eq. 6.46" },
        "τEd = max({F} / (1000 × {u} × {d}); {F} / (1000 × {u1} × {d}) + {τout}) + {τpar}",
        &[case.force, perimeter.length, case.depth, whole, outward, parallel],
        case.spread(case.force).max(case.force / (1000.0 * whole * case.depth) + outward)
            + parallel,
    )
}

impl Rules for Ec2 {
    fn clauses(&self) -> [&'static str; 4] {
        ["6.4.5(3)", "6.4.4(1)", "6.4.5(1)", "6.4.5(4)"]
    }

    fn shape(&self, _thickness: f64, depth: f64, _width: f64) -> Shape {
        Shape {
            control: 2.0 * depth,
            corners: Corners::Rounded,
            reduction: if self.beta.is_some() {
                Reduction::None
            } else {
                Reduction::HalfSide(1.5 * depth)
            },
            face: Some(Reduction::Side(1.5 * depth)),
            straight_limit: None,
            opening_reach: 6.0 * depth,
            widens_openings: true,
        }
    }

    fn detailing(&self, thickness: f64, depth: f64, system: ShearSystem) -> Detailing {
        Detailing {
            clause: "9.4.3",
            first: [0.3 * depth, 0.5 * depth],
            spacings: vec![0.75 * depth],
            minimum_rings: 2,
            inner_gap: Some((2.0 * depth, 1.5 * depth)),
            outer: self.k_out * depth,
            outer_gap: Some(2.0 * depth),
            follows_studs: false,
            bars: shared::european_bars(system),
            largest_bar: f64::INFINITY,
            forbidden: shared::thinner_than_200(thickness),
            not_checked: None,
        }
    }

    fn demand(&self, case: &Case, trace: &mut Trace) -> f64 {
        if let Some(beta) = shared::fixed_beta(case, self.beta) {
            return shared::stress_with_beta(case, beta, "eq. 6.38", trace);
        }
        match case.perimeter.situation {
            Situation::Interior if case.perimeter.round => {
                plastic::round_demand(case, "eq. 6.42", trace)
            }
            Situation::Interior => interior_demand(case, trace),
            Situation::Edge
            | Situation::Corner
            | Situation::Strip
            | Situation::WallEnd
            | Situation::WallCorner => edge_demand(case, trace),
        }
    }

    /// vRd,c (equation 6.47).
    fn concrete(&self, case: &Case, trace: &mut Trace) -> f64 {
        let size = shared::size_factor(case.depth, true, "6.4.4(1)", trace);
        let rho = shared::mean_rho(case, Some(0.02), "6.4.4(1)", trace);
        let minimum = self.v_min * size * (size * self.fck).sqrt();
        trace.step(
            CONCRETE,
            "eq. 6.47",
            "τRd,c = max({C} / {γc} × {k} × (100 × {ρ} × {fck})^(1/3); {Cmin} × {k}^1.5 × √({fck}))",
            &[self.c_rd, self.gamma_c, size, rho, self.fck, self.v_min],
            (self.c_rd / self.gamma_c * size * (100.0 * rho * self.fck).cbrt()).max(minimum),
        )
    }

    /// vRd,cs (equation 6.52). Only the steel within the reduced perimeter is counted, so it is
    /// spread over that length.
    fn reinforced(&self, case: &Case, steel: &Steel, _demand: f64, trace: &mut Trace) -> f64 {
        let clause = "eq. 6.52";
        let concrete = self.concrete(case, trace);
        let fywd = self.fyk / self.gamma_s;
        let stress = (250.0 + 250.0 * case.depth).min(fywd);
        trace.step(
            STEEL_STRESS,
            clause,
            "σsw = min(250 + 250 × {d}; {fywd})",
            &[case.depth, fywd],
            stress,
        );
        let pull = (shared::rings_crossed(case, steel, 1.5, clause, trace), stress);
        let share = shared::steel_share(case, steel, pull, clause, trace);
        trace.step(
            REINFORCED,
            clause,
            "τRd,cs = min(0.75 × {τRd,c} + {τs}; {kmax} × {τRd,c})",
            &[concrete, share, self.k_max],
            (0.75 * concrete + share).min(self.k_max * concrete),
        )
    }

    /// Equation 9.11, with the legs spaced along the control perimeter.
    fn minimum_area(&self, case: &Case, steel: &Steel) -> f64 {
        let (sine, cosine) = steel.system.angle.sin_cos();
        0.08 * self.fck.sqrt() / self.fyk * steel.spacing * case.perimeter.length
            / (1.5 * sine + cosine)
    }

    /// Equation 6.53.
    fn face(&self, case: &Case, control: &Control, trace: &mut Trace) -> Option<Stresses> {
        let demand = shared::stress_from_control(
            (case.perimeter.length, case.depth),
            control,
            "eq. 6.53",
            trace,
        );
        let resistance = trace.step(
            CRUSHING,
            "6.4.5(3)",
            "τRd,max = {C} × 0.6 × (1 − {fck} / 250) × {αcc} × {fck} / {γc}",
            &[self.v_max, self.fck, self.alpha_cc, self.gamma_c],
            self.v_max * 0.6 * (1.0 - self.fck / 250.0) * self.alpha_cc * self.fck / self.gamma_c,
        );
        Some((demand, resistance))
    }

    /// Equation 6.54. βF holds the reduction at an edge, so the whole perimeter carries it.
    fn outer(&self, case: &Case, control: &Control, trace: &mut Trace) -> Stresses {
        let length = trace.given(LENGTH, "uout", case.perimeter.whole_length);
        (
            shared::stress_from_control((length, case.depth), control, "eq. 6.54", trace),
            self.concrete(case, trace),
        )
    }

    fn takes_beta(&self) -> bool {
        true
    }

    fn breaches(&self, _case: &Case) -> Vec<Phrase> {
        shared::strength_outside(self.fck, [12.0, 90.0]).into_iter().collect()
    }

    /// Equation 6.2 gives the stress of equation 6.47.
    fn one_way(&self, case: &Case, rho: f64, trace: &mut Trace) -> f64 {
        self.concrete(&Case { rho: [rho; 2], ..*case }, trace)
    }

    fn one_way_clause(&self) -> &'static str {
        "6.2.2(1)"
    }

    fn joint(&self) -> Option<&dyn JointRules> {
        Some(self)
    }

    fn not_checked(&self) -> Vec<Phrase> {
        Vec::new()
    }
}
