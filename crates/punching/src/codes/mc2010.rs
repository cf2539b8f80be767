//! fib Model Code 2010, section 7.3.5, at levels of approximation I to III, and its fibres (7.7.3.5).

use base::shear::ShearSystem;
use base::{Phrase, Point, phrase};

use super::{Case, Control, Detailing, Parameters, Rules, Shape, Steel, Stresses, shared};
use crate::fibres::{FRACTILE, estimated_residual, residual_tension};
use crate::geometry::{Corners, Reduction, Situation};
use crate::trace::named::*;
use crate::trace::{Quantity, Trace};
use crate::{Connection, Error};

const ROTATION: Quantity = Quantity("Rotation of the slab", "Rotação da laje", "rad");
const RADIUS: Quantity =
    Quantity("Distance to zero radial moment", "Distância ao momento radial nulo", "m");
const STRIP: Quantity = Quantity("Width of the support strip", "Largura da faixa de apoio", "m");
const REDUCED_STRIP: Quantity =
    Quantity("Support strip that the edges leave", "Faixa de apoio que as bordas deixam", "m");
const STRIP_MOMENT: Quantity =
    Quantity("Moment in the support strip", "Momento na faixa de apoio", "kN.m/m");
const STRIP_STRENGTH: Quantity =
    Quantity("Flexural strength of the strip", "Momento resistente da faixa", "kN.m/m");
const CRACK: Quantity =
    Quantity("Factor for the crack's width", "Fator da abertura da fissura", "");
const RESIDUAL: Quantity =
    Quantity("Residual strength of the fibres", "Resistência residual das fibras", "MPa");
const FIBRE_SHARE: Quantity = Quantity("Share of the fibres", "Parcela das fibras", "MPa");

const STEEL_MODULUS: f64 = 200_000.0;
/// Span over thickness when the spans are not known. Few reinforced flat slabs are so slender.
pub const ASSUMED_SLENDERNESS: f64 = 40.0;

/// In m, so that a support that barely touches the slab has a finite moment.
const MIN_STRIP: f64 = 0.01;

fn spans(connection: &Connection) -> [f64; 2] {
    connection.spans.unwrap_or([ASSUMED_SLENDERNESS * connection.section.thickness; 2])
}

/// rs along each direction of bars.
fn radii(spans: [f64; 2], analysed: Option<[f64; 2]>) -> [f64; 2] {
    analysed.unwrap_or(spans.map(|span| 0.22 * span))
}

/// bs (equation 7.3-76).
fn strip_width([x, y]: [f64; 2], spans: [f64; 2], trace: &mut Trace) -> f64 {
    let span = spans[0].min(spans[1]);
    let equation = "bs = min(1.5 × √({rsx} × {rsy}); {Lmin})";
    trace.step(STRIP, "eq. 7.3-76", equation, &[x, y, span], (1.5 * (x * y).sqrt()).min(span))
}

/// bs, with the connection's own rs where it has one.
pub fn whole_strip_width(connection: &Connection) -> f64 {
    let spans = spans(connection);
    strip_width(radii(spans, connection.contraflexure), spans, &mut Trace::off())
}

pub struct Mc2010<'a> {
    connection: &'a Connection,
    level: u8,
    fck: f64,
    fyd: f64,
    spans: [f64; 2],
    bars: [Point; 2],
    gamma_c: f64,
    gamma_f: f64,
    k_sys: [f64; 2],
    bond: f64,
}

impl<'a> Mc2010<'a> {
    pub fn new(connection: &'a Connection, parameters: &Parameters) -> Result<Self, Error> {
        let level = connection.options.level.unwrap_or(2);
        if !(1..=3).contains(&level) {
            return Err(Error::new(
                "level",
                phrase!("{level} is not 1, 2 or 3", "{level} não é 1, 2 nem 3"),
            ));
        }
        let has_strip_moments =
            connection.combinations.iter().all(|each| each.strip_moments.is_some());
        let analysed = connection.contraflexure.is_some() && has_strip_moments;
        if level == 3 && !analysed {
            let problem = phrase!(
                "level 3 needs the strip moments and the distance to zero moment from an analysis; give them, or use level 2",
                "o nível 3 precisa dos momentos nas faixas e da distância ao momento nulo, vindos de uma análise; informe-os, ou use o nível 2"
            );
            return Err(Error::new("level", problem));
        }
        let bars = Point::from_angle(connection.direction);
        Ok(Self {
            connection,
            level,
            fck: connection.fck.mpa(),
            fyd: connection.fyk.mpa() / parameters.get("gamma_s"),
            spans: spans(connection),
            bars: [bars, bars.perp()],
            gamma_c: parameters.get("gamma_c"),
            gamma_f: parameters.get("gamma_f"),
            k_sys: [parameters.get("k_sys_stirrups"), parameters.get("k_sys_studs")],
            bond: parameters.get("f_bd"),
        })
    }

