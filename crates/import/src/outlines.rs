//! The slabs that one level of a drawing shows, each as the rings that make it up.

use base::{Point, phrase, plane};

use crate::figure::Figure;
use crate::layers::Role;
use crate::loops::{self, Ring};
use crate::members;
use crate::notes::Notes;
use crate::shapes::{self, Piece};

/// Pieces of slab this near, in m, are parted by a beam or a joint, and are one floor.
const SAME_FLOOR: f64 = 1.0;
/// No slab reaches so far, in m, beyond an outline that holds all its supports.
const FRAME_MARGIN: f64 = 5.0;

/// One floor's slab as it is drawn.
pub(crate) struct Outlined {
    pub pieces: Vec<Piece>,
    /// Those that make the pieces up.
    pub outer: Vec<Ring>,
    /// Those that lie within another.
    pub inner: Vec<Ring>,
}

impl Outlined {
    /// Zero on the slab.
    pub fn distance_to(&self, at: Point) -> f64 {
        let distance = |piece: &Piece| {
            if plane::contains(&piece.outline, at) {
                0.0
            } else {
                plane::distance_to_ring(at, &piece.outline)
            }
        };
        self.pieces.iter().map(distance).fold(f64::INFINITY, f64::min)
    }

    pub fn bounds(&self) -> (Point, Point) {
        plane::bounds(self.pieces.iter().flat_map(|piece| &piece.outline).copied())
    }
}

pub(crate) fn is_support(figure: &Figure) -> bool {
    matches!(figure.layer.role, Some(Role::Columns | Role::Walls))
}

pub(crate) fn find(figures: &[&Figure], gap: f64, notes: &mut Notes) -> Vec<Outlined> {
    let supports: Vec<Point> =
        figures.iter().filter(|figure| is_support(figure)).map(|figure| figure.middle()).collect();
    let mut rings = slab_rings(figures, gap, notes);
    remove_frames(&mut rings, &supports, notes);
    let is_inner = |place: usize| {
        rings[..place]
            .iter()
            .any(|larger| shapes::lies_within(&rings[place].corners, &larger.corners))
    };
    let (inner, outer): (Vec<usize>, Vec<usize>) =
        (0..rings.len()).partition(|&place| is_inner(place));
    let pieces = match outer[..] {
        [] => return bounded_by_members(figures, gap, notes),
        [only] => vec![Piece { outline: rings[only].corners.clone(), holes: Vec::new() }],
        _ => shapes::union(outer.iter().map(|&place| &rings[place].corners)),
    };
    let mut floors: Vec<Outlined> = grouped(pieces)
        .into_iter()
        .map(|pieces| Outlined { pieces, outer: Vec::new(), inner: Vec::new() })
        .collect();
    for (place, ring) in rings.into_iter().enumerate() {
        let distance = |floor: &Outlined| floor.distance_to(ring.corners[0]);
        if let Some(floor) = floors.iter_mut().min_by(|a, b| distance(a).total_cmp(&distance(b))) {
            if inner.contains(&place) { &mut floor.inner } else { &mut floor.outer }.push(ring);
        }
    }
    if floors.iter().any(|floor| floor.pieces.len() > 1) {
        let members = members::footprints(figures, gap);
        floors.iter_mut().for_each(|floor| join_over(floor, &members));
    }
    floors
}

/// Each thickness closes its own rings. A line from an outline back to it adds to that outline.
fn slab_rings(figures: &[&Figure], gap: f64, notes: &mut Notes) -> Vec<Ring> {
    let mut edges: Vec<&Figure> =
        figures.iter().copied().filter(|figure| figure.layer.role == Some(Role::Slab)).collect();
    let thickness = |figure: &Figure| figure.layer.thickness.unwrap_or(0.0);
    edges.sort_by(|a, b| thickness(a).total_cmp(&thickness(b)));
    let mut rings = Vec::new();
    let mut open = Vec::new();
    for alike in edges.chunk_by(|a, b| thickness(a) == thickness(b)) {
        let (closed, chains) = loops::joined(alike, Role::Slab, gap, notes);
        rings.extend(closed);
        open.extend(chains);
    }
    open.retain(|chain| {
        let added = rings.iter().find_map(|ring| closed_along(&chain.corners, &ring.corners, gap));
        let stays_open = added.is_none();
        for corners in added.into_iter() {
            let cause = phrase!(
                "added to the slab what a line encloses beside it, near",
                "acrescentou-se à laje o que uma linha cerca ao lado dela, perto de"
            );
            notes.at(cause, plane::centroid(&corners));
            rings.push(Ring { corners, ..chain.clone() });
        }
        stays_open
    });
    loops::note_open(&open, Role::Slab, notes);
    rings.sort_by(|a, b| b.area().total_cmp(&a.area()));
    rings
}

