//! The spacing rules, which a given layout and a designed one must both obey.

use std::f64::consts::FRAC_PI_4;

use base::shear::ShearSystem;
use base::{Phrase, phrase};

use super::Placed;
use super::area::minimum_area;
use super::layout::Layout;
use crate::codes::{Detailing, Steel, with_clause};
use crate::zone::Zone;

/// Half a millimetre, so that a dimension rounded for a drawing is not refused.
const SLACK: f64 = 5e-4;

/// The widest gap between studs in the rings that the code limits, if it is too wide.
pub(super) fn wide_gap(
    layout: &Layout,
    steel: &Steel,
    detailing: &Detailing,
) -> Option<(f64, f64)> {
    let (reach, limit) = detailing.inner_gap?;
    let limited = (0..steel.rings)
        .filter(|&ring| ring == 0 || steel.first + steel.spacing * ring as f64 <= reach + SLACK);
    let widest = limited.flat_map(|ring| layout.gaps(ring)).fold(0.0, f64::max);
    (widest > limit + SLACK).then_some((widest, limit))
}

/// Why this sort of steel may not be used here at all.
pub(super) fn forbidden(system: ShearSystem, detailing: &Detailing) -> Option<Phrase> {
    let too_flat = (system.angle < FRAC_PI_4 - 1e-6).then(|| {
        phrase!(
            "studs and stirrups must stand at 45° or more to the slab",
            "conectores e estribos devem formar pelo menos 45° com a laje"
        )
    });
    detailing.forbidden.clone().or(too_flat)
}

/// The rules that a layout breaks, each with its clause.
pub(crate) fn faults(zone: &Zone, placed: &Placed) -> Vec<Phrase> {
    let Placed { steel, detailing, .. } = placed;
    let mut faults: Vec<Phrase> = forbidden(steel.system, detailing).into_iter().collect();
    let cm = |length: f64| length * 100.0;
    let [nearest, farthest] = detailing.first;
    if !(nearest - SLACK..=farthest + SLACK).contains(&steel.first) {
        faults.push(phrase!(
            "the first ring is {first:.1} cm from the face, and must be from {nearest:.1} to {farthest:.1} cm",
            "a primeira linha está a {first:.1} cm da face e deve ficar entre {nearest:.1} e {farthest:.1} cm",
            first = cm(steel.first),
            nearest = cm(nearest),
            farthest = cm(farthest),
        ));
    }
    if steel.spacing > detailing.spacings[0] + SLACK {
        faults.push(phrase!(
            "the rings are {spacing:.1} cm apart, and may be at most {maximum:.1} cm",
            "as linhas distam {spacing:.1} cm entre si, e o máximo é {maximum:.1} cm",
            spacing = cm(steel.spacing),
            maximum = cm(detailing.spacings[0]),
        ));
    }
    if steel.rings < detailing.minimum_rings {
        let minimum = detailing.minimum_rings;
        faults.push(phrase!(
            "at least {minimum} rings are needed",
            "são necessárias pelo menos {minimum} linhas"
        ));
    }
    if placed.thinnest_bar().is_some_and(|bar| bar > detailing.largest_bar + 1e-6) {
        let maximum = detailing.largest_bar * 1e3;
        faults.push(phrase!(
            "the bars may be at most {maximum:.1} mm thick",
            "o diâmetro máximo das barras é {maximum:.1} mm"
        ));
    }
    if let Some((widest, limit)) =
        placed.layout.as_ref().and_then(|layout| wide_gap(layout, steel, detailing))
    {
        faults.push(phrase!(
            "studs in an inner ring are {widest:.1} cm apart, and may be at most {limit:.1} cm",
            "os pinos de uma linha interna distam {widest:.1} cm, e o máximo é {limit:.1} cm",
            widest = cm(widest),
            limit = cm(limit),
        ));
    }
    let closest = placed.layout.iter().flat_map(|layout| layout.gaps(0)).fold(f64::MAX, f64::min);
    if placed.thinnest_bar().is_some_and(|bar| closest < Steel { bar, ..*steel }.room() - SLACK) {
        faults.push(phrase!(
            "the first ring is too crowded to be concreted",
            "a primeira linha está congestionada demais para a concretagem"
        ));
    }
    let minimum = minimum_area(zone, steel) * 1e4;
    if steel.area * 1e4 < minimum * (1.0 - 1e-9) {
        faults.push(phrase!(
            "a ring needs at least {minimum:.2} cm² that counts",
            "cada linha precisa de pelo menos {minimum:.2} cm² efetivos"
        ));
    }
    faults.iter().map(|fault| with_clause(fault, detailing.clause)).collect()
}

/// The rules that a layout does not say enough to check.
pub(crate) fn unchecked_rules(placed: &Placed) -> Vec<Phrase> {
    let detailing = &placed.detailing;
    let mut unchecked = Vec::new();
    if placed.layout.is_none() {
        unchecked.push(phrase!(
            "the spacing of the shear reinforcement along each ring, for want of `per_ring`",
            "o espaçamento da armadura de punção ao longo de cada linha, por falta de `per_ring`"
        ));
    }
    if !placed.bar_is_known && detailing.largest_bar.is_finite() {
        unchecked.push(phrase!(
            "that the shear reinforcement is at most {maximum:.1} mm thick, for want of `bar`",
            "se a armadura de punção tem no máximo {maximum:.1} mm de diâmetro, por falta de `bar`",
            maximum = detailing.largest_bar * 1e3
        ));
    }
    let with_clauses = unchecked.iter().map(|rule| with_clause(rule, detailing.clause));
    with_clauses.chain(detailing.not_checked.clone()).collect()
}
