//! ACI 318, editions of 1995, 2008 and 2019: two-way shear, in SI units.

mod joint;

use base::shear::{ShearKind, ShearSystem};
use base::{Code, Phrase, Point, phrase};

use super::{
    Case, Control, Detailing, JointRules, Parameters, Rules, Shape, Steel, Stresses, shared,
};
use crate::Connection;
use crate::geometry::{Corners, Reduction, Situation, contour};
use crate::trace::named::*;
use crate::trace::{Quantity, Trace};

const INERTIA: Quantity =
    Quantity("Inertia of the critical section", "Inércia da seção crítica", "m⁴");
const SLOPE: Quantity = Quantity("Slope of the stress", "Gradiente da tensão", "MPa/m");
const ARM: Quantity =
    Quantity("From the centroid to the worst point", "Do centroide ao ponto mais solicitado", "m");
const ROOT: Quantity = Quantity("Root of the strength", "Raiz da resistência", "MPa");
const COEFFICIENT: Quantity =
    Quantity("Coefficient of the concrete", "Coeficiente do concreto", "");

pub struct Aci {
    code: Code,
    fc: f64,
    fy: f64,
    phi: f64,
}

impl Aci {
    pub fn new(connection: &Connection, parameters: &Parameters) -> Self {
        let fc = connection.fck.mpa();
        let fy = connection.fyk.mpa();
        Self { code: connection.code, fc, fy, phi: parameters.get("phi") }
    }

    /// Headed studs have rules of their own from 2008.
    fn credits_studs(&self, system: ShearSystem) -> bool {
        system.kind == ShearKind::Studs && self.code != Code::Aci1995
    }

    /// λs √f'c (2019: 22.5.5.1.3 and 22.6.3.1).
    fn root(&self, case: &Case, trace: &mut Trace) -> f64 {
        let root = self.fc.sqrt().min(8.3);
        if self.code != Code::Aci2019 {
            return trace.step(ROOT, "11.1.2", "fr = min(√({f'c}); 8.3)", &[self.fc], root);
        }
        let size = (2.0 / (1.0 + 4.0 * case.depth)).sqrt().min(1.0);
        trace.step(
            SIZE_FACTOR,
            "22.5.5.1.3",
            "λs = min(√(2 / (1 + 4 × {d})); 1)",
            &[case.depth],
            size,
        );
        trace.step(
            ROOT,
            "22.6.3.1",
            "fr = {λs} × min(√({f'c}); 8.3)",
            &[size, self.fc],
            size * root,
        )
    }

    /// The smallest of `cap` and the two limits for long supports and long perimeters.
    fn coefficient(&self, case: &Case, cap: f64, trace: &mut Trace) -> f64 {
        let axis = case.perimeter.axes[0];
        let aspect = (axis.along / axis.across).max(axis.across / axis.along);
        let alpha = location_factor(case);
        let length = case.perimeter.length;
        let [_, sixth, twelfth] = self.fractions();
        trace.step(
            COEFFICIENT,
            self.clauses()[1],
            "C = min({k0}; {k1} × (1 + 2 / {β}); {k2} × (2 + {αs} × {d} / {u}))",
            &[cap, sixth, aspect, twelfth, alpha, case.depth, length],
            cap.min(sixth * (1.0 + 2.0 / aspect))
                .min(twelfth * (2.0 + alpha * case.depth / length)),
        )
    }

    /// A third, a sixth and a twelfth, which the 2019 edition prints rounded.
    fn fractions(&self) -> [f64; 3] {
        if self.code == Code::Aci2019 {
            [0.33, 0.17, 0.083]
        } else {
            [1.0 / 3.0, 1.0 / 6.0, 1.0 / 12.0]
        }
    }

    fn moment_clause(&self) -> &'static str {
        match self.code {
            Code::Aci1995 => "11.12.6",
            Code::Aci2008 => "11.11.7",
            _ => "8.4.4.2",
        }
    }

    /// γv times the moment about the section's centroid, along each of two axes at right angles.
    fn shear_moments(&self, case: &Case, axes: [Point; 2], trace: &mut Trace) -> [f64; 2] {
        const NAMES: [[&str; 4]; 2] = [
            [
                "M1",
                "e1",
                "γv1 = 1 − 1 / (1 + 2/3 × √({b1} / {b2}))",
                "Mv1 = {γv1} × ({M1} − {F} × {e1})",
            ],
            [
                "M2",
                "e2",
                "γv2 = 1 − 1 / (1 + 2/3 × √({b2} / {b1}))",
                "Mv2 = {γv2} × ({M2} − {F} × {e2})",
            ],
        ];
        let clause = self.moment_clause();
        [0, 1].map(|index| {
            let [moment, offset, share, net] = NAMES[index];
            let [b1, b2] = [index, 1 - index].map(|axis| case.perimeter.axes[axis].extent);
            let moment = trace.given(MOMENT, moment, case.moment.dot(axes[index]));
            let offset = trace.given(OFFSET, offset, case.perimeter.centroid.dot(axes[index]));
            let gamma = 1.0 - 1.0 / (1.0 + 2.0 / 3.0 * (b1 / b2).sqrt());
            trace.step(MOMENT_SHARE, clause, share, &[b1, b2], gamma);
            let numbers = [gamma, moment, case.force, offset];
            trace.step(NET_MOMENT, clause, net, &numbers, gamma * (moment - case.force * offset))
        })
    }
}

