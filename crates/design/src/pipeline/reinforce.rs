//! The stage that gives a floor its bars: those for its moments, then what the code's other rules
//! add to them.

use super::basis::DesignBasis;
use super::checks::{self, UltimateForces};
use super::steel::{Steel, StripDemand, Strips};

/// Added bars change depths and shares a little, so the rules are asked again.
const MAX_PASSES: usize = 10;

/// `forces` are the elastic ones, with which the moments of `demand` are in balance.
pub(crate) fn reinforce<'a>(
    basis: &DesignBasis,
    strips: &'a Strips<'a>,
    demand: StripDemand,
    forces: &UltimateForces,
) -> Steel<'a> {
    let mut steel = Steel::new(basis, strips, demand);
    for _ in 0..MAX_PASSES {
        let additions = checks::additions(basis, &steel, forces);
        let Some(raised) = steel.demand_with(basis, additions) else { break };
        steel = Steel::new(basis, strips, raised);
    }
    steel
}
