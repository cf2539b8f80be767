//! What is answered. A field's name ends in its unit, as its JSON key does.

use base::shear::{ShearKind, ShearLayout};
use base::{Code, Phrase, Point, phrase};
use serde::Serialize;

use crate::research::Predictions;

/// The punching verdict on one connection.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Punching {
    /// The edition that it was checked under.
    pub code: Code,
    /// Whether `failures` is empty. A broken detailing rule fails whatever the utilisation.
    pub passed: bool,
    /// The largest demand over resistance among the checks that decide.
    pub utilisation: f64,
    /// The same with no shear reinforcement.
    pub concrete_utilisation: f64,
    /// Interior, edge or corner, as the geometry shows it.
    pub position: Position,
    /// The check that gives `utilisation`.
    pub governing_check: CheckName,
    /// The combination that governs that check.
    pub governing: Forces,
    /// The shear reinforcement around the support.
    pub reinforcement: Option<Reinforcement>,
    /// The shear reinforcement around a drop panel or capital.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub rim_reinforcement: Option<Reinforcement>,
    /// Every perimeter that was checked, whether or not it decides.
    pub checks: Vec<Check>,
    /// The bars against progressive collapse, for a column under NBR 6118 (19.5.4).
    pub collapse: Option<CollapseSteel>,
    /// The dimensions, strengths and parameters that were used.
    pub inputs: Vec<Step>,
    /// Why it does not pass.
    pub failures: Vec<Phrase>,
    /// Single changes with which it was checked again and passed.
    pub remedies: Vec<Remedy>,
    /// Assumptions and cautions. They do not affect `passed`.
    pub warnings: Vec<Phrase>,
    /// What the code also asks for, and is left to the engineer.
    pub not_checked: Vec<Phrase>,
    /// The plan of the connection; empty from [`verdict`](crate::verdict).
    pub drawing: Drawing,
    /// The outline of the head or thicker slab that the `Rim` checks go around.
    #[serde(skip)]
    pub rim_m: Option<Vec<Point>>,
    /// Mean failure loads by research models. They never decide the verdict.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub research: Option<Predictions>,
}

impl Punching {
    /// The check of that name, if it was made.
    pub fn check(&self, name: CheckName) -> Option<&Check> {
        self.checks.iter().find(|check| check.name == name)
    }

    /// All its shear reinforcement, from the support outward.
    pub fn layouts(&self) -> impl Iterator<Item = &Reinforcement> {
        self.reinforcement.iter().chain(&self.rim_reinforcement)
    }
}

/// How many free edges the shortest control perimeter runs to: none, one, or more.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Position {
    /// The perimeter closes around the support.
    Interior,
    /// It runs to one free edge.
    Edge,
    /// It runs to two or more, adjacent or opposite.
    Corner,
}

impl Position {
    /// The word for it in a report.
    pub fn label(self) -> Phrase {
        match self {
            Self::Interior => phrase!("interior", "interno"),
            Self::Edge => phrase!("edge", "borda"),
            Self::Corner => phrase!("corner", "canto"),
        }
    }
}

/// The `Rim` checks are the same four, made around a drop panel, a capital or other thicker slab.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum CheckName {
    /// Crushing at the support's face, C.
    Face,
    /// The concrete alone on the control perimeter, C'.
    Control,
    /// The control perimeter with shear reinforcement.
    Reinforced,
    /// The concrete beyond the shear reinforcement, C''.
    Outer,
    /// Crushing at the rim of a head too short to hold a control perimeter.
    RimFace,
    /// The concrete alone on the control perimeter around the head.
    RimControl,
    /// That perimeter with shear reinforcement.
    RimReinforced,
    /// The concrete beyond the reinforcement around the head.
    RimOuter,
}

impl CheckName {
    /// The words for it in a report.
    pub fn label(self) -> Phrase {
        match self {
            Self::Face => phrase!("support's face", "face do apoio"),
            Self::Control => phrase!("control perimeter", "contorno crítico"),
            Self::Reinforced => {
                phrase!("control perimeter with steel", "contorno crítico com armadura")
            }
            Self::Outer => phrase!("outer perimeter", "contorno externo"),
            Self::RimFace => phrase!("head's rim", "borda do capitel"),
            Self::RimControl => phrase!("perimeter beyond the head", "contorno além do capitel"),
            Self::RimReinforced => phrase!(
                "perimeter beyond the head, with steel",
                "contorno além do capitel, com armadura"
            ),
            Self::RimOuter => {
                phrase!("outer perimeter beyond the head", "contorno externo além do capitel")
            }
        }
    }

