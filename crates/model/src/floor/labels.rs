//! The floor's choices in words. They stand beside the enums, so that a new variant must be worded.

use base::{Phrase, phrase};

use super::{
    ColumnConnection, FittingKind, HeadKind, LimitState, LoadKind, Method, Occupancy,
    WallConnection,
};

impl Method {
    /// What a report calls it.
    pub fn label(self) -> Phrase {
        match self {
            Self::Grillage => phrase!("grillage", "grelha"),
            Self::Plate => phrase!("plate", "placa"),
            Self::Frames => phrase!("equivalent frames", "pórticos equivalentes"),
        }
    }
}

impl ColumnConnection {
    /// What a report calls it.
    pub fn label(self) -> Phrase {
        match self {
            Self::Rigid => phrase!("rigid", "rígida"),
            Self::Point => phrase!("point", "pontual"),
            Self::Pinned => phrase!("pinned", "rotulada"),
        }
    }
}

impl WallConnection {
    /// What a report calls it.
    pub fn label(self) -> Phrase {
        match self {
            Self::Pinned => phrase!("pinned", "rotulada"),
            Self::Rigid => phrase!("rigid", "rígida"),
            Self::Fixed => phrase!("fixed", "engastada"),
        }
    }
}

impl HeadKind {
    /// What a report calls it.
    pub fn label(self) -> Phrase {
        match self {
            Self::Drop => phrase!("drop", "ábaco"),
            Self::Capital => phrase!("capital", "capitel"),
        }
    }
}

impl FittingKind {
    /// What a report calls it.
    pub fn label(self) -> Phrase {
        match self {
            Self::Masonry => phrase!("masonry", "alvenaria"),
            Self::LightPartition => phrase!("light partition", "divisória leve"),
            Self::FlatFloor => phrase!("flat floor", "piso plano"),
            Self::GluedCeiling => phrase!("glued ceiling", "forro colado"),
            Self::HungCeiling => phrase!("hung ceiling", "forro pendurado"),
        }
    }
}

impl LoadKind {
    /// What a report calls it.
    pub fn label(self) -> Phrase {
        match self {
            Self::Permanent => phrase!("permanent", "permanente"),
            Self::Variable => phrase!("variable", "variável"),
            Self::Wind => phrase!("wind", "vento"),
        }
    }
}

impl Occupancy {
    /// What a report calls it.
    pub fn label(self) -> Phrase {
        match self {
            Self::Residential => phrase!("residential", "residencial"),
            Self::Office => phrase!("office", "comercial"),
            Self::Storage => phrase!("storage", "depósito"),
        }
    }
}

impl LimitState {
    /// What a report calls it.
    pub fn label(self) -> Phrase {
        match self {
            Self::Ultimate => phrase!("ultimate", "última"),
            Self::Rare => phrase!("rare", "rara"),
            Self::Frequent => phrase!("frequent", "frequente"),
            Self::QuasiPermanent => phrase!("quasi-permanent", "quase permanente"),
        }
    }
}
