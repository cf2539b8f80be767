use std::f64::consts::FRAC_PI_4;

use base::Point;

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
}

impl SteelZone {
    /// Adds `layers` within `outline`.
    pub fn new(name: impl Into<String>, outline: Vec<Point>, layers: Layers) -> Self {
        Self { name: name.into(), outline, layers }
    }
}
