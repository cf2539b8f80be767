//! The shear on one perimeter.

use base::{Phrase, Point, phrase};
use serde::Serialize;

use super::{Forces, Step};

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
