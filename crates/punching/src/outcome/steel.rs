//! The steel to place at a connection.

use base::Point;
use base::shear::{ShearKind, ShearLayout};
use serde::Serialize;

use super::Step;

/// Rings of studs or stirrup legs.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Reinforcement {
    /// Studs or stirrups.
    pub kind: ShearKind,
    /// Radial, or in a cross.
    pub layout: ShearLayout,
    /// To the slab's plane.
    pub angle_deg: f64,
    /// False when it was given.
    pub designed: bool,
    /// Unknown when only an area was given, and so are `per_ring`, `count` and `studs_m`.
    pub bar_mm: Option<f64>,
    /// All that are placed in a ring.
    pub per_ring: Option<usize>,
    /// Those of them that cross the part of the perimeter that counts.
    pub counted_per_ring: Option<usize>,
    /// How many surround the support.
    pub rings: usize,
    /// From the support's face to the first ring, s0.
    pub first_m: f64,
    /// Between rings, sr.
    pub spacing_m: f64,
    /// At this spacing. None when no area is enough.
    pub required_per_ring_cm2: Option<f64>,
    /// The area that counts.
    pub provided_per_ring_cm2: f64,
    /// Of studs or legs, in all the rings.
    pub count: Option<usize>,
    /// The length of one stud or leg between the covers.
    pub height_m: f64,
    /// Of the shanks or legs alone: no heads, hooks or rails.
    pub mass_kg: f64,
    /// Ring by ring, from the innermost.
    pub studs_m: Vec<Point>,
}

/// Bottom bars through the column, which hang the slab if it is punched. Areas are summed over
/// the faces that the bars cross, so a bar right through the column counts twice.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct CollapseSteel {
    /// Where the code asks for them.
    pub clause: &'static str,
    /// The force that they must hang; zero under a code that asks only for two bars.
    pub force_kn: f64,
    /// As,ccp; zero under such a code.
    pub required_cm2: f64,
    /// What the bottom mesh gives, when it is known and an area is asked for.
    pub available_cm2: Option<f64>,
    /// The diameter of the added bars.
    pub bar_mm: f64,
    /// The bars to add along x and along y.
    pub bars: [usize; 2],
    /// What those bars give.
    pub added_cm2: f64,
    /// How far past each face the bars must run, those of the mesh too if they are as thick.
    pub beyond_face_m: f64,
    /// Of one added bar along x and along y.
    pub length_m: [f64; 2],
    /// Of the added bars.
    pub mass_kg: f64,
    /// The hand calculation; empty from [`verdict`](crate::verdict).
    pub steps: Vec<Step>,
}
