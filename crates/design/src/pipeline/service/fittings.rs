//! The loads that act before a fitting is built.

use model::{Floor, Load, LoadCase, LoadKind};

use crate::pipeline::actions::Combination;

/// The permanent cases known to act before a fitting is built. One with no age of its own may be
/// the fitting's weight, so it counts as coming after; self-weight acts from striking.
pub(crate) fn acting_before(floor: &Floor, fitting: usize) -> Combination {
    let built_at = floor.deflection.fittings[fitting].built_at;
    let factor = |case: &LoadCase| {
        let from_striking = case.loads.contains(&Load::SelfWeight);
        let age = case.applied_at.or(from_striking.then_some(floor.deflection.loaded_at));
        f64::from(case.kind == LoadKind::Permanent && age.is_some_and(|age| age < built_at))
    };
    Combination::unnamed(floor.load_cases.iter().map(factor).collect(), None)
}

/// The first fitting that has the same loads before it, and so the same state.
pub(super) fn first_alike(floor: &Floor, fitting: usize) -> usize {
    let own = acting_before(floor, fitting).factors;
    (0..fitting).find(|&other| acting_before(floor, other).factors == own).unwrap_or(fitting)
}
