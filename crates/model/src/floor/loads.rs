use base::Point;

/// The name of the load case that holds the floor's own weight.
pub const SELF_WEIGHT: &str = "self-weight";

/// Characteristic loads that act together, and take one factor in a combination.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct LoadCase {
    /// Unique among the floor's cases. Combinations and results refer to it.
    pub name: String,
    /// Sets its factors in the code's combinations.
    pub kind: LoadKind,
    /// Sets the ψ factors of a variable case.
    pub occupancy: Occupancy,
    /// What a variable case stands for, which sets the slab's minimum thickness.
    pub activity: Activity,
    /// Whether a variable case is also placed on some panels only.
    pub pattern: bool,
    /// The concrete's age when it first acts; `deflection.loaded_at` when not given.
    pub applied_at: Option<f64>,
    /// Unfactored.
    pub loads: Vec<Load>,
}

impl LoadCase {
    /// A case with an office's ψ factors, which is patterned if it is variable.
    pub fn new(name: impl Into<String>, kind: LoadKind, loads: Vec<Load>) -> Self {
        let occupancy = Occupancy::default();
        let pattern = kind == LoadKind::Variable;
        let activity = Activity::default();
        Self { name: name.into(), kind, occupancy, activity, pattern, applied_at: None, loads }
    }
}

/// How a load case enters the combinations.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum LoadKind {
    /// Dead load, which is always there.
    Permanent,
    /// Imposed load, which may be absent.
    Variable,
    /// Wind or sway. Such cases act one at a time, in either sense.
    Wind,
}

/// The use of a floor, which sets the ψ factors of its imposed load (NBR 6118, table 11.2).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
#[non_exhaustive]
pub enum Occupancy {
    /// Dwellings, with no crowds or fixed equipment.
    Residential,
    /// Commercial and public floors.
    #[default]
    Office,
    /// Garages too.
    Storage,
}

/// What moves on a slab, from the lightest duty to the heaviest (NBR 6118, 13.2.4.1).
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Default)]
#[non_exhaustive]
pub enum Activity {
    /// Upkeep alone.
    Roof,
    /// People and goods.
    #[default]
    Floor,
    /// Vehicles of up to 30 kN.
    Cars,
    /// Heavier vehicles.
    Lorries,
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
    Patch {
        /// In kPa.
        pressure: f64,
        /// The outline's corners.
        over: Vec<Point>,
    },
    /// Its ends are on the slab, and it may bridge openings between them.
    Line {
        /// In kN/m.
        intensity: f64,
        /// One end.
        from: Point,
        /// The other end.
        to: Point,
    },
    /// A concentrated load.
    Point {
        /// In kN.
        force: f64,
        /// Its centre.
        at: Point,
        /// The sides of the area that it is spread over.
        size: Option<Point>,
    },
    /// What the slab hands to a column in a building model, signed as a column's results are.
    AtColumn {
        /// An index into the floor's columns.
        column: usize,
        /// The axial force, in kN.
        n: f64,
        /// The moment about x, in kN.m.
        mx: f64,
        /// The moment about y, in kN.m.
        my: f64,
    },
    /// The moments that a concentrated load applies to the slab, by the right-hand rule. A file's
    /// come after all the loads that its case lists, so those keep their numbers.
    Moment {
        /// About x, in kN.m.
        mx: f64,
        /// About y, in kN.m.
        my: f64,
        /// The centre of the [`Load::Point`] that they go with.
        at: Point,
        /// The sides of the area that they are spread over.
        size: Option<Point>,
    },
}

/// A factored sum of load cases that the user gives.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Combination {
    /// Unique among the floor's combinations.
    pub name: String,
    /// The checks that it serves.
    pub state: LimitState,
    /// One for each of the floor's load cases, in their order.
    pub factors: Vec<f64>,
}

impl Combination {
    /// `factors` follow the order of the floor's load cases.
    pub fn new(name: impl Into<String>, state: LimitState, factors: Vec<f64>) -> Self {
        Self { name: name.into(), state, factors }
    }
}

/// What a combination is used to check.
#[derive(Debug, Clone, Copy, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum LimitState {
    /// Strength, under design loads.
    Ultimate,
    /// Service, with the leading imposed load whole: Eurocode's characteristic combination.
    Rare,
    /// Service, with ψ1 on the leading imposed load.
    Frequent,
    /// Service, with ψ2 on the imposed loads: the load that creeps.
    QuasiPermanent,
}
