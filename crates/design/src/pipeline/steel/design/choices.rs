//! The pitches that a layer may have, and the bars that fit at each tier of one.

use base::Trace;
use codes::BarPlace;
use concrete::Face;
use model::{Bars, Ribs};

use super::LayerDesign;
use super::needs::Need;

const PITCHES: [f64; 7] = [0.1, 0.125, 0.15, 0.175, 0.2, 0.25, 0.3];
/// Top bars are walked on, so they are no thinner than this unless they are in a mat.
const WALKED_ON: f64 = 0.0095;

/// One diameter at one tier.
#[derive(Debug, Clone, Copy)]
pub(super) struct Choice {
    pub bars: Bars,
    pub run_out: f64,
}

/// The model's or the usual ones, as far as the code allows them for thin bars at a peak.
pub(super) fn pitches(layer: &LayerDesign, needs: &[Need]) -> Vec<f64> {
    let floor = &layer.basis.floor;
    let limit = |need: &Need| {
        let place = BarPlace {
            thickness: need.thickness,
            cover: floor.slab.cover,
            diameter: 0.0,
            role: need.role,
            is_at_peak: true,
        };
        layer.basis.code.max_bar_spacing(&place, &mut Trace::off()).map(|limit| limit.value)
    };
    let widest = needs.iter().filter_map(limit).fold(f64::INFINITY, f64::min);
    let own = &floor.reinforcement.detailing.spacings;
    let all = if own.is_empty() { &PITCHES[..] } else { own };
    let allowed: Vec<f64> = all.iter().copied().filter(|&pitch| pitch <= widest + 1e-9).collect();
    let closest = all.iter().copied().fold(f64::INFINITY, f64::min);
    if !allowed.is_empty() {
        allowed
    } else if own.is_empty() {
        vec![(widest * 100.0).floor().max(5.0) / 100.0]
    } else {
        vec![closest]
    }
}

/// Only bars that leave the code's gap beside the thickest of the earlier tiers.
pub(super) fn tiers(
    layer: &LayerDesign,
    pitch: f64,
    ribs: Option<Ribs>,
    thickness: f64,
    has_mat: bool,
) -> Vec<(Vec<Choice>, f64)> {
    let floor = &layer.basis.floor;
    let all = layer.site.diameters(thickness);
    let has_room = |diameter: f64, tier: usize| {
        let gap = match ribs {
            Some(ribs) => {
                (ribs.width - 2.0 * floor.slab.cover - (tier + 1) as f64 * diameter) / tier as f64
            }
            None => pitch / f64::from(1 << tier) - diameter,
        };
        let least = layer.basis.code.min_clear_gap(
            diameter,
            floor.concrete.aggregate_size,
            &mut Trace::off(),
        );
        tier == 0 || gap >= least.value - 1e-9
    };
    // Every tier keeps to the bars that leave room for a second one, if any do.
    let fitting: Vec<f64> = all.iter().copied().filter(|&diameter| has_room(diameter, 1)).collect();
    let usable = if fitting.is_empty() { all.to_vec() } else { fitting };
    let thickest = usable[usable.len() - 1];
    let mut tiers = Vec::new();
    for tier in (0..3).filter(|&tier| has_room(thickest, tier)) {
        let (spacing, shift) = match (ribs, tier) {
            (Some(_), _) | (None, 0) => (pitch, 0.0),
            (None, 1) => (pitch, pitch / 2.0),
            (None, _) => (pitch / 2.0, 0.0),
        };
        let thinnest =
            if layer.face == Face::Top && !(has_mat && tier == 0) { WALKED_ON } else { 0.008 };
        let choice = |&diameter: &f64| Choice {
            bars: Bars::new(diameter, spacing),
            run_out: layer
                .site
                .run_out(&layer.site.anchored(diameter, spacing, layer.face, thickness)),
        };
        let is_mat = has_mat && tier == 0 && layer.face == Face::Bottom;
        let choices =
            usable.iter().filter(|&&diameter| is_mat || diameter >= thinnest.min(thickest));
        tiers.push((choices.map(choice).collect(), shift));
    }
    tiers
}
