//! Drop panels, capitals, and thicker zones that act as drop panels.

use base::{Phrase, Point, plane};
use concrete::Face;
use model::HeadKind;
use punching::{Footprint, Head, Section};

use super::connection::footprint;
use super::sections::section_around;
use crate::pipeline::basis::DesignBasis;
use crate::pipeline::steel::Steel;

/// A thickening around one column, in solid slab.
pub(super) struct Thickening {
    pub rim: Vec<Point>,
    /// The thinnest part of the slab beyond the rim.
    pub beyond: usize,
    pub head: Result<Head, Phrase>,
}

/// None where the column is checked in one section: with no head, with one that is no thicker
/// than the slab, or with one in ribs, whose shear is checked instead.
pub(super) fn thickening(basis: &DesignBasis, steel: &Steel, index: usize) -> Option<Thickening> {
    let layout = steel.layout();
    let columns = &basis.floor.columns;
    let column = &columns[index];
    let own = layout.part_at(column.at);
    let rim = column.head_outline().unwrap_or_else(|| layout.parts[own].outline.clone());
    let columns_within = || columns.iter().filter(|other| plane::contains(&rim, other.at)).count();
    if column.head.is_none() && (own == 0 || columns_within() != 1) {
        return None;
    }

    let thickness = |part: usize| layout.parts[part].section.thickness;
    let just_outside =
        |(a, b): (Point, Point)| (a + b) / 2.0 - (b - a).normalize_or_zero().perp() * 0.1;
    let outside = plane::sides(&rim).map(just_outside).filter(|&point| layout.covers(point));
    let parts_outside = outside.map(|point| layout.part_at(point));
    let beyond = parts_outside.min_by(|&a, &b| thickness(a).total_cmp(&thickness(b)))?;
    if layout.parts[beyond].section.ribs.is_some() || thickness(beyond) >= thickness(own) {
        return None;
    }
    let section = section_around(basis, steel, &column.outline(), own, Face::Top);
    let head = section.map(|section| head(basis, index, &rim, section));
    Some(Thickening { rim, beyond, head })
}

fn head(basis: &DesignBasis, index: usize, rim: &[Point], mut section: Section) -> Head {
    let column = &basis.drawn.columns[index];
    let Some((head, outline)) = column.head.as_ref().zip(column.head_outline()) else {
        return Head::drop_panel(Footprint::Polygon(basis.axes.global_ring(rim)), section);
    };
    let footprint = footprint(column, &head.shape, outline);
    if head.kind != HeadKind::Capital {
        return Head::drop_panel(footprint, section);
    }
    // The analysis has the capital's mean thickness; at the face it is deeper.
    let depth = section.depth + head.thickness - section.thickness;
    section.rho = section.rho.map(|rho| rho * section.depth / depth);
    section.thickness = head.thickness;
    section.depth = depth;
    Head::capital(footprint, section)
}
