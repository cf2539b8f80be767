//! Finds the perimeters that may govern: the closed one, and those that run to free edges.
//!
//! A perimeter that runs squarely to an edge is the offset of the support swept out through
//! that edge, so one construction serves edges, corners, overhangs and strips at any angle.

use std::f64::consts::TAU;

use base::Point;

use super::opening::{self, Opening};
use super::shortening::{Reduction, without_long_sides};
use super::site::Edge;
use super::{Axis, Corners, Hull, Perimeter, Piece, Site, Situation, TOLERANCE, contour, weights};
use crate::Position;

/// Which perimeter is wanted.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Offset<'a> {
    pub distance: f64,
    pub corners: Corners,
    pub reduction: Reduction,
    /// The most of a straight side that counts, half of it at each end.
    pub straight_limit: Option<f64>,
    /// The outermost studs, when the distance is from them and not from the support.
    pub studs: &'a [Point],
}

/// The contour that runs to one set of edges.
struct Candidate {
    /// A bit for each of the site's edges.
    set: u32,
    edges: Vec<Edge>,
    support: Hull,
    core: Hull,
    frame: Point,
    /// `core`, swept out through the edges and along the walls.
    swept: Hull,
    visible: Vec<Piece>,
    length: f64,
    weight: f64,
}

impl Candidate {
    fn is_strip(&self) -> bool {
        classify(&self.edges, self.frame).0 == Situation::Strip
    }
}

impl Site {
    /// Every perimeter that may govern, the shortest first.
    pub fn perimeters(&self, offset: &Offset) -> Vec<Perimeter> {
        let candidates = self.candidates(offset);
        let mut kept: Vec<(&Candidate, f64)> = Vec::new();
        for candidate in &candidates {
            let beside = candidates.iter().map(|other| self.standing(candidate, other, offset));
            let weight = candidate.weight * beside.fold(1.0, f64::min);
            if weight > 0.0 {
                kept.push((candidate, weight));
            }
        }
        let rank = |(candidate, weight): &(&Candidate, f64)| candidate.length / weight;
        kept.sort_by(|a, b| rank(a).total_cmp(&rank(b)));
        let mut perimeters = Vec::new();
        for (candidate, weight) in kept {
            let beyond_face =
                candidate.core.bounding_radius() - candidate.support.bounding_radius();
            let shading = self.shading(offset.distance + beyond_face);
            let selections = opening::selections(&candidate.visible, shading);
            for (index, openings) in selections.iter().enumerate() {
                for frame in frames(candidate) {
                    perimeters.push(Perimeter {
                        weight,
                        is_shaded: !openings.is_empty(),
                        omits_an_opening: index > 0,
                        ..self.finish(candidate, offset, openings, frame)
                    });
                }
            }
        }
        perimeters
    }

    /// The weight that `other` leaves to a candidate: less than one only if it runs to more edges,
    /// and those edges cut the candidate.
    fn standing(&self, candidate: &Candidate, other: &Candidate, offset: &Offset) -> f64 {
        let added = other.set ^ candidate.set;
        if other.set & candidate.set != candidate.set || added == 0 {
            return 1.0;
        }
        let mut cut = f64::MAX;
        let mut wrap: f64 = 0.0;
        for edge in self.chosen(added) {
            let line = edge.gap + self.hull.reach(edge.outward);
            cut = cut.min(self.cut(candidate, &edge, offset));
            let farthest = contour::farthest(&candidate.visible, edge.outward);
            wrap = wrap.max(farthest.dot(edge.outward) - line);
        }
        let excess = (other.length - 1e-4) / candidate.length.max(TOLERANCE) - 1.0;
        // What is left of it is a line across the slab, which a punching formula cannot rate.
        if other.is_strip() && cut > -2.0 * TOLERANCE && excess < 0.05 {
            return 0.0;
        }
        weights::when_cut(cut, wrap, excess, offset.distance, self.depth)
    }

    /// How far past an edge a candidate would reach without running to it; negative if short of it.
    fn cut(&self, candidate: &Candidate, edge: &Edge, offset: &Offset) -> f64 {
        let line = edge.gap + self.hull.reach(edge.outward);
        candidate.core.reach(edge.outward) + offset.distance - line
    }

    fn chosen(&self, set: u32) -> impl Iterator<Item = Edge> {
        let chosen = self.edges.iter().enumerate().filter(move |(index, _)| set >> index & 1 == 1);
        chosen.map(|(_, edge)| *edge)
    }

    fn candidates(&self, offset: &Offset) -> Vec<Candidate> {
        let mut found: Vec<Candidate> =
            self.frames.iter().map(|&frame| self.candidate(0, frame, offset)).collect();
        for set in (1..1u32 << self.edges.len()).filter(|set| set.count_ones() <= 3) {
            let simpler = found.iter().filter(|other| other.set & set == other.set);
            let shortest = simpler.map(|other| other.length).fold(f64::MAX, f64::min);
            let limit = (1.0 + weights::OVERLAP) * shortest;
            let room = |edge: &Edge| {
                let studs = found[0].core.reach(edge.outward) - self.hull.reach(edge.outward);
                (edge.gap - studs).max(0.0)
            };
            let legs = if set.count_ones() == 1 && self.walls.is_empty() { 2.0 } else { 1.0 };
            let is_far = legs * self.chosen(set).map(|edge| room(&edge)).sum::<f64>() > limit;
            // However far it runs, it is needed to replace one that its other edges cut short.
            let replaces = |other: &Candidate| {
                let cuts = |edge: Edge| self.cut(other, &edge, offset) > -2.0 * TOLERANCE;
                other.set != 0
                    && other.set & set == other.set
                    && self.chosen(set ^ other.set).all(cuts)
            };
            if is_far && !found.iter().any(replaces) {
                continue;
            }
            let mut candidate = self.candidate(set, self.frames[0], offset);
            let length = candidate.length;
            // An edge that the others already hide adds nothing.
            let repeats = found.iter().any(|other| {
                other.set != 0
                    && other.set & set == other.set
                    && (other.length - length).abs() < TOLERANCE
                    && self
                        .chosen(set ^ other.set)
                        .any(|edge| edge.gap > offset.distance + TOLERANCE)
            });
            if length < limit && length > 0.0 && !repeats {
                candidate.weight = weights::when_longer(length / shortest - 1.0)
                    * self.freedom(&candidate, offset);
                found.push(candidate);
            }
        }
        found
    }

