//! What a code is asked, and the terms in which it answers.

use base::Phrase;
use base::shear::{ShearKind, ShearSystem};

use super::{Case, JointRules};
use crate::geometry::{Corners, Reduction};
use crate::trace::Trace;

/// What the same combination gave on the control perimeter.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Control {
    /// The force with its eccentricity allowed for, βV.
    pub force: f64,
    pub length: f64,
    pub resistance: f64,
}

/// Shear reinforcement as the formulas see it.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Steel {
    pub system: ShearSystem,
    /// What counts in each ring.
    pub area: f64,
    pub bar: f64,
    pub first: f64,
    pub spacing: f64,
    pub rings: usize,
}

impl Steel {
    /// From the support's face to the last ring.
    pub fn reach(&self) -> f64 {
        self.first + self.spacing * (self.rings - 1) as f64
    }

    /// The minimum distance between neighbours: a stud's head is three diameters wide.
    pub fn room(&self) -> f64 {
        if self.is_studs() { 3.0 * self.bar } else { self.bar + 0.02 }
    }

    pub(super) fn is_studs(&self) -> bool {
        self.system.kind == ShearKind::Studs
    }

    /// How many rings lie between two distances from the face.
    pub(super) fn rings_between(&self, near: f64, far: f64) -> f64 {
        let distances = (0..self.rings).map(|ring| self.first + self.spacing * ring as f64);
        distances.filter(|distance| (near - 1e-6..=far + 1e-6).contains(distance)).count() as f64
    }
}

/// Where a code draws its perimeters, for one effective depth.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Shape {
    pub control: f64,
    pub corners: Corners,
    pub reduction: Reduction,
    /// Set when the code checks the support's face.
    pub face: Option<Reduction>,
    /// The most of a straight side that counts.
    pub straight_limit: Option<f64>,
    pub opening_reach: f64,
    /// Whether an opening that points at the support casts a wider shadow.
    pub widens_openings: bool,
}

/// How a code wants shear reinforcement laid out, for one effective depth.
#[derive(Debug, Clone)]
pub(crate) struct Detailing {
    pub clause: &'static str,
    /// The minimum and maximum distances to the first ring.
    pub first: [f64; 2],
    /// The greatest radial spacing, then closer ones that earn more resistance.
    pub spacings: Vec<f64>,
    pub minimum_rings: usize,
    /// Within the first distance of the face, studs in a ring are at most the second apart.
    pub inner_gap: Option<(f64, f64)>,
    /// From the last ring to the outer perimeter.
    pub outer: f64,
    /// The widest gap between studs over which all of the outer perimeter counts.
    pub outer_gap: Option<f64>,
    /// The outer perimeter is a polygon around the last studs, however close they are.
    pub follows_studs: bool,
    /// In mm.
    pub bars: &'static [f64],
    pub largest_bar: f64,
    /// Why this slab may not have such reinforcement at all.
    pub forbidden: Option<Phrase>,
    /// A rule for it that the connection does not say enough to check.
    pub not_checked: Option<Phrase>,
}

/// A demand and the resistance that it is set against.
pub(crate) type Stresses = (f64, f64);

pub(crate) trait Rules {
    /// For the face, the control perimeter without and with steel, and the outer perimeter.
    fn clauses(&self) -> [&'static str; 4];

    /// `width` is the support's minimum width.
    fn shape(&self, thickness: f64, depth: f64, width: f64) -> Shape;

    fn detailing(&self, thickness: f64, depth: f64, system: ShearSystem) -> Detailing;

    /// The greatest shear stress on the perimeter.
    fn demand(&self, case: &Case, trace: &mut Trace) -> f64;

    /// The resistance with no shear reinforcement.
    fn concrete(&self, case: &Case, trace: &mut Trace) -> f64;

    /// The same on a section from edge to edge, where `rho` is the ratio of the bars that cross it.
    fn one_way(&self, case: &Case, rho: f64, trace: &mut Trace) -> f64;

    /// Where the code sets one-way shear.
    fn one_way_clause(&self) -> &'static str;

    /// The resistance with shear reinforcement, within the code's ceiling. It never falls as the area grows.
    fn reinforced(&self, case: &Case, steel: &Steel, demand: f64, trace: &mut Trace) -> f64;

    /// The minimum area in a ring, where steel is needed at all.
    fn minimum_area(&self, _case: &Case, _steel: &Steel) -> f64 {
        0.0
    }

    /// Crushing at the face, for the codes whose shape has one.
    fn face(&self, _case: &Case, _control: &Control, _trace: &mut Trace) -> Option<Stresses> {
        None
    }

    fn outer(&self, case: &Case, _control: &Control, trace: &mut Trace) -> Stresses {
        (self.demand(case, trace), self.concrete(case, trace))
    }

    /// Whether a given β replaces the moments.
    fn takes_beta(&self) -> bool {
        false
    }

    /// The code's limits that this case breaks, such as a formula's range. Each fails it.
    fn breaches(&self, case: &Case) -> Vec<Phrase>;

    /// What was assumed for this case.
    fn cautions(&self, _case: &Case) -> Vec<Phrase> {
        Vec::new()
    }

    /// Its rules for the bars at a joint. Where there are none, `not_checked` says so.
    fn joint(&self) -> Option<&dyn JointRules> {
        None
    }

    /// The code's rules near punching that are left to the engineer.
    fn not_checked(&self) -> Vec<Phrase>;
}
