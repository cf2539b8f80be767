//! Top steel along walls and beams, for the fixity that the analysis did not count on.

use std::collections::BTreeMap;

use base::{ByDirection, Direction, Point, Quantity, Trace, phrase};
use codes::{BarRole, LineSupport, RestraintAmount, RestraintSteel};
use concrete::Face;
use layout::{PanelKey, Spanning};
use model::WallConnection;

use super::findings::Findings;
use super::rating::{Rating, SlabRule};
use crate::pipeline::basis::DesignBasis;
use crate::pipeline::coverage::{Check, CheckKind, Reply};
use crate::pipeline::named::{DESIGN_MOMENT, PROVIDED, REQUIRED};
use crate::pipeline::steel::{Addition, Steel};
use crate::pipeline::subjects::share_past_the_slab;

const REACH: Quantity = Quantity("Length from the face", "Comprimento a partir da face", "m");

/// Bars are looked for this far inside the area that they must cover.
const INSET: f64 = 0.01;
/// From the cover to the centre of bars that are not there yet.
const NOMINAL_INSET: f64 = 0.015;

/// A wall, or a beam that is more than a band.
struct Member<'a> {
    name: &'a str,
    from: Point,
    to: Point,
    width: f64,
    is_pinned: bool,
    is_support: bool,
}

/// A point that the steel must cover.
struct Spot {
    at: Point,
    /// Away from the member.
    normal: Point,
    rule: RestraintSteel,
    spanning: Spanning,
}

/// Each panel's largest sagging design moment.
type SpanMoments = BTreeMap<PanelKey, ByDirection<f64>>;

fn members<'a>(basis: &'a DesignBasis) -> Vec<Member<'a>> {
    let floor = &basis.floor;
    let walls = floor.walls.iter().map(|wall| Member {
        name: &wall.name,
        from: wall.from,
        to: wall.to,
        width: wall.thickness,
        is_pinned: wall.connection == WallConnection::Pinned,
        is_support: true,
    });
    let beams = floor.beams.iter().map(|beam| Member {
        name: &beam.name,
        from: beam.from,
        to: beam.to,
        width: beam.width,
        is_pinned: false,
        is_support: share_past_the_slab(beam, floor.slab.section.thickness) > 0.0,
    });
    walls.chain(beams).collect()
}

fn spots(basis: &DesignBasis, steel: &Steel, member: &Member) -> Vec<Spot> {
    let layout = steel.layout();
    let thickness = basis.floor.slab.section.thickness;
    let step = layout.spacing / 2.0;
    let count = (member.from.distance(member.to) / step).ceil();
    let left = (member.to - member.from).normalize_or_zero().perp();
    let mut spots = Vec::new();
    for station in (0..count as u32).filter(|_| member.is_support) {
        let centre = member.from.lerp(member.to, (f64::from(station) + 0.5) / count);
        for normal in [left, -left] {
            let face = centre + normal * member.width / 2.0;
            let near = face + normal * thickness;
            let behind = centre - normal * (member.width / 2.0 + thickness);
            let is_whole = |from, to| layout.region.stretches(from, to, 1e-4) == [[0.0, 1.0]];
            if !is_whole(face, near) {
                continue;
            }
            let support =
                LineSupport { is_end: !is_whole(face, behind), is_pinned: member.is_pinned };
            let Some(rule) = basis.code.restraint_steel(support) else { continue };
            // An overhang has its own hogging.
            let in_a_bay = basis.supports().spanning_at(near).filter(|at| at.overhang.is_none());
            let Some(spanning) = in_a_bay else { continue };
            let reach = rule.reach.value * spanning.span - 2.0 * INSET;
            let steps = (reach / step).ceil().max(1.0);
            let point = |index: u32| face + normal * (INSET + reach * f64::from(index) / steps);
            let points = (0..=steps as u32).map(point).take_while(|&at| layout.covers(at));
            spots.extend(points.map(|at| Spot { at, normal, rule, spanning }));
        }
    }
    spots
}

