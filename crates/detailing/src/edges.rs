//! The bars of free edges and openings: U-bars, edge bars, trimmers and diagonals.

use base::{Direction, Point, plane};
use concrete::Face;
use model::Bars;

use crate::bars::{Bar, Bend, Purpose};
use crate::marks::Piece;
use crate::runs::{End, Family, Line, Run, SHORTFALL};
use crate::site::{Site, round_down, round_up};
use crate::zones::BarZone;

/// Sides that turn by less than this, in radians, are chords of one curve.
const SMOOTH: f64 = 0.18;
const EDGE_BAR: f64 = 0.012;
/// Between trimmers or diagonals side by side.
const BESIDE: f64 = 0.075;
const MAX_TRIMMERS: f64 = 6.0;
const SHORTEST: f64 = 0.3;

/// A straight side or a curve of the slab's edge. The slab lies on its left.
struct Edge {
    corners: Vec<Point>,
    /// The box around the opening that it bounds.
    opening: Option<(Point, Point)>,
}

fn turn(before: Point, at: Point, after: Point) -> f64 {
    (at - before).angle_to(after - at)
}

fn edges(site: &Site) -> Vec<Edge> {
    let mut edges = Vec::new();
    for ring in &site.concrete.rings {
        let count = ring.len();
        let corner = |index: usize| ring[index % count];
        let is_sharp = |&index: &usize| {
            turn(corner(index + count - 1), corner(index), corner(index + 1)).abs() > SMOOTH
        };
        let mut starts: Vec<usize> = (0..count).filter(is_sharp).collect();
        if starts.is_empty() {
            starts.push(0);
        }
        starts.push(starts[0] + count);
        let opening = (plane::area(ring) < 0.0).then(|| plane::bounds(ring.iter().copied()));
        for ends in starts.windows(2) {
            let mut corners: Vec<Point> = (ends[0]..=ends[1]).map(corner).collect();
            let [from, to] = [corners[0], corners[corners.len() - 1]];
            if corners.iter().all(|&at| plane::distance_to_segment(at, from, to) < 1e-4) {
                corners = vec![from, to];
            }
            edges.push(Edge { corners, opening });
        }
    }
    edges
}

/// A line of corners, measured along its length.
struct Path(Vec<Point>);

impl Path {
    fn length(&self) -> f64 {
        self.0.windows(2).map(|side| side[0].distance(side[1])).sum()
    }

    /// The point at a distance, and the way that it runs there.
    fn at(&self, mut distance: f64) -> (Point, Point) {
        let mut sides = self.0.windows(2).peekable();
        loop {
            let side = sides.next().expect("a path has a side");
            let length = side[0].distance(side[1]);
            if distance <= length || sides.peek().is_none() {
                let along = (side[1] - side[0]) / length;
                return (side[0] + along * distance, along);
            }
            distance -= length;
        }
    }

    fn between(&self, from: f64, to: f64) -> Vec<Point> {
        let mut reached = 0.0;
        let mut points = vec![self.at(from).0];
        for side in self.0.windows(2) {
            reached += side[0].distance(side[1]);
            points.extend((reached > from + 1e-6 && reached < to - 1e-6).then_some(side[1]));
        }
        points.push(self.at(to).0);
        points
    }

    /// The same, moved to its left.
    fn beside(&self, distance: f64) -> Self {
        let last = self.0.len() - 1;
        let normal = |side: usize| (self.0[side + 1] - self.0[side]).normalize().perp();
        let moved = |index: usize| {
            let [before, after] = [index.saturating_sub(1), index.min(last - 1)].map(normal);
            self.0[index] + (before + after) * distance / (1.0 + before.dot(after))
        };
        Self((0..=last).map(moved).collect())
    }
}

/// The heaviest of the mats that end at an edge, and the thickest bar among them.
fn mats_ending_at(site: &Site, zones: &[BarZone], edge: &Edge) -> (Bars, f64) {
    let crosses = |direction: Direction| {
        edge.corners.windows(2).any(|side| direction.across().of(side[1] - side[0]).abs() > 1e-3)
    };
    let mats =
        zones.iter().filter(|zone| zone.is_mat && crosses(zone.direction)).map(|zone| zone.bars);
    let lightest = Bars::new(site.bar_from(0.0063, 1.0), 0.2);
    let heaviest = mats.clone().max_by(|a, b| a.area().total_cmp(&b.area())).unwrap_or(lightest);
    (heaviest, mats.map(|mat| mat.diameter).fold(heaviest.diameter, f64::max))
}

