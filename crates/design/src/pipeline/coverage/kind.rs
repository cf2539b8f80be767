//! The kinds of check, with their names.

use base::{Direction, Phrase, phrase};
use codes::RibDimension;
use concrete::Face;
use punching::RuleName;

use crate::results::Topic;

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum CheckKind {
    ColumnPunching,
    /// Around several columns, or several loads, as one.
    GroupPunching,
    WallPunching,
    LoadPunching,
    MomentTransfer,
    Redistribution,
    /// The minimum of tension steel where the punching stress is high.
    JointSteel,
    Integrity,
    /// The share of a panel's top steel that lies over an inner column.
    ColumnStripSteel,
    DropBending,
    WallShear,
    BeamShear,
    /// Across a column's share of its row.
    RowShear,
    LineLoadShear,
    StepShear,
    RibShear,
    RibSize(RibDimension),
    ToppingBending,
    Bending(Face, Direction),
    MinimumSteel(Face, Direction),
    BarSpacing(Face, Direction),
    BarGap(Face, Direction),
    BarDiameter(Face, Direction),
    Ductility(Face, Direction),
    MaximumSteel,
    SecondarySteel,
    CantileverBottomSteel,
    /// Top steel along a wall or a beam, for fixity that the analysis left out.
    RestraintSteel,
    /// The anchored steel at every section, and the code's extents, from the bars themselves.
    PlacedSteel(Face, Direction),
    PlacedSpacing,
    PlacedGap,
    PlacedCover,
    StockLength,
    CrackWidth(Face),
    Thickness,
    Frequency,
    PanelDeflection,
    FittingDeflection,
}

impl CheckKind {
    /// Its name in the JSON with no face or direction, and its topic.
    fn identity(self) -> (&'static str, Topic) {
        match self {
            Self::ColumnPunching
            | Self::GroupPunching
            | Self::WallPunching
            | Self::LoadPunching => ("punching", Topic::Punching),
            Self::MomentTransfer => ("moment_transfer", Topic::Punching),
            Self::Redistribution => ("redistribution", Topic::Bending),
            Self::JointSteel => ("minimum_tension_steel", Topic::Punching),
            Self::Integrity => ("integrity", Topic::Punching),
            Self::ColumnStripSteel => ("steel_over_column", Topic::Detailing),
            Self::DropBending => ("drop_bending", Topic::Bending),
            Self::WallShear => ("shear", Topic::Shear),
            Self::BeamShear => ("beam_shear", Topic::Shear),
            Self::RowShear => ("row_shear", Topic::Shear),
            Self::LineLoadShear => ("load_shear", Topic::Shear),
            Self::StepShear => ("step_shear", Topic::Shear),
            Self::RibShear => ("rib_shear", Topic::Shear),
            Self::RibSize(RibDimension::Topping) => ("rib_topping", Topic::Thickness),
            Self::RibSize(RibDimension::Width) => ("rib_width", Topic::Thickness),
            Self::RibSize(RibDimension::Depth) => ("rib_depth", Topic::Thickness),
            Self::RibSize(RibDimension::Spacing) => ("rib_spacing", Topic::Shear),
            Self::ToppingBending => ("topping_bending", Topic::Bending),
            Self::Bending(..) => ("bending", Topic::Bending),
            Self::MinimumSteel(..) => ("least_steel", Topic::Bending),
            Self::BarSpacing(..) => ("bar_spacing", Topic::Detailing),
            Self::BarGap(..) => ("bar_gap", Topic::Detailing),
            Self::BarDiameter(..) => ("bar_diameter", Topic::Detailing),
            Self::Ductility(..) => ("ductility", Topic::Bending),
            Self::MaximumSteel => ("maximum_steel", Topic::Detailing),
            Self::SecondarySteel => ("secondary_steel", Topic::Detailing),
            Self::CantileverBottomSteel => ("cantilever_bottom_steel", Topic::Detailing),
            Self::RestraintSteel => ("restraint_steel", Topic::Detailing),
            Self::PlacedSteel(..) => ("placed_steel", Topic::Detailing),
            Self::PlacedSpacing => ("placed_spacing", Topic::Detailing),
            Self::PlacedGap => ("placed_gap", Topic::Detailing),
            Self::PlacedCover => ("placed_cover", Topic::Detailing),
            Self::StockLength => ("stock_length", Topic::Detailing),
            Self::CrackWidth(_) => ("crack_width", Topic::CrackWidth),
            Self::Thickness => ("thickness", Topic::Thickness),
            Self::Frequency => ("frequency", Topic::Frequency),
            Self::PanelDeflection | Self::FittingDeflection => ("deflection", Topic::Deflection),
        }
    }