/// αs.
fn location_factor(case: &Case) -> f64 {
    match case.perimeter.situation {
        Situation::Interior => 40.0,
        Situation::Edge | Situation::WallEnd => 30.0,
        Situation::Corner | Situation::Strip | Situation::WallCorner => 20.0,
    }
}

impl Rules for Aci {
    fn clauses(&self) -> [&'static str; 4] {
        match self.code {
            Code::Aci1995 => ["", "11.12.2.1", "11.12.3", "11.12.3"],
            Code::Aci2008 => ["", "11.11.2.1", "11.11.3, 11.11.5", "11.11.5.4"],
            _ => ["", "22.6.5.2", "22.6.6", "22.6.4.2"],
        }
    }

    fn shape(&self, thickness: f64, depth: f64, _width: f64) -> Shape {
        Shape {
            control: 0.5 * depth,
            corners: Corners::Square,
            reduction: Reduction::None,
            face: None,
            straight_limit: None,
            opening_reach: thickness * if self.code == Code::Aci2019 { 4.0 } else { 10.0 },
            widens_openings: false,
        }
    }

    fn detailing(&self, _thickness: f64, depth: f64, system: ShearSystem) -> Detailing {
        let stirrups = system.kind == ShearKind::Stirrups && self.code != Code::Aci1995;
        let forbidden = (stirrups && depth < 0.15 - 1e-9).then(|| {
            phrase!(
                "the code allows stirrups only where d is at least 15 cm",
                "a norma só admite estribos onde d é de pelo menos 15 cm"
            )
        });
        Detailing {
            clause: if self.code == Code::Aci2019 { "8.7.6, 8.7.7" } else { self.clauses()[2] },
            first: [0.0, 0.5 * depth],
            spacings: if self.credits_studs(system) {
                vec![0.75 * depth, 0.5 * depth]
            } else {
                vec![0.5 * depth]
            },
            minimum_rings: 2,
            inner_gap: Some((0.5 * depth, 2.0 * depth)),
            outer: 0.5 * depth,
            outer_gap: None,
            follows_studs: true,
            bars: &[9.5, 12.7, 15.9, 19.1],
            largest_bar: if stirrups { depth / 16.0 } else { f64::INFINITY },
            forbidden,
            not_checked: None,
        }
    }

    /// The stress varies linearly about the centroid. With the product of inertia J12 this is the
    /// same as working on the principal axes.
    fn demand(&self, case: &Case, trace: &mut Trace) -> f64 {
        if let Some(beta) = shared::fixed_beta(case, None) {
            return shared::stress_with_beta(case, beta, "", trace);
        }
        let perimeter = case.perimeter;
        let depth = case.depth;
        let clause = self.moment_clause();
        let axes = [perimeter.axes[0].direction, perimeter.axes[0].direction.perp()];
        let [m1, m2] = self.shear_moments(case, axes, trace);
        let [j1, j2, j12] = [(0, "J1", 1e-12), (1, "J2", 1e-12), (2, "J12", 0.0)].map(
            |(index, symbol, minimum)| {
                let inertia = depth * perimeter.inertia[index]
                    + depth.powi(3) / 12.0 * perimeter.twist[index];
                trace.given(INERTIA, symbol, inertia + minimum)
            },
        );
        let determinant = 1000.0 * (j1 * j2 - j12 * j12).max(f64::MIN_POSITIVE);
        let equation = "g1 = ({Mv1} × {J2} − {Mv2} × {J12}) / (1000 × ({J1} × {J2} − {J12}^2))";
        let g1 = trace.step(
            SLOPE,
            clause,
            equation,
            &[m1, j2, m2, j12, j1],
            (m1 * j2 - m2 * j12) / determinant,
        );
        let equation = "g2 = ({Mv2} × {J1} − {Mv1} × {J12}) / (1000 × ({J1} × {J2} − {J12}^2))";
        let g2 = trace.step(
            SLOPE,
            clause,
            equation,
            &[m2, j1, m1, j12, j2],
            (m2 * j1 - m1 * j12) / determinant,
        );
        let slope = axes[0] * g1 + axes[1] * g2;
        let mean = case.spread(case.force);
        let [high, low] = [slope, -slope]
            .map(|way| contour::farthest(&perimeter.counted, way) - perimeter.centroid);
        let arm = if (mean + slope.dot(low)).abs() > mean + slope.dot(high) { low } else { high };
        let c1 = trace.given(ARM, "c1", arm.dot(axes[0]));
        let c2 = trace.given(ARM, "c2", arm.dot(axes[1]));
        trace.step(
            DEMAND,
            clause,
            "vu = |{F} / (1000 × {u} × {d}) + {g1} × {c1} + {g2} × {c2}|",
            &[case.force, perimeter.length, depth, g1, c1, g2, c2],
            (mean + slope.dot(arm)).abs(),
        )
    }

