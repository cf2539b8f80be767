//! How much of a drop panel's depth counts in bending.

use analysis::Layout;
use base::{ByDirection, Direction, Trace};
use codes::{DropPanel, Provision};

use crate::pipeline::basis::DesignBasis;
use crate::pipeline::subjects::{Thickening, thickenings};

/// The drop along some bars, and the part of its projection that counts. None if the code sets no
/// limit, or the slab is no thinner beyond it.
pub(crate) fn counted_drop(
    basis: &DesignBasis,
    layout: &Layout,
    thickening: &Thickening,
    along: Direction,
    trace: &mut Trace,
) -> Option<(DropPanel, Provision)> {
    let spans = basis.supports().adjoining_spans(basis.floor.columns[thickening.column].at);
    let drop = thickening.seen_along(&basis.floor, layout, along, spans[along])?;
    Some((drop, basis.code.drop_in_bending(&drop, trace)?))
}

/// For each part of the slab, what comes off the effective depth of its top bars.
pub(super) fn uncounted_depths(basis: &DesignBasis, layout: &Layout) -> Vec<ByDirection<f64>> {
    let mut depths = vec![ByDirection::<f64>::default(); layout.parts.len()];
    for thickening in thickenings(&basis.floor, layout) {
        for along in Direction::BOTH {
            let counted = counted_drop(basis, layout, &thickening, along, &mut Trace::off());
            let lost = counted.map_or(0.0, |(drop, counted)| drop.projection - counted.value);
            let depth = &mut depths[thickening.part][along];
            *depth = depth.max(lost);
        }
    }
    depths
}