    /// What its checks on every face and in both directions share.
    pub fn rule(self) -> &'static str {
        self.identity().0
    }

    pub fn topic(self) -> Topic {
        self.identity().1
    }

    /// Whether its demand is a size that the floor must reach, and not one that it must stay under.
    pub fn sets_a_minimum(self) -> bool {
        matches!(
            self,
            Self::MinimumSteel(..)
                | Self::BarGap(..)
                | Self::PlacedSteel(..)
                | Self::PlacedGap
                | Self::PlacedCover
                | Self::ColumnStripSteel
                | Self::SecondarySteel
                | Self::CantileverBottomSteel
                | Self::RestraintSteel
                | Self::RibSize(RibDimension::Topping | RibDimension::Width)
                | Self::Thickness
                | Self::Frequency
        )
    }

    /// The one layer of bars that it is about, if it is about one.
    fn layer(self) -> Option<(Face, Direction)> {
        if let Self::Bending(face, along)
        | Self::MinimumSteel(face, along)
        | Self::BarSpacing(face, along)
        | Self::BarGap(face, along)
        | Self::BarDiameter(face, along)
        | Self::PlacedSteel(face, along)
        | Self::Ductility(face, along) = self
        {
            return Some((face, along));
        }
        None
    }

    /// As the JSON gives it.
    pub fn name(self) -> String {
        if let Self::CrackWidth(face) = self {
            return format!("{}_{}", self.rule(), face.name());
        }
        match self.layer() {
            Some((face, along)) => format!("{}_{}_{}", self.rule(), face.name(), along.name()),
            None => self.rule().to_owned(),
        }
    }

    /// The layers whose bars decide it, so that other bars could mend it.
    pub fn layers(self) -> Vec<(Face, Direction)> {
        let faces: &[Face] = match self {
            Self::CrackWidth(Face::Top)
            | Self::ColumnStripSteel
            | Self::DropBending
            | Self::RestraintSteel => &[Face::Top],
            Self::CrackWidth(Face::Bottom)
            | Self::SecondarySteel
            | Self::CantileverBottomSteel
            | Self::RibShear => &[Face::Bottom],
            Self::MomentTransfer | Self::JointSteel | Self::MaximumSteel => &Face::BOTH,
            Self::Bending(..)
            | Self::MinimumSteel(..)
            | Self::BarSpacing(..)
            | Self::BarGap(..)
            | Self::BarDiameter(..)
            | Self::PlacedSteel(..)
            | Self::Ductility(..) => return self.layer().into_iter().collect(),
            Self::ColumnPunching
            | Self::GroupPunching
            | Self::WallPunching
            | Self::LoadPunching
            | Self::Redistribution
            | Self::Integrity
            | Self::WallShear
            | Self::BeamShear
            | Self::RowShear
            | Self::LineLoadShear
            | Self::StepShear
            | Self::RibSize(_)
            | Self::ToppingBending
            | Self::PlacedSpacing
            | Self::PlacedGap
            | Self::PlacedCover
            | Self::StockLength
            | Self::Thickness
            | Self::Frequency
            | Self::PanelDeflection
            | Self::FittingDeflection => &[],
        };
        faces.iter().flat_map(|&face| Direction::BOTH.map(|along| (face, along))).collect()
    }

    /// The punching engine's rules that answer it.
    pub fn joint_rules(self) -> &'static [RuleName] {
        let all: [(Self, &[RuleName]); 3] = [
            (Self::MomentTransfer, &[RuleName::MomentTransfer, RuleName::MomentLimit]),
            (Self::JointSteel, &[RuleName::MinimumTopSteel]),
            (Self::Integrity, &[RuleName::Integrity]),
        ];
        all.into_iter().find(|(kind, _)| *kind == self).map_or(&[], |(_, rules)| rules)
    }

    pub fn label(self) -> Phrase {
        let words = self.words();
        match self.layer() {
            None => words,
            Some((face, along)) => words.join(", ", &layer_label(face, along)),
        }
    }

    fn words(self) -> Phrase {
        match self {
            Self::ColumnPunching => phrase!("punching", "punção"),
            Self::GroupPunching => phrase!("punching, as one", "punção do conjunto"),
            Self::WallPunching => {
                phrase!("punching at a wall's end", "punção na extremidade de parede")
            }
            Self::LoadPunching => phrase!("punching under a load", "punção sob carga"),
            Self::MomentTransfer => RuleName::MomentTransfer.label(),
            Self::Redistribution => {
                phrase!("moment handed to the span", "momento redistribuído ao vão")
            }
            Self::JointSteel => RuleName::MinimumTopSteel.label(),
            Self::Integrity => RuleName::Integrity.label(),
            Self::ColumnStripSteel => phrase!(
                "top steel gathered over the column",
                "armadura superior concentrada sobre o pilar"
            ),
            Self::DropBending => phrase!("bending over the drop panel", "flexão sobre o ábaco"),
            Self::WallShear => {
                phrase!("one-way shear along the wall", "força cortante ao longo da parede")
            }
            Self::BeamShear => {
                phrase!("one-way shear along the beam", "força cortante ao longo da viga")
            }
            Self::RowShear => {
                phrase!("one-way shear across the row", "força cortante na linha de pilares")
            }
            Self::LineLoadShear => {
                phrase!("one-way shear under the line load", "força cortante sob a carga linear")
            }
            Self::StepShear => phrase!("one-way shear at the step", "força cortante no degrau"),
            Self::RibShear => phrase!("shear in ribs", "força cortante nas nervuras"),
            Self::RibSize(RibDimension::Topping) => {
                phrase!("topping's thickness", "espessura da mesa")
            }
            Self::RibSize(RibDimension::Width) => phrase!("ribs' width", "largura das nervuras"),
            Self::RibSize(RibDimension::Depth) => phrase!("ribs' depth", "altura das nervuras"),
            Self::RibSize(RibDimension::Spacing) => {
                phrase!("ribs' spacing", "espaçamento das nervuras")
            }
            Self::ToppingBending => phrase!("bending of the topping", "flexão da mesa"),
            Self::Bending(..) => phrase!("bending", "flexão"),
            Self::MinimumSteel(..) => phrase!("minimum steel", "armadura mínima"),
            Self::BarSpacing(..) => phrase!("spacing", "espaçamento"),
            Self::BarGap(..) => phrase!("clear gap", "espaço livre"),
            Self::BarDiameter(..) => phrase!("diameter", "bitola"),
            Self::Ductility(..) => phrase!("ductility", "ductilidade"),
            Self::MaximumSteel => phrase!("maximum steel", "armadura máxima"),
            Self::SecondarySteel => phrase!("secondary steel", "armadura secundária"),
            Self::CantileverBottomSteel => {
                phrase!("bottom steel in cantilevers", "armadura inferior nos balanços")
            }
            Self::RestraintSteel => {
                phrase!("top steel along the support", "armadura superior ao longo do apoio")
            }
            Self::CrackWidth(Face::Bottom) => {
                phrase!("crack width, bottom face", "abertura de fissuras, face inferior")
            }
            Self::CrackWidth(Face::Top) => {
                phrase!("crack width, top face", "abertura de fissuras, face superior")
            }
            Self::PlacedSteel(..) => phrase!("anchorage and extents", "ancoragens e comprimentos"),
            Self::PlacedSpacing => phrase!("spacing as placed", "espaçamento no detalhamento"),
            Self::PlacedGap => phrase!("clear gap as placed", "espaço livre no detalhamento"),
            Self::PlacedCover => phrase!("cover at edges", "cobrimento nas bordas"),
            Self::StockLength => phrase!("bars' length", "comprimento das barras"),
            Self::Thickness => phrase!("minimum thickness", "espessura mínima"),
            Self::Frequency => phrase!("minimum natural frequency", "frequência natural mínima"),
            Self::PanelDeflection => phrase!("deflection", "flecha"),
            Self::FittingDeflection => {
                phrase!("deflection after it is built", "flecha após sua execução")
            }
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
