//! How far the code wants each strip's top bars to run from its column.

use std::collections::BTreeMap;

use base::{Direction, plane};

use super::demand::StripDemand;
use super::strips::Strips;
use crate::pipeline::basis::DesignBasis;

/// A share of one segment's steel must run this far each way from a column's centre.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Extent {
    pub segment: usize,
    pub share: f64,
    /// The column's station.
    pub centre: f64,
    pub reach: f64,
}

/// `area` is a segment's top steel. Each strip is judged by its heaviest one abreast of the column.
pub(crate) fn top_extents(
    basis: &DesignBasis,
    strips: &Strips,
    demand: &StripDemand,
    direction: Direction,
    area: &dyn Fn(usize) -> f64,
) -> Vec<Extent> {
    let columns = &basis.floor.columns;
    let mut by_strip = BTreeMap::<usize, Vec<usize>>::new();
    for (index, segment) in strips.segments.iter().enumerate() {
        if segment.direction == direction && demand.needs_top_steel[index] {
            by_strip.entry(segment.strip).or_default().push(index);
        }
    }
    let mut extents = Vec::new();
    for (strip, segments) in by_strip {
        let strip = &strips.list[strip];
        let Some(column) = columns.iter().find(|column| Some(column.at) == strip.support) else {
            continue;
        };
        let Some(rule) = basis.code.top_extents(column.head.is_some()) else { break };
        let (low, high) = plane::bounds(column.outline());
        let size = direction.of(high - low);
        let centre = direction.of(column.at);
        let is_abreast = |&index: &usize| {
            let segment = &strips.segments[index];
            (direction.of(segment.centre) - centre).abs() <= size / 2.0 + segment.length
        };
        let Some(segment) =
            segments.into_iter().filter(is_abreast).max_by(|&a, &b| area(a).total_cmp(&area(b)))
        else {
            continue;
        };
        let [before, after] = basis.supports().adjoining_spans(column.at)[direction];
        let span = before.max(after);
        let reach = |share: f64| {
            if rule.from_face { size / 2.0 + share * (span - size) } else { share * span }
        };
        let shares = match strip.band.abs() {
            0 | 1 => vec![(1.0, rule.shorter_half), (0.5, rule.longer_half)],
            _ => vec![(1.0, rule.middle_strip)],
        };
        extents.extend(shares.into_iter().map(|(share, of_span)| Extent {
            segment,
            share,
            centre,
            reach: reach(of_span),
        }));
    }
    extents
}
