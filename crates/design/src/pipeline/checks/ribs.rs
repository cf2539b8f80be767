//! The sizes of ribs, and the topping between them.

use base::{Point, Quantity, Trace, phrase, plane};
use codes::RibDimension;
use model::{Floor, LimitState, Load, Ribs};

use super::findings::Findings;
use super::forces::UltimateForces;
use super::rating::{Rating, SlabRule};
use crate::pipeline::basis::DesignBasis;
use crate::pipeline::coverage::{Check, CheckKind, Reply};
use crate::pipeline::named::DESIGN_MOMENT;
use crate::pipeline::steel::Steel;
use crate::pipeline::subjects::has_ribs;

const PLAIN: Quantity = Quantity("Resistance with no bars", "Resistência sem armadura", "kN.m/m");
const PRESSURE: Quantity =
    Quantity("Design load on the topping", "Carga de cálculo na mesa", "kN/m²");
const SIZE: Quantity = Quantity("As drawn", "Dimensão adotada", "cm");

/// The edge moment of a clamped square plate, over p a² (Timoshenko and Woinowsky-Krieger, table 35).
const CLAMPED: f64 = 0.0513;

/// A ribbed part of the slab.
struct Waffle {
    ribs: Ribs,
    thickness: f64,
    /// None for the slab's own section.
    at: Option<Point>,
}

pub(super) fn check(basis: &DesignBasis, steel: &Steel, forces: &UltimateForces) -> Findings {
    if !has_ribs(&basis.floor) {
        return Findings::default();
    }
    let waffle = |part: &analysis::Part| {
        let at = (!part.outline.is_empty()).then(|| plane::centroid(&part.outline));
        Some(Waffle { ribs: part.section.ribs?, thickness: part.section.thickness, at })
    };
    let waffles: Vec<Waffle> = steel.layout().parts.iter().filter_map(waffle).collect();
    let sizes = RibDimension::ALL.into_iter().map(|dimension| size(basis, &waffles, dimension));
    sizes.collect::<Findings>().and(topping(basis, &waffles, forces))
}

fn size(basis: &DesignBasis, waffles: &[Waffle], dimension: RibDimension) -> Findings {
    let limit = |waffle: &Waffle, trace: &mut Trace| {
        basis.code.rib_limit(dimension, &waffle.ribs, waffle.thickness, trace)
    };
    let rate = |waffle: &&Waffle, trace: &mut Trace| {
        let Ribs { spacing, width, topping, .. } = waffle.ribs;
        let limit = limit(waffle, trace)?.size;
        let (symbol, own, is_a_minimum) = match dimension {
            RibDimension::Topping => ("hf", topping, true),
            RibDimension::Width => ("bw", width, true),
            RibDimension::Depth => ("hw", waffle.thickness - topping, false),
            RibDimension::Spacing => ("s", spacing, false),
        };
        let own = trace.given(SIZE, symbol, own * 100.0);
        let bound = limit.value * 100.0;
        let [demand, capacity] = if is_a_minimum { [bound, own] } else { [own, bound] };
        Some(Rating { demand, capacity, at: waffle.at, clause: limit.clause })
    };
    let free = phrase!("the code sets no limit", "a norma não fixa limite");
    let rule = SlabRule { check: Check::of_slab(CheckKind::RibSize(dimension)), unit: "cm" };
    let mut findings = rule.worst_of(basis, waffles, rate, Reply::NotNeeded(free));

    let mut limits = waffles.iter().filter_map(|waffle| limit(waffle, &mut Trace::off()));
    if limits.any(|limit| limit.bounds_the_method) {
        let as_beams = phrase!(
            "so the floor must be designed as a slab on beams, which was not done",
            "e por isso o pavimento deve ser dimensionado como laje sobre vigas, o que não foi feito"
        );
        for answer in &mut findings.answers {
            if let Reply::Failed(figures) = &answer.reply {
                answer.reply = Reply::NotMade(figures.join(", ", &as_beams));
            }
        }
    }
    findings
}

/// Each case's greatest pressure on a topping: its own weight, the area loads and the heaviest patch.
fn pressures(floor: &Floor, ribs: &Ribs) -> Vec<f64> {
    let of_case = |case: &model::LoadCase| {
        let mut everywhere = 0.0;
        let mut patch: f64 = 0.0;
        for load in &case.loads {
            if let Load::Area(pressure) = load {
                everywhere += pressure;
            } else if let Load::Patch { pressure, .. } = load {
                patch = patch.max(*pressure);
            } else if *load == Load::SelfWeight {
                everywhere += floor.concrete.unit_weight * ribs.topping;
            }
        }
        everywhere + patch
    };
    floor.load_cases.iter().map(of_case).collect()
}

/// The topping has no bars of its own in the model, so its concrete must take the moment.
fn topping(basis: &DesignBasis, waffles: &[Waffle], forces: &UltimateForces) -> Findings {
    let rate = |waffle: &&Waffle, trace: &mut Trace| {
        let Ribs { spacing, width, topping, .. } = waffle.ribs;
        let clause = basis.code.topping_bending_clause(&waffle.ribs)?;
        let by_case = pressures(&basis.floor, &waffle.ribs);
        let combinations = forces.iter().map(|each| each.combination);
        let factored = combinations.filter(|each| each.state == LimitState::Ultimate).map(|each| {
            each.factors.iter().zip(&by_case).map(|(factor, load)| factor * load).sum::<f64>()
        });
        let pressure = trace.given(PRESSURE, "pd", factored.fold(0.0, f64::max));
        let gap = spacing - width;
        let moment = CLAMPED * pressure * gap * gap;
        let fctd = basis.code.design_tensile_strength().mpa();
        let plain = 800.0 * fctd * topping * topping / 6.0;
        Some(Rating {
            demand: trace.step(
                DESIGN_MOMENT,
                clause,
                "Md = 0.0513 × {pd} × {a}^2",
                &[pressure, gap],
                moment,
            ),
            capacity: trace.step(
                PLAIN,
                "",
                "MRd = 800 × {fctd} × {hf}^2 / 6",
                &[fctd, topping],
                plain,
            ),
            at: waffle.at,
            clause,
        })
    };
    let spared = phrase!(
        "the code spares the topping on such ribs this check",
        "a norma dispensa dessa verificação a mesa sobre tais nervuras"
    );
    let rule = SlabRule { check: Check::of_slab(CheckKind::ToppingBending), unit: "kN.m/m" };
    rule.worst_of(basis, waffles, rate, Reply::NotNeeded(spared))
}
