use base::Point;

use super::history::{CreepModel, GovernedBy, History};

/// How the floor is modelled.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct AnalysisOptions {
    /// A grillage by default.
    pub method: Method,
    /// Chosen from the spans when not given.
    pub spacing: Option<f64>,
    /// Give the grillage's edge bars a whole strip's stiffness.
    pub full_edge_bars: bool,
    /// G/E in the grillage.
    pub shear_modulus_ratio: f64,
    /// Multiplies the bending inertia of the grillage's bars.
    pub inertia_factor: f64,
    /// Whether the plate deforms in shear.
    pub theory: PlateTheory,
}

impl Default for AnalysisOptions {
    fn default() -> Self {
        Self {
            method: Method::default(),
            spacing: None,
            full_edge_bars: false,
            shear_modulus_ratio: 0.4,
            inertia_factor: 1.0,
            theory: PlateTheory::default(),
        }
    }
}

/// The structural model of the slab.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default, serde::Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Method {
    /// Bars along x and y that bend and twist.
    #[default]
    Grillage,
    /// Triangular finite elements.
    Plate,
    /// Equivalent frames along the lines of columns, for a regular grid.
    Frames,
}

/// Whether plate elements deform in shear.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
#[non_exhaustive]
pub enum PlateTheory {
    /// Mindlin's, with shear deformation.
    #[default]
    Thick,
    /// Kirchhoff's.
    Thin,
}

/// Everything about serviceability.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct DeflectionOptions {
    /// The concrete's age when the props come out.
    pub loaded_at: f64,
    /// What deflection can damage.
    pub fittings: Vec<Fitting>,
    /// The load while the floor props those above, as a multiple of its own weight.
    pub construction_load: Option<f64>,
    /// Ferreira's total: the rare deflection plus creep of the quasi-permanent one.
    pub rare_total: bool,
    /// Whether the formwork's rise is counted; it is not by default.
    pub camber: Camber,
    /// Branson's exponent.
    pub exponent: f64,
    /// Spans that replace those found from the supports.
    pub spans: Vec<SpanOverride>,
    /// The air's relative humidity, 0 to 1, for creep and shrinkage.
    pub humidity: f64,
    /// The code's when not given.
    pub crack_width_limit: Option<f64>,
    /// In Hz. The first natural frequency is only reported when not given.
    pub least_frequency: Option<f64>,
    /// The age that the best estimate is for; 50 years by default.
    pub at_age: f64,
    /// The figure that decides; the code's by default.
    pub governed_by: GovernedBy,
    /// For the best estimate. With none, a floor with self-weight takes the default one.
    pub history: Option<History>,
    /// For the best estimate.
    pub creep_model: CreepModel,
}

impl Default for DeflectionOptions {
    fn default() -> Self {
        Self {
            loaded_at: 28.0,
            fittings: Vec::new(),
            construction_load: None,
            rare_total: false,
            camber: Camber::default(),
            exponent: 4.0,
            spans: Vec::new(),
            humidity: 0.6,
            crack_width_limit: None,
            least_frequency: None,
            at_age: 18_250.0,
            governed_by: GovernedBy::default(),
            history: None,
            creep_model: CreepModel::default(),
        }
    }
}

impl DeflectionOptions {
    /// The age at which the best estimate strikes the formwork.
    pub fn struck_at(&self) -> f64 {
        self.history.and_then(|history| history.struck_at).unwrap_or(self.loaded_at)
    }
}

/// The rise built into the formwork, to offset deflection.
#[derive(Debug, Clone, Copy, PartialEq, Default)]
#[non_exhaustive]
pub enum Camber {
    /// Camber is proposed where it would help, and not counted.
    #[default]
    None,
    /// Each panel gets what it needs, within the code's limit.
    Auto,
    /// The same rise in each panel.
    Given(f64),
}

/// A partition, floor finish or ceiling.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Fitting {
    /// Unique among the floor's fittings.
    pub name: String,
    /// Sets its deflection limit.
    pub kind: FittingKind,
    /// The concrete's age when it is built.
    pub built_at: f64,
    /// Which panels it bears on.
    pub place: FittingPlace,
}

impl Fitting {
    /// A fitting over the whole slab, built when the concrete is `built_at` days old.
    pub fn new(name: impl Into<String>, kind: FittingKind, built_at: f64) -> Self {
        Self { name: name.into(), kind, built_at, place: FittingPlace::Everywhere }
    }
}

/// What deflection can damage, as NBR 6118's table 13.3 sorts it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum FittingKind {
    /// Brick or block walls, frames and renders.
    Masonry,
    /// Drywall and movable partitions.
    LightPartition,
    /// A floor that must stay flat, as in a gymnasium.
    FlatFloor,
    /// A finish bonded to the soffit.
    GluedCeiling,
    /// A suspended ceiling, or one with joints.
    HungCeiling,
}

/// Where a fitting stands in plan.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum FittingPlace {
    /// On every panel.
    Everywhere,
    /// A wall, from end to end.
    Along(Point, Point),
    /// Within an outline.
    Over(Vec<Point>),
}

/// The span ℓ of the panel that holds a point.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct SpanOverride {
    /// Any point of the panel.
    pub at: Point,
    /// In m.
    pub span: f64,
}

impl SpanOverride {
    /// Gives `span`, in m, to the panel that holds `at`.
    pub fn new(at: Point, span: f64) -> Self {
        Self { at, span }
    }
}
