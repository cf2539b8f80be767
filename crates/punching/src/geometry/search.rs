//! Finds the perimeters that may govern: the closed one, and those that run to free edges.
//!
//! A perimeter that runs squarely to an edge is the offset of the support swept out through
//! that edge, so one construction serves edges, corners, overhangs and strips at any angle.

use std::f64::consts::TAU;

use base::{Point, plane};

use super::contour::{self, Cut};
use super::site::Edge;
use super::{Axis, Corners, Hull, Perimeter, Piece, Site, Situation, TOLERANCE};
use crate::Position;

/// A perimeter that runs to one more edge is checked until it is this much longer than the one
/// that does not, with a weight that falls to nothing. Codes ask only for the shorter of the two,
/// which would make the result jump where they change places.
const OVERLAP: f64 = 0.5;

/// How much of the support's side counts, going toward a free edge.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Reduction {
    None,
    /// Half of the side, up to this length.
    HalfSide(f64),
    /// All of the side up to this length, or at a corner up to twice it for both sides together.
    Side(f64),
}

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
    visible: Vec<Piece>,
    weight: f64,
}

impl Site {
    /// Every perimeter that may govern, the shortest first.
    pub fn perimeters(&self, offset: &Offset) -> Vec<Perimeter> {
        let candidates = self.candidates(offset);
        let superseded = |candidate: &Candidate| {
            candidates.iter().any(|other| {
                let added = other.set ^ candidate.set;
                let cuts_it = |edge: &Edge| {
                    let room = edge.gap + self.hull.reach(edge.outward);
                    room < candidate.core.reach(edge.outward) + offset.distance + 2.0 * TOLERANCE
                };
                other.set & candidate.set == candidate.set
                    && added != 0
                    && self.chosen(added).all(|edge| cuts_it(&edge))
                    && contour::length(&other.visible) < contour::length(&candidate.visible) + 1e-4
            })
        };
        let mut kept: Vec<&Candidate> = candidates.iter().filter(|c| !superseded(c)).collect();
        kept.sort_by(|a, b| contour::length(&a.visible).total_cmp(&contour::length(&b.visible)));
        kept.into_iter().map(|candidate| self.finish(candidate, offset)).collect()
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
            let shortest = simpler.map(|o| contour::length(&o.visible)).fold(f64::MAX, f64::min);
            let limit = (1.0 + OVERLAP) * shortest;
            let room = |edge: &Edge| {
                let studs = found[0].core.reach(edge.outward) - self.hull.reach(edge.outward);
                (edge.gap - studs).max(0.0)
            };
            let legs = if set.count_ones() == 1 && self.walls.is_empty() { 2.0 } else { 1.0 };
            if legs * self.chosen(set).map(|edge| room(&edge)).sum::<f64>() > limit {
                continue;
            }
            let mut candidate = self.candidate(set, self.frames[0], offset);
            let length = contour::length(&candidate.visible);
            // An edge that the others already hide adds nothing.
            let repeats = found.iter().any(|other| {
                other.set != 0
                    && other.set & set == other.set
                    && (contour::length(&other.visible) - length).abs() < TOLERANCE
                    && self
                        .chosen(set ^ other.set)
                        .any(|edge| edge.gap > offset.distance + TOLERANCE)
            });
            if length < limit && length > 0.0 && !repeats {
                let excess = (length / shortest - 1.0 - 1e-6).max(0.0);
                candidate.weight = 1.0 - (excess / OVERLAP).powi(2);
                found.push(candidate);
            }
        }
        found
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
        Candidate { set, edges, support, core, frame, visible, weight: 1.0 }
    }

    /// The size along `way` of the column that the reduced perimeter belongs to, less what sticks
    /// out past `edges`.
    fn size(&self, edges: &[Edge], way: Point) -> f64 {
        let column = self.column.as_ref().unwrap_or(&self.hull);
        let gap =
            |edge: &Edge| edge.gap + self.hull.reach(edge.outward) - column.reach(edge.outward);
        let outside = edges.iter().filter(|edge| edge.outward.dot(way).abs() > 0.87);
        (column.width(way) + outside.map(|edge| gap(edge).min(0.0)).sum::<f64>()).max(1e-3)
    }

    /// Cuts each end that runs to an edge short by the part of the side that does not count.
    fn reduce(&self, visible: &[Piece], edges: &[Edge], reduction: Reduction) -> Vec<Piece> {
        if edges.is_empty() || reduction == Reduction::None || !self.walls.is_empty() {
            return visible.to_vec();
        }
        let cut = |heading: Point| {
            let ahead = edges.iter().filter(|edge| edge.outward.dot(heading) > 0.7);
            let ahead =
                ahead.max_by(|a, b| a.outward.dot(heading).total_cmp(&b.outward.dot(heading)));
            ahead.map_or(0.0, |edge| {
                let side = self.size(edges, edge.outward);
                let other = self.size(edges, edge.outward.perp());
                side - match reduction {
                    Reduction::None => side,
                    Reduction::HalfSide(maximum) => maximum.min(side / 2.0),
                    Reduction::Side(maximum) if edges.len() == 1 => maximum.min(side),
                    Reduction::Side(maximum) => maximum.max(2.0 * maximum - other).min(side),
                }
            })
        };
        let shorten = |run: Vec<Piece>| {
            // Between opposite edges one straight line faces the support, and all of it counts.
            if run.iter().all(|piece| piece.tangent(0.5).dot(run[0].tangent(0.0)) > 1.0 - 1e-9) {
                return run;
            }
            let begin = cut(-run[0].tangent(0.0));
            let end = cut(run[run.len() - 1].tangent(1.0));
            contour::stretch(&run, begin, contour::length(&run) - end)
        };
        contour::runs(visible).into_iter().flat_map(shorten).collect()
    }

    fn finish(&self, candidate: &Candidate, offset: &Offset) -> Perimeter {
        let Candidate { edges, support, core, .. } = candidate;
        let from_face = offset.distance + core.bounding_radius() - support.bounding_radius();
        let effective = |pieces: &[Piece]| {
            let lit = self.unshaded(pieces, from_face);
            match offset.straight_limit {
                Some(limit) => without_long_sides(&lit, core, offset, limit),
                None => lit,
            }
        };
        let (situation, directions) = classify(edges, candidate.frame);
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
        let perimeter = Perimeter::integrate(place, offset.distance, pieces, axes, seat, round);
        Perimeter { weight: candidate.weight, ..perimeter }
    }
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

/// Drops the middle of each straight stretch that runs more than `limit` between two corners of
/// the support, or between two studs.
fn without_long_sides(pieces: &[Piece], core: &Hull, offset: &Offset, limit: f64) -> Vec<Piece> {
    let mut kept = pieces.to_vec();
    for (a, b) in plane::sides(&core.corners).filter(|(a, b)| a.distance(*b) > limit) {
        let along = (b - a).normalize();
        let inside = |p: Point| along.perp_dot(p - a);
        let props = offset.studs.iter().copied().filter(|&stud| inside(stud) < limit / 10.0);
        let mut marks: Vec<f64> = props.chain([a, b]).map(|p| (p - a).dot(along)).collect();
        marks.sort_by(f64::total_cmp);
        for gap in marks.windows(2).filter(|gap| gap[1] - gap[0] > limit) {
            let begin = gap[0] + limit / 2.0;
            let end = gap[1] - limit / 2.0;
            let cuts: [Cut; 2] = [begin, end].map(|mark| (a + along * mark, along.perp()));
            kept = contour::keep(&kept, &cuts, |point| {
                inside(point) > 0.0 || !(begin..end).contains(&(point - a).dot(along))
            });
        }
    }
    kept
}