fn span_moments(steel: &Steel) -> SpanMoments {
    let mut peaks = SpanMoments::new();
    for (segment, moments) in steel.strips.segments.iter().zip(&steel.demand.ultimate) {
        if let Some(spanning) = segment.spanning {
            let peak = &mut peaks.entry(spanning.panel).or_default()[segment.direction];
            *peak = peak.max(moments.bottom);
        }
    }
    peaks
}

impl Spot {
    /// The bars that cross the member most squarely.
    fn direction(&self) -> Direction {
        Direction::nearest_to(self.normal)
    }

    fn rate(
        &self,
        basis: &DesignBasis,
        steel: &Steel,
        peaks: &SpanMoments,
        trace: &mut Trace,
    ) -> Rating {
        let layout = steel.layout();
        let clause = self.rule.reach.clause;
        let cell = layout.grid.cell_at(self.at);
        let profile = steel.profile(layout.part_of(cell));
        let bars = steel.cells.0[cell][self.direction()].top;
        let nominal = profile.depth - basis.floor.slab.cover - NOMINAL_INSET;
        let depth = if bars.area > 0.0 { bars.depth } else { nominal };
        let required = match self.rule.amount {
            RestraintAmount::OfMinimum(share) => {
                let minimum = 1e4
                    * basis.code.minimum_steel(&profile, Face::Top, depth, BarRole::Main, trace);
                let equation = "As,req = {k} × {As,min}";
                trace.step(REQUIRED, clause, equation, &[share, minimum], share * minimum)
            }
            RestraintAmount::OfSpanMoment(share) => {
                let peak =
                    peaks.get(&self.spanning.panel).map_or(0.0, |peak| peak[self.direction()]);
                let equation = "M = {k} × {Mspan}";
                let moment =
                    trace.step(DESIGN_MOMENT, clause, equation, &[share, peak], share * peak);
                1e4 * basis.stress_block.worked_steel(&profile, Face::Top, depth, moment, trace)
            }
        };
        let numbers = [self.rule.reach.value, self.spanning.span];
        trace.step(REACH, clause, "a = {k} × {ℓ}", &numbers, numbers[0] * numbers[1]);
        let square_to_it = |along: Direction| {
            steel.area_at(self.at, along, Face::Top) * along.of(self.normal).powi(2)
        };
        let provided = 1e4 * Direction::BOTH.into_iter().map(square_to_it).sum::<f64>();
        let capacity = trace.given(PROVIDED, "As", provided);
        Rating { demand: required, capacity, at: Some(self.at), clause }
    }
}

pub(super) fn additions(basis: &DesignBasis, steel: &Steel) -> Vec<Addition> {
    let peaks = span_moments(steel);
    let mut additions = Vec::new();
    for spot in members(basis).iter().flat_map(|member| spots(basis, steel, member)) {
        let rating = spot.rate(basis, steel, &peaks, &mut Trace::off());
        if !rating.passes() {
            let direction = spot.direction();
            let area = rating.demand / 1e4 / direction.of(spot.normal).powi(2);
            let cell = steel.layout().grid.cell_at(spot.at);
            additions.push(Addition::Area { cell, direction, face: Face::Top, area });
        }
    }
    additions
}

pub(super) fn check(basis: &DesignBasis, steel: &Steel) -> Findings {
    let peaks = span_moments(steel);
    let of_member = |member: &Member| {
        let none = phrase!(
            "the code asks for none at such a support, or no span starts from it",
            "a norma não a exige em tal apoio, ou nenhum vão parte dele"
        );
        let check = Check::new(member.name, CheckKind::RestraintSteel);
        SlabRule { check, unit: "cm²/m" }.worst_of(
            basis,
            spots(basis, steel, member),
            |spot, trace| Some(spot.rate(basis, steel, &peaks, trace)),
            Reply::NotNeeded(none),
        )
    };
    members(basis).iter().map(of_member).collect()
}