/// They match the mats that end at their edge, and lap with them.
pub(crate) fn u_bars(site: &Site, zones: &[BarZone]) -> Vec<Piece> {
    let mut pieces = Vec::new();
    for (number, edge) in edges(site).into_iter().enumerate() {
        let (bars, thickest) = mats_ending_at(site, zones, &edge);
        let family = Family {
            purpose: Purpose::UBar,
            face: Face::Bottom,
            diameter: bars.diameter,
            spacing: Some(bars.spacing),
            zone: None,
            number,
        };
        let path = Path(edge.corners);
        let count = (path.length() / bars.spacing - 1e-3).ceil();
        for row in 0..count as usize {
            let (origin, along) =
                path.at(path.length() / 2.0 + (row as f64 + 0.5 - count / 2.0) * bars.spacing);
            let line = Line { origin, along: along.perp() };
            let inside = line.at(site.margin() + 1e-3);
            let thickness = site.depth_at(inside).thickness();
            let lapped = site.anchored(thickest, bars.spacing, Face::Top, thickness);
            let is_skew = along.abs().min_element() > 1e-3;
            let wanted = site.code.lap_length(&lapped) + SHORTFALL[usize::from(is_skew)];
            let wanted = round_up(wanted.max(2.0 * thickness), 0.05);
            let clear = site.room.stretches(inside, inside + line.along * wanted, 0.0);
            let length = match clear.first() {
                Some(&[0.0, 1.0]) => wanted,
                Some(&[0.0, end]) => round_down(end * wanted, 0.15),
                Some(_) | None => 0.0,
            };
            if length >= SHORTEST - 1e-6 {
                let rise = site
                    .bend(&site.anchored(bars.diameter, bars.spacing, Face::Top, thickness))
                    .rise;
                let bar = Bar {
                    path: vec![inside, inside + line.along * length],
                    bends: [Some(Bend { rise, leg: length }), None],
                };
                pieces.push(Piece { family, row, bar });
            }
        }
    }
    pieces
}

/// Half of the steel that an opening cuts goes to each side of it, in at least two bars.
fn trimmers(
    zones: &[BarZone],
    face: Face,
    along: Direction,
    (low, high): (Point, Point),
    diameter: f64,
) -> usize {
    let cut = |zone: &BarZone| {
        let (start, end) = zone.bounds();
        let overlap = (end.min(high) - start.max(low)).max(Point::ZERO);
        if along.of(overlap) > 0.0 { along.across().of(overlap) * zone.bars.area() } else { 0.0 }
    };
    let own = zones.iter().filter(|zone| zone.face == face && zone.direction == along);
    let half = own.map(cut).sum::<f64>() / 2.0;
    (half / Bars::new(diameter, 1.0).area()).ceil().clamp(2.0, MAX_TRIMMERS) as usize
}

/// The straight ones as runs, and those along curves as they are cut.
pub(crate) fn along_edges(site: &Site, zones: &[BarZone]) -> (Vec<Run>, Vec<Piece>) {
    let mut runs = Vec::new();
    let mut curved = Vec::new();
    for (number, Edge { corners, opening }) in edges(site).into_iter().enumerate() {
        let path = Path(corners);
        let (middle, along) = path.at(path.length() / 2.0);
        let thickness = site.depth_at(middle + along.perp() * site.margin()).thickness();
        let diameter = site.bar_from(EDGE_BAR, thickness);
        let direction = Direction::nearest_to(along);
        for face in Face::BOTH {
            let anchored = site.anchored(diameter, 1.0, face, thickness);
            let count =
                opening.map_or(1, |bounds| trimmers(zones, face, direction, bounds, diameter));
            let purpose = if opening.is_some() { Purpose::Trimmer } else { Purpose::Edge };
            let family = Family {
                purpose,
                face,
                diameter,
                spacing: opening.map(|_| BESIDE),
                zone: None,
                number,
            };
            let beyond =
                opening.map_or(0.0, |(low, high)| direction.across().of(high - low) / 2.0).min(1.0);
            for row in 0..count {
                let beside = path.beside(site.margin() + 0.01 + BESIDE * row as f64);
                if let [from, to] = beside.0[..] {
                    let line = Line { origin: from, along: (to - from).normalize() };
                    let run_out = |bar: &_| site.code.anchorage_length(bar) + beyond;
                    let own = site.runs(
                        family,
                        row,
                        line,
                        &[[0.0, from.distance(to)]],
                        |_| true,
                        run_out,
                    );
                    runs.extend(own.into_iter().map(left_straight));
                } else {
                    let lap = site.code.lap_length(&anchored);
                    let lengths = along_curve(site, &beside, lap).into_iter();
                    curved.extend(lengths.map(|path| Piece {
                        family,
                        row,
                        bar: Bar { path, bends: [None; 2] },
                    }));
                }
            }
        }
    }
    (runs, curved)
}