    fn radii(&self) -> [f64; 2] {
        radii(self.spans, self.connection.contraflexure.filter(|_| self.level == 3))
    }

    fn strip_width(&self, trace: &mut Trace) -> f64 {
        strip_width(self.radii(), self.spans, trace)
    }

    /// mEd for the bars along one direction (equations 7.3-71 to 7.3-74).
    fn strip_moment(&self, case: &Case, direction: usize, trace: &mut Trace) -> f64 {
        if self.level == 3
            && let Some(moments) = case.strip_moments
        {
            return trace.given(STRIP_MOMENT, "mEd", moments[direction].abs());
        }
        let perimeter = case.perimeter;
        let bars = self.bars[direction];
        let crosses_edge = perimeter.axes[0].direction.dot(bars).abs() > 0.5;
        let runs_along_edge = perimeter.axes[1].direction.dot(bars).abs() > 0.5;
        let (widths, minimum) = match perimeter.situation {
            Situation::Interior => (2.0, 0.0),
            Situation::Edge => {
                (if crosses_edge { 1.0 } else { 2.0 }, if runs_along_edge { 0.25 } else { 0.0 })
            }
            Situation::WallEnd => (1.0, 0.25),
            Situation::Corner | Situation::Strip | Situation::WallCorner => (1.0, 0.5),
        };
        let net = if perimeter.situation.is_wall() {
            Point::ZERO
        } else {
            case.moment - perimeter.centroid * case.force
        };
        let moment = trace.given(NET_MOMENT, "Mi", net.dot(bars).abs());
        let whole = self.strip_width(trace);
        let width = perimeter.support_strip(bars, whole).width.max(MIN_STRIP);
        let equation = if width < whole - 1e-9 {
            trace.given(REDUCED_STRIP, "bsr", width);
            "mEd = max({F} / 8 + {Mi} / ({a} × {bsr}); {b} × {F})"
        } else {
            "mEd = max({F} / 8 + {Mi} / ({a} × {bs}); {b} × {F})"
        };
        trace.step(
            STRIP_MOMENT,
            "7.3.5.4",
            equation,
            &[case.force, moment, widths, width, minimum],
            (case.force / 8.0 + moment / (widths * width)).max(minimum * case.force),
        )
    }

    /// mRd for the bars along one direction, from a rectangular stress block.
    fn strip_strength(&self, case: &Case, direction: usize, trace: &mut Trace) -> f64 {
        let at_support =
            self.connection.head.as_ref().map_or(&self.connection.section, |head| &head.section);
        if let Some(given) = self.connection.strip_resistance
            && (at_support.depth, at_support.rho) == (case.depth, case.rho)
        {
            return trace.given(STRIP_STRENGTH, "mRd", given[direction]);
        }
        let fcd = self.fck / self.gamma_c;
        let rho = case.rho[direction].min(fcd / self.fyd);
        trace.step(
            STRIP_STRENGTH,
            "",
            "mRd = 1000 × {ρ} × {fyd} × {d}^2 × (1 − {ρ} × {fyd} / (2 × {fcd}))",
            &[rho, self.fyd, case.depth, fcd],
            1000.0 * rho * self.fyd * case.depth.powi(2) * (1.0 - rho * self.fyd / (2.0 * fcd)),
        )
    }

