//! Chooses among the candidates the perimeters that may govern, and measures them.

use base::Point;

use super::candidates::{Candidate, Offset, classify};
use super::opening::{self, Opening};
use super::shortening::without_long_sides;
use super::{Axis, Perimeter, Piece, Site, Situation, TOLERANCE, contour, weights};
use crate::Position;

/// The cosine of just under 30°, within which an axis is square to each part of a bent edge.
const SQUARE_TO_EDGE: f64 = 0.868;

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
        let inset = |inward: Point| {
            let behind = edges.iter().filter(|edge| -edge.outward.dot(inward) > SQUARE_TO_EDGE);
            let lines = behind.map(|edge| edge.gap + self.hull.reach(edge.outward));
            lines.reduce(f64::min).map(|line| line + support.reach(inward))
        };
        let axes = directions.map(|direction| Axis {
            direction,
            along: size(direction),
            across: size(direction.perp()),
            insets: [inset(direction), inset(-direction)],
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
