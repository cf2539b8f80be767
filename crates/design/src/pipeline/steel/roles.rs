//! What the bars of each strip segment are for, read from how the floor bends when fully loaded.

use std::collections::BTreeMap;

use base::{ByDirection, plane};
use codes::BarRole;
use concrete::Face;
use layout::PanelKind;

use super::strips::{StripMoments, StripSegment, Strips};
use crate::pipeline::basis::DesignBasis;

/// A panel spans one way if its peak moment the other way is under this share, as it is in a
/// simply supported plate twice as long as wide (Timoshenko and Woinowsky-Krieger, table 8).
const ONE_WAY: f64 = 0.26;

/// `loaded` is the bending with no pattern, twist or Poisson's effect.
pub(super) fn roles(strips: &Strips, loaded: &StripMoments) -> Vec<BarRole> {
    let mut peaks = BTreeMap::<_, ByDirection<f64>>::new();
    for (segment, moments) in strips.segments.iter().zip(loaded) {
        let panel = segment.spanning.map(|spanning| spanning.panel);
        let is_cantilever = panel.is_some_and(|panel| panel.kind() == PanelKind::Cantilever);
        let face = if is_cantilever { Face::Top } else { Face::Bottom };
        let peak = &mut peaks.entry(panel).or_default()[segment.direction];
        *peak = peak.max(moments[face]);
    }
    let role = |segment: &StripSegment| {
        let peaks = peaks[&segment.spanning.map(|spanning| spanning.panel)];
        let own = peaks[segment.direction];
        let other = peaks[segment.direction.across()];
        if own < ONE_WAY * other {
            BarRole::Secondary
        } else if other < ONE_WAY * own {
            BarRole::Main
        } else {
            BarRole::TwoWay
        }
    };
    strips.segments.iter().map(role).collect()
}

/// For each segment, whether equilibrium needs its hogging: whether that is there with no pattern
/// or twist, and runs along the strip to a support or into an overhang.
pub(super) fn needed_hogging(
    basis: &DesignBasis,
    strips: &Strips,
    loaded: &StripMoments,
) -> Vec<bool> {
    let hogs = |index: usize| {
        let profile = strips.profile(strips.segments[index].part);
        loaded[index].top > basis.negligible_moment(&profile, Face::Top)
    };
    let follows = |&a: &usize, &b: &usize| {
        let [before, after] = [a, b].map(|index| &strips.segments[index]);
        before.strip == after.strip && after.station <= before.station + 1
    };
    let hogging: Vec<usize> = (0..strips.segments.len()).filter(|&index| hogs(index)).collect();
    let mut is_needed = vec![false; strips.segments.len()];
    for run in hogging.chunk_by(follows) {
        if run.iter().any(|&index| is_held(basis, strips, &strips.segments[index])) {
            run.iter().for_each(|&index| is_needed[index] = true);
        }
    }
    is_needed
}

/// Whether a segment lies at a support or a beam, or beyond the last support.
fn is_held(basis: &DesignBasis, strips: &Strips, segment: &StripSegment) -> bool {
    let floor = &basis.floor;
    let along = segment.direction;
    let Some(support) = strips.list[segment.strip].support else { return true };
    let walls = floor.walls.iter().map(|wall| (wall.from, wall.to, wall.thickness));
    let beams = floor.beams.iter().map(|beam| (beam.from, beam.to, beam.width));
    let is_over = |(from, to, width): (_, _, f64)| {
        plane::distance_to_segment(segment.centre, from, to) <= width / 2.0 + segment.length
    };
    along.of(segment.centre - support).abs() <= segment.length + floor.slab.section.thickness
        || segment.spanning.is_none_or(|spanning| spanning.overhang.is_some())
        || walls.chain(beams).any(is_over)
}