/// The area between a ring and a chain that leaves it and comes back.
fn closed_along(chain: &[Point], ring: &[Point], gap: f64) -> Option<Vec<Point>> {
    let side_at = |end: Point| {
        plane::sides(ring).position(|(a, b)| plane::distance_to_segment(end, a, b) <= gap)
    };
    let first = side_at(chain[0])?;
    let last = side_at(chain[chain.len() - 1])?;
    if chain.len() < 3 || chain.iter().all(|&corner| plane::covers(ring, corner, gap)) {
        return None;
    }
    let count = ring.len();
    let forward = (1..=(first + count - last) % count).map(|step| ring[(last + step) % count]);
    let backward =
        (0..(last + count - first) % count).map(|step| ring[(last + count - step) % count]);
    let ways = [forward.collect::<Vec<_>>(), backward.collect()]
        .map(|back| loops::simplified([chain, &back].concat(), gap));
    let rings = ways.into_iter().filter(|way| way.len() > 2);
    rings.min_by(|a, b| plane::area(a).abs().total_cmp(&plane::area(b).abs()))
}

/// A frame is a rectangle whose supports all stand within smaller outlines.
fn remove_frames(rings: &mut Vec<Ring>, supports: &[Point], notes: &mut Notes) {
    for place in (0..rings.len()).rev() {
        let ring = &rings[place];
        let own: Vec<Point> =
            supports.iter().copied().filter(|&at| plane::covers(&ring.corners, at, 0.5)).collect();
        if ring.corners.len() != 4 || ring.layer.thickness.is_some() || own.is_empty() {
            continue;
        }
        let is_clear = |corner: &Point| {
            plane::contains(&ring.corners, *corner)
                && plane::distance_to_ring(*corner, &ring.corners) > 0.05
        };
        let holds = |other: &Ring, at: Point| plane::covers(&other.corners, at, 0.5);
        let slabs: Vec<&Ring> = (rings[place + 1..].iter())
            .filter(|other| {
                other.corners.iter().all(is_clear) && own.iter().any(|&at| holds(other, at))
            })
            .collect();
        let unheld = own.iter().filter(|&&at| !slabs.iter().any(|slab| holds(slab, at))).count();
        let is_far = |corner: &Point| {
            slabs.iter().all(|slab| plane::distance_to_ring(*corner, &slab.corners) > FRAME_MARGIN)
        };
        let is_named_so = ring.layer.is_vague && slabs.iter().all(|slab| !slab.layer.is_vague);
        // A legend may show a column or two.
        if 5 * unheld < own.len() && (is_named_so || unheld == 0 && ring.corners.iter().any(is_far))
        {
            let cause = phrase!(
                "skipped the sheet's frame, on the layer",
                "foi ignorada a moldura da folha, na camada"
            );
            notes.about(cause, &ring.layer.name);
            rings.remove(place);
        }
    }
}

/// The pieces that are near each other.
fn grouped(pieces: Vec<Piece>) -> Vec<Vec<Piece>> {
    let mut groups: Vec<Vec<Piece>> = Vec::new();
    for piece in pieces {
        let is_near = |group: &mut Vec<Piece>| {
            group.iter().any(|other| plane::gap(&other.outline, &piece.outline) <= SAME_FLOOR)
        };
        let mut group: Vec<Piece> = groups.extract_if(.., is_near).flatten().collect();
        group.push(piece);
        groups.push(group);
    }
    groups
}

/// Panels that are drawn between the beams are one slab with them.
fn join_over(floor: &mut Outlined, members: &[Vec<Point>]) {
    let touches = |member: &&Vec<Point>| {
        floor.pieces.iter().any(|piece| plane::gap(&piece.outline, member) < 0.01)
    };
    let joined = shapes::union(
        floor.outer.iter().map(|ring| &ring.corners).chain(members.iter().filter(touches)),
    );
    if joined.len() < floor.pieces.len() {
        floor.pieces = joined;
    }
}

/// With no outline, the outer faces of the beams, walls and columns that close a loop.
fn bounded_by_members(figures: &[&Figure], gap: f64, notes: &mut Notes) -> Vec<Outlined> {
    if figures.iter().any(|figure| figure.layer.role == Some(Role::Slab)) {
        return Vec::new();
    }
    let mut loops: Vec<Piece> = Vec::new();
    for piece in shapes::union(&members::footprints(figures, gap)) {
        let is_within =
            loops.iter().any(|larger| shapes::lies_within(&piece.outline, &larger.outline));
        if !is_within && piece.holes.iter().any(|hole| plane::area(hole).abs() > 1.0) {
            loops.push(Piece { holes: Vec::new(), ..piece });
        }
    }
    let floor =
        |piece: Piece| Outlined { pieces: vec![piece], outer: Vec::new(), inner: Vec::new() };
    let floors: Vec<Outlined> = loops.into_iter().map(floor).collect();
    // A core alone closes a loop too, and leaves the columns outside.
    let is_held = |figure: &&&Figure| {
        floors.iter().any(|floor| floor.distance_to(figure.middle()) < SAME_FLOOR)
    };
    let (held, outside): (Vec<&&Figure>, Vec<_>) =
        figures.iter().filter(|figure| is_support(figure)).partition(is_held);
    if held.len() <= 4 * outside.len() {
        return Vec::new();
    }
    notes.say(phrase!(
        "no layer holds the slab's outline, so the outer faces of the beams, walls and columns bound it",
        "nenhuma camada traz o contorno da laje; ela foi limitada pelas faces externas das vigas, paredes e pilares"
    ));
    floors
}
