use base::Point;

/// The name of the load case that holds the floor's own weight.
pub const SELF_WEIGHT: &str = "self-weight";

#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct LoadCase {
    pub name: String,
    pub kind: LoadKind,
    /// Sets the ψ factors of a variable case.
    pub occupancy: Occupancy,
    /// Whether a variable case is also placed on some panels only.
    pub pattern: bool,
    /// The concrete's age when it first acts; `deflection.loaded_at` when not given.
    pub applied_at: Option<f64>,
    pub loads: Vec<Load>,
}

impl LoadCase {
    pub fn new(name: impl Into<String>, kind: LoadKind, loads: Vec<Load>) -> Self {
        let (occupancy, pattern) = (Occupancy::default(), kind == LoadKind::Variable);
        Self { name: name.into(), kind, occupancy, pattern, applied_at: None, loads }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum LoadKind {
    Permanent,
    Variable,
    /// Wind or sway. Such cases act one at a time, in either sense.
    Wind,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
#[non_exhaustive]
pub enum Occupancy {
    Residential,
    #[default]
    Office,
    /// Garages too.
    Storage,
}

/// Downward is positive.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum Load {
    /// The weight of the slab, its heads and its beams.
    SelfWeight,
    /// A pressure on the whole slab.
    Area(f64),
    /// A pressure on the part of the slab within an outline.
    Patch { pressure: f64, over: Vec<Point> },
    /// It lies on the slab from end to end.
    Line { intensity: f64, from: Point, to: Point },
    /// `size` is the loaded area, for punching.
    Point { force: f64, at: Point, size: Option<Point> },
    /// What the slab hands to a column in a building model, signed as a column's results are.
    /// `column` indexes the floor's columns.
    AtColumn { column: usize, n: f64, mx: f64, my: f64 },
}

#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Combination {
    pub name: String,
    pub state: LimitState,
    /// One for each of the floor's load cases, in their order.
    pub factors: Vec<f64>,
}

impl Combination {
    pub fn new(name: impl Into<String>, state: LimitState, factors: Vec<f64>) -> Self {
        Self { name: name.into(), state, factors }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum LimitState {
    Ultimate,
    Rare,
    Frequent,
    QuasiPermanent,
}