    /// ψ for the bars along one direction (equations 7.3-70 and 7.3-75).
    fn rotation_along(&self, case: &Case, direction: usize, trace: &mut Trace) -> f64 {
        let mut radius = self.radii()[direction];
        if self.level == 3 && case.perimeter.situation != Situation::Interior {
            // rs is at least 0.67 of the strip that the edge leaves (7.3.5.4).
            let axis = case.perimeter.axes[0];
            radius =
                radius.max(0.67 * (axis.across + 2.0 * axis.along).min(self.strip_width(trace)));
        }
        trace.given(RADIUS, "rs", radius);
        let yielding = radius / case.depth * self.fyd / STEEL_MODULUS;
        if self.level == 1 {
            let numbers = [radius, case.depth, self.fyd, STEEL_MODULUS];
            return trace.step(
                ROTATION,
                "eq. 7.3-70",
                "ψ = 1.5 × {rs} / {d} × {fyd} / {Es}",
                &numbers,
                1.5 * yielding,
            );
        }
        let moment = self.strip_moment(case, direction, trace);
        let strength = self.strip_strength(case, direction, trace);
        let coefficient = if self.level == 3 { 1.2 } else { 1.5 };
        let ratio = moment / strength;
        trace.step(
            ROTATION,
            "eq. 7.3-75",
            "ψ = {km} × {rs} / {d} × {fyd} / {Es} × ({mEd} / {mRd})^1.5",
            &[coefficient, radius, case.depth, self.fyd, STEEL_MODULUS, moment, strength],
            coefficient * yielding * ratio * ratio.sqrt(),
        )
    }

    /// The larger rotation of the two directions.
    fn rotation(&self, case: &Case, trace: &mut Trace) -> f64 {
        let [x, y] =
            [0, 1].map(|direction| self.rotation_along(case, direction, &mut Trace::off()));
        self.rotation_along(case, usize::from(y > x), trace)
    }

    /// VRd,c over b0 d (equations 7.3-61 to 7.3-63). Cracks run through the aggregate above C70.
    fn plain(&self, case: &Case, rotation: f64, trace: &mut Trace) -> f64 {
        let aggregate = if self.fck > 70.0 { 0.0 } else { self.connection.aggregate_size * 1e3 };
        let factor = trace.step(
            CRACK,
            "eq. 7.3-63",
            "kψ = min(1 / (1.5 + 0.9 × max(32 / (16 + {dg}); 0.75) × {ψ} × 1000 × {d}); 0.6)",
            &[aggregate, rotation, case.depth],
            (1.0 / (1.5 + 900.0 * (32.0 / (16.0 + aggregate)).max(0.75) * rotation * case.depth))
                .min(0.6),
        );
        let stress = factor * self.fck.sqrt() / self.gamma_c;
        trace.step(
            CONCRETE,
            "eq. 7.3-61",
            "τRd,c = {kψ} × √({fck}) / {γc}",
            &[factor, self.fck, self.gamma_c],
            stress,
        )
    }

    /// Characteristic fR1 and fR3, if the fibres are ductile enough to count (equation 5.6-3).
    fn residual(&self) -> Option<(base::Stress, base::Stress)> {
        let fibres = self.connection.fibres?;
        let estimate =
            || fibres.factor().map(estimated_residual).map(|(a, b)| (a * FRACTILE, b * FRACTILE));
        fibres.residual.or_else(estimate).filter(|(fr1, fr3)| *fr3 / *fr1 >= 0.5)
    }

    /// VRd,f over b0 d, at a crack width of 1.5 mm (7.7.3.5.3).
    fn fibre_share(&self, trace: &mut Trace) -> Option<f64> {
        let residual = self.residual()?;
        let fr1 = trace.given(RESIDUAL, "fR1k", residual.0.mpa());
        let fr3 = trace.given(RESIDUAL, "fR3k", residual.1.mpa());
        Some(trace.step(
            FIBRE_SHARE,
            "7.7.3.5.3",
            "τRd,f = (0.45 × {fR1k} − 1.5 / 2.5 × (0.65 × {fR1k} − 0.5 × {fR3k})) / {γF}",
            &[fr1, fr3, self.gamma_f],
            residual_tension(residual, 0.0015).mpa() / self.gamma_f,
        ))
    }
}

