//! The bars at a joint: 9.4.1(3), 9.4.2 and annex I.

use concrete::StressBlock;

use super::{Ec2, parallel_term};
use crate::Section;
use crate::codes::Case;
use crate::codes::joint::{self, BY_BENDING, Integrity, JointRules, MomentLimit, Width};
use crate::codes::plastic::Term;
use crate::geometry::{Lever, Situation};
use crate::trace::Trace;
use crate::trace::named::*;

impl JointRules for Ec2 {
    /// 3.1.7(3), with the limit of ductility of 5.6.3(2).
    fn stress_block(&self) -> StressBlock {
        let above_c50 = (self.fck - 50.0).clamp(0.0, 40.0);
        let eta = 1.0 - above_c50 / 200.0;
        let lambda = 0.8 - above_c50 / 400.0;
        let max_neutral_axis = if self.fck <= 50.0 { 0.45 } else { 0.35 };
        StressBlock {
            stress: 1000.0 * eta * self.alpha_cc * self.fck / self.gamma_c,
            max_depth_ratio: lambda * max_neutral_axis,
            steel_stress: 1000.0 * self.fyk / self.gamma_s,
            reduction: 1.0,
        }
    }

    /// The lower bound of equation 9.1N.
    fn minimum_steel(&self, section: &Section) -> f64 {
        0.0013 * section.depth
    }

    fn transfer_clause(&self, at_edge: bool) -> &'static str {
        if at_edge { "9.4.2" } else { "6.4.3(3)" }
    }

    /// Away from an edge the code names no width, so ACI 318's is taken.
    fn width(&self, at_edge: bool) -> Width {
        if at_edge { Width::Effective } else { Width::ThreeThicknesses }
    }

    /// The reduced perimeter takes none of a moment square to the edge, so the bars take it all.
    fn by_bending(&self, case: &Case, lever: &Lever, trace: &mut Trace) -> f64 {
        let clause = self.transfer_clause(lever.is_at_edge());
        let moment = trace.given(MOMENT, "M", case.moment.dot(lever.direction));
        if lever.is_at_edge() {
            return trace.step(BY_BENDING, clause, "Mb = {M}", &[moment], moment);
        }
        let term = if case.perimeter.situation == Situation::Edge {
            parallel_term(case)
        } else {
            Term::centred(case, lever.axis)
        };
        joint::left_by_shear(moment, term.share(case), clause, trace)
    }

    fn moment_limit(&self) -> Option<MomentLimit> {
        Some(MomentLimit { clause: "I.1.2(5)", coefficient: 0.17 })
    }

    fn minimum_tension_clause(&self) -> Option<&'static str> {
        None
    }

    fn minimum_tension_area(&self, _case: &Case, _width: f64, _trace: &mut Trace) -> f64 {
        0.0
    }

    fn integrity(&self) -> Integrity {
        Integrity {
            clause: "9.4.1(3)",
            at_edges: false,
            each_way: true,
            margin: 0.05,
            bars: &[0.012],
            hanging: None,
        }
    }

    fn anchorage(&self, bar: f64, trace: &mut Trace) -> f64 {
        joint::nominal_lap(bar, trace)
    }
}
