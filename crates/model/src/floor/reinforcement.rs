use std::f64::consts::FRAC_PI_4;

use base::Point;

use super::slab::Section;

/// Flexural steel that the model gives. A layer given anywhere is checked there, not designed.
#[derive(Debug, Clone, PartialEq, Default)]
#[non_exhaustive]
pub struct Reinforcement {
    /// The mesh over the whole slab.
    pub base: Layers,
    /// Added to the base mesh and to each other.
    pub zones: Vec<SteelZone>,
    /// Raises the designed top steel by this share: 0.25 is a quarter more.
    pub extra_top: f64,
    /// The same for the bottom steel.
    pub extra_bottom: f64,
    /// In every rib. Without them, stirrups are designed for ribs whose bottom bars are.
    pub rib_stirrups: Option<Bars>,
    /// What designed bars are chosen from, and how all bars are cut.
    pub detailing: Detailing,
}

/// The office's habits in detailing.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Detailing {
    /// In m; those on sale under the code if there are none.
    pub diameters: Vec<f64>,
    /// Of a mat, in m; from 10 to 30 cm if there are none.
    pub spacings: Vec<f64>,
    /// No bar is cut longer; 12 m by default.
    pub stock_length: f64,
    /// Whether the top face has a mat all over too.
    pub top_mat: bool,
    /// The share that is bought beyond the net mass; a tenth by default.
    pub waste: f64,
}

impl Default for Detailing {
    fn default() -> Self {
        Self {
            diameters: Vec::new(),
            spacings: Vec::new(),
            stock_length: 12.0,
            top_mat: false,
            waste: 0.1,
        }
    }
}

/// How bars are called off and listed.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default, serde::Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum BarConvention {
    /// `N1 12 ø10 c/15 C=450`.
    #[default]
    Brazilian,
    /// `12H10-01-150 B1`.
    British,
    /// `12-#4 x 14'-9" @ 6" B`.
    American,
}

/// The two kinds of slab that a zone of bars may keep to.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum SlabKind {
    /// With no voids, a waffle slab's heads included.
    Solid,
    /// A waffle slab.
    Ribbed,
}

impl SlabKind {
    /// That of a section.
    pub fn of(section: &Section) -> Self {
        if section.ribs.is_some() { Self::Ribbed } else { Self::Solid }
    }
}

/// Bars along x and along y in each face. The x bars lie outermost.
#[derive(Debug, Clone, Copy, PartialEq, Default)]
#[non_exhaustive]
pub struct Layers {
    /// Along x, then along y. None where the model gives no bars.
    pub bottom: [Option<Bars>; 2],
    /// Along x, then along y. None where the model gives no bars.
    pub top: [Option<Bars>; 2],
}

/// Evenly spaced bars. Two in each rib are bars at half the ribs' spacing.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Bars {
    /// In m.
    pub diameter: f64,
    /// Between centres, in m.
    pub spacing: f64,
}

impl Bars {
    /// Both are in m.
    pub fn new(diameter: f64, spacing: f64) -> Self {
        Self { diameter, spacing }
    }

    /// In m² for each metre of width.
    pub fn area(self) -> f64 {
        FRAC_PI_4 * self.diameter.powi(2) / self.spacing
    }
}

/// Bars that are fully anchored throughout an outline, which may reach past the slab's.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct SteelZone {
    /// What messages call it.
    pub name: String,
    /// Its corners in plan, in m.
    pub outline: Vec<Point>,
    /// What it adds to the base mesh.
    pub layers: Layers,
    /// The only kind of slab that it lies in; any if there is none.
    pub only: Option<SlabKind>,
    /// Zones of one tier lie on the same lines, and lap where they overlap. Others lie between them.
    pub tier: Option<usize>,
}

impl SteelZone {
    /// Adds `layers` within `outline`.
    pub fn new(name: impl Into<String>, outline: Vec<Point>, layers: Layers) -> Self {
        Self { name: name.into(), outline, layers, only: None, tier: None }
    }
}
