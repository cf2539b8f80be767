//! The name of a check, and the four ways in which it can end.

use base::{Direction, Phrase, phrase};
use concrete::Face;

use crate::results::Topic;

/// The item of the checks on the slab as a whole.
const SLAB: &str = "slab";

/// One check of one item.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Check {
    pub item: String,
    pub kind: CheckKind,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum CheckKind {
    ColumnPunching,
    /// Around several columns, or several loads, as one.
    GroupPunching,
    WallPunching,
    LoadPunching,
    WallShear,
    RibShear,
    /// Whether ribs stand close enough to be checked as a slab.
    RibSpacing,
    Bending(Face, Direction),
    MinimumSteel(Face, Direction),
    CrackWidth(Face),
    Thickness,
    Frequency,
    PanelDeflection,
    FittingDeflection,
}

/// Why a check does not pass, and what would mend it.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Finding {
    pub reason: Phrase,
    pub remedies: Vec<Phrase>,
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) enum Reply {
    Passed,
    Failed(Finding),
    /// The floor does not pass.
    NotMade(Finding),
    /// The code does not ask for it here, and why.
    NotNeeded(Phrase),
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Answer {
    pub check: Check,
    pub reply: Reply,
}

impl Check {
    pub fn new(item: impl Into<String>, kind: CheckKind) -> Self {
        Self { item: item.into(), kind }
    }

    pub fn of_slab(kind: CheckKind) -> Self {
        Self::new(SLAB, kind)
    }

    pub fn answered(self, reply: Reply) -> Answer {
        Answer { check: self, reply }
    }
}

impl Reply {
    pub fn not_made(reason: Phrase) -> Self {
        Self::NotMade(Finding { reason, remedies: Vec::new() })
    }
}

impl CheckKind {
    /// As the JSON gives it.
    pub fn name(self) -> String {
        match self {
            Self::ColumnPunching
            | Self::GroupPunching
            | Self::WallPunching
            | Self::LoadPunching => "punching".into(),
            Self::WallShear => "shear".into(),
            Self::RibShear => "rib_shear".into(),
            Self::RibSpacing => "rib_spacing".into(),
            Self::Bending(face, along) => format!("bending_{}_{}", face.name(), along.name()),
            Self::MinimumSteel(face, along) => {
                format!("least_steel_{}_{}", face.name(), along.name())
            }
            Self::CrackWidth(face) => format!("crack_width_{}", face.name()),
            Self::Thickness => "thickness".into(),
            Self::Frequency => "frequency".into(),
            Self::PanelDeflection | Self::FittingDeflection => "deflection".into(),
        }
    }

    pub fn label(self) -> Phrase {
        match self {
            Self::ColumnPunching => phrase!("punching", "punção"),
            Self::GroupPunching => phrase!("punching, as one", "punção do conjunto"),
            Self::WallPunching => {
                phrase!("punching at a wall's end", "punção na extremidade de parede")
            }
            Self::LoadPunching => phrase!("punching under a load", "punção sob carga"),
            Self::WallShear => {
                phrase!("one-way shear along the wall", "força cortante ao longo da parede")
            }
            Self::RibShear => phrase!("shear in ribs", "força cortante nas nervuras"),
            Self::RibSpacing => phrase!("ribs' spacing", "espaçamento das nervuras"),
            Self::Bending(face, along) => {
                phrase!("bending", "flexão").join(", ", &layer_label(face, along))
            }
            Self::MinimumSteel(face, along) => {
                phrase!("least steel", "armadura mínima").join(", ", &layer_label(face, along))
            }
            Self::CrackWidth(Face::Bottom) => {
                phrase!("crack width, bottom face", "abertura de fissuras, face inferior")
            }
            Self::CrackWidth(Face::Top) => {
                phrase!("crack width, top face", "abertura de fissuras, face superior")
            }
            Self::Thickness => phrase!("least thickness", "espessura mínima"),
            Self::Frequency => phrase!("least natural frequency", "frequência natural mínima"),
            Self::PanelDeflection => phrase!("deflection", "flecha"),
            Self::FittingDeflection => {
                phrase!("deflection after it is built", "flecha após sua execução")
            }
        }
    }

    pub fn topic(self) -> Topic {
        match self {
            Self::ColumnPunching
            | Self::GroupPunching
            | Self::WallPunching
            | Self::LoadPunching => Topic::Punching,
            Self::WallShear | Self::RibShear | Self::RibSpacing => Topic::Shear,
            Self::Bending(..) | Self::MinimumSteel(..) => Topic::Bending,
            Self::CrackWidth(_) => Topic::CrackWidth,
            Self::Thickness => Topic::Thickness,
            Self::Frequency => Topic::Frequency,
            Self::PanelDeflection | Self::FittingDeflection => Topic::Deflection,
        }
    }
}

fn layer_label(face: Face, direction: Direction) -> Phrase {
    let axis = direction.name();
    match face {
        Face::Bottom => phrase!("bottom bars along {axis}", "armadura inferior em {axis}"),
        Face::Top => phrase!("top bars along {axis}", "armadura superior em {axis}"),
    }
}
