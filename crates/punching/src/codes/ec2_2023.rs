//! Eurocode 2, second generation, EN 1992-1-1:2023, section 8.4.

use base::Phrase;
use base::shear::{ShearKind, ShearSystem};

use super::{Case, Control, Detailing, Parameters, Rules, Shape, Steel, Stresses, shared};
use crate::Connection;
use crate::geometry::{Corners, Reduction, Situation};
use crate::trace::named::*;
use crate::trace::{Quantity, Trace};

const ROUGHNESS: Quantity = Quantity("Roughness of the crack", "Rugosidade da fissura", "mm");
const GRADIENT: Quantity =
    Quantity("Factor for the shear gradient", "Fator do gradiente de cisalhamento", "");
const SUPPORT: Quantity = Quantity("Perimeter of the support", "Perímetro do apoio", "m");
const EFFICIENCY: Quantity = Quantity("Efficiency factor", "Fator de eficiência", "");

pub struct Ec2 {
    fck: f64,
    fyk: f64,
    /// In mm.
    aggregate: f64,
    cover: f64,
    beta: Option<f64>,
    gamma_v: f64,
    gamma_s: f64,
}

impl Ec2 {
    pub fn new(connection: &Connection, parameters: &Parameters) -> Self {
        Self {
            fck: connection.fck.mpa(),
            fyk: connection.fyk.mpa(),
            aggregate: connection.aggregate_size * 1e3,
            cover: connection.cover,
            beta: connection.beta,
            gamma_v: parameters.get("gamma_v"),
            gamma_s: parameters.get("gamma_s"),
        }
    }

    /// ddg (8.2.1(4)).
    fn roughness(&self, trace: &mut Trace) -> f64 {
        trace.step(
            ROUGHNESS,
            "8.2.1(4)",
            "ddg = min(16 + {Dlower} × min(60 / {fck}; 1)^2; 40)",
            &[self.aggregate, self.fck],
            (16.0 + self.aggregate * (60.0 / self.fck).min(1.0).powi(2)).min(40.0),
        )
    }
}

/// b0: the control perimeter drawn back to the face, so that edges and openings shorten both.
fn support_perimeter(case: &Case, trace: &mut Trace) -> f64 {
    let perimeter = case.perimeter;
    trace.given(SUPPORT, "b0", (perimeter.length - perimeter.turn() * perimeter.distance).max(0.0))
}

/// kpb (formula 8.96).
fn gradient(case: &Case, trace: &mut Trace) -> f64 {
    let support = support_perimeter(case, trace);
    let length = case.perimeter.length;
    let factor = (3.6 * (1.0 - support / length).max(0.0).sqrt()).clamp(1.0, 2.5);
    trace.step(
        GRADIENT,
        "eq. 8.96",
        "kpb = min(max(3.6 × √(1 − {b0} / {u}); 1); 2.5)",
        &[support, length],
        factor,
    )
}

/// F times the eccentricity eb from the perimeter's centroid (table 8.3).
fn net_moment(case: &Case, trace: &mut Trace) -> f64 {
    let [a, b] = case.perimeter.axes;
    let m1 = trace.given(MOMENT, "M1", case.moment.dot(a.direction));
    let m2 = trace.given(MOMENT, "M2", case.moment.dot(b.direction));
    let e1 = trace.given(OFFSET, "e1", a.offset);
    let e2 = trace.given(OFFSET, "e2", b.offset);
    let first = (m1 - case.force * e1).abs();
    let second = (m2 - case.force * e2).abs();
    let (equation, moment) = match case.perimeter.situation {
        Situation::Edge => {
            ("Mb = 0.5 × |{M1} − {F} × {e1}| + |{M2} − {F} × {e2}|", 0.5 * first + second)
        }
        Situation::Corner => {
            ("Mb = 0.27 × (|{M1} − {F} × {e1}| + |{M2} − {F} × {e2}|)", 0.27 * (first + second))
        }
        Situation::Interior | Situation::Strip | Situation::WallEnd | Situation::WallCorner => {
            ("Mb = √(({M1} − {F} × {e1})^2 + ({M2} − {F} × {e2})^2)", first.hypot(second))
        }
    };
    trace.step(NET_MOMENT, "table 8.3", equation, &[m1, case.force, e1, m2, e2], moment)
}

impl Rules for Ec2 {
    fn clauses(&self) -> [&'static str; 4] {
        ["", "8.4.3", "8.4.4", "8.4.4(7)"]
    }

    fn shape(&self, _thickness: f64, depth: f64, _width: f64) -> Shape {
        Shape {
            control: 0.5 * depth,
            corners: Corners::Rounded,
            reduction: Reduction::None,
            face: None,
            straight_limit: Some(3.0 * depth),
            opening_reach: 5.5 * depth,
            widens_openings: false,
        }
    }

    fn detailing(&self, _thickness: f64, depth: f64, system: ShearSystem) -> Detailing {
        let at_200 = if system.kind == ShearKind::Studs { 0.016 } else { 0.011 };
        Detailing {
            clause: "12.5.1",
            first: [0.3 * depth, 0.5 * depth],
            spacings: vec![0.75 * depth, 0.5 * depth],
            minimum_rings: 2,
            inner_gap: Some((2.0 * depth, 1.5 * depth)),
            outer: 0.5 * (depth - self.cover).max(depth / 2.0),
            outer_gap: Some(3.0 * depth),
            follows_studs: true,
            bars: shared::european_bars(system),
            largest_bar: at_200 * (depth / 0.2).sqrt(),
            forbidden: None,
            not_checked: None,
        }
    }

