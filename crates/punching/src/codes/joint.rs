//! What a code asks of the bars at a joint, beside punching shear.

use concrete::StressBlock;

use super::Case;
use crate::Section;
use crate::geometry::Lever;
use crate::trace::named::*;
use crate::trace::{Quantity, Trace};

pub(super) const BY_BENDING: Quantity =
    Quantity("Moment that goes by bending", "Momento transferido por flexão", "kN.m");

/// Which bars carry a column's moment.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Width {
    /// Those within 1.5 h of the column's sides.
    ThreeThicknesses,
    /// Those within half of the distance from the free edge to the column's inner face.
    Effective,
}

/// The most that a slab can hand to a column at a free edge, whatever its bars.
#[derive(Debug, Clone, Copy)]
pub(crate) struct MomentLimit {
    pub clause: &'static str,
    /// On be d² fck.
    pub coefficient: f64,
}

/// The bottom bars that a code wants through a column.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Integrity {
    /// Where it asks for two bars.
    pub clause: &'static str,
    /// Whether it asks for them at edge and corner columns too.
    pub at_edges: bool,
    /// Whether it names both directions. If not, one direction is enough where the other is barred.
    pub each_way: bool,
    /// How far inside the column's sides a bar must lie, in m.
    pub margin: f64,
    /// The diameters that may be added, in m, thinnest first.
    pub bars: &'static [f64],
    pub hanging: Option<Hanging>,
}

/// An area of those bars that hangs the slab, anchored beyond the outermost perimeter.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Hanging {
    pub clause: &'static str,
    /// On the force.
    pub factor: f64,
    /// fyd, in MPa.
    pub steel_stress: f64,
}

pub(crate) trait JointRules {
    fn stress_block(&self) -> StressBlock;

    /// The code's minimum of bottom steel, in m²/m, which stands for bars that are not given.
    fn minimum_steel(&self, section: &Section) -> f64;

    /// `at_edge` is for bars that run toward a free edge.
    fn transfer_clause(&self, at_edge: bool) -> &'static str;

    fn width(&self, at_edge: bool) -> Width;

    /// The part of the moment along a lever that shear leaves to the bars, with its sign.
    fn by_bending(&self, case: &Case, lever: &Lever, trace: &mut Trace) -> f64;

    fn moment_limit(&self) -> Option<MomentLimit>;

    /// Where the code sets a minimum of tension steel by the shear stress, if it does.
    fn minimum_tension_clause(&self) -> Option<&'static str>;

    /// That minimum in a band of this width, in m²; zero where the stress is low.
    fn minimum_tension_area(&self, case: &Case, width: f64, trace: &mut Trace) -> f64;

    fn integrity(&self) -> Integrity;

    /// The straight length that anchors a bottom bar.
    fn anchorage(&self, bar: f64, trace: &mut Trace) -> f64;
}

/// (1 − K) M, where shear takes the share K of the moment.
pub(super) fn left_by_shear(
    moment: f64,
    share: f64,
    clause: &'static str,
    trace: &mut Trace,
) -> f64 {
    trace.given(MOMENT_SHARE, "K", share);
    trace.step(BY_BENDING, clause, "Mb = (1 − {K}) × {M}", &[share, moment], (1.0 - share) * moment)
}

/// The length that laps a bar with the span's bottom mesh, for a code that sets none for it.
pub(super) fn nominal_lap(bar: f64, trace: &mut Trace) -> f64 {
    trace.step(ANCHORAGE, "", "lb = 50 × {φ} / 1000", &[bar * 1e3], 50.0 * bar)
}
