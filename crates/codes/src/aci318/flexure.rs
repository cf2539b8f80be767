//! 22.2.

use concrete::StressBlock;

use super::materials::Aci318;
use crate::rules::FlexureRules;

impl FlexureRules for Aci318 {
    /// β1 of table 22.2.2.4.3, in a tension-controlled section (21.2.2).
    fn stress_block(&self) -> StressBlock {
        let materials = &self.materials;
        let beta = (0.85 - 0.05 * (materials.fck.mpa() - 28.0) / 7.0).clamp(0.65, 0.85);
        let max_neutral_axis = 0.003 / (0.006 + materials.fyk / materials.steel_modulus);
        StressBlock {
            stress: 0.85 * materials.fck.kpa(),
            max_depth_ratio: beta * max_neutral_axis,
            steel_stress: materials.fyk.kpa(),
            reduction: 0.9,
        }
    }

    fn bending_clause(&self) -> &'static str {
        "22.2"
    }

    /// Its frames have torsional members, which flatslab's lack.
    fn has_equivalent_frames(&self) -> bool {
        false
    }
}
