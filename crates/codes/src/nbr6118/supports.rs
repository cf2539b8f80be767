//! 19.3.3.2 and 20.6.

use base::Trace;

use super::materials::Nbr6118;
use crate::rules::{
    DropPanel, LineSupport, Provision, RestraintAmount, RestraintSteel, SupportRules,
};

impl SupportRules for Nbr6118 {
    /// At an edge with no continuity.
    fn restraint_steel(&self, support: LineSupport) -> Option<RestraintSteel> {
        support.is_end.then_some(RestraintSteel {
            amount: RestraintAmount::OfMinimum(0.67),
            reach: Provision::new(0.15, "19.3.3.2"),
        })
    }

    fn share_over_inner_columns(&self) -> Option<Provision> {
        None
    }

    fn drop_in_bending(&self, _: &DropPanel, _: &mut Trace) -> Option<Provision> {
        None
    }

    fn cantilever_bottom_clause(&self) -> Option<&'static str> {
        self.edition.cantilever_bottom_clause
    }
}
