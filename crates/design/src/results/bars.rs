//! The bars as they are cut and fixed.

use base::Point;
use serde::Serialize;

/// One diameter, shape and length: a row of the bar list.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct BarMark {
    /// N1 and so on; 01 under the Eurocode, and A01 under ACI 318.
    pub mark: String,
    /// The diameter.
    pub bar_mm: f64,
    /// BS 8666's code: `00` straight, `21` with one end returned, `41` with both, `51` a stirrup.
    pub shape: &'static str,
    /// Its legs in order, on outside dimensions.
    pub legs_m: Vec<f64>,
    /// The inner diameter of its bends; none for a straight bar.
    pub mandrel_mm: Option<f64>,
    /// One bar's cut length, along its centre line.
    pub length_m: f64,
    /// The sum of its groups' counts.
    pub count: usize,
    /// Of them all, with no waste.
    pub mass_kg: f64,
}

/// What a group of bars is there for.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum BarUse {
    /// All over a face.
    Mat,
    /// Over a column, or between a mat's bars.
    Extra,
    /// Around a free edge.
    UBar,
    /// Along a free edge.
    Edge,
    /// Along an opening.
    Trimmer,
    /// Across a re-entrant corner.
    Diagonal,
    /// Through a column.
    Integrity,
    /// Where the others fell short as placed.
    Added,
    /// Under top bars that no others cross. They are cut on site, and are not drawn.
    Carrier,
    /// In ribs. They are not drawn one by one.
    Stirrup,
}

/// The bars of one call-off.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct BarGroup {
    /// The name of its mark.
    pub mark: String,
    /// What it is for.
    #[serde(rename = "use")]
    pub purpose: BarUse,
    /// `bottom` or `top`. U-bars and stirrups count with the bottom.
    pub face: &'static str,
    /// `x` or `y`: the one that it runs most nearly along.
    pub direction: &'static str,
    /// How many bars it has.
    pub count: usize,
    /// None for bars that lie alone.
    pub spacing_m: Option<f64>,
    /// The ends of its first bar and of its last, in plan. Empty for bars that are not drawn.
    pub range_m: Vec<[Point; 2]>,
    /// Every bar, for drawings.
    #[serde(skip)]
    pub bars: Vec<PlacedBar>,
}

/// One bar in plan.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct PlacedBar {
    /// Two points, or more along a curved edge.
    pub path_m: Vec<Point>,
    /// At its start and its end, the rise and the leg of any bend.
    pub bends_m: [Option<[f64; 2]>; 2],
}

/// Rails of studs, or lines of stirrup legs, that are all alike.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct StudRail {
    /// R1, R2 and so on.
    pub mark: String,
    /// Studs or stirrups.
    pub kind: base::shear::ShearKind,
    /// The diameter of a stud or a leg.
    pub bar_mm: f64,
    /// On one rail.
    pub studs: usize,
    /// Of a stud, between the covers.
    pub height_m: f64,
    /// From the support's face to the first stud.
    pub first_m: f64,
    /// Between studs.
    pub spacing_m: f64,
    /// Of one rail, from the face to as far past the last stud.
    pub length_m: f64,
    /// How many rails there are.
    pub count: usize,
    /// The supports that have them, each with its number of rails.
    pub at: Vec<(String, usize)>,
}

/// A straight anchorage and a lap of one diameter at one face.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct BarLengths {
    /// The diameter.
    pub bar_mm: f64,
    /// At the bottom, then at the top.
    pub anchorage_m: [f64; 2],
    /// The same, with every bar lapped at one section.
    pub lap_m: [f64; 2],
    /// The inner diameter of a bend.
    pub mandrel_mm: f64,
}
