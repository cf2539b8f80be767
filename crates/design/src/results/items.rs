use std::collections::BTreeMap;

use base::Point;
use punching::{Position, Punching};
use serde::Serialize;

#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct ColumnResult {
    pub name: String,
    pub at_m: Point,
    pub position: Position,
    /// Elastic and unfactored, by load case.
    pub cases: BTreeMap<String, ColumnCase>,
    /// The forces that govern punching. Beams' shares are not in them.
    pub design: Option<DesignForces>,
    /// The whole forces on the column, in the ultimate combination that compresses it most.
    pub greatest: Option<DesignForces>,
    pub framed_by_beams: bool,
    /// None in a linear run, or where `failures` says why it could not be checked.
    pub punching: Option<Punching>,
}

#[derive(Debug, Clone, Copy, Serialize)]
#[non_exhaustive]
pub struct ColumnCase {
    pub n_kn: f64,
    pub mx_knm: f64,
    pub my_knm: f64,
}

#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct DesignForces {
    pub combination: String,
    pub n_kn: f64,
    pub mx_knm: f64,
    pub my_knm: f64,
}

#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct WallResult {
    pub name: String,
    pub cases: BTreeMap<String, WallCase>,
    /// The largest ultimate reaction.
    pub design_n_kn: Option<f64>,
}

#[derive(Debug, Clone, Copy, Serialize)]
#[non_exhaustive]
pub struct WallCase {
    pub n_kn: f64,
}

/// A beam's largest forces, its flange included. Beams are not designed.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct BeamResult {
    pub name: String,
    /// Elastic and unfactored, by load case.
    pub cases: BTreeMap<String, BeamExtremes>,
    /// Over the ultimate combinations, cracked and elastic.
    pub design: Option<BeamExtremes>,
}

/// Sizes, with no sign.
#[derive(Debug, Clone, Copy, Default, Serialize)]
#[non_exhaustive]
pub struct BeamExtremes {
    pub sagging_knm: f64,
    pub hogging_knm: f64,
    pub shear_kn: f64,
    pub torque_knm: f64,
}

#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct OtherPunching {
    /// Such as `W1:end`, `W1+W2`, `P1+P2` or `machine:1`.
    pub name: String,
    /// `wall_end`, `wall_corner`, `columns` or `load`.
    pub kind: &'static str,
    pub at_m: Point,
    pub punching: Punching,
}

#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct ProbeResult {
    pub name: String,
    pub at_m: Point,
    /// Elastic and unfactored, by load case.
    pub cases: BTreeMap<String, ProbeCase>,
    /// Under the quasi-permanent combination, the worst over the load patterns.
    pub elastic_mm: Option<f64>,
    pub immediate_mm: Option<f64>,
    pub long_term_mm: Option<f64>,
    pub likely_range_mm: Option<[f64; 2]>,
}

#[derive(Debug, Clone, Copy, Serialize)]
#[non_exhaustive]
pub struct ProbeCase {
    pub w_mm: f64,
    pub mxx_knm_per_m: f64,
    pub myy_knm_per_m: f64,
    pub mxy_knm_per_m: f64,
}
