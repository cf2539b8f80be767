//! 17.2, and the methods of 14.7.

use base::Trace;
use concrete::StressBlock;

use super::materials::{GAMMA_C, GAMMA_S, Nbr6118};
use crate::rules::named::THIN_CANTILEVER;
use crate::rules::{Ductility, FlexureRules, Provision};

impl FlexureRules for Nbr6118 {
    /// αc and λ of 17.2.2, at the limit of 14.6.4.3.
    fn stress_block(&self) -> StressBlock {
        let fck = self.materials.fck;
        let above_c50 = (fck.mpa() - 50.0).max(0.0);
        let intensity = 0.85 / GAMMA_C * (self.edition.brittleness)(fck.mpa());
        let ductility = self.ductility();
        StressBlock {
            stress: intensity * (1.0 - above_c50 / 200.0) * fck.kpa(),
            max_depth_ratio: ductility.block_ratio * ductility.limit.value,
            steel_stress: self.materials.fyk.kpa() / GAMMA_S,
            reduction: 1.0,
        }
    }

    fn ductility(&self) -> Ductility {
        let fck = self.materials.fck.mpa();
        Ductility {
            limit: Provision::new((self.edition.max_neutral_axis)(fck), "14.6.4.3"),
            block_ratio: 0.8 - (fck - 50.0).max(0.0) / 400.0,
            binds_all_bars: false,
        }
    }

    fn bending_clause(&self) -> &'static str {
        "17.2"
    }

    fn least_moment_share(&self, sways: bool) -> Provision {
        let share = if sways { self.edition.least_moment_share_in_sway } else { 0.75 };
        Provision::new(share, "14.6.4.3")
    }

    /// γn of table 13.2.
    fn cantilever_factor(&self, thickness: f64, trace: &mut Trace) -> f64 {
        let factor = 1.95 - 5.0 * thickness;
        if !self.edition.has_cantilever_factor || factor <= 1.0 + 1e-9 {
            return 1.0;
        }
        let equation = "γn = 1.95 − 0.05 × {h}";
        trace.step(THIN_CANTILEVER, "13.2.4.1", equation, &[thickness * 100.0], factor)
    }

    /// 14.7.8.
    fn has_equivalent_frames(&self) -> bool {
        true
    }
}
