//! 6.1.

use base::Trace;
use concrete::StressBlock;

use super::materials::{En1992, GAMMA_C, GAMMA_S};
use crate::rules::{Ductility, FlexureRules, Provision};

impl FlexureRules for En1992 {
    /// η and λ of 3.1.7, at the limit of 5.6.3.
    fn stress_block(&self) -> StressBlock {
        let fck = self.materials.fck;
        let above_c50 = (fck.mpa() - 50.0).max(0.0);
        let eta = 1.0 - above_c50 / 200.0;
        let ductility = self.ductility();
        StressBlock {
            stress: 1.0 / GAMMA_C * eta * fck.kpa(),
            max_depth_ratio: ductility.block_ratio * ductility.limit.value,
            steel_stress: self.materials.fyk.kpa() / GAMMA_S,
            reduction: 1.0,
        }
    }

    fn ductility(&self) -> Ductility {
        let fck = self.materials.fck.mpa();
        Ductility {
            limit: Provision::new(if fck <= 50.0 { 0.45 } else { 0.35 }, "5.6.3(2)"),
            block_ratio: 0.8 - (fck - 50.0).max(0.0) / 400.0,
            binds_all_bars: false,
        }
    }

    fn bending_clause(&self) -> &'static str {
        "6.1"
    }

    /// k5, for bars of class B or C.
    fn least_moment_share(&self, _: bool) -> Provision {
        Provision::new(0.7, "5.5(4)")
    }

    fn cantilever_factor(&self, _: f64, _: &mut Trace) -> f64 {
        1.0
    }

    /// Annex I shares the moments otherwise.
    fn has_equivalent_frames(&self) -> bool {
        false
    }
}
