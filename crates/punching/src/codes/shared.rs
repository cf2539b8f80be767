//! Formulas and rules that several codes have in common.

use base::shear::{ShearKind, ShearSystem};
use base::{Phrase, phrase};

use super::{Case, Control, Steel};
use crate::geometry::Situation;
use crate::trace::Trace;
use crate::trace::named::*;

/// The bar diameters sold in Europe, in mm.
pub fn european_bars(system: ShearSystem) -> &'static [f64] {
    match system.kind {
        ShearKind::Stirrups => &[6.0, 8.0, 10.0, 12.0, 14.0, 16.0],
        _ => &[10.0, 12.0, 14.0, 16.0, 20.0, 25.0],
    }
}

/// The mean ratio of flexural steel, up to `cap`.
pub fn mean_rho(case: &Case, cap: Option<f64>, clause: &'static str, trace: &mut Trace) -> f64 {
    let [x, y] = case.rho;
    let mean = (x * y).sqrt();
    match cap {
        Some(cap) => {
            trace.step(RHO, clause, "ρ = min(√({ρx} × {ρy}); {ρmax})", &[x, y, cap], mean.min(cap))
        }
        None => trace.step(RHO, clause, "ρ = √({ρx} × {ρy})", &[x, y], mean),
    }
}

/// The size factor 1 + √(200 mm/d), held to 2 if `capped`.
pub fn size_factor(depth: f64, capped: bool, clause: &'static str, trace: &mut Trace) -> f64 {
    let factor = 1.0 + (0.2 / depth).sqrt();
    if capped {
        trace.step(SIZE_FACTOR, clause, "k = min(1 + √(0.2 / {d}); 2)", &[depth], factor.min(2.0))
    } else {
        trace.step(SIZE_FACTOR, clause, "k = 1 + √(0.2 / {d})", &[depth], factor)
    }
}

/// The rings that a crack `depths` × d long crosses. Close spacing earns nothing from rings
/// that are not there.
pub fn rings_crossed(
    case: &Case,
    steel: &Steel,
    depths: f64,
    clause: &'static str,
    trace: &mut Trace,
) -> f64 {
    let depth = case.depth;
    let rings = steel.rings as f64;
    let numbers = [depths, depth, steel.spacing, rings];
    let crossed = (depths * depth / steel.spacing).min(rings);
    trace.step(RINGS, clause, "n = min({a} × {d} / {sr}; {nr})", &numbers, crossed)
}

/// The stress that `rings` rings at `stress` carry over the case's perimeter.
pub fn steel_share(
    case: &Case,
    steel: &Steel,
    (rings, stress): (f64, f64),
    clause: &'static str,
    trace: &mut Trace,
) -> f64 {
    let length = case.perimeter.length;
    let area = steel.area * 1e4;
    let sine = steel.system.angle.sin();
    trace.step(
        STEEL_SHARE,
        clause,
        "τs = {n} × {Asw} × {σsw} × {sin α} / (10000 × {u} × {d})",
        &[rings, area, stress, sine, length, case.depth],
        rings * steel.area * stress * sine / (length * case.depth),
    )
}

/// The β that replaces the moments: the user's, or that of a wall's end or corner, which are
/// EN 1992-1-1:2023's (table 8.3) for want of one in the other codes.
pub fn fixed_beta(case: &Case, given: Option<f64>) -> Option<f64> {
    given.or(match case.perimeter.situation {
        Situation::WallEnd => Some(1.4),
        Situation::WallCorner => Some(1.2),
        Situation::Interior | Situation::Edge | Situation::Corner | Situation::Strip => None,
    })
}

/// βV spread over the whole perimeter.
pub fn stress_with_beta(case: &Case, beta: f64, clause: &'static str, trace: &mut Trace) -> f64 {
    trace.given(BETA, "β", beta);
    let length = trace.given(LENGTH, "u", case.perimeter.whole_length);
    let numbers = [beta, case.force, length, case.depth];
    let stress = beta * case.force / (1000.0 * length * case.depth);
    trace.step(DEMAND, clause, "τEd = {β} × {F} / (1000 × {u} × {d})", &numbers, stress)
}

/// The control perimeter's βV spread over another perimeter, of `depth`.
pub fn stress_from_control(
    (length, depth): (f64, f64),
    control: &Control,
    clause: &'static str,
    trace: &mut Trace,
) -> f64 {
    let force = trace.given(EFFECTIVE_FORCE, "βF", control.force);
    let stress = force / (1000.0 * length * depth);
    trace.step(DEMAND, clause, "τEd = {βF} / (1000 × {u} × {dv})", &[force, length, depth], stress)
}

/// The effective depth less the cover on the compression side, where the steel ends.
pub fn outer_depth(case: &Case, cover: f64, clause: &'static str, trace: &mut Trace) -> f64 {
    let depth = (case.depth - cover).max(case.depth / 2.0);
    trace.step(DEPTH, clause, "dv = max({d} − {c}; {d} / 2)", &[case.depth, cover], depth)
}

/// The rule of the Eurocodes before 2023 and of BS 8110.
pub fn thinner_than_200(thickness: f64) -> Option<Phrase> {
    (thickness < 0.2 - 1e-9).then(|| {
        phrase!(
            "the code allows shear reinforcement only in slabs at least 20 cm thick",
            "a norma só admite armadura de punção em lajes com pelo menos 20 cm"
        )
    })
}

pub fn strength_outside(fck: f64, [low, high]: [f64; 2]) -> Option<Phrase> {
    (!(low - 1e-9..=high + 1e-9).contains(&fck)).then(|| {
        phrase!(
            "fck = {fck:.0} MPa lies outside the code's range of {low:.0} to {high:.0} MPa",
            "fck = {fck:.0} MPa está fora do intervalo da norma, de {low:.0} a {high:.0} MPa"
        )
    })
}

/// A clause keeps its points in Portuguese, where a number would take commas.
pub fn with_clause(phrase: &Phrase, clause: &str) -> Phrase {
    phrase.join(" ", &Phrase::verbatim(format!("({clause})")))
}

pub fn integrity_bars() -> Phrase {
    phrase!(
        "bottom bars through the column against progressive collapse",
        "barras inferiores através do pilar contra o colapso progressivo"
    )
}

pub fn moment_transfer() -> Phrase {
    phrase!(
        "the top steel over the column that carries its moment in bending, and its anchorage",
        "a armadura superior sobre o pilar que leva o seu momento por flexão, e a sua ancoragem"
    )
}
