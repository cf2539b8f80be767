//! How much a perimeter counts where the codes ask for another one.
//!
//! They ask only for the shortest, and change formula with it, so a result would jump where two
//! perimeters change places. Here the one that gives way fades out instead.

/// A perimeter that runs to one more edge counts until it is this much longer than one that does not.
pub(super) const OVERLAP: f64 = 0.5;

fn ramp(value: f64, from: f64, to: f64) -> f64 {
    ((value - from) / (to - from)).clamp(0.0, 1.0)
}

/// Of a perimeter that runs to one more edge, and is longer by the fraction `excess`.
pub(super) fn when_longer(excess: f64) -> f64 {
    1.0 - ((excess - 1e-6).max(0.0) / OVERLAP).powi(2)
}

/// Of a perimeter at `distance` that would reach `cut` past an edge, beside the one that runs
/// squarely to that edge and is longer by the fraction `excess`. It stands while it is barely cut,
/// or is much the shorter, or goes on by `wrap` round a re-entrant corner.
pub(super) fn when_cut(cut: f64, wrap: f64, excess: f64, distance: f64, depth: f64) -> f64 {
    let barely_cut = 1.0 - ramp(cut, -2e-6, 0.75 * distance - 1e-6);
    if excess <= 0.0 {
        return barely_cut;
    }
    let wrapping = 1.0 - (1.0 - ramp(wrap, 1e-4, distance.max(depth / 2.0))).powi(2);
    barely_cut.max(wrapping).max(ramp(excess, 0.0, 0.05))
}

/// Of a perimeter that runs to an edge `clear` depths beyond the closed one, where walls bar the
/// share `walled` of the way.
pub(super) fn behind_walls(walled: f64, clear: f64) -> f64 {
    1.0 - walled * ramp(clear, 0.0, 2.0)
}

/// Of a section from edge to edge, for an edge `clear` depths beyond the closed perimeter. A floor
/// that is wider than this has other supports, and no one reaction crosses the whole of it.
pub(super) fn across_the_slab(clear: f64) -> f64 {
    1.0 - ramp(clear, 8.0, 14.0)
}

/// Of the one section across a beam that ends `clear` depths beyond the closed perimeter. Farther
/// from the end, the overhang takes its share of the force across a second section.
pub(super) fn at_end_of_beam(clear: f64) -> f64 {
    1.0 - ramp(clear, 0.0, 6.0)
}
