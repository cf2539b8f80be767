use base::{Phrase, Point};

/// Values over the slab, for contour plots.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Fields {
    /// Where the values are given.
    pub points: Vec<Point>,
    /// Anticlockwise rectangles of `points`. At a skew edge they reach past the slab, so a drawing
    /// clips them to `outline`.
    pub cells: Vec<[u32; 4]>,
    /// The slab less its openings: anticlockwise outlines and clockwise holes.
    pub outline: Vec<Vec<Point>>,
    /// The grillage's bars, or the sides of the plate's triangles.
    pub mesh: Vec<[Point; 2]>,
    /// One for each plot.
    pub maps: Vec<FieldMap>,
}

/// One quantity over the slab.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct FieldMap {
    /// `elastic`, `mxx` and `myy` in every run; `long_term`, `stiffness`, `steel_bottom_x`,
    /// `steel_bottom_y`, `steel_top_x` and `steel_top_y` in a whole one.
    pub name: &'static str,
    /// The plot's title.
    pub label: Phrase,
    /// Of `values`.
    pub unit: &'static str,
    /// One for each point.
    pub values: Vec<f64>,
}
