//! Whether a beam is a member of its own, or a band of thicker slab.

use model::Beam;

/// The share of a beam's load that it takes past a slab of this thickness, in its own shear.
///
/// It is whole for a beam at least twice as deep as the slab and no wider than it is deep. It is
/// nil for one as thin as the slab or twice as wide as it is deep, which punches as a slab does.
pub(crate) fn share_past_the_slab(beam: &Beam, thickness: f64) -> f64 {
    let eased = |share: f64| {
        let share = share.clamp(0.0, 1.0);
        share * share * (3.0 - 2.0 * share)
    };
    eased(beam.depth / thickness - 1.0) * eased(2.0 - beam.width / beam.depth)
}
