//! The depth and steel of the slab around a support.

use analysis::Layout;
use base::{Phrase, Point, phrase, plane};
use concrete::{Face, Layer};
use punching::{Connection, Punching, Section};

use super::answer::Attempt;
use super::connection::{NOMINAL_BAR, punch};
use crate::pipeline::basis::DesignBasis;
use crate::pipeline::steel::Steel;

/// One part's section, with its steel over a ring's width and three depths to each side.
/// `tension` is the face that punching stretches.
pub(super) fn section_around(
    basis: &DesignBasis,
    steel: &Steel,
    ring: &[Point],
    part: usize,
    tension: Face,
) -> Result<Section, Phrase> {
    let layout = steel.layout();
    let own = layout.parts[part].section;
    let margin = 3.0 * (own.thickness - basis.floor.slab.cover - NOMINAL_BAR);
    let (low, high) = plane::bounds(ring.iter().copied());
    let is_alike = |other: usize| layout.parts[other].section == own;
    let layers = steel.cells.within(layout, (low - margin, high + margin), is_alike);

    let stretched = layers.map(|faces| faces[tension]);
    let compressed = layers.map(|faces| faces[tension.opposite()]);
    if stretched.x.area <= 0.0 || stretched.y.area <= 0.0 {
        return Err(phrase!(
            "there is no tension steel over it in one direction or both; give some in `reinforcement`",
            "não há armadura tracionada sobre ele em uma ou nas duas direções; informe-a em `reinforcement`"
        ));
    }
    let ratio = |layer: Layer| if layer.area > 0.0 { layer.area / layer.depth } else { 0.0 };
    let depth = (stretched.x.depth + stretched.y.depth) / 2.0;
    let mut section = Section::new(own.thickness, depth, stretched.map(ratio).into_array());
    section.rho_reversed = Some(compressed.map(ratio).into_array());
    Ok(section)
}

/// From the support's face, or its head's rim, to the last ring of shear reinforcement.
pub(super) fn outermost_ring(found: &Punching, has_head: bool) -> f64 {
    let steel = if has_head { &found.rim_reinforcement } else { &found.reinforcement };
    steel.as_ref().map_or(0.0, |steel| steel.first_m + steel.spacing_m * (steel.rings - 1) as f64)
}

/// The parts of the slab within `reach` of a ring.
fn parts_near(layout: &Layout, ring: &[Point], reach: f64) -> Vec<usize> {
    let (low, high) = plane::bounds(ring.iter().copied());
    let is_near = |&cell: &usize| {
        let (start, end) = layout.grid.cell_bounds(cell);
        let nearest_in_cell = ((low + high) / 2.0).clamp(start, end);
        layout.area(cell) > 0.0 && plane::covers(ring, nearest_in_cell, reach - 1e-4)
    };
    let cells = layout.grid.cells_in(low - reach, high + reach).filter(is_near);
    let mut parts: Vec<usize> = cells.map(|cell| layout.part_of(cell)).collect();
    parts.sort_unstable();
    parts.dedup();
    parts
}

/// Checks a connection whose outer perimeters lie around `ring`, in a part of the slab. If they
/// reach a thinner part it is checked again as if all were that thin, and ribs stop the check.
pub(super) fn punch_in(
    basis: &DesignBasis,
    steel: &Steel,
    ring: &[Point],
    own_part: usize,
    tension: Face,
    build: impl Fn(Section) -> Connection,
) -> Attempt {
    let layout = steel.layout();
    let thickness = |part: usize| layout.parts[part].section.thickness;
    let is_ribbed = |part: usize| layout.parts[part].section.ribs.is_some();
    let reaches_ribs = || {
        phrase!(
            "its perimeters reach ribs; it needs a solid area that holds them (a `drop` or a zone)",
            "seus contornos alcançam as nervuras; é preciso um maciço que os contenha (`drop` ou uma zona)"
        )
    };
    if is_ribbed(own_part) {
        return Err(reaches_ribs());
    }
    let mut part = own_part;
    loop {
        let section = section_around(basis, steel, ring, part, tension)?;
        let connection = build(section);
        let mut found = punch(basis, &connection)?;
        let reach = outermost_ring(&found, connection.head.is_some()) + 2.0 * section.depth;
        let near = parts_near(layout, ring, reach);
        if near.iter().copied().any(is_ribbed) {
            return Err(reaches_ribs());
        }
        let thinner = near.into_iter().filter(|&other| thickness(other) < thickness(part));
        if let Some(thinnest) = thinner.min_by(|&a, &b| thickness(a).total_cmp(&thickness(b))) {
            part = thinnest;
        } else {
            if part != own_part {
                found.warnings.push(phrase!(
                    "its perimeters reach thinner slab, whose thickness was taken throughout",
                    "seus contornos alcançam laje mais fina, cuja espessura foi adotada em todos"
                ));
            }
            return Ok(found);
        }
    }
}
