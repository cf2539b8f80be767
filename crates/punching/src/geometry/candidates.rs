//! The contours that a perimeter might follow: the closed one, and one for each set of free edges.
//!
//! A perimeter that runs squarely to an edge is the offset of the support swept out through
//! that edge, so one construction serves edges, corners, overhangs and strips at any angle.

use std::f64::consts::TAU;

use base::Point;

use super::shortening::Reduction;
use super::site::Edge;
use super::{Corners, Hull, Piece, Site, Situation, TOLERANCE, contour, weights};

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
pub(super) struct Candidate {
    /// A bit for each of the site's edges.
    pub set: u32,
    pub edges: Vec<Edge>,
    pub support: Hull,
    pub core: Hull,
    pub frame: Point,
    /// `core`, swept out through the edges and along the walls.
    pub swept: Hull,
    pub visible: Vec<Piece>,
    pub length: f64,
    pub weight: f64,
}

impl Candidate {
    pub fn is_strip(&self) -> bool {
        classify(&self.edges, self.frame).0 == Situation::Strip
    }
}

impl Site {
    /// How far past an edge a candidate would reach without running to it; negative if short of it.
    pub(super) fn cut(&self, candidate: &Candidate, edge: &Edge, offset: &Offset) -> f64 {
        let line = edge.gap + self.hull.reach(edge.outward);
        candidate.core.reach(edge.outward) + offset.distance - line
    }

    pub(super) fn chosen(&self, set: u32) -> impl Iterator<Item = Edge> {
        let chosen = self.edges.iter().enumerate().filter(move |(index, _)| set >> index & 1 == 1);
        chosen.map(|(_, edge)| *edge)
    }

    pub(super) fn candidates(&self, offset: &Offset) -> Vec<Candidate> {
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
            let edges: Vec<Edge> = self.chosen(set).collect();
            let as_beam = self.beam_weight(&edges, &found[0], offset);
            if is_far && as_beam == 0.0 && !found.iter().any(replaces) {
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
            if (length < limit || as_beam > 0.0) && length > 0.0 && !repeats {
                let by_length = weights::when_longer(length / shortest - 1.0);
                candidate.weight = by_length.max(as_beam) * self.freedom(&candidate, offset);
                found.push(candidate);
            }
        }
        found
    }

    /// The weight that a section to these edges has as a beam's, however long it is: one-way shear
    /// has a lower resistance than punching in some codes.
    fn beam_weight(&self, edges: &[Edge], closed: &Candidate, offset: &Offset) -> f64 {
        let (situation, [across, _]) = classify(edges, closed.frame);
        let clear = |edge: &Edge| -self.cut(closed, edge, offset) / self.depth;
        let is_near = edges.iter().all(|edge| weights::across_the_slab(clear(edge)) > 0.0);
        if situation != Situation::Strip || !is_near || !self.walls.is_empty() {
            return 0.0;
        }
        let ends = edges.iter().filter(|edge| edge.outward.dot(across).abs() < 0.87);
        ends.map(|end| weights::at_end_of_beam(clear(end))).fold(1.0, f64::min)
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
}

/// Two edges that turn by less than 60° are one bent edge, and two that turn by more than 150°
/// face each other.
pub(super) fn classify(edges: &[Edge], frame: Point) -> (Situation, [Point; 2]) {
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
