//! 22.2.

use base::Trace;
use concrete::StressBlock;

use super::materials::Aci318;
use crate::rules::{Ductility, FlexureRules, Provision};

impl FlexureRules for Aci318 {
    /// β1 of table 22.2.2.4.3, in a tension-controlled section (21.2.2).
    fn stress_block(&self) -> StressBlock {
        let materials = &self.materials;
        let ductility = self.ductility();
        StressBlock {
            stress: 0.85 * materials.fck.kpa(),
            max_depth_ratio: ductility.block_ratio * ductility.limit.value,
            steel_stress: materials.fyk.kpa(),
            reduction: 0.9,
        }
    }

    /// A slab as built must be tension-controlled: εt ≥ fy/Es + 0.003.
    fn ductility(&self) -> Ductility {
        let materials = &self.materials;
        let limit = 0.003 / (0.006 + materials.fyk / materials.steel_modulus);
        Ductility {
            limit: Provision::new(limit, "7.3.3.1, 8.3.3.1"),
            block_ratio: (0.85 - 0.05 * (materials.fck.mpa() - 28.0) / 7.0).clamp(0.65, 0.85),
            binds_all_bars: true,
        }
    }

    fn bending_clause(&self) -> &'static str {
        "22.2"
    }

    /// 6.6.5 allows none until εt is 0.0075, which a joint at its limit does not reach.
    fn least_moment_share(&self, _: bool) -> Provision {
        Provision::new(1.0, "6.6.5.1")
    }

    fn cantilever_factor(&self, _: f64, _: &mut Trace) -> f64 {
        1.0
    }

    /// Its frames have torsional members, which flatslab's lack.
    fn has_equivalent_frames(&self) -> bool {
        false
    }
}
