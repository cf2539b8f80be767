//! The sections that a line away from the support passes through, its head included.

use base::{Point, plane};

use super::lanes::{Segment, first_crossing};
use crate::Section;
use crate::geometry::Hull;
use crate::stepped::Relief;
use crate::zone::Zone;

/// A head, measured from the support's centre.
struct HeadOutline {
    ring: Vec<Point>,
    rim: Vec<Segment>,
}

/// The slab's underside around a support.
pub(super) struct Soffit<'a> {
    zone: &'a Zone<'a>,
    relief: &'a Relief,
    head: Option<HeadOutline>,
}

impl<'a> Soffit<'a> {
    pub fn new(zone: &'a Zone<'a>, relief: &'a Relief) -> Self {
        let centre = zone.connection.support.centre();
        let head = zone.connection.head.as_ref().map(|head| {
            let ring = Hull::of(&head.footprint, centre).ring();
            HeadOutline { rim: plane::sides(&ring).collect(), ring }
        });
        Self { zone, relief, head }
    }

    /// The corners at which a section can change.
    pub fn corners(&self) -> Vec<Point> {
        let head = self.head.iter().flat_map(|head| head.ring.iter().copied());
        head.chain(self.relief.patch_corners()).collect()
    }

    pub fn has_no_head(&self) -> bool {
        self.head.is_none()
    }

    /// No section is thicker.
    pub fn thickest(&self) -> f64 {
        let connection = self.zone.connection;
        let regions = connection.regions.iter().map(|region| region.section.thickness);
        let head = connection.head.iter().map(|head| head.section.thickness);
        regions.chain(head).fold(connection.section.thickness, f64::max)
    }

    /// Each section within `length` of `origin`, and the distance at which it starts. Never empty.
    pub fn along(&self, origin: Point, way: Point, length: f64) -> Vec<(f64, Section)> {
        let slab = self.zone.connection.section;
        let mut sections = self.relief.sections_along(origin, way, length);
        if sections.is_empty() {
            sections.push((0.0, slab));
        }
        let Some((to_rim, head)) = self.under_head(origin, way) else { return sections };
        let at_rim = sections.iter().rfind(|(start, _)| *start <= to_rim).map_or(slab, |at| at.1);
        let deepened = |&(start, section): &(f64, Section)| {
            (start, if start < to_rim && section == slab { head } else { section })
        };
        sections.iter().map(deepened).chain([(to_rim, at_rim)]).collect()
    }

    /// The distance to the head's rim, and the head's section at a point just inside it.
    fn under_head(&self, origin: Point, way: Point) -> Option<(f64, Section)> {
        let outline = self.head.as_ref()?;
        let head = self.zone.connection.head.as_ref()?;
        if !plane::contains(&outline.ring, origin) {
            return None;
        }
        let to_rim = first_crossing(origin, way, &outline.rim);
        if !head.tapered {
            return Some((to_rim, head.section));
        }
        let from_face = self.zone.site.hull.distance_to_segment(origin, origin);
        let from_rim = plane::distance_to_ring(origin, &outline.ring);
        let fallen = from_face / (from_face + from_rim).max(1e-9);
        let lost = (head.section.depth - self.zone.connection.section.depth) * fallen;
        let depth = head.section.depth - lost;
        // The same bars run on through the taper.
        let concentrated = |rho: [f64; 2]| rho.map(|rho| rho * head.section.depth / depth);
        let section = Section {
            thickness: head.section.thickness - lost,
            depth,
            rho: concentrated(head.section.rho),
            rho_reversed: head.section.rho_reversed.map(concentrated),
        };
        Some((to_rim, section))
    }
}
