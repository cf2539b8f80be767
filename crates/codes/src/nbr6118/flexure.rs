//! 17.2, and the methods of 14.7.

use concrete::StressBlock;

use super::materials::{GAMMA_C, GAMMA_S, Nbr6118};
use crate::rules::FlexureRules;

impl FlexureRules for Nbr6118 {
    /// αc and λ of 17.2.2, at the limit of 14.6.4.3.
    fn stress_block(&self) -> StressBlock {
        let fck = self.materials.fck;
        let above_c50 = (fck.mpa() - 50.0).max(0.0);
        let intensity = 0.85 / GAMMA_C * (self.edition.brittleness)(fck.mpa());
        let lambda = 0.8 - above_c50 / 400.0;
        StressBlock {
            stress: intensity * (1.0 - above_c50 / 200.0) * fck.kpa(),
            max_depth_ratio: lambda * (self.edition.max_neutral_axis)(fck.mpa()),
            steel_stress: self.materials.fyk.kpa() / GAMMA_S,
            reduction: 1.0,
        }
    }

    fn bending_clause(&self) -> &'static str {
        "17.2"
    }

    /// 14.7.8.
    fn has_equivalent_frames(&self) -> bool {
        true
    }
}
