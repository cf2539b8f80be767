//! Puts a connection in the slab that it holds, and checks it there.

use analysis::{Layout, Region};
use base::{Phrase, Point, phrase, plane};
use concrete::Face;
use detailing::is_sleeve;
use punching::{Connection, Punching, Section};

use super::answer::{Attempt, worst_of};
use super::joint::{Joint, punch_with_bars};
use super::regions::regions;
use super::sections::{Vicinity, require_steel};
use crate::pipeline::basis::DesignBasis;
use crate::pipeline::steel::Steel;

/// Checks a connection whose support has the outline `ring`, in the analysis's axes. `build` is
/// given the section of `own_part`, and the slab's other parts are added to what it returns.
pub(super) fn punch_in(
    basis: &DesignBasis,
    steel: &Steel,
    ring: &[Point],
    own_part: usize,
    tension: Face,
    build: impl Fn(Section) -> Connection,
) -> Attempt {
    punch_within(&Vicinity::new(basis, steel, ring, tension), own_part, build)
}

/// The same, with the choice of one slab at a joint.
pub(super) fn punch_within(
    vicinity: &Vicinity,
    own_part: usize,
    build: impl Fn(Section) -> Connection,
) -> Attempt {
    let layout = vicinity.steel.layout();
    let connections = placed(vicinity, own_part, build)?;
    let holds_several = connections.len() > 1;
    let each = connections.into_iter().map(|connection| punch_with_bars(vicinity, connection));
    let mut found = worst_of(each.collect::<Result<_, _>>()?)?;
    if holds_several {
        found.warnings.push(phrase!(
            "it holds the slabs on both sides of a joint: each was checked with the whole force, and the worse is shown",
            "sustenta as lajes dos dois lados de uma junta: cada uma foi verificada com a força toda, e mostra-se a pior"
        ));
    }
    let rim = rim_of(vicinity.basis, &found);
    let reach = outermost_ring(&found) + 2.0 * outermost_depth(&found);
    if has_ribs_near(layout, rim.as_deref().unwrap_or(vicinity.ring), reach) {
        return Err(reaches_ribs());
    }
    Ok(found)
}

/// What the rules ask of the bars, in each slab. A joint that cannot be formed asks for nothing
/// here; its check is then not made, and says why.
pub(super) fn joints_within(
    vicinity: &Vicinity,
    own_part: usize,
    build: impl Fn(Section) -> Connection,
) -> Vec<Joint> {
    let connections = placed(vicinity, own_part, build).unwrap_or_default();
    connections
        .into_iter()
        .filter_map(|connection| Joint::new(vicinity.basis, connection).ok())
        .collect()
}

/// The connection with the slab's other parts, once for each slab that it holds.
fn placed(
    vicinity: &Vicinity,
    own_part: usize,
    build: impl Fn(Section) -> Connection,
) -> Result<Vec<Connection>, Phrase> {
    if vicinity.steel.layout().parts[own_part].section.ribs.is_some() {
        return Err(reaches_ribs());
    }
    let mut connection = build(vicinity.section(own_part));
    connection.regions = regions(vicinity, &connection, own_part);
    let regions = connection.regions.iter().map(|region| region.section);
    let head = connection.head.as_ref().map(|head| head.section);
    require_steel(regions.chain(head).chain([connection.section]))?;
    Ok(in_each_slab(vicinity, connection))
}

/// An opening that reaches the outline is part of the edge, and a joint parts one slab from the next.
/// A sleeve stays an opening even there: its short sides must not stand in for the edge behind it.
fn in_each_slab(vicinity: &Vicinity, mut connection: Connection) -> Vec<Connection> {
    let Vicinity { basis, ring, slab_at, .. } = *vicinity;
    let layout = vicinity.steel.layout();
    let is_hole = |ring: &&Vec<Point>| plane::area(ring) < 0.0;
    let holes = layout.region.rings.iter().filter(is_hole).count();
    if holes == connection.openings.len() && layout.region.rings.len() == holes + 1 {
        return vec![connection];
    }
    let (sleeves, others): (Vec<&[Point]>, Vec<&[Point]>) = basis
        .floor
        .slab
        .openings
        .iter()
        .map(|opening| &opening.outline[..])
        .partition(|ring| is_sleeve(ring));
    let filled = (!sleeves.is_empty())
        .then(|| Region::of_ring(&basis.floor.slab.outline).without(others.into_iter()));
    let region = filled.as_ref().unwrap_or(&layout.region);
    let mut slabs: Vec<Region> = region.pieces();
    slabs.retain(|slab| slab_at.is_none() && slab.within(ring).area() > 1e-4);
    if slabs.is_empty() {
        slabs.extend(region.piece_at(slab_at.unwrap_or(plane::centroid(ring))));
    }
    let in_slab = |slab: &Region| {
        let mut rings = slab.rings.iter().map(|ring| basis.axes.global_ring(ring));
        connection.outline = rings.next().unwrap_or_default();
        connection.openings =
            rings.chain(sleeves.iter().map(|ring| basis.axes.global_ring(ring))).collect();
        connection.clone()
    };
    slabs.iter().map(in_slab).collect()
}

/// The rim of the head or thicker slab around a support, in the analysis's axes.
pub(super) fn rim_of(basis: &DesignBasis, found: &Punching) -> Option<Vec<Point>> {
    let rim = found.rim_m.as_ref()?;
    Some(rim.iter().map(|&corner| basis.axes.local(corner)).collect())
}

/// From the support's face, or its rim, to the last ring of shear reinforcement.
pub(super) fn outermost_ring(found: &Punching) -> f64 {
    let steel = if found.rim_m.is_some() { &found.rim_reinforcement } else { &found.reinforcement };
    steel.as_ref().map_or(0.0, |steel| steel.first_m + steel.spacing_m * (steel.rings - 1) as f64)
}

fn outermost_depth(found: &Punching) -> f64 {
    found.checks.last().map_or(0.0, |check| check.depth_m)
}

fn has_ribs_near(layout: &Layout, ring: &[Point], reach: f64) -> bool {
    let (low, high) = plane::bounds(ring.iter().copied());
    let is_near = |cell: usize| {
        let (start, end) = layout.grid.cell_bounds(cell);
        let nearest_in_cell = ((low + high) / 2.0).clamp(start, end);
        layout.area(cell) > 0.0 && plane::covers(ring, nearest_in_cell, reach - 1e-4)
    };
    let is_ribbed = |&cell: &usize| layout.parts[layout.part_of(cell)].section.ribs.is_some();
    layout.grid.cells_in(low - reach, high + reach).filter(is_ribbed).any(is_near)
}

fn reaches_ribs() -> Phrase {
    phrase!(
        "its perimeters reach ribs; it needs a solid area that holds them (a `drop` or a zone)",
        "seus contornos alcançam as nervuras; é preciso um maciço que os contenha (`drop` ou uma zona)"
    )
}