impl Rules for Mc2010<'_> {
    fn clauses(&self) -> [&'static str; 4] {
        ["", "7.3.5.3", "7.3.5.3", "7.3.5.5"]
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
        let sizes = [(0.18, 0.014), (0.22, 0.016), (0.26, 0.018), (0.34, 0.020), (0.6, 0.025)];
        Detailing {
            clause: "7.13.5.3",
            first: [0.35 * depth, 0.5 * depth],
            spacings: vec![(0.75 * depth).min(0.3), (0.5 * depth).min(0.3)],
            minimum_rings: 2,
            inner_gap: Some((1.25 * depth, 1.5 * depth)),
            outer: 0.5 * (depth - self.connection.cover).max(depth / 2.0),
            outer_gap: Some(3.0 * depth),
            follows_studs: true,
            bars: shared::european_bars(system),
            largest_bar: sizes.iter().find(|size| depth <= size.0).map_or(0.030, |size| size.1),
            forbidden: None,
            not_checked: None,
        }
    }

    /// V over b0 d, where b0 = b1/(1 + eu/bu) (equations 7.3-58 and 7.3-59).
    fn demand(&self, case: &Case, trace: &mut Trace) -> f64 {
        if let Some(beta) = shared::fixed_beta(case, self.connection.beta) {
            return shared::stress_with_beta(case, beta, "eq. 7.3-58", trace);
        }
        let [m1, m2] = case.moment.to_array();
        let [e1, e2] = case.perimeter.centroid.to_array();
        let moment = trace.step(
            NET_MOMENT,
            "7.3.5.2",
            "Mu = √(({My} − {F} × {ex})^2 + ({Mx} + {F} × {ey})^2)",
            &[m1, case.force, e1, -m2, e2],
            (case.moment - case.perimeter.centroid * case.force).length(),
        );
        let diameter = trace.given(EXTENT, "bu", case.perimeter.equivalent_diameter);
        trace.step(
            DEMAND,
            "eq. 7.3-59",
            "τEd = ({F} + {Mu} / {bu}) / (1000 × {u} × {d})",
            &[case.force, moment, diameter, case.perimeter.length, case.depth],
            case.spread(case.force + moment / diameter),
        )
    }

    fn concrete(&self, case: &Case, trace: &mut Trace) -> f64 {
        let plain = self.plain(case, self.rotation(case, trace), trace);
        self.fibre_share(trace).map_or(plain, |fibres| {
            trace.step(
                CONCRETE,
                "7.7.3.5.3",
                "τRd,F = {τRd,c} + {τRd,f}",
                &[plain, fibres],
                plain + fibres,
            )
        })
    }

    /// Equations 7.3-64 to 7.3-69. The steel must be able to carry half of the force.
    fn reinforced(&self, case: &Case, steel: &Steel, _demand: f64, trace: &mut Trace) -> f64 {
        let rotation = self.rotation(case, trace);
        let plain = self.plain(case, rotation, trace);
        let fibres = self.fibre_share(trace).unwrap_or(0.0);
        let (sine, cosine) = steel.system.angle.sin_cos();
        let bond = self.bond * case.depth / (self.fyd * steel.bar);
        let stress = trace.step(
            STEEL_STRESS,
            "eq. 7.3-65",
            "σsw = min({Es} × {ψ} / 6 × ({sin α} + {cos α}) × ({sin α} + {fbd} × 1000 × {d} / ({fywd} × {φw})); {fywd})",
            &[STEEL_MODULUS, rotation, sine, cosine, self.bond, case.depth, self.fyd, steel.bar * 1e3],
            (STEEL_MODULUS * rotation / 6.0 * (sine + cosine) * (sine + bond)).min(self.fyd),
        );
        let rings = trace.given(RINGS, "n", steel.rings_between(0.35 * case.depth, case.depth));
        let length = case.perimeter.length;
        let share = shared::steel_share(case, steel, (rings, stress), "eq. 7.3-64", trace);
        let system = self.k_sys[usize::from(steel.is_studs())];
        let crushing = trace.step(
            CEILING,
            "eq. 7.3-69",
            "τRd,max = min({ksys} × {τRd,c}; √({fck}) / {γc})",
            &[system, plain, self.fck, self.gamma_c],
            (system * plain).min(self.fck.sqrt() / self.gamma_c),
        );
        let ductile = trace.step(
            CEILING,
            "7.3.5.3",
            "τRd,duct = 2 × ({n} × {Asw} × {fywd} / (10000 × {u} × {d}) + {τRd,f})",
            &[rings, steel.area * 1e4, self.fyd, length, case.depth, fibres],
            2.0 * (rings * steel.area * self.fyd / (length * case.depth) + fibres),
        );
        trace.step(
            REINFORCED,
            "eq. 7.3-60",
            "τRd = min({τRd,c} + {τRd,f} + {τs}; {τRd,max}; {τRd,duct})",
            &[plain, fibres, share, crushing, ductile],
            (plain + fibres + share).min(crushing).min(ductile),
        )
    }

    fn outer(&self, case: &Case, control: &Control, trace: &mut Trace) -> Stresses {
        let depth = shared::outer_depth(case, self.connection.cover, "7.3.5.5", trace);
        let demand =
            shared::stress_from_control((case.perimeter.length, depth), control, "7.3.5.5", trace);
        (demand, trace.given(CONCRETE, "τRd,c", control.resistance))
    }

    fn takes_beta(&self) -> bool {
        true
    }

    fn breaches(&self, case: &Case) -> Vec<Phrase> {
        let mut breaches: Vec<Phrase> =
            shared::strength_outside(self.fck, [12.0, 120.0]).into_iter().collect();
        let [x, y] = self.spans;
        if self.level < 3 && x.max(y) > 2.0 * x.min(y) + 1e-6 {
            breaches.push(phrase!(
                "rs = 0.22 L holds only for spans within a factor of 2 of each other: use level 3",
                "rs = 0.22 L só vale para vãos com razão até 2: use o nível 3"
            ));
        }
        let off = &mut Trace::off();
        let weight = case.perimeter.weight;
        let yields =
            |way| weight * self.strip_moment(case, way, off) > self.strip_strength(case, way, off);
        // mEd is the moment at the support, so the thinner slab beyond a drop need not carry it.
        if case.is_innermost && (0..2).any(yields) {
            breaches.push(phrase!(
                "the moment in the support strip is above its flexural strength, so the bars yield and the rotation's formula does not hold",
                "o momento na faixa de apoio supera o resistente: as barras escoam e a fórmula da rotação não vale"
            ));
        }
        breaches
    }

    fn cautions(&self, _case: &Case) -> Vec<Phrase> {
        let mut warnings = Vec::new();
        if self.connection.spans.is_none() {
            warnings.push(phrase!(
                "the spans are not given, so {x:.1} m, 40 times the thickness, is assumed for the slab's rotation",
                "os vãos não foram dados; adotou-se {x:.1} m, 40 vezes a espessura, para a rotação da laje",
                x = self.spans[0]
            ));
        }
        warnings.extend(self.connection.fibres.and_then(|fibres| match (self.residual(), fibres.residual) {
            (Some(_), Some(_)) => None,
            (Some(_), None) => Some(phrase!(
                "the fibres' residual strengths are 0.6 of a mean estimated from the dosage: confirm fR1k and fR3k by beam tests",
                "as resistências residuais das fibras são 0.6 de uma média estimada pela dosagem: confirme fR1k e fR3k por ensaios"
            )),
            (None, _) => Some(phrase!(
                "the fibres are not counted: that needs fR3k of at least half of fR1k, or else a dosage and an aspect",
                "as fibras não foram consideradas: isso exige fR3k de pelo menos metade de fR1k, ou dosagem e fator de forma"
            )),
        }));
        warnings
    }

    /// Level I, with z = 0.9 d.
    fn one_way(&self, case: &Case, _rho: f64, trace: &mut Trace) -> f64 {
        trace.step(
            CONCRETE,
            "7.3.3.2",
            "τRd,c = 180 / (1000 + 1250 × 0.9 × {d}) × 0.9 × min(√({fck}); 8) / {γc}",
            &[case.depth, self.fck, self.gamma_c],
            162.0 / (1000.0 + 1125.0 * case.depth) * self.fck.sqrt().min(8.0) / self.gamma_c,
        )
    }

    fn one_way_clause(&self) -> &'static str {
        "7.3.3.2"
    }

    fn not_checked(&self) -> Vec<Phrase> {
        let fibres = self.residual().map(|_| {
            phrase!(
                "that the fibres' fR1k is at least 0.4 of the limit of proportionality fLk",
                "se fR1k das fibras é pelo menos 0.4 do limite de proporcionalidade fLk"
            )
        });
        [shared::moment_transfer(), shared::integrity_bars()].into_iter().chain(fibres).collect()
    }
}
