//! The bottom bars across the span of a one-way slab, as a share of the main ones.

use base::{Trace, phrase};
use codes::BarRole;

use super::findings::Findings;
use super::rating::{Rating, SlabRule, bottom_steel_where_short};
use crate::pipeline::basis::DesignBasis;
use crate::pipeline::coverage::{Check, CheckKind, Reply};
use crate::pipeline::named::{PROVIDED, REQUIRED};
use crate::pipeline::steel::{Addition, Steel};

/// None for a segment whose bars are not secondary, or under a code with no such rule.
fn rate(basis: &DesignBasis, steel: &Steel, index: usize, trace: &mut Trace) -> Option<Rating> {
    let share = basis.code.secondary_share()?;
    let segment = &steel.strips.segments[index];
    if steel.demand.roles[index] != BarRole::Secondary {
        return None;
    }
    let layers = steel.cells.mean(segment.cells.iter().copied());
    let main = layers[segment.direction.across()].bottom.area * 1e4;
    let equation = "As,sec = {k} × {As,main}";
    Some(Rating {
        demand: trace.step(
            REQUIRED,
            share.clause,
            equation,
            &[share.value, main],
            share.value * main,
        ),
        capacity: trace.given(PROVIDED, "As", layers[segment.direction].bottom.area * 1e4),
        at: Some(segment.centre),
        clause: share.clause,
    })
}

pub(super) fn additions(basis: &DesignBasis, steel: &Steel) -> Vec<Addition> {
    bottom_steel_where_short(steel, |index| rate(basis, steel, index, &mut Trace::off()))
}

pub(super) fn check(basis: &DesignBasis, steel: &Steel) -> Findings {
    let reason = match basis.code.secondary_share() {
        Some(_) => phrase!("no panel spans one way", "nenhum painel é armado em uma só direção"),
        None => phrase!(
            "the code asks only for the minimum steel",
            "a norma exige apenas a armadura mínima"
        ),
    };
    SlabRule { check: Check::of_slab(CheckKind::SecondarySteel), unit: "cm²/m" }.worst_of(
        basis,
        0..steel.strips.segments.len(),
        |&index, trace| rate(basis, steel, index, trace),
        Reply::NotNeeded(reason),
    )
}
