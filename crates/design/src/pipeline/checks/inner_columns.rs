//! The share of a panel's top steel that must be gathered over an inner column.

use std::collections::BTreeMap;

use base::{Direction, Quantity, Trace, phrase, plane};
use concrete::Face;
use model::Column;

use super::column_band::ColumnBand;
use super::findings::Findings;
use super::rating::{Rating, SlabRule};
use super::strip_layer::StripLayer;
use crate::pipeline::basis::DesignBasis;
use crate::pipeline::coverage::{Check, CheckKind, Reply};
use crate::pipeline::service::widest_crack;
use crate::pipeline::steel::{Addition, Steel, StripMoments};

const BAND: Quantity = Quantity("Width over the column", "Largura sobre o pilar", "m");
const IN_BAND: Quantity =
    Quantity("Top steel in that width", "Armadura superior nessa largura", "cm²");
const NEEDED: Quantity =
    Quantity("Steel needed in that width", "Armadura necessária nessa largura", "cm²");
const WHOLE_WIDTH: Quantity = Quantity(
    "Steel for the hogging of the panel's whole width",
    "Armadura para o momento negativo de toda a largura do painel",
    "cm²",
);

/// An eighth of the panel's width on each side. None unless the slab runs on all round the column.
fn band(basis: &DesignBasis, column: &Column, direction: Direction) -> Option<ColumnBand> {
    let spans = basis.supports().adjoining_spans(column.at);
    let runs_on = |along: Direction| {
        let [before, after] = spans[along];
        let points = [-before, after].map(|span| column.at + along.unit() * span / 4.0);
        points.into_iter().all(|at| plane::contains(&basis.floor.slab.outline, at))
    };
    let [before, after] = spans[direction.across()];
    let sides = [-before / 8.0, after / 8.0];
    let band = ColumnBand { at: column.at, outline: column.outline(), direction, sides };
    Direction::BOTH.into_iter().all(runs_on).then_some(band)
}

/// At the station where the column's strips together need the most.
fn whole_width_steel(basis: &DesignBasis, steel: &Steel, band: &ColumnBand) -> f64 {
    let layer = StripLayer { basis, steel, direction: band.direction, face: Face::Top };
    let mut by_station = BTreeMap::<usize, f64>::new();
    for index in layer.segments() {
        let segment = &steel.strips.segments[index];
        if steel.strips.list[segment.strip].support == Some(band.at) {
            let area = layer.steel_for(index, layer.moment(index)) * segment.width();
            *by_station.entry(segment.station).or_default() += area;
        }
    }
    by_station.into_values().fold(0.0, f64::max)
}

fn rate(
    basis: &DesignBasis,
    steel: &Steel,
    band: &ColumnBand,
    trace: &mut Trace,
) -> Option<Rating> {
    let share = basis.code.share_over_inner_columns()?;
    let whole = trace.given(WHOLE_WIDTH, "At", whole_width_steel(basis, steel, band) * 1e4);
    let [before, after] = band.sides.map(|side| 8.0 * side.abs());
    trace.step(
        BAND,
        share.clause,
        "b = ({ℓ1} + {ℓ2}) / 8",
        &[before, after],
        (before + after) / 8.0,
    );
    let numbers = [share.value, whole];
    Some(Rating {
        demand: trace.step(
            NEEDED,
            share.clause,
            "As,req = {k} × {At}",
            &numbers,
            share.value * whole,
        ),
        capacity: trace.given(IN_BAND, "As", band.bars(steel, Face::Top).area * 1e4),
        at: Some(band.at),
        clause: share.clause,
    })
}

fn bands(basis: &DesignBasis, column: &Column) -> Vec<ColumnBand> {
    let directions =
        basis.code.share_over_inner_columns().into_iter().flat_map(|_| Direction::BOTH);
    directions.filter_map(|direction| band(basis, column, direction)).collect()
}

pub(super) fn additions(basis: &DesignBasis, steel: &Steel) -> Vec<Addition> {
    let mut additions = Vec::new();
    for band in basis.floor.columns.iter().flat_map(|column| bands(basis, column)) {
        if let Some(rating) = rate(basis, steel, &band, &mut Trace::off()) {
            additions.extend(band.additions(steel, Face::Top, rating.demand / 1e4));
        }
    }
    additions
}

/// A calculation in service may stand in for the rule, so given bars that miss it fail only if
/// the top face cracks too widely. `service` has the states that limit crack width.
pub(super) fn check(basis: &DesignBasis, steel: &Steel, service: &[StripMoments]) -> Findings {
    let of_column = |column: &Column| {
        let none = match basis.code.share_over_inner_columns() {
            Some(_) => phrase!("it is no inner column", "não é pilar interno"),
            None => phrase!("the code has no such rule", "a norma não tem essa regra"),
        };
        let check = Check::new(&column.name, CheckKind::ColumnStripSteel);
        SlabRule { check, unit: "cm²" }.worst_of(
            basis,
            bands(basis, column),
            |band, trace| rate(basis, steel, band, trace),
            Reply::NotNeeded(none),
        )
    };
    let findings: Findings = basis.floor.columns.iter().map(of_column).collect();
    if findings.slab_checks.iter().all(|check| check.passed) {
        return findings;
    }
    let widest = widest_crack(basis, steel, service, Face::Top).zip(basis.crack_width_limit());
    if !widest.is_some_and(|(crack, limit)| crack.width <= limit) {
        return findings;
    }
    findings.waived(&phrase!(
        "the code waives this where cracks and deflections are calculated, as they were",
        "a norma a dispensa quando fissuras e flechas são calculadas, como foram"
    ))
}
