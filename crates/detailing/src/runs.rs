//! A line of steel from one end to the other, before it is cut to the stock.

use base::Point;
use codes::AnchoredBar;
use concrete::Face;

use crate::bars::{Bend, Purpose};
use crate::site::{Depth, Site};

/// A straight line in plan, with stations along it.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Line {
    pub origin: Point,
    /// A unit vector.
    pub along: Point,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum End {
    /// Straight, with this much room to grow.
    Free(f64),
    /// Straight at a free edge, where U-bars lap with it. It may fall short by this much.
    AtEdge(f64),
    Bent(Bend),
}

/// What bars have in common, to be called off together.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Family {
    pub purpose: Purpose,
    pub face: Face,
    pub diameter: f64,
    pub spacing: Option<f64>,
    pub zone: Option<usize>,
    /// Tells apart families that are otherwise alike.
    pub number: usize,
}

#[derive(Debug, Clone)]
pub(crate) struct Run {
    pub family: Family,
    /// Its number across its family. Neighbours differ by one.
    pub row: usize,
    pub line: Line,
    pub stations: [f64; 2],
    pub ends: [End; 2],
    pub lap: f64,
}

/// A length of a line that lies in one part of the slab, clear of the edges.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Stretch {
    pub stations: [f64; 2],
    pub depth: Depth,
}

/// A bar needs this much concrete behind its face to run on into the next part.
const MIN_COMMON_DEPTH: f64 = 0.08;
/// What the end of a mat's bar may fall short by, at a square edge and at a skew one.
pub(crate) const SHORTFALL: [f64; 2] = [0.05, 0.25];

impl Line {
    pub fn at(&self, station: f64) -> Point {
        self.origin + self.along * station
    }
}

impl End {
    pub fn bend(self) -> Option<Bend> {
        if let Self::Bent(bend) = self { Some(bend) } else { None }
    }
}

impl Site<'_> {
    /// The whole of a line within the room for bars, in order.
    pub(crate) fn stretches(&self, line: Line) -> Vec<Stretch> {
        let (low, high) = self.concrete.bounds();
        let reach = low.distance(high) + line.origin.distance(low);
        let [from, to] = [line.at(-reach), line.at(reach)];
        let station = |share: f64| (2.0 * share - 1.0) * reach;
        let steps = self.steps(from, to);
        let mut stretches = Vec::new();
        for [start, end] in self.room.stretches(from, to, 0.0) {
            let mut stops: Vec<f64> =
                steps.iter().copied().filter(|&step| step > start && step < end).collect();
            stops.extend([start, end]);
            stops.sort_by(f64::total_cmp);
            for pair in stops.windows(2).filter(|pair| station(pair[1]) - station(pair[0]) > 1e-6) {
                let depth = self.depth_at(line.at(station(pair[0].midpoint(pair[1]))));
                stretches.push(Stretch { stations: [station(pair[0]), station(pair[1])], depth });
            }
        }
        stretches
    }

    /// Whether the edge at the end of a line is square to it.
    fn is_square_edge(&self, line: Line, station: f64) -> bool {
        let at = line.at(station);
        let distance =
            |&(from, to): &(Point, Point)| base::plane::distance_to_segment(at, from, to);
        let nearest = self.room.sides().min_by(|a, b| distance(a).total_cmp(&distance(b)));
        nearest.is_some_and(|(from, to)| (to - from).normalize().dot(line.along).abs() < 1e-3)
    }

    /// The runs that make bars effective over some `needs`, in the stretches that `counts` accepts.
    /// Each goes on by `run_out`, or by a lap at a step, and is bent where it cannot.
    pub(crate) fn runs(
        &self,
        family: Family,
        row: usize,
        line: Line,
        needs: &[[f64; 2]],
        counts: impl Fn(&Depth) -> bool,
        run_out: impl Fn(&AnchoredBar) -> f64,
    ) -> Vec<Run> {
        let stretches = self.stretches(line);
        let mut runs: Vec<(f64, Run)> = Vec::new();
        for (index, own) in stretches.iter().enumerate().filter(|(_, own)| counts(&own.depth)) {
            let bar = self.anchored(
                family.diameter,
                family.spacing.unwrap_or(1.0),
                family.face,
                own.depth.thickness(),
            );
            let lap = self.code.lap_length(&bar);
            for need in needs {
                let held = [need[0].max(own.stations[0]), need[1].min(own.stations[1])];
                if held[1] - held[0] < 1e-4 {
                    continue;
                }
                let [start, end] = [0, 1].map(|side| {
                    let sense = if side == 0 { -1.0 } else { 1.0 };
                    let (limit, is_edge) = limit(&stretches, index, side, family.face);
                    let is_at_step = (held[side] - need[side]).abs() > 1e-4;
                    let wanted =
                        held[side] + sense * run_out(&bar).max(if is_at_step { lap } else { 0.0 });
                    let spare = sense * (limit - wanted);
                    if spare >= 0.0 {
                        (wanted, End::Free(spare))
                    } else if is_edge && family.purpose == Purpose::Mat {
                        (
                            limit,
                            End::AtEdge(SHORTFALL[usize::from(!self.is_square_edge(line, limit))]),
                        )
                    } else if is_edge {
                        (limit, End::Bent(self.bend(&bar)))
                    } else {
                        (limit - sense * self.margin(), End::Bent(self.bend(&bar)))
                    }
                });
                let level = own.depth.level(family.face);
                let run = Run {
                    family,
                    row,
                    line,
                    stations: [start.0, end.0],
                    ends: [start.1, end.1],
                    lap,
                };
                let mut same_level =
                    runs.iter_mut().filter(|(other, _)| (other - level).abs() < 1e-6);
                match same_level.rfind(|(_, last)| last.stations[1] >= run.stations[0]) {
                    Some((_, last)) if run.stations[1] > last.stations[1] => {
                        last.stations[1] = run.stations[1];
                        last.ends[1] = run.ends[1];
                    }
                    Some(_) => {}
                    None => runs.push((level, run)),
                }
            }
        }
        runs.into_iter().map(|(_, run)| run).collect()
    }
}

/// The station to which a bar of one stretch can run straight on, and whether an edge stops it there.
fn limit(stretches: &[Stretch], index: usize, side: usize, face: Face) -> (f64, bool) {
    let own = stretches[index].depth;
    let holds_bar = |other: &Depth| match face {
        Face::Top => {
            other.top >= own.top - 1e-6
                && other.soffit <= own.top - MIN_COMMON_DEPTH.min(own.thickness()) + 1e-6
        }
        Face::Bottom => {
            let has_voids = other.section.ribs.is_some() && own.section.ribs.is_none();
            !has_voids
                && other.soffit <= own.soffit + 1e-6
                && other.top >= own.soffit + MIN_COMMON_DEPTH.min(own.thickness()) - 1e-6
        }
    };
    let mut last = index;
    loop {
        let reached = stretches[last].stations[side];
        let next = if side == 0 { last.checked_sub(1) } else { Some(last + 1) };
        let adjoins = |&next: &usize| {
            stretches
                .get(next)
                .is_some_and(|other| (other.stations[1 - side] - reached).abs() < 1e-5)
        };
        match next.filter(adjoins) {
            None => return (reached, true),
            Some(next) if holds_bar(&stretches[next].depth) => last = next,
            Some(_) => return (reached, false),
        }
    }
}
