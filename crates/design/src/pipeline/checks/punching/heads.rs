//! The slab that a column's head thickens, and capitals, whose depth varies.

use base::{Point, plane};
use concrete::Face;
use model::HeadKind;
use punching::Head;

use super::connection::footprint;
use super::sections::Vicinity;
use crate::pipeline::basis::DesignBasis;
use crate::pipeline::steel::Steel;

/// The part of the slab that lies at a point under any head there. In ribs it is the head itself.
pub(super) fn part_under_head(basis: &DesignBasis, steel: &Steel, at: Point) -> usize {
    let layout = steel.layout();
    let mut zones = basis.floor.slab.zones.iter();
    let zone = zones.rposition(|zone| plane::covers(&zone.outline, at, 1e-9));
    let part = zone.map_or(0, |zone| zone + 1);
    if layout.parts[part].section.ribs.is_some() { layout.part_at(at) } else { part }
}

/// A column's capital, if it is deeper than the solid slab around it. A drop panel is a region of
/// the slab like any other.
pub(super) fn capital(basis: &DesignBasis, steel: &Steel, index: usize) -> Option<Head> {
    let drawn = &basis.drawn.columns[index];
    let head = drawn.head.as_ref().filter(|head| head.kind == HeadKind::Capital)?;
    let column = &basis.floor.columns[index];
    let layout = steel.layout();
    let own = layout.part_at(column.at);
    let under = part_under_head(basis, steel, column.at);
    if layout.parts[own].section.thickness <= layout.parts[under].section.thickness {
        return None;
    }
    let mut section = Vicinity::new(basis, steel, &column.outline(), Face::Top).section(own);
    // The analysis has the capital's mean thickness; at the face it is deeper.
    let depth = section.depth + head.thickness - section.thickness;
    section.rho = section.rho.map(|rho| rho * section.depth / depth);
    section.thickness = head.thickness;
    section.depth = depth;
    Some(Head::capital(footprint(&head.shape, drawn.head_outline()?), section))
}
