//! The parts of a perimeter that the codes do not count: its ends at edges, and long sides.

use base::{Point, plane};

use super::contour::{self, Cut};
use super::site::Edge;
use super::{Hull, Piece, Site};

/// How much of the support's side counts, going toward a free edge.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Reduction {
    None,
    /// Half of the side, up to this length.
    HalfSide(f64),
    /// All of the side up to this length, or at a corner up to twice it for both sides together.
    Side(f64),
}

impl Site {
    /// The size along `way` of the column that the reduced perimeter belongs to, less what sticks
    /// out past `edges`.
    pub(super) fn size(&self, edges: &[Edge], way: Point) -> f64 {
        let column = self.column.as_ref().unwrap_or(&self.hull);
        let gap =
            |edge: &Edge| edge.gap + self.hull.reach(edge.outward) - column.reach(edge.outward);
        let outside = edges.iter().filter(|edge| edge.outward.dot(way).abs() > 0.87);
        (column.width(way) + outside.map(|edge| gap(edge).min(0.0)).sum::<f64>()).max(1e-3)
    }

    /// Cuts each end that runs to an edge short by the part of the side that does not count.
    pub(super) fn reduce(
        &self,
        visible: &[Piece],
        edges: &[Edge],
        reduction: Reduction,
    ) -> Vec<Piece> {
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
}

/// Drops the middle of each straight stretch that runs more than `limit` between two corners of
/// the support, or between two studs.
pub(super) fn without_long_sides(
    pieces: &[Piece],
    core: &Hull,
    studs: &[Point],
    limit: f64,
) -> Vec<Piece> {
    let mut kept = pieces.to_vec();
    for (a, b) in plane::sides(&core.corners).filter(|(a, b)| a.distance(*b) > limit) {
        let along = (b - a).normalize();
        let inside = |p: Point| along.perp_dot(p - a);
        let props = studs.iter().copied().filter(|&stud| inside(stud) < limit / 10.0);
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
