//! 6.1.

use concrete::StressBlock;

use super::materials::{En1992, GAMMA_C, GAMMA_S};
use crate::rules::FlexureRules;

impl FlexureRules for En1992 {
    /// η and λ of 3.1.7, at the limit of 5.6.3.
    fn stress_block(&self) -> StressBlock {
        let fck = self.materials.fck;
        let above_c50 = (fck.mpa() - 50.0).max(0.0);
        let eta = 1.0 - above_c50 / 200.0;
        let lambda = 0.8 - above_c50 / 400.0;
        let max_neutral_axis = if fck.mpa() <= 50.0 { 0.45 } else { 0.35 };
        StressBlock {
            stress: 1.0 / GAMMA_C * eta * fck.kpa(),
            max_depth_ratio: lambda * max_neutral_axis,
            steel_stress: self.materials.fyk.kpa() / GAMMA_S,
            reduction: 1.0,
        }
    }

    fn bending_clause(&self) -> &'static str {
        "6.1"
    }

    /// Annex I shares the moments otherwise.
    fn has_equivalent_frames(&self) -> bool {
        false
    }
}
