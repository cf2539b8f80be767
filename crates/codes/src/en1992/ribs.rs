//! 5.3.1(6), and the truss of 6.2.3.

use base::Trace;
use model::Ribs;

use super::materials::{En1992, GAMMA_C, GAMMA_S};
use crate::rules::named::{
    CONCRETE_SHARE, CRUSHING, MAX_SPACING, MIN_STIRRUPS, RIB_LIMIT, STIRRUP_RATE,
};
use crate::rules::{Provision, RibDimension, RibLimit, RibRules, RibWeb, Truss};

const SIZES: &str = "5.3.1(6)";
const TRUSS: &str = "6.2.3";

impl RibRules for En1992 {
    /// The topping is taken to lie on no permanent blocks.
    fn rib_limit(
        &self,
        dimension: RibDimension,
        ribs: &Ribs,
        thickness: f64,
        trace: &mut Trace,
    ) -> Option<RibLimit> {
        let gap = ribs.spacing - ribs.width;
        let (equation, numbers, size) = match dimension {
            RibDimension::Topping => {
                ("hf,min = max({a} / 10; 5)", [gap, 0.0], (gap / 10.0).max(0.05))
            }
            RibDimension::Width => return None,
            RibDimension::Depth => ("hw,max = 4 × {bw}", [ribs.width, 0.0], 4.0 * ribs.width),
            RibDimension::Spacing => {
                let size = (10.0 * thickness + ribs.width).min(1.5);
                ("smax = min(10 × {h} + {bw}; 150)", [thickness, ribs.width], size)
            }
        };
        trace.step(RIB_LIMIT, SIZES, equation, &numbers.map(|m| m * 100.0), size * 100.0);
        Some(RibLimit { size: Provision::new(size, SIZES), bounds_the_method: true })
    }

    fn topping_bending_clause(&self, _: &Ribs) -> Option<&'static str> {
        None
    }

    /// 6.2.1(4) spares ribbed slabs the minimum stirrups of beams.
    fn plain_rib_factor(&self, _: &Ribs) -> Option<f64> {
        Some(1.0)
    }

    /// With the flattest struts that do not crush.
    fn truss(&self, web: &RibWeb, trace: &mut Trace) -> Truss {
        let RibWeb { width, depth, .. } = *web;
        let fck = self.materials.fck.mpa();
        let fyk = self.materials.fyk.mpa();
        let strut = 540.0 * (1.0 - fck / 250.0) * fck / GAMMA_C * width * depth;
        let crushing_at = |cotangent: f64| strut / (cotangent + 1.0 / cotangent);
        let holds = |&cotangent: &f64| crushing_at(cotangent) >= web.shear;
        let cotangent = [2.5, 2.0, 1.5].into_iter().find(holds).unwrap_or(1.0);

        let crushing = crushing_at(cotangent);
        let equation =
            "VRd,max = 540 × (1 − {fck} / 250) × {fck} / 1.5 × {bw} × {d} / ({cotθ} + 1 / {cotθ})";
        trace.step(CRUSHING, TRUSS, equation, &[fck, width, depth, cotangent], crushing);
        let concrete = trace.given(CONCRETE_SHARE, "Vc", 0.0);
        let stress = fyk / GAMMA_S;
        let per_area = 900.0 * depth * stress * cotangent;
        let equation = "vs = 0.09 × {d} × {fywd} × {cotθ}";
        trace.step(STIRRUP_RATE, TRUSS, equation, &[depth, stress, cotangent], per_area / 1e4);

        let minimum_area = 0.08 * fck.sqrt() / fyk * width;
        let equation = "Asw,min = 800 × √{fck} / {fyk} × {bw}";
        trace.step(MIN_STIRRUPS, "9.2.2(5)", equation, &[fck, fyk, width], minimum_area * 1e4);
        let max_spacing = 0.75 * depth;
        let equation = "smax = 0.75 × {d}";
        trace.step(MAX_SPACING, "9.2.2(6)", equation, &[depth * 100.0], max_spacing * 100.0);
        Truss { concrete, per_area, crushing, minimum_area, max_spacing, clause: TRUSS }
    }
}