/// The U-bars of the next edge close its corner.
fn left_straight(run: Run) -> Run {
    let straight = |end: End| if end.bend().is_some() { End::AtEdge(SHORTFALL[1]) } else { end };
    Run { ends: run.ends.map(straight), ..run }
}

/// Equal lapped lengths, over each part of a curve that has room for them.
fn along_curve(site: &Site, curve: &Path, lap: f64) -> Vec<Vec<Point>> {
    let mut parts: Vec<Vec<Point>> = Vec::new();
    for side in curve.0.windows(2) {
        for shares in site.room.stretches(side[0], side[1], 0.0) {
            let [from, to] = shares.map(|share| side[0].lerp(side[1], share));
            match parts.last_mut().filter(|part| part[part.len() - 1].distance(from) < 1e-6) {
                Some(part) => part.push(to),
                None => parts.push(vec![from, to]),
            }
        }
    }
    let mut bars = Vec::new();
    for part in parts.into_iter().map(Path).filter(|part| part.length() >= 2.0 * SHORTEST) {
        let whole = round_down(part.length(), 0.25);
        let count = ((whole - lap) / (round_down(site.stock_length(), 0.25) - lap).max(lap))
            .ceil()
            .max(1.0);
        let length = round_up((whole - lap) / count + lap, 0.25).min(whole);
        let start = |index: u32| {
            (part.length() - whole) / 2.0
                + (whole - length) * f64::from(index) / (count - 1.0).max(1.0)
        };
        bars.extend(
            (0..count as u32).map(|index| part.between(start(index), start(index) + length)),
        );
    }
    bars
}

/// Two at each face, two anchorage lengths long, across each re-entrant corner.
pub(crate) fn diagonals(site: &Site) -> Vec<Piece> {
    let slab = site.floor.slab.section.thickness;
    let diameter = site.bar_from(EDGE_BAR, slab);
    let length = round_up(
        2.0 * site.code.anchorage_length(&site.anchored(diameter, 1.0, Face::Top, slab)),
        0.25,
    );
    let mut pieces = Vec::new();
    for face in Face::BOTH {
        let family = Family {
            purpose: Purpose::Diagonal,
            face,
            diameter,
            spacing: Some(BESIDE),
            zone: None,
            number: 0,
        };
        for ring in &site.concrete.rings {
            for (index, &at) in ring.iter().enumerate() {
                let [before, after] =
                    [ring.len() - 1, 1].map(|step| ring[(index + step) % ring.len()]);
                if turn(before, at, after) > -std::f64::consts::FRAC_PI_4 {
                    continue;
                }
                let along =
                    ((at - before).normalize() + (after - at).normalize()).normalize_or_zero();
                for row in 0..2 {
                    let middle = at + along.perp() * (2.0 * site.margin() + BESIDE * row as f64);
                    let [from, to] = [-0.5, 0.5].map(|share| middle + along * share * length);
                    if site.room.stretches(from, to, 0.0) == [[0.0, 1.0]] {
                        pieces.push(Piece {
                            family,
                            row,
                            bar: Bar { path: vec![from, to], bends: [None; 2] },
                        });
                    }
                }
            }
        }
    }
    pieces
}
