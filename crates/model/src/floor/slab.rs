use base::{Point, plane};

/// The slab in plan, and its cross-sections.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Slab {
    /// The corners of its outer edge, anticlockwise, in m.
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
}

impl Zone {
    /// Gives `section` to the slab within `outline`.
    pub fn new(name: impl Into<String>, outline: Vec<Point>, section: Section) -> Self {
        Self { name: name.into(), outline, section }
    }
}
