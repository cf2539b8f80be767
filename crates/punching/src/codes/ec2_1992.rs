//! Eurocode 2 as a prestandard, ENV 1992-1-1, section 4.3.4.

use base::shear::ShearSystem;
use base::{Phrase, phrase};

use super::{Case, Control, Detailing, Parameters, Rules, Shape, Steel, Stresses, plastic, shared};
use crate::geometry::{Corners, Reduction};
use crate::trace::named::*;
use crate::trace::{Quantity, Trace};
use crate::{Connection, Position};

const BASIC: Quantity =
    Quantity("Basic shear strength", "Resistência básica ao cisalhamento", "MPa");
const PLASTIC: Quantity = Quantity(
    "Stress with the moments spread plastically",
    "Tensão com distribuição plástica dos momentos",
    "MPa",
);

/// fck and τRd at γc = 1.5 (table 4.8).
const BASIC_STRENGTH: [(f64, f64); 9] = [
    (12.0, 0.18),
    (16.0, 0.22),
    (20.0, 0.26),
    (25.0, 0.30),
    (30.0, 0.34),
    (35.0, 0.37),
    (40.0, 0.41),
    (45.0, 0.44),
    (50.0, 0.48),
];

pub struct Ec2 {
    fck: f64,
    gamma_c: f64,
    fyd: f64,
    beta: Option<f64>,
}

impl Ec2 {
    pub fn new(connection: &Connection, parameters: &Parameters) -> Self {
        Self {
            fck: connection.fck.mpa(),
            gamma_c: parameters.get("gamma_c"),
            fyd: connection.fyk.mpa() / parameters.get("gamma_s"),
            beta: connection.beta,
        }
    }
}

/// τRd, interpolated. It is held above C50, and falls as fck^(2/3) below C12.
fn basic_strength(fck: f64) -> f64 {
    let Some(pair) = BASIC_STRENGTH.windows(2).find(|pair| fck <= pair[1].0) else { return 0.48 };
    let (weak, low) = pair[0];
    let (strong, high) = pair[1];
    if fck < weak {
        low * (fck / weak).powf(2.0 / 3.0)
    } else {
        low + (high - low) * (fck - weak) / (strong - weak)
    }
}

impl Rules for Ec2 {
    fn clauses(&self) -> [&'static str; 4] {
        ["", "4.3.4.5.1", "4.3.4.5.2", "4.3.4.5.2"]
    }

    /// Long supports count only at their corners (figure 4.17).
    fn shape(&self, _thickness: f64, depth: f64, width: f64) -> Shape {
        let short = width.min(2.8 * depth);
        Shape {
            control: 1.5 * depth,
            corners: Corners::Rounded,
            reduction: Reduction::None,
            face: None,
            straight_limit: Some((2.0 * width).min(5.6 * depth - short)),
            opening_reach: 6.0 * depth,
            widens_openings: true,
        }
    }

    fn detailing(&self, thickness: f64, depth: f64, system: ShearSystem) -> Detailing {
        Detailing {
            clause: "5.4.3.3",
            first: [0.0, 0.5 * depth],
            spacings: vec![0.75 * depth],
            minimum_rings: 2,
            inner_gap: None,
            outer: 1.5 * depth,
            outer_gap: Some(2.0 * depth),
            follows_studs: false,
            bars: shared::european_bars(system),
            largest_bar: f64::INFINITY,
            forbidden: shared::thinner_than_200(thickness),
            not_checked: None,
        }
    }

    /// The code's β (figure 4.21) is for braced floors and takes no moment, so a large moment
    /// is also spread plastically, and the worse is kept.
    fn demand(&self, case: &Case, trace: &mut Trace) -> f64 {
        let clause = "4.3.4.3";
        if let Some(beta) = shared::fixed_beta(case, self.beta) {
            return shared::stress_with_beta(case, beta, clause, trace);
        }
        let beta = match case.perimeter.position {
            Position::Interior => 1.15,
            Position::Edge => 1.4,
            Position::Corner => 1.5,
        };
        let by_beta = shared::stress_with_beta(case, beta, clause, trace);
        let by_moments = plastic::demand(case, [""; 3], &mut Trace::off());
        if by_moments <= by_beta {
            return by_beta;
        }
        plastic::demand(case, [""; 3], trace);
        trace.step(PLASTIC, "", "τ = max({τEd}; {τSd})", &[by_beta, by_moments], by_moments)
    }

    /// vRd1 (4.3.4.5.1).
    fn concrete(&self, case: &Case, trace: &mut Trace) -> f64 {
        let clause = "4.3.4.5.1";
        let basic = trace.given(BASIC, "τRd", basic_strength(self.fck) * 1.5 / self.gamma_c);
        let rho = shared::mean_rho(case, Some(0.015), clause, trace);
        trace.step(
            CONCRETE,
            clause,
            "τRd1 = {τRd} × max(1.6 − {d}; 1) × (1.2 + 40 × {ρ})",
            &[basic, case.depth, rho],
            basic * (1.6 - case.depth).max(1.0) * (1.2 + 40.0 * rho),
        )
    }

    /// vRd3, within vRd2 (4.3.4.5.2).
    fn reinforced(&self, case: &Case, steel: &Steel, _demand: f64, trace: &mut Trace) -> f64 {
        let clause = "4.3.4.5.2";
        let concrete = self.concrete(case, trace);
        let rings = trace.given(RINGS, "n", steel.rings_between(0.0, 1.5 * case.depth));
        let stress = trace.step(
            STEEL_STRESS,
            clause,
            "σsw = min({fyd}; 400)",
            &[self.fyd],
            self.fyd.min(400.0),
        );
        let share = shared::steel_share(case, steel, (rings, stress), clause, trace);
        let total = (concrete + share).min(1.6 * concrete);
        trace.step(
            REINFORCED,
            clause,
            "τRd3 = min({τRd1} + {τs}; 1.6 × {τRd1})",
            &[concrete, share],
            total,
        )
    }

    fn outer(&self, case: &Case, control: &Control, trace: &mut Trace) -> Stresses {
        let section = (case.perimeter.length, case.depth);
        (
            shared::stress_from_control(section, control, "4.3.4.5.2", trace),
            self.concrete(case, trace),
        )
    }

    fn takes_beta(&self) -> bool {
        true
    }

    fn breaches(&self, case: &Case) -> Vec<Phrase> {
        let light = (case.rho[0].min(case.rho[1]) < 0.005).then(|| {
            phrase!(
                "the code asks for at least 0.5 % of tension steel each way (4.3.4.1)",
                "a norma exige pelo menos 0.5 % de armadura de tração em cada direção (4.3.4.1)"
            )
        });
        shared::strength_outside(self.fck, [12.0, 50.0]).into_iter().chain(light).collect()
    }

    /// A beam's stress is that of punching.
    fn one_way(&self, case: &Case, rho: f64, trace: &mut Trace) -> f64 {
        self.concrete(&Case { rho: [rho; 2], ..*case }, trace)
    }

    fn one_way_clause(&self) -> &'static str {
        "4.3.2.3"
    }

    fn not_checked(&self) -> Vec<Phrase> {
        let minimum = phrase!(
            "the least design moments (4.3.4.5.3) and the least shear reinforcement (5.4.3.3)",
            "os momentos mínimos de cálculo (4.3.4.5.3) e a armadura de punção mínima (5.4.3.3)"
        );
        vec![minimum, shared::moment_transfer(), shared::integrity_bars()]
    }
}
