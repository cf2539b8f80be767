//! The bars at a joint. In 2019: 8.4.2.2, 8.6.1.2 and 8.7.4.2.

use base::Code;
use concrete::StressBlock;

use super::{Aci, location_factor};
use crate::Section;
use crate::codes::Case;
use crate::codes::joint::{self, BY_BENDING, Integrity, JointRules, MomentLimit, Width};
use crate::geometry::Lever;
use crate::trace::named::*;
use crate::trace::{Quantity, Trace};

const BENDING_SHARE: Quantity =
    Quantity("Share of the moment taken in bending", "Parcela do momento levada por flexão", "");
const DIRECT_STRESS: Quantity =
    Quantity("Shear stress with no moment", "Tensão de cisalhamento sem o momento", "MPa");
const THRESHOLD: Quantity =
    Quantity("Stress from which the rule applies", "Tensão a partir da qual vale a regra", "MPa");
const MINIMUM: Quantity = Quantity("Minimum steel in the band", "Armadura mínima na faixa", "cm²");

/// Es, in MPa.
const STEEL_MODULUS: f64 = 200_000.0;

impl Aci {
    /// c/d: three quarters of the balanced depth in 1995, and then that of tension control.
    fn max_neutral_axis(&self) -> f64 {
        let yield_strain = self.fy / STEEL_MODULUS;
        if self.code == Code::Aci1995 {
            0.75 * 0.003 / (0.003 + yield_strain)
        } else if self.code == Code::Aci2008 {
            0.003 / 0.008
        } else {
            0.003 / (0.006 + yield_strain)
        }
    }
}

impl JointRules for Aci {
    fn stress_block(&self) -> StressBlock {
        let beta = (0.85 - 0.05 * (self.fc - 28.0) / 7.0).clamp(0.65, 0.85);
        StressBlock {
            stress: 850.0 * self.fc,
            max_depth_ratio: beta * self.max_neutral_axis(),
            steel_stress: 1000.0 * self.fy,
            reduction: 0.9,
        }
    }

    /// 0.0018 Ag, which stronger steel lowered before 2019.
    fn minimum_steel(&self, section: &Section) -> f64 {
        let lowered = (0.0018 * 420.0 / self.fy).clamp(0.0014, 0.0018);
        section.thickness * if self.code == Code::Aci2019 { 0.0018 } else { lowered }
    }

    fn transfer_clause(&self, _at_edge: bool) -> &'static str {
        if self.code == Code::Aci2019 { "8.4.2.2" } else { "13.5.3.2" }
    }

    fn width(&self, _at_edge: bool) -> Width {
        Width::ThreeThicknesses
    }

    /// γf Msc, about the critical section's centroid.
    fn by_bending(&self, case: &Case, lever: &Lever, trace: &mut Trace) -> f64 {
        let clause = self.transfer_clause(lever.is_at_edge());
        let moment = trace.given(MOMENT, "M", case.moment.dot(lever.direction));
        let offset = trace.given(OFFSET, "e", case.perimeter.centroid.dot(lever.direction));
        let b1 = trace.given(EXTENT, "b1", case.perimeter.axes[lever.axis].extent);
        let b2 = trace.given(EXTENT, "b2", case.perimeter.axes[1 - lever.axis].extent);
        let share = trace.step(
            BENDING_SHARE,
            clause,
            "γf = 1 / (1 + 2/3 × √({b1} / {b2}))",
            &[b1, b2],
            1.0 / (1.0 + 2.0 / 3.0 * (b1 / b2).sqrt()),
        );
        trace.step(
            BY_BENDING,
            clause,
            "Mb = {γf} × ({M} − {F} × {e})",
            &[share, moment, case.force, offset],
            share * (moment - case.force * offset),
        )
    }

    fn moment_limit(&self) -> Option<MomentLimit> {
        None
    }

    fn minimum_tension_clause(&self) -> Option<&'static str> {
        (self.code == Code::Aci2019).then_some("8.6.1.2")
    }

    fn minimum_tension_area(&self, case: &Case, width: f64, trace: &mut Trace) -> f64 {
        let Some(clause) = self.minimum_tension_clause() else { return 0.0 };
        let length = trace.given(LENGTH, "b0", case.perimeter.length);
        let depth = trace.given(DEPTH, "d", case.depth);
        let stress = trace.step(
            DIRECT_STRESS,
            clause,
            "vuv = {F} / (1000 × {b0} × {d})",
            &[case.force, length, depth],
            case.spread(case.force),
        );
        let root = self.root(case, trace);
        let threshold = trace.step(
            THRESHOLD,
            clause,
            "v0 = {φ} × 0.17 × {fr}",
            &[self.phi, root],
            self.phi * 0.17 * root,
        );
        if stress <= threshold {
            return 0.0;
        }
        let alpha = location_factor(case);
        let area = 5.0 * stress * width * length / (self.phi * alpha * self.fy);
        trace.step(
            MINIMUM,
            clause,
            "As,min = 10000 × 5 × {vuv} × {bs} × {b0} / ({φ} × {αs} × {fy})",
            &[stress, width, length, self.phi, alpha, self.fy],
            1e4 * area,
        );
        area
    }

    fn integrity(&self) -> Integrity {
        Integrity {
            clause: if self.code == Code::Aci2019 { "8.7.4.2" } else { "13.3.8.5" },
            at_edges: true,
            each_way: true,
            margin: 0.05,
            bars: &[0.0127],
            hanging: None,
        }
    }

    fn anchorage(&self, bar: f64, trace: &mut Trace) -> f64 {
        joint::nominal_lap(bar, trace)
    }
}
