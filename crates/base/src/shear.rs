//! The choices about punching that floors and lone connections share.

use std::collections::BTreeMap;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Default, serde::Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum ShearKind {
    #[default]
    Studs,
    Stirrups,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Default, serde::Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum ShearLayout {
    #[default]
    Radial,
    Cross,
}

/// What sort of shear reinforcement is used.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct ShearSystem {
    pub kind: ShearKind,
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
    pub system: ShearSystem,
    /// The area that counts in each ring. Either this is given, or `bar` and `per_ring` are.
    pub area_per_ring: Option<f64>,
    pub bar: Option<f64>,
    pub per_ring: Option<usize>,
    /// From the support's face to the first ring.
    pub first: f64,
    pub spacing: f64,
    pub rings: usize,
}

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
