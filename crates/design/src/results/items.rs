use std::collections::BTreeMap;

use base::Point;
use punching::{Position, Punching};
use serde::Serialize;

/// What was found at one column.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct ColumnResult {
    /// As in the model.
    pub name: String,
    /// Its section's centroid.
    pub at_m: Point,
    /// How many free edges its control perimeter runs to.
    pub position: Position,
    /// Elastic and unfactored, by load case.
    pub cases: BTreeMap<String, ColumnCase>,
    /// The forces that govern punching. Beams' shares are not in them.
    pub design: Option<DesignForces>,
    /// The whole forces on the column, in the ultimate combination that compresses it most.
    pub greatest: Option<DesignForces>,
    /// The same in the combination that compresses it least. A negative `n_kn` is uplift.
    pub least: Option<DesignForces>,
    /// Whether a beam bears on it.
    pub framed_by_beams: bool,
    /// None in a linear run, or where `failures` says why it could not be checked.
    pub punching: Option<Punching>,
}

/// What the floor applies to a column in one load case.
#[derive(Debug, Clone, Copy, Serialize)]
#[non_exhaustive]
pub struct ColumnCase {
    /// Compression is positive.
    pub n_kn: f64,
    /// About x, by the right-hand rule.
    pub mx_knm: f64,
    /// About y.
    pub my_knm: f64,
}

/// A column's concurrent forces in one ultimate combination.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct DesignForces {
    /// Its name, and the stiffness that it was solved on.
    pub combination: String,
    /// Compression is positive.
    pub n_kn: f64,
    /// About x, by the right-hand rule.
    pub mx_knm: f64,
    /// About y.
    pub my_knm: f64,
}

/// What was found on one wall.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct WallResult {
    /// As in the model.
    pub name: String,
    /// Elastic and unfactored, by load case.
    pub cases: BTreeMap<String, WallCase>,
    /// The largest ultimate reaction.
    pub design_n_kn: Option<f64>,
    /// The least; negative where the floor lifts the wall as a whole.
    pub least_n_kn: Option<f64>,
    /// The least on any length of it, clear of its ends and of other supports.
    pub least_kn_per_m: Option<f64>,
}

/// What the floor applies to a wall in one load case.
#[derive(Debug, Clone, Copy, Serialize)]
#[non_exhaustive]
pub struct WallCase {
    /// Over its whole length; compression is positive.
    pub n_kn: f64,
}

/// A beam's largest forces, its flange included. Beams are not designed.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct BeamResult {
    /// As in the model.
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
    /// The largest moment that stretches the bottom.
    pub sagging_knm: f64,
    /// The largest that stretches the top.
    pub hogging_knm: f64,
    /// The largest shear force.
    pub shear_kn: f64,
    /// The largest twisting moment.
    pub torque_knm: f64,
}

impl BeamExtremes {
    pub(crate) fn include(&mut self, forces: &analysis::BeamForces) {
        let [start, end] = forces.moments;
        self.sagging_knm = self.sagging_knm.max(start).max(end);
        self.hogging_knm = self.hogging_knm.max(-start).max(-end);
        self.shear_kn = self.shear_kn.max(forces.shear.abs());
        self.torque_knm = self.torque_knm.max(forces.torque.abs());
    }
}

/// Punching elsewhere than at one column.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct OtherPunching {
    /// Such as `W1:to`, `W1+W2`, `P1+P2` or `machine:1`.
    pub name: String,
    /// `wall_end`, `wall_corner`, `columns`, `load` or `loads`.
    pub kind: &'static str,
    /// The wall's end, the load's centre, or the centroid of the group.
    pub at_m: Point,
    /// The calculation.
    pub punching: Punching,
}

/// What was found at one of the model's probes.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct ProbeResult {
    /// As in the model.
    pub name: String,
    /// Where it is.
    pub at_m: Point,
    /// Elastic and unfactored, by load case.
    pub cases: BTreeMap<String, ProbeCase>,
    /// Under the quasi-permanent combination, the worst over the load patterns.
    pub elastic_mm: Option<f64>,
    /// The same, cracked.
    pub immediate_mm: Option<f64>,
    /// The same after creep and shrinkage, before camber.
    pub long_term_mm: Option<f64>,
    /// The lowest and highest likely long-term value.
    pub likely_range_mm: Option<[f64; 2]>,
    /// The deflection to expect.
    #[serde(flatten)]
    pub estimate: deflection::PointEstimate,
}

/// The slab at a probe in one load case.
#[derive(Debug, Clone, Copy, Serialize)]
#[non_exhaustive]
pub struct ProbeCase {
    /// The deflection, downward positive.
    pub w_mm: f64,
    /// The moment on the x bars, sagging positive.
    pub mxx_knm_per_m: f64,
    /// That on the y bars.
    pub myy_knm_per_m: f64,
    /// The twisting moment.
    pub mxy_knm_per_m: f64,
}
