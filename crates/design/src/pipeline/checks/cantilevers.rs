//! Bottom bars that would hold a cantilever's permanent load if its top bars failed.

use base::{Quantity, Trace, phrase};
use codes::BarRole;
use concrete::Face;

use super::findings::Findings;
use super::rating::{Rating, SlabRule, bottom_steel_where_short};
use super::strip_layer::StripLayer;
use crate::pipeline::basis::DesignBasis;
use crate::pipeline::coverage::{Check, CheckKind, Reply};
use crate::pipeline::named::{PROVIDED, REQUIRED};
use crate::pipeline::steel::{Addition, Steel};

const PERMANENT: Quantity = Quantity(
    "Moment of the permanent loads, unfactored",
    "Momento das cargas permanentes, sem majoração",
    "kN.m/m",
);

/// Bars count as running out along a cantilever up to 60° off that way.
const MIN_COSINE: f64 = 0.5;

/// None for a segment that does not run out along a cantilever, or under a code with no such rule.
fn rate(basis: &DesignBasis, steel: &Steel, index: usize, trace: &mut Trace) -> Option<Rating> {
    let clause = basis.code.cantilever_bottom_clause()?;
    let segment = &steel.strips.segments[index];
    let overhang = segment.spanning.filter(|spanning| spanning.is_cantilever())?.overhang?;
    if segment.direction.of(overhang.outward).abs() < MIN_COSINE {
        return None;
    }
    let layer = StripLayer { basis, steel, direction: segment.direction, face: Face::Bottom };
    let bars = steel.by_segment[index].bottom;
    let profile = steel.profile(segment.part);
    let depth = layer.depth_of(bars, segment.part);
    let moment = trace.given(PERMANENT, "Mg", steel.demand.permanent[index].top.max(0.0));
    let for_moment = basis.stress_block.worked_steel(&profile, Face::Bottom, depth, moment, trace);
    let minimum = basis.code.minimum_steel(&profile, Face::Bottom, depth, BarRole::Main, trace);
    let numbers = [for_moment * 1e4, minimum * 1e4];
    let equation = "As,inf = max({As,M}; {As,min})";
    Some(Rating {
        demand: trace.step(REQUIRED, clause, equation, &numbers, for_moment.max(minimum) * 1e4),
        capacity: trace.given(PROVIDED, "As", bars.area * 1e4),
        at: Some(segment.centre),
        clause,
    })
}

pub(super) fn additions(basis: &DesignBasis, steel: &Steel) -> Vec<Addition> {
    bottom_steel_where_short(steel, |index| rate(basis, steel, index, &mut Trace::off()))
}

pub(super) fn check(basis: &DesignBasis, steel: &Steel) -> Findings {
    let reason = match basis.code.cantilever_bottom_clause() {
        Some(_) => phrase!("the slab has no cantilever", "a laje não tem balanço"),
        None => phrase!("the code has no such rule", "a norma não tem essa regra"),
    };
    SlabRule { check: Check::of_slab(CheckKind::CantileverBottomSteel), unit: "cm²/m" }.worst_of(
        basis,
        0..steel.strips.segments.len(),
        |&index, trace| rate(basis, steel, index, trace),
        Reply::NotNeeded(reason),
    )
}
