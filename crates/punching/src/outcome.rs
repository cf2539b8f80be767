//! What is answered. A field's name ends in its unit, as its JSON key does.

use base::shear::{ShearKind, ShearLayout};
use base::{Code, Phrase, Point, phrase};
use serde::Serialize;

use crate::research::Predictions;

/// The punching verdict on one connection.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Punching {
    pub code: Code,
    /// Whether `failures` is empty. A broken detailing rule fails whatever the utilisation.
    pub passed: bool,
    /// The largest demand over resistance among the checks that decide.
    pub utilisation: f64,
    /// The same with no shear reinforcement.
    pub concrete_utilisation: f64,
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
    pub checks: Vec<Check>,
    pub collapse: Option<CollapseSteel>,
    /// The dimensions, strengths and parameters that were used.
    pub inputs: Vec<Step>,
    /// Why it does not pass.
    pub failures: Vec<Phrase>,
    /// Single changes with which it was checked again and passed.
    pub remedies: Vec<Remedy>,
    pub warnings: Vec<Phrase>,
    /// What the code also asks for, and is left to the engineer.
    pub not_checked: Vec<Phrase>,
    pub drawing: Drawing,
    /// Mean failure loads by research models. They never decide the verdict.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub research: Option<Predictions>,
}

impl Punching {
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
    Interior,
    Edge,
    Corner,
}

impl Position {
    pub fn label(self) -> Phrase {
        match self {
            Self::Interior => phrase!("interior", "interno"),
            Self::Edge => phrase!("edge", "borda"),
            Self::Corner => phrase!("corner", "canto"),
        }
    }
}

/// The `Rim` checks are the same four, made around a drop panel or capital.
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
    RimFace,
    RimControl,
    RimReinforced,
    RimOuter,
}

impl CheckName {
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

#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Forces {
    pub combination: String,
    pub n_kn: f64,
    pub mx_knm: f64,
    pub my_knm: f64,
}

/// One perimeter under the combination that is worst for it.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Check {
    pub name: CheckName,
    pub clause: &'static str,
    /// The length that counts.
    pub perimeter_m: f64,
    pub depth_m: f64,
    pub demand_mpa: f64,
    /// The design value.
    pub resistance_mpa: f64,
    pub utilisation: f64,
    /// False for a check that another replaces, as steel replaces the concrete alone.
    pub decides: bool,
    pub forces: Forces,
    pub steps: Vec<Step>,
    /// Lines along the part of the perimeter that counts.
    pub effective_m: Vec<Vec<Point>>,
    /// Lines along the part that is on the slab and does not count.
    pub ineffective_m: Vec<Vec<Point>>,
}

/// One line of a hand calculation: `symbol = formula = numbers = value unit`.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Step {
    pub label: Phrase,
    pub symbol: String,
    /// Empty for a value that is given, or measured on the drawing.
    pub formula: String,
    /// The formula with its numbers, with decimal points. Arguments are parted by `;`.
    pub numbers: String,
    pub value: f64,
    pub unit: &'static str,
    pub clause: &'static str,
}

/// Rings of studs or stirrup legs.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Reinforcement {
    pub kind: ShearKind,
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
    pub rings: usize,
    pub first_m: f64,
    pub spacing_m: f64,
    /// At this spacing. None when no area is enough.
    pub required_per_ring_cm2: Option<f64>,
    /// The area that counts.
    pub provided_per_ring_cm2: f64,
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
    pub clause: &'static str,
    pub force_kn: f64,
    pub required_cm2: f64,
    /// What the bottom mesh gives, when it is known.
    pub available_cm2: Option<f64>,
    pub bar_mm: f64,
    /// The bars to add along x and along y.
    pub bars: [usize; 2],
    /// What those bars give.
    pub added_cm2: f64,
    /// Of the added bars, anchored beyond the control perimeter.
    pub mass_kg: f64,
    pub steps: Vec<Step>,
}

/// A change that makes a failing connection pass, with the forces held.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Remedy {
    pub advice: Phrase,
    /// After the change.
    pub utilisation: f64,
}

/// The surroundings, in the floor's axes. Perimeters are in the checks and studs in the layouts.
#[derive(Debug, Clone, PartialEq, Default, Serialize)]
#[non_exhaustive]
pub struct Drawing {
    pub centre_m: Point,
    /// The minimum and maximum corners of a box that holds every perimeter, with a margin.
    pub window_m: [Point; 2],
    pub support_m: Vec<Point>,
    pub head_m: Option<Vec<Point>>,
    /// The free edges within the window. The slab lies to the left of each.
    pub edges_m: Vec<[Point; 2]>,
    /// The openings that shorten a perimeter or reach into the window, whole.
    pub openings_m: Vec<Vec<Point>>,
    /// The tangents from the centre that bound each opening's shadow.
    pub tangents_m: Vec<[Point; 2]>,
}
