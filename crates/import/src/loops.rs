//! Closed rings from loose lines.

use std::collections::{HashMap, HashSet};

use base::{Point, phrase, plane};
use rstar::RTree;
use rstar::primitives::GeomWithData;

use crate::figure::Figure;
use crate::layers::{Layer, Role};
use crate::lengths::metres;
use crate::notes::Notes;

/// Points nearer than this are one, in m.
pub(crate) const TOUCHING: f64 = 2e-4;

#[derive(Clone)]
pub(crate) struct Ring {
    pub corners: Vec<Point>,
    /// That of its first line.
    pub layer: std::sync::Arc<Layer>,
    pub width: f64,
}

impl Ring {
    pub fn area(&self) -> f64 {
        plane::area(&self.corners).abs()
    }
}

/// The rings that the figures close, largest first, and the chains that stay open.
pub(crate) fn joined(
    figures: &[&Figure],
    role: Role,
    gap: f64,
    notes: &mut Notes,
) -> (Vec<Ring>, Vec<Ring>) {
    let sides = without_crosses(distinct(figures));
    let mut pieces = Pieces::new(sides.iter().map(|side| &side.points[..]).collect());
    let mut rings = Vec::new();
    let mut open = Vec::new();
    let mut seen = HashSet::new();
    let mut gaps = Vec::new();
    for (first, side) in sides.iter().enumerate() {
        let Some(mut chain) = pieces.take(first) else { continue };
        let mut widest = pieces.extend(&mut chain, gap);
        chain.reverse();
        widest = widest.max(pieces.extend(&mut chain, gap));
        chain.reverse();
        let ring = |corners| Ring { corners, layer: side.layer.clone(), width: side.width };
        let last_gap = chain[0].distance(chain[chain.len() - 1]);
        let corners = simplified(chain.clone(), gap);
        if last_gap > gap || corners.len() < 3 {
            open.push(ring(chain));
            continue;
        }
        gaps.extend(
            Some((widest.max(last_gap), chain[0])).filter(|(widest, _)| *widest > TOUCHING),
        );
        if seen
            .insert([plane::centroid(&corners), Point::splat(plane::perimeter(&corners))].map(cell))
        {
            rings.push(ring(corners));
        }
    }
    let widest = metres(gaps.iter().map(|(width, _)| *width).fold(0.0, f64::max));
    let what = role.label();
    for (_, at) in gaps {
        notes.at(phrase!("closed gaps of up to {widest} m in the {what} near", "{what}: falhas de até {widest} m foram fechadas perto de"; what), at);
    }
    rings.sort_by(|a, b| b.area().total_cmp(&a.area()));
    (rings, open)
}

pub(crate) fn note_open(chains: &[Ring], role: Role, notes: &mut Notes) {
    let what = role.label();
    for chain in chains {
        let cause = phrase!(
            "skipped lines of the {what} that are not closed, and end at",
            "{what}: foram ignoradas linhas que não fecham, e terminam em"; what
        );
        notes.at(cause, chain.corners[chain.corners.len() - 1]);
    }
}

/// The rings that the figures close, largest first.
pub(crate) fn rings(figures: &[&Figure], role: Role, gap: f64, notes: &mut Notes) -> Vec<Ring> {
    let (rings, open) = joined(figures, role, gap, notes);
    note_open(&open, role, notes);
    rings
}

/// A point to the millimetre, for finding things drawn twice.
fn cell(p: Point) -> [i64; 2] {
    (p * 1e3).round().to_array().map(|value| value as i64)
}

pub(crate) fn distinct<'a>(figures: &[&'a Figure]) -> Vec<&'a Figure> {
    let mut seen = HashSet::new();
    let is_new = |figure: &&Figure| {
        let mut cells: Vec<_> = figure.points.iter().copied().map(cell).collect();
        cells.sort_unstable();
        cells.first() != cells.last() && seen.insert(cells)
    };
    figures.iter().copied().filter(is_new).collect()
}

