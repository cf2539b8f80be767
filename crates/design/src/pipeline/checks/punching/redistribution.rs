//! An edge or corner column that cannot take its elastic moment hands the excess to its span.
//!
//! The next support keeps its elastic hogging, so the span's sagging grows by a triangle.

use std::collections::BTreeMap;

use analysis::ColumnForces;
use base::{Direction, Point, Quantity, Trace, phrase};
use codes::Provision;
use model::LoadKind;

use super::joint::Joint;
use crate::pipeline::basis::DesignBasis;
use crate::pipeline::checks::findings::Findings;
use crate::pipeline::checks::rating::{Rating, SlabRule};
use crate::pipeline::coverage::{Check, CheckKind, Reply};
use crate::pipeline::steel::{Addition, MomentCap, Steel};

const ELASTIC: Quantity = Quantity("Elastic moment", "Momento elástico", "kN.m");
const EXCESS: Quantity =
    Quantity("Added to the span, at the column", "Acrescido ao vão, junto ao pilar", "kN.m");
const KEPT: Quantity =
    Quantity("Moment that the joint takes", "Momento que a ligação absorve", "kN.m");
const REDUCTION: Quantity = Quantity("Share that is redistributed", "Parcela redistribuída", "%");

/// Of the most that a joint takes, since heavier bars lie a little lower.
const MARGIN: f64 = 0.95;

fn least_share(basis: &DesignBasis) -> Provision {
    basis.code.least_moment_share(!basis.cases(LoadKind::Wind).is_empty())
}

/// A column's forces once the caps on it, and on the columns next to it, are applied.
pub(super) fn redistributed(
    basis: &DesignBasis,
    steel: &Steel,
    column: usize,
    mut forces: ColumnForces,
) -> ColumnForces {
    for cap in &steel.demand.caps {
        if cap.next == Some(column) {
            forces.n += cap.excess() / cap.span;
        }
        let hogging = Point::new(forces.my, -forces.mx).dot(cap.inward);
        if cap.column == column && hogging > cap.moment {
            let excess = hogging - cap.moment.max(least_share(basis).value * hogging);
            forces.n -= excess / cap.span;
            forces.mx += excess * cap.inward.y;
            forces.my -= excess * cap.inward.x;
        }
    }
    forces
}

/// The caps that a column's joint calls for, beyond those that it has.
pub(super) fn caps(
    basis: &DesignBasis,
    steel: &Steel,
    column: usize,
    joint: &Joint,
) -> Vec<Addition> {
    let at = basis.floor.columns[column].at;
    let cap_along = |direction: Direction| {
        let need = joint.needs[direction.axis()];
        let sense = need.inward?;
        let inward = direction.unit() * sense;
        let hogging = joint.hogging(inward);
        let greatest = need.greatest_moment.filter(|&greatest| hogging > greatest)?;
        let elastic = steel.demand.cap(column, inward).map_or(hogging, |cap| cap.elastic);
        let span = basis.supports().adjoining_spans(at)[direction][usize::from(sense > 0.0)];
        let gap_to = |other: &usize| basis.floor.columns[*other].at.distance(at + inward * span);
        let near = (0..basis.floor.columns.len()).filter(|other| gap_to(other) < span / 2.0);
        let next = near.min_by(|a, b| gap_to(a).total_cmp(&gap_to(b)));
        let moment = (MARGIN * greatest).max(least_share(basis).value * elastic);
        let cap = MomentCap { column, inward, elastic, greatest, moment, span, next };
        let sagging = sagging(basis, steel, &cap, direction);
        (!sagging.is_empty()).then_some(Addition::Cap { cap, sagging })
    };
    Direction::BOTH.into_iter().filter_map(cap_along).collect()
}

/// What a unit of excess adds to each segment of the span, halfway to the supports beside it.
/// Empty where the slab overhangs that way, since equilibrium then fixes the moment.
fn sagging(
    basis: &DesignBasis,
    steel: &Steel,
    cap: &MomentCap,
    direction: Direction,
) -> Vec<(usize, f64)> {
    let at = basis.floor.columns[cap.column].at;
    let midspan = basis.supports().spanning_at(at + cap.inward * cap.span / 2.0);
    if midspan.is_none_or(|spanning| spanning.is_cantilever()) {
        return Vec::new();
    }
    let [before, after] = basis.supports().adjoining_spans(at)[direction.across()];
    let mut by_station = BTreeMap::<usize, Vec<usize>>::new();
    for (index, segment) in steel.strips.segments.iter().enumerate() {
        let offset = segment.centre - at;
        let is_in_span = (0.0..cap.span).contains(&offset.dot(cap.inward));
        let is_beside = (-before / 2.0..=after / 2.0).contains(&direction.across().of(offset));
        if segment.direction == direction && is_in_span && is_beside {
            by_station.entry(segment.station).or_default().push(index);
        }
    }
    let mut gains = Vec::new();
    for indices in by_station.into_values() {
        let widths = indices.iter().map(|&index| steel.strips.segments[index].width());
        let width = widths.sum::<f64>().min(before.midpoint(after));
        let distance = (steel.strips.segments[indices[0]].centre - at).dot(cap.inward);
        gains.extend(indices.into_iter().map(|index| (index, (1.0 - distance / cap.span) / width)));
    }
    gains
}

/// An answer for each column whose moment was capped.
pub(super) fn check(basis: &DesignBasis, steel: &Steel) -> Findings {
    let limit = least_share(basis);
    let rate = |cap: &&MomentCap, trace: &mut Trace| {
        let elastic = trace.given(ELASTIC, "M", cap.elastic);
        let kept = trace.given(KEPT, "Mc", cap.moment.min(cap.greatest));
        let numbers = [elastic, kept];
        trace.step(EXCESS, "", "ΔM = {M} − {Mc}", &numbers, elastic - kept);
        let share = 100.0 * (elastic - kept) / elastic;
        Some(Rating {
            demand: trace.step(
                REDUCTION,
                limit.clause,
                "1 − δ = 100 × ({M} − {Mc}) / {M}",
                &numbers,
                share,
            ),
            capacity: 100.0 * (1.0 - limit.value),
            at: Some(basis.floor.columns[cap.column].at),
            clause: limit.clause,
        })
    };
    let of_column = |(index, column): (usize, &model::Column)| {
        let caps = steel.demand.caps.iter().filter(|cap| cap.column == index);
        let whole = phrase!("it keeps its elastic moments", "mantém seus momentos elásticos");
        let check = Check::new(&column.name, CheckKind::Redistribution);
        SlabRule { check, unit: "%" }.worst_of(basis, caps, rate, Reply::NotNeeded(whole))
    };
    basis.floor.columns.iter().enumerate().map(of_column).collect()
}
