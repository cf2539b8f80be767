//! 9.3.1.2 and 9.4.1.

use base::Trace;

use super::materials::En1992;
use crate::rules::{
    DropPanel, LineSupport, Provision, RestraintAmount, RestraintSteel, SupportRules,
};

impl SupportRules for En1992 {
    /// Where partial fixity was ignored.
    fn restraint_steel(&self, support: LineSupport) -> Option<RestraintSteel> {
        support.is_pinned.then_some(RestraintSteel {
            amount: RestraintAmount::OfSpanMoment(if support.is_end { 0.15 } else { 0.25 }),
            reach: Provision::new(0.2, "9.3.1.2(2)"),
        })
    }

    fn share_over_inner_columns(&self) -> Option<Provision> {
        Some(Provision::new(0.5, "9.4.1(2)"))
    }

    fn drop_in_bending(&self, _: &DropPanel, _: &mut Trace) -> Option<Provision> {
        None
    }

    fn cantilever_bottom_clause(&self) -> Option<&'static str> {
        None
    }
}
