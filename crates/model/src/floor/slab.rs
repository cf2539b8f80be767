use base::{Point, plane};
use geo::{BooleanOps, MultiPolygon};

/// The slab in plan, and its cross-sections.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Slab {
    /// The corners of its outer edge, anticlockwise, in m. Several slabs have one outline around
    /// them all, and the gaps between them are among the openings.
    pub outline: Vec<Point>,
    /// It holds wherever no zone or head does.
    pub section: Section,
    /// To the outer bars, in m; 25 mm by default.
    pub cover: f64,
    /// Openings may touch or overlap each other, the outline and columns.
    pub openings: Vec<Opening>,
    /// Where zones overlap, the later one holds.
    pub zones: Vec<Zone>,
    /// The angle from the x axis to the "x" bars, the ribs and the grillage.
    pub direction: f64,
}

impl Slab {
    /// A solid slab with 25 mm of cover, no openings, and its bars along x and y.
    pub fn new(outline: Vec<Point>, thickness: f64) -> Self {
        let section = Section::solid(thickness);
        let openings = Vec::new();
        let zones = Vec::new();
        Self { outline, section, cover: 0.025, openings, zones, direction: 0.0 }
    }

    /// Whether `p` is on the slab, or within `margin` of it.
    pub fn covers(&self, p: Point, margin: f64) -> bool {
        let swallows = |opening: &Opening| {
            plane::contains(&opening.outline, p)
                && plane::distance_to_ring(p, &opening.outline) > margin
        };
        plane::covers(&self.outline, p, margin) && !self.openings.iter().any(swallows)
    }

    /// The slab that lies inside a ring.
    pub(crate) fn shape_within(&self, ring: &[Point]) -> MultiPolygon {
        let (low, high) = plane::bounds(ring.iter().copied());
        let mut shape = plane::to_polygon(ring).intersection(&plane::to_polygon(&self.outline));
        for Opening { outline, .. } in &self.openings {
            let (from, to) = plane::bounds(outline.iter().copied());
            if from.cmple(high).all() && to.cmpge(low).all() {
                shape = shape.difference(&plane::to_polygon(outline));
            }
        }
        shape
    }
}

/// A solid or a ribbed cross-section.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Section {
    /// Overall, ribs included.
    pub thickness: f64,
    /// None for a solid slab.
    pub ribs: Option<Ribs>,
}

impl Section {
    /// A section with no ribs, `thickness` m deep.
    pub fn solid(thickness: f64) -> Self {
        Self { thickness, ribs: None }
    }

    /// The depth that it has in common with `other`, whose top lies `step` m above its own.
    pub fn common_depth(&self, other: &Self, step: f64) -> f64 {
        step.min(0.0) - (step - other.thickness).max(-self.thickness)
    }

    /// The volume of concrete in a unit of plan area.
    pub fn mean_thickness(&self) -> f64 {
        self.ribs.map_or(self.thickness, |ribs| {
            let void = (1.0 - ribs.width / ribs.spacing).powi(2);
            self.thickness - void * (self.thickness - ribs.topping)
        })
    }
}

/// The ribs of a waffle slab, alike in both directions.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Ribs {
    /// Between centre lines.
    pub spacing: f64,
    /// The mean width of one rib.
    pub width: f64,
    /// The thickness of the flange over the voids, in m.
    pub topping: f64,
}

impl Ribs {
    /// All three are in m.
    pub fn new(spacing: f64, width: f64, topping: f64) -> Self {
        Self { spacing, width, topping }
    }
}

/// A hole through the slab: a shaft, a stair or a sleeve.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Opening {
    /// Unique among the slab's openings.
    pub name: String,
    /// Its corners, anticlockwise, in m.
    pub outline: Vec<Point>,
}

impl Opening {
    /// A hole within `outline`, in m.
    pub fn new(name: impl Into<String>, outline: Vec<Point>) -> Self {
        Self { name: name.into(), outline }
    }
}

/// A part of the slab with a section of its own. It may reach past the outline.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Zone {
    /// Unique among the slab's zones.
    pub name: String,
    /// Its corners, anticlockwise, in m.
    pub outline: Vec<Point>,
    /// It replaces the slab's own.
    pub section: Section,
    /// How far its top lies above the slab's, in m; negative below it.
    pub level: f64,
}

impl Zone {
    /// Gives `section` to the slab within `outline`.
    pub fn new(name: impl Into<String>, outline: Vec<Point>, section: Section) -> Self {
        Self { name: name.into(), outline, section, level: 0.0 }
    }
}
