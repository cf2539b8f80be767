//! The most that a slab can hand to an edge or corner column, Mt,max.

use std::f64::consts::FRAC_1_SQRT_2;

use base::{Direction, Point, phrase};

use super::band::Band;
use super::findings::Findings;
use super::lanes::Side;
use super::layout::{Joint, Loading};
use crate::codes::MomentLimit;
use crate::trace::named::*;
use crate::trace::{Quantity, Trace};
use crate::{RuleCheck, RuleName};

const ABOUT_EDGE: Quantity =
    Quantity("Moment square to the edge", "Momento perpendicular à borda", "kN.m");
const GREATEST: Quantity =
    Quantity("Most that the slab can transfer", "Máximo que a laje transfere", "kN.m");

/// The limit at one free edge.
pub(super) struct Limit {
    /// Square to the edge, into the slab.
    pub inward: Point,
    /// In kN.m.
    pub moment: f64,
    band: Band,
}

impl Limit {
    /// None under a code that sets no limit.
    pub fn at_edges(joint: &Joint) -> Vec<Self> {
        let Some(rule) = joint.rules.moment_limit() else { return Vec::new() };
        let of_edge = |lever| {
            let band = joint.band_along(&lever);
            let moment = greatest(joint, &rule, &band, &mut Trace::off());
            Self { inward: lever.direction, moment, band }
        };
        joint.edge_levers().map(of_edge).collect()
    }

    /// Whether it is listed with the bars along a unit vector: those nearest to square to its edge.
    pub fn binds(&self, along: Point) -> bool {
        self.inward.dot(along).abs() > FRAC_1_SQRT_2 - 1e-6
    }
}

fn greatest(joint: &Joint, rule: &MomentLimit, band: &Band, trace: &mut Trace) -> f64 {
    let cut = &band.cuts[Side::Ahead];
    let width = trace.given(UNCUT_WIDTH, "b", cut.width);
    let depth = trace.given(DEPTH, "d", cut.torsion_depth());
    let fck = joint.connection.fck.mpa();
    trace.step(
        GREATEST,
        rule.clause,
        "Mt,max = 1000 × {k} × {b} × {d}^2 × {fck}",
        &[rule.coefficient, width, depth, fck],
        1000.0 * rule.coefficient * width * depth * depth * fck,
    )
}

pub(super) fn check(
    joint: &Joint,
    loadings: &[Loading],
    limits: &[Limit],
    bars: Direction,
    detailed: bool,
) -> Findings {
    let Some(code) = joint.rules.moment_limit() else { return Findings::default() };
    let mut rule = RuleCheck::new(RuleName::MomentLimit, Some(bars), code.clause, "kN.m");
    let own = limits.iter().filter(|limit| limit.binds(joint.along(bars)));
    let pairs = own.flat_map(|limit| loadings.iter().map(move |loading| (limit, loading)));
    let demand = |limit: &Limit, loading: &Loading| loading.case.moment.dot(limit.inward).abs();
    let rank =
        |&(limit, loading): &(&Limit, &Loading)| demand(limit, loading) / limit.moment.max(1e-9);
    let Some((limit, loading)) = pairs.max_by(|a, b| rank(a).total_cmp(&rank(b))) else {
        return Findings::of(rule.excused(phrase!(
            "these bars do not run toward a free edge of the column",
            "estas barras não se dirigem a uma borda livre junto ao pilar"
        )));
    };

    let mut trace = Trace::new(detailed);
    let moment = trace.given(ABOUT_EDGE, "MSd", demand(limit, loading));
    limit.band.describe(joint.rules.transfer_clause(true), &mut trace);
    let most = greatest(joint, &code, &limit.band, &mut trace);
    rule.forces = Some(joint.forces(loading));
    let why = || {
        phrase!(
            "{moment:.1} kN.m square to the edge are above Mt,max = {most:.1} kN.m, the most that the slab can hand to the column",
            "{moment:.1} kN.m perpendiculares à borda excedem Mt,max = {most:.1} kN.m, o máximo que a laje transfere ao pilar"
        )
    };
    let mut found = Findings::of(rule.rated(moment, most, trace, why));
    if limit.band.cuts[Side::Ahead].has_edge_beam() {
        found.not_checked.push(phrase!(
            "torsion in the deeper slab along the edge, whose depth Mt,max counts on",
            "a torção no trecho mais alto ao longo da borda, com cuja altura Mt,max conta"
        ));
    }
    found
}