    /// Formula 8.92 with the refined βe of table 8.3.
    fn demand(&self, case: &Case, trace: &mut Trace) -> f64 {
        if let Some(beta) = shared::fixed_beta(case, self.beta) {
            return shared::stress_with_beta(case, beta, "eq. 8.92", trace);
        }
        let moment = net_moment(case, trace);
        let [b1, b2] = case.perimeter.axes.map(|axis| axis.extent);
        let width =
            trace.step(EXTENT, "table 8.3", "bb = √({b1} × {b2})", &[b1, b2], (b1 * b2).sqrt());
        trace.step(
            DEMAND,
            "eq. 8.92",
            "τEd = max({F} + 1.1 × {Mb} / {bb}; 1.05 × {F}) / (1000 × {u} × {d})",
            &[case.force, moment, width, case.perimeter.length, case.depth],
            case.spread((case.force + 1.1 * moment / width).max(1.05 * case.force)),
        )
    }

    /// τRd,c (formula 8.94).
    fn concrete(&self, case: &Case, trace: &mut Trace) -> f64 {
        let gradient = gradient(case, trace);
        let roughness = self.roughness(trace);
        let rho = shared::mean_rho(case, None, "eq. 8.95", trace);
        let stress = 0.6 * gradient * (0.1 * rho * self.fck * roughness / case.depth).cbrt();
        trace.step(
            CONCRETE,
            "eq. 8.94",
            "τRd,c = min(0.6 × {kpb} × (100 × {ρ} × {fck} × {ddg} / (1000 × {d}))^(1/3); 0.5 × √({fck})) / {γV}",
            &[gradient, rho, self.fck, roughness, case.depth, self.gamma_v],
            stress.min(0.5 * self.fck.sqrt()) / self.gamma_v,
        )
    }

    /// τRd,cs (formulas 8.104 to 8.107), within τRd,max (formulas 8.109 to 8.111).
    fn reinforced(&self, case: &Case, steel: &Steel, demand: f64, trace: &mut Trace) -> f64 {
        let concrete = self.concrete(case, trace);
        let depth = case.depth;
        let gradient = gradient(case, trace);
        let roughness = self.roughness(trace);
        let eta_c = concrete / demand.max(concrete);
        trace.step(
            EFFICIENCY,
            "eq. 8.105",
            "ηc = {τRd,c} / max({τEd}; {τRd,c})",
            &[concrete, demand],
            eta_c,
        );
        let bar = steel.bar * 1e3;
        let eta_s = trace.step(
            EFFICIENCY,
            "eq. 8.106",
            "ηs = min(1000 × {d} / (150 × {φw}) + √(15 × {ddg} / (1000 × {d})) / ({ηc} × {kpb})^1.5; 0.8)",
            &[depth, bar, roughness, eta_c, gradient],
            (depth / (150.0 * steel.bar) + (0.015 * roughness / depth / (eta_c * gradient).powi(3)).sqrt()).min(0.8),
        );
        let fywd = trace.given(STEEL_STRESS, "σsw", self.fyk / self.gamma_s);
        let pull = (shared::rings_crossed(case, steel, 1.0, "eq. 8.107", trace), fywd);
        let share = shared::steel_share(case, steel, pull, "eq. 8.107", trace);
        let system = if steel.is_studs() { 0.7 } else { 0.5 };
        let support = support_perimeter(case, trace);
        let ceiling = trace.step(
            CEILING,
            "eq. 8.109",
            "τRd,max = max({η0} + 0.63 × ({b0} / {d})^(1/4); 1) × {τRd,c}",
            &[system, support, depth, concrete],
            (system + 0.63 * (support / depth).sqrt().sqrt()).max(1.0) * concrete,
        );
        trace.step(
            REINFORCED,
            "eq. 8.104",
            "τRd,cs = min(max({ηc} × {τRd,c} + {ηs} × {τs}; {τs}); {τRd,max})",
            &[eta_c, concrete, eta_s, share, ceiling],
            (eta_c * concrete + eta_s * share).max(share).min(ceiling),
        )
    }

    /// Formula 8.112 for b0.5,out, rearranged as a stress.
    fn outer(&self, case: &Case, control: &Control, trace: &mut Trace) -> Stresses {
        let clause = "eq. 8.112";
        let length = case.perimeter.length;
        let depth = shared::outer_depth(case, self.cover, "eq. 8.108", trace);
        let demand = shared::stress_from_control((length, depth), control, clause, trace);
        let resistance = trace.step(
            CONCRETE,
            clause,
            "τRd,out = {τRd,c} × √({b0.5} / {u})",
            &[control.resistance, control.length, length],
            control.resistance * (control.length / length).sqrt(),
        );
        (demand, resistance)
    }

    fn takes_beta(&self) -> bool {
        true
    }

    fn breaches(&self, _case: &Case) -> Vec<Phrase> {
        shared::strength_outside(self.fck, [12.0, 100.0]).into_iter().collect()
    }

    /// Formula 8.27, with no credit for its lower limit.
    fn one_way(&self, case: &Case, rho: f64, trace: &mut Trace) -> f64 {
        let roughness = self.roughness(trace);
        trace.step(
            CONCRETE,
            "eq. 8.27",
            "τRd,c = 0.66 / {γV} × (100 × {ρ1} × {fck} × {ddg} / (1000 × {d}))^(1/3)",
            &[self.gamma_v, rho, self.fck, roughness, case.depth],
            0.66 / self.gamma_v * (0.1 * rho * self.fck * roughness / case.depth).cbrt(),
        )
    }

    fn one_way_clause(&self) -> &'static str {
        "8.2.2"
    }

    fn not_checked(&self) -> Vec<Phrase> {
        vec![shared::moment_transfer(), shared::integrity_bars()]
    }
}
