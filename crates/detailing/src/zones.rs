//! Outlines within which evenly spaced bars are fully effective.

use base::{Direction, Point, plane};
use concrete::{ByFace, Face};
use model::{Bars, Floor, Section, SlabKind};

/// One layer's bars within one outline.
#[derive(Debug, Clone, PartialEq)]
pub struct BarZone {
    /// What results call it.
    pub name: String,
    /// Of the bars.
    pub face: Face,
    /// Of the bars.
    pub direction: Direction,
    /// Their diameter and spacing.
    pub bars: Bars,
    /// It may reach past the slab.
    pub outline: Vec<Point>,
    /// Whether it covers the whole slab.
    pub is_mat: bool,
    /// The only kind of slab that it lies in.
    pub only: Option<SlabKind>,
    /// Zones of one tier lie on the same lines.
    pub tier: Option<usize>,
}

impl BarZone {
    /// Whether it has bars in slab of this section.
    pub fn lies_in(&self, section: &Section) -> bool {
        self.only.is_none_or(|kind| kind == SlabKind::of(section))
    }

    /// The corners of its box.
    pub fn bounds(&self) -> (Point, Point) {
        plane::bounds(self.outline.iter().copied())
    }

    /// Whether it fills that box, or all of the slab that is in it.
    pub fn is_box(&self) -> bool {
        let (low, high) = self.bounds();
        self.is_mat
            || plane::area(&self.outline).abs() > (high - low).element_product() * (1.0 - 1e-4)
    }
}

/// The mesh and the zones that a model gives for one layer.
pub fn given_zones(floor: &Floor, direction: Direction, face: Face) -> Vec<BarZone> {
    let of_layer = |layers: &model::Layers| {
        ByFace { bottom: layers.bottom, top: layers.top }[face][direction.axis()]
    };
    let slab = &floor.slab.outline;
    let mesh = of_layer(&floor.reinforcement.base).map(|bars| BarZone {
        name: "mesh".into(),
        face,
        direction,
        bars,
        outline: slab.clone(),
        is_mat: true,
        only: None,
        tier: None,
    });
    let of_zone = |zone: &model::SteelZone| {
        let is_convex = plane::area(&plane::hull(zone.outline.iter().copied()))
            < plane::area(&zone.outline) + 1e-6;
        let holds_slab =
            is_convex && slab.iter().all(|&corner| plane::covers(&zone.outline, corner, 1e-5));
        Some(BarZone {
            name: zone.name.clone(),
            face,
            direction,
            bars: of_layer(&zone.layers)?,
            outline: zone.outline.clone(),
            is_mat: holds_slab || zone.outline == *slab,
            only: zone.only,
            tier: zone.tier,
        })
    };
    mesh.into_iter().chain(floor.reinforcement.zones.iter().filter_map(of_zone)).collect()
}