    fn concrete(&self, case: &Case, trace: &mut Trace) -> f64 {
        let coefficient = self.coefficient(case, self.fractions()[0], trace);
        let root = self.root(case, trace);
        let numbers = [self.phi, coefficient, root];
        trace.step(
            CONCRETE,
            self.clauses()[1],
            "φvc = {φ} × {C} × {fr}",
            &numbers,
            self.phi * coefficient * root,
        )
    }

    /// Studs farther apart than d/2 keep the stirrups' ceiling (2019: 8.7.7.1.2).
    fn reinforced(&self, case: &Case, steel: &Steel, _demand: f64, trace: &mut Trace) -> f64 {
        let clause = self.clauses()[2];
        let studs = self.credits_studs(steel.system);
        let coefficient =
            self.coefficient(case, if studs { 0.25 } else { self.fractions()[1] }, trace);
        let root = self.root(case, trace);
        let stress = trace.step(
            STEEL_STRESS,
            clause,
            "σsw = min({fy}; 420)",
            &[self.fy],
            self.fy.min(420.0),
        );
        let pull = (shared::rings_crossed(case, steel, 1.0, clause, trace), stress);
        let share = shared::steel_share(case, steel, pull, clause, trace);
        let ceiling = if studs && steel.spacing <= 0.5 * case.depth + 1e-6 { 0.66 } else { 0.5 };
        trace.step(
            REINFORCED,
            clause,
            "φvn = {φ} × min({C} × {fr} + {τs}; {Cmax} × min(√({f'c}); 8.3))",
            &[self.phi, coefficient, root, share, ceiling, self.fc],
            self.phi * (coefficient * root + share).min(ceiling * self.fc.sqrt().min(8.3)),
        )
    }

    /// Studs carry at least 0.17 √f'c (2019: 22.6.8.3).
    fn minimum_area(&self, case: &Case, steel: &Steel) -> f64 {
        let minimum =
            0.17 * self.fc.sqrt() * case.perimeter.length * steel.spacing / self.fy.min(420.0);
        if self.credits_studs(steel.system) { minimum } else { 0.0 }
    }

    fn outer(&self, case: &Case, _control: &Control, trace: &mut Trace) -> Stresses {
        let demand = self.demand(case, trace);
        let root = self.root(case, trace);
        let sixth = self.fractions()[1];
        let resistance = self.phi * sixth * root;
        (
            demand,
            trace.step(
                CONCRETE,
                self.clauses()[3],
                "φvc = {φ} × {k1} × {fr}",
                &[self.phi, sixth, root],
                resistance,
            ),
        )
    }

    fn breaches(&self, _case: &Case) -> Vec<Phrase> {
        shared::strength_outside(self.fc, [17.0, 140.0]).into_iter().collect()
    }

    /// φVc over bw d, with no stirrups.
    fn one_way(&self, case: &Case, rho: f64, trace: &mut Trace) -> f64 {
        let root = self.root(case, trace);
        let (equation, coefficient) = if self.code == Code::Aci2019 {
            ("φvc = {φ} × {fr} × 0.66 × {ρ1}^(1/3)", 0.66 * rho.cbrt())
        } else {
            ("φvc = {φ} × {fr} / 6", 1.0 / 6.0)
        };
        let stress = self.phi * root * coefficient;
        trace.step(CONCRETE, self.one_way_clause(), equation, &[self.phi, root, rho], stress)
    }

    fn one_way_clause(&self) -> &'static str {
        if self.code == Code::Aci2019 {
            "22.5.5.1"
        } else if self.code == Code::Aci2008 {
            "11.2.1.1"
        } else {
            "11.3.1.1"
        }
    }

    fn joint(&self) -> Option<&dyn JointRules> {
        Some(self)
    }

    fn not_checked(&self) -> Vec<Phrase> {
        vec![phrase!(
            "that all the bottom bars of the column strips are continuous or spliced",
            "se todas as barras inferiores das faixas de pilares são contínuas ou emendadas"
        )]
    }
}
