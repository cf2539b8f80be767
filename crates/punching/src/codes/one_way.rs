//! A section that runs from one edge of the slab to the opposite one, which is a beam's.

use super::Case;
use crate::trace::named::*;
use crate::trace::{Quantity, Trace};

const RATIO: Quantity =
    Quantity("Ratio of the steel that crosses it", "Taxa da armadura que a cruza", "");

/// The share of a moment that is taken in shear: that of a square column.
const SHARE: f64 = 0.6;

/// The force over the whole width, with the torsion about the strip's axis. A moment along the
/// strip shifts shear from the section on one side to the other; one section alone feels none.
pub fn demand(case: &Case, trace: &mut Trace) -> f64 {
    let [across, along] = case.perimeter.axes;
    let depth = case.depth;
    let torsion = trace.given(MOMENT, "M1", case.moment.dot(across.direction));
    let offset = trace.given(OFFSET, "e1", across.whole_offset);
    let modulus = trace.given(MODULUS, "W1", across.central_modulus);
    let from_torsion = trace.step(
        MOMENT_STRESS,
        "",
        "τM1 = {K1} × |{M1} − {F} × {e1}| / (1000 × {W1} × {d})",
        &[SHARE, torsion, case.force, offset, modulus, depth],
        SHARE * (torsion - case.force * offset).abs() / (1000.0 * modulus * depth),
    );
    let moment = trace.given(MOMENT, "M2", case.moment.dot(along.direction));
    let modulus = trace.given(MODULUS, "W2", along.modulus);
    let two_sided = (along.central_modulus / along.modulus).min(1.0);
    let share = trace.given(MOMENT_SHARE, "K2", SHARE * two_sided);
    let from_moment = trace.step(
        MOMENT_STRESS,
        "",
        "τM2 = {K2} × |{M2}| / (1000 × {W2} × {d})",
        &[share, moment, modulus, depth],
        share * moment.abs() / (1000.0 * modulus * depth),
    );
    trace.step(
        DEMAND,
        "",
        "τSd = {F} / (1000 × {u} × {d}) + {τM1} + {τM2}",
        &[case.force, case.perimeter.length, depth, from_torsion, from_moment],
        case.spread(case.force) + from_torsion + from_moment,
    )
}

/// The ratio of the bars that run along the strip, up to 2 %. `bars` is the x bars' direction.
pub fn steel_ratio(case: &Case, bars: base::Point, trace: &mut Trace) -> f64 {
    let along_x = case.perimeter.axes[1].direction.dot(bars).powi(2);
    let ratio = case.rho[0] * along_x + case.rho[1] * (1.0 - along_x);
    trace.given(RATIO, "ρ1", ratio.min(0.02))
}
