//! The choices about punching that floors and lone connections share.

use std::collections::BTreeMap;

/// What punching reinforcement is made of.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default, serde::Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum ShearKind {
    /// Double-headed, on rails.
    #[default]
    Studs,
    /// Closed links; each leg counts.
    Stirrups,
}

/// How it is laid out in plan.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default, serde::Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum ShearLayout {
    /// On lines that fan out all round the support.
    #[default]
    Radial,
    /// In arms square to the support's faces.
    Cross,
}

/// What sort of shear reinforcement is used.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct ShearSystem {
    /// Studs or stirrups.
    pub kind: ShearKind,
    /// Radial or in a cross.
    pub layout: ShearLayout,
    /// To the slab's plane.
    pub angle: f64,
}

impl Default for ShearSystem {
    fn default() -> Self {
        let angle = std::f64::consts::FRAC_PI_2;
        Self { kind: ShearKind::default(), layout: ShearLayout::default(), angle }
    }
}

/// Shear reinforcement that the user gives, to be checked rather than designed.
#[derive(Debug, Clone, PartialEq, Default)]
#[non_exhaustive]
pub struct GivenShearSteel {
    /// What sort it is.
    pub system: ShearSystem,
    /// The area that counts in each ring. Either this is given, or `bar` and `per_ring` are.
    pub area_per_ring: Option<f64>,
    /// The diameter of one stud or leg.
    pub bar: Option<f64>,
    /// How many are placed in each ring.
    pub per_ring: Option<usize>,
    /// From the support's face to the first ring.
    pub first: f64,
    /// From one ring to the next.
    pub spacing: f64,
    /// How many rings there are.
    pub rings: usize,
}

/// The choices that the codes leave to the engineer.
#[derive(Debug, Clone, PartialEq, Default)]
#[non_exhaustive]
pub struct PunchingOptions {
    /// What to design where the concrete alone falls short.
    pub system: ShearSystem,
    /// Design no shear reinforcement: the concrete alone must pass.
    pub concrete_only: bool,
    /// The Model Code 2010 level of approximation, 1 to 3.
    pub level: Option<u8>,
    /// The building's stability depends on the slab (NBR 6118, 19.5.3.5).
    pub global_stability: bool,
    /// Allow 20 % more at the face of an interior column that qualifies (NBR 6118, 19.5.3.1).
    pub face_bonus: bool,
    /// National parameters by name, such as `gamma_c`.
    pub parameters: BTreeMap<String, f64>,
}