    pub(crate) fn at_rim(self) -> Self {
        match self {
            Self::Face | Self::RimFace => Self::RimFace,
            Self::Control | Self::RimControl => Self::RimControl,
            Self::Reinforced | Self::RimReinforced => Self::RimReinforced,
            Self::Outer | Self::RimOuter => Self::RimOuter,
        }
    }
}

/// The concurrent design forces of one [`Combination`](crate::Combination), with its signs.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Forces {
    /// The name that it was given.
    pub combination: String,
    /// The punching force; negative in uplift.
    pub n_kn: f64,
    /// About the x axis, by the right-hand rule.
    pub mx_knm: f64,
    /// About the y axis, by the right-hand rule.
    pub my_knm: f64,
}

/// One perimeter under the combination that is worst for it.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Check {
    /// Which perimeter it is, and whether steel counts on it.
    pub name: CheckName,
    /// Where the code sets this check.
    pub clause: &'static str,
    /// The length that counts.
    pub perimeter_m: f64,
    /// The effective depth at the perimeter; the mean of its segments, where it has several.
    pub depth_m: f64,
    /// Its parts in slab of different sections, the deepest first. Empty where all is alike.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub segments: Vec<Segment>,
    /// The design shear stress, with the moments allowed for.
    pub demand_mpa: f64,
    /// The design value.
    pub resistance_mpa: f64,
    /// Demand over resistance; above 1 it fails.
    pub utilisation: f64,
    /// False for a check that another replaces, as steel replaces the concrete alone.
    pub decides: bool,
    /// The combination that governs it.
    pub forces: Forces,
    /// The hand calculation; empty from [`verdict`](crate::verdict).
    pub steps: Vec<Step>,
    /// Lines along the part of the perimeter that counts.
    pub effective_m: Vec<Vec<Point>>,
    /// Lines along the part that is on the slab and does not count.
    pub ineffective_m: Vec<Vec<Point>>,
}

/// The part of a perimeter that lies in one section of the slab.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Segment {
    /// The length that counts, at this section's own distance from the support.
    pub length_m: f64,
    /// The slab's overall depth there.
    pub thickness_m: f64,
    /// Its effective depth.
    pub depth_m: f64,
}

/// One line of a hand calculation: `symbol = formula = numbers = value unit`.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Step {
    /// The quantity in words.
    pub label: Phrase,
    /// As later formulas name it.
    pub symbol: String,
    /// Empty for a value that is given, or measured on the drawing.
    pub formula: String,
    /// The formula with its numbers, with decimal points. Arguments are parted by `;`.
    pub numbers: String,
    /// The result, unrounded, in `unit`.
    pub value: f64,
    /// Empty for a pure number.
    pub unit: &'static str,
    /// The clause or equation of the code; empty where there is none.
    pub clause: &'static str,
}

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
    /// The force that they must hang.
    pub force_kn: f64,
    /// As,ccp.
    pub required_cm2: f64,
    /// What the bottom mesh gives, when it is known.
    pub available_cm2: Option<f64>,
    /// The diameter of the added bars.
    pub bar_mm: f64,
    /// The bars to add along x and along y.
    pub bars: [usize; 2],
    /// What those bars give.
    pub added_cm2: f64,
    /// Of the added bars, anchored beyond the control perimeter.
    pub mass_kg: f64,
    /// The hand calculation; empty from [`verdict`](crate::verdict).
    pub steps: Vec<Step>,
}

/// A change that makes a failing connection pass, with the forces held.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Remedy {
    /// The change, in words and with its size.
    pub advice: Phrase,
    /// After the change.
    pub utilisation: f64,
}

/// The surroundings, in the floor's axes. Perimeters are in the checks and studs in the layouts.
#[derive(Debug, Clone, PartialEq, Default, Serialize)]
#[non_exhaustive]
pub struct Drawing {
    /// The point that the moments are taken about.
    pub centre_m: Point,
    /// The minimum and maximum corners of a box that holds every perimeter, with a margin.
    pub window_m: [Point; 2],
    /// The outline of the column, the loaded area or the part of a wall that counts.
    pub support_m: Vec<Point>,
    /// The outline of the drop panel or capital.
    pub head_m: Option<Vec<Point>>,
    /// The outlines of the regions with a section of their own that reach into the window.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub regions_m: Vec<Vec<Point>>,
    /// The free edges within the window. The slab lies to the left of each.
    pub edges_m: Vec<[Point; 2]>,
    /// The openings that shorten a perimeter or reach into the window, whole.
    pub openings_m: Vec<Vec<Point>>,
    /// The tangents from the centre that bound each opening's shadow.
    pub tangents_m: Vec<[Point; 2]>,
}