    /// How far a candidate's edges count as free edges of this support. One that it cuts always does.
    fn freedom(&self, candidate: &Candidate, offset: &Offset) -> f64 {
        let is_strip = candidate.is_strip();
        let of_edge = |edge: &Edge| {
            let clear = -self.cut(candidate, edge, offset) / self.depth;
            let across = if is_strip { weights::across_the_slab(clear) } else { 1.0 };
            across * weights::behind_walls(edge.walled, clear)
        };
        candidate.edges.iter().map(of_edge).fold(1.0, f64::min)
    }

    fn candidate(&self, set: u32, frame: Point, offset: &Offset) -> Candidate {
        let edges: Vec<Edge> = self.chosen(set).collect();
        let frame = edges.first().map_or(frame, |edge| -edge.outward);
        let support = edges.iter().fold(self.hull.clone(), |hull, edge| {
            hull.clipped(edge.outward, self.hull.reach(edge.outward) + edge.gap)
        });
        let core = if !offset.studs.is_empty() {
            let rim = support.offset(0.0, Corners::Rounded);
            let rim = rim.iter().flat_map(Piece::points);
            Hull::around(rim.chain(offset.studs.iter().copied()), 0.0)
        } else if offset.corners == Corners::Boxed {
            support.boxed(frame)
        } else {
            support.clone()
        };
        let far = 2.0 * (core.perimeter() + TAU * offset.distance);
        let ways = edges.iter().map(|e| e.outward).chain(self.walls.iter().map(|w| w.along));
        let swept = ways.fold(core.clone(), |hull, way| hull.swept(way * far));
        // A face that is flush with an edge must fall off the slab.
        let visible = self.on_slab(&swept.offset(offset.distance.max(TOLERANCE), offset.corners));
        let length = contour::length(&visible);
        Candidate { set, edges, support, core, frame, swept, visible, length, weight: 1.0 }
    }

    fn finish(
        &self,
        candidate: &Candidate,
        offset: &Offset,
        openings: &[&Opening],
        (situation, directions): (Situation, [Point; 2]),
    ) -> Perimeter {
        let Candidate { edges, support, core, .. } = candidate;
        let effective = |pieces: &[Piece]| {
            let lit = opening::unshaded(pieces, openings);
            match offset.straight_limit {
                Some(limit) => without_long_sides(&lit, core, offset.studs, limit),
                None => lit,
            }
        };
        let position = match situation {
            Situation::Interior => Position::Interior,
            Situation::Edge => Position::Edge,
            Situation::Corner | Situation::Strip | Situation::WallEnd | Situation::WallCorner => {
                Position::Corner
            }
        };
        let situation = match self.walls.len() {
            0 => situation,
            1 => Situation::WallEnd,
            _ => Situation::WallCorner,
        };
        let size = |way: Point| {
            if support.is_round() { self.size(edges, way) } else { support.width(way) }
        };
        let axes = directions.map(|direction| Axis {
            direction,
            along: size(direction),
            across: size(direction.perp()),
            ..Axis::default()
        });
        let pieces = [
            candidate.visible.clone(),
            effective(&candidate.visible),
            effective(&self.reduce(&candidate.visible, edges, offset.reduction)),
        ];
        let seat = self.column.as_ref().unwrap_or(support).centre();
        let round = support.is_round();
        let place = (situation, position);
        let around = (candidate.swept.clone(), offset.distance);
        Perimeter::integrate(place, around, pieces, axes, seat, round)
    }
}

/// A candidate's situation and axes. At a skew corner either edge may give the first axis, and
/// ACI 318's stress depends on which.
fn frames(candidate: &Candidate) -> impl Iterator<Item = (Situation, [Point; 2])> {
    let (situation, [first, second]) = classify(&candidate.edges, candidate.frame);
    let is_skew = situation == Situation::Corner && first.dot(second).abs() > 1e-4;
    let swapped = is_skew.then_some((situation, [second, first]));
    [(situation, [first, second])].into_iter().chain(swapped)
}

/// Two edges that turn by less than 60° are one bent edge, and two that turn by more than 150°
/// face each other.
fn classify(edges: &[Edge], frame: Point) -> (Situation, [Point; 2]) {
    let inward: Vec<Point> = edges.iter().map(|edge| -edge.outward).collect();
    let pairs = inward.iter().flat_map(|&a| inward.iter().map(move |&b| (a, b)));
    let Some((a, b)) = pairs.min_by(|p, q| p.0.dot(p.1).total_cmp(&q.0.dot(q.1))) else {
        return (Situation::Interior, [frame, frame.perp()]);
    };
    let middle = (a + b).normalize_or_zero();
    if a.dot(b) > 0.51 {
        (Situation::Edge, [middle, middle.perp()])
    } else if a.dot(b) > -0.87 && inward.iter().all(|way| way.dot(middle) >= a.dot(middle) - 1e-9) {
        (Situation::Corner, [a, b])
    } else {
        let across = (a - b).normalize();
        (Situation::Strip, [across, across.perp()])
    }
}