/// Leaves out the X that marks an opening or a column: lines that halve each other.
fn without_crosses(figures: Vec<&Figure>) -> Vec<&Figure> {
    let middle = |figure: &Figure| match figure.points[..] {
        [from, to] => Some(cell(from.midpoint(to))),
        _ => None,
    };
    let mut sharing: HashMap<[i64; 2], usize> = HashMap::new();
    figures
        .iter()
        .filter_map(|figure| middle(figure))
        .for_each(|at| *sharing.entry(at).or_default() += 1);
    let is_side = |figure: &&Figure| middle(figure).is_none_or(|at| sharing[&at] == 1);
    figures.into_iter().filter(is_side).collect()
}

/// Lines that are not yet in a chain, found by their ends.
struct Pieces<'a> {
    lines: Vec<Option<&'a [Point]>>,
    ends: RTree<GeomWithData<[f64; 2], (usize, bool)>>,
}

impl<'a> Pieces<'a> {
    fn new(lines: Vec<&'a [Point]>) -> Self {
        let open = lines.iter().enumerate().filter(|(_, line)| !is_closed(line, TOUCHING));
        let ends = open.flat_map(|(index, line)| {
            [(line[0], false), (line[line.len() - 1], true)]
                .map(|(end, is_last)| GeomWithData::new(end.to_array(), (index, is_last)))
        });
        Self {
            ends: RTree::bulk_load(ends.collect()),
            lines: lines.into_iter().map(Some).collect(),
        }
    }

    fn take(&mut self, index: usize) -> Option<Vec<Point>> {
        self.lines[index].take().map(<[Point]>::to_vec)
    }

    /// Adds lines to the chain's end until it closes or none is near. Gives the widest gap.
    fn extend(&mut self, chain: &mut Vec<Point>, gap: f64) -> f64 {
        let mut widest: f64 = 0.0;
        loop {
            let end = chain[chain.len() - 1];
            let near = self.ends.locate_within_distance(end.into(), gap * gap);
            let free = near.filter(|other| self.lines[other.data.0].is_some());
            let distances = free.map(|other| (end.distance((*other.geom()).into()), other.data));
            let nearest = distances.min_by(|a, b| a.0.total_cmp(&b.0).then(a.1.cmp(&b.1)));
            let Some((distance, (index, is_last))) = nearest else { return widest };
            if is_closed(chain, distance + TOUCHING) {
                return widest;
            }
            let mut line = self.take(index).unwrap_or_default();
            if is_last {
                line.reverse();
            }
            chain.extend(line);
            widest = widest.max(distance);
        }
    }
}

fn is_closed(line: &[Point], gap: f64) -> bool {
    line.len() > 2 && line[0].distance(line[line.len() - 1]) <= gap
}

/// The ring's true corners: the two ends of a gap become the point where their sides meet.
pub(crate) fn simplified(mut chain: Vec<Point>, gap: f64) -> Vec<Point> {
    chain.dedup_by(|a, b| a.distance(*b) < TOUCHING);
    if is_closed(&chain, TOUCHING) {
        chain.pop();
    }
    let count = chain.len();
    let mut spare = vec![false; count];
    for index in 0..count {
        let [before, from, to, after] =
            [count - 1, 0, 1, 2].map(|step| chain[(index + step) % count]);
        let incoming = from - before;
        let outgoing = after - to;
        if from.distance(to) <= gap && incoming.length().min(outgoing.length()) > 2.0 * gap {
            let meeting =
                from + incoming * (to - from).perp_dot(outgoing) / incoming.perp_dot(outgoing);
            let corner = if meeting.distance(from) <= 2.0 * gap { meeting } else { from };
            chain[index] = corner;
            chain[(index + 1) % count] = corner;
            spare[index] = true;
        }
    }
    let kept: Vec<Point> =
        chain.into_iter().zip(spare).filter(|(_, spare)| !spare).map(|(p, _)| p).collect();
    let turns = |&index: &usize| {
        let [before, at, after] =
            [kept.len() - 1, 0, 1].map(|step| kept[(index + step) % kept.len()]);
        (at - before).angle_to(after - at).abs() > 1e-4
    };
    (0..kept.len()).filter(turns).map(|index| kept[index]).collect()
}
