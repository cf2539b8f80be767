use base::{Point, plane};

#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Slab {
    pub outline: Vec<Point>,
    pub section: Section,
    pub cover: f64,
    /// Openings may touch or overlap each other, the outline and columns.
    pub openings: Vec<Opening>,
    /// Where zones overlap, the later one holds.
    pub zones: Vec<Zone>,
    /// The angle from the x axis to the "x" bars, the ribs and the grillage.
    pub direction: f64,
}

impl Slab {
    pub fn new(outline: Vec<Point>, thickness: f64) -> Self {
        let section = Section::solid(thickness);
        let (openings, zones) = (Vec::new(), Vec::new());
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
    pub ribs: Option<Ribs>,
}

impl Section {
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
    pub topping: f64,
}

impl Ribs {
    pub fn new(spacing: f64, width: f64, topping: f64) -> Self {
        Self { spacing, width, topping }
    }
}

#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Opening {
    pub name: String,
    pub outline: Vec<Point>,
}

impl Opening {
    pub fn new(name: impl Into<String>, outline: Vec<Point>) -> Self {
        Self { name: name.into(), outline }
    }
}

/// A part of the slab with a section of its own. It may reach past the outline.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Zone {
    pub name: String,
    pub outline: Vec<Point>,
    pub section: Section,
}

impl Zone {
    pub fn new(name: impl Into<String>, outline: Vec<Point>, section: Section) -> Self {
        Self { name: name.into(), outline, section }
    }
}
