//! 8.8, and the stirrups of 22.5.8.

use base::Trace;
use model::Ribs;

use super::materials::Aci318;
use crate::rules::named::{
    CONCRETE_SHARE, CRUSHING, MAX_SPACING, MIN_STIRRUPS, RIB_LIMIT, STIRRUP_RATE,
};
use crate::rules::{Provision, RibDimension, RibLimit, RibRules, RibWeb, Truss};

const TRUSS: &str = "22.5.8.5";

impl RibRules for Aci318 {
    /// The topping is taken to lie on no structural fillers.
    fn rib_limit(
        &self,
        dimension: RibDimension,
        ribs: &Ribs,
        _: f64,
        trace: &mut Trace,
    ) -> Option<RibLimit> {
        let Ribs { spacing, width, .. } = *ribs;
        let gap = spacing - width;
        let (clause, equation, number, size) = match dimension {
            RibDimension::Topping => {
                ("8.8.3.1", "hf,min = max({a} / 12; 5)", gap, (gap / 12.0).max(0.05))
            }
            RibDimension::Width => ("8.8.1.2", "bw,min", width, 0.10),
            RibDimension::Depth => ("8.8.1.3", "hw,max = 3.5 × {bw}", width, 3.5 * width),
            RibDimension::Spacing => ("8.8.1.4", "smax = 75 + {bw}", width, 0.75 + width),
        };
        trace.step(RIB_LIMIT, clause, equation, &[number * 100.0], size * 100.0);
        Some(RibLimit { size: Provision::new(size, clause), bounds_the_method: true })
    }

    fn topping_bending_clause(&self, _: &Ribs) -> Option<&'static str> {
        None
    }

    /// 8.8.1.5.
    fn plain_rib_factor(&self, _: &Ribs) -> Option<f64> {
        Some(1.1)
    }

    /// Each force has φ = 0.75 in it. Vc is that of a web with at least the minimum stirrups.
    fn truss(&self, web: &RibWeb, trace: &mut Trace) -> Truss {
        let RibWeb { width, depth, .. } = *web;
        let fck = self.materials.fck.mpa();
        let stress = self.materials.fyk.mpa().min(420.0);
        let unit = 750.0 * fck.sqrt().min(8.3) * width * depth;

        let crushing = (0.17 + 0.66) * unit;
        let equation = "VRd,max = 750 × (0.17 + 0.66) × min(√{f'c}; 8.3) × {bw} × {d}";
        trace.step(CRUSHING, "22.5.1.2", equation, &[fck, width, depth], crushing);
        let concrete = 0.17 * unit;
        let equation = "Vc = 750 × 0.17 × min(√{f'c}; 8.3) × {bw} × {d}";
        trace.step(CONCRETE_SHARE, "22.5.5.1", equation, &[fck, width, depth], concrete);
        let per_area = 750.0 * depth * stress;
        let equation = "vs = 0.075 × {d} × {fyt}";
        trace.step(STIRRUP_RATE, TRUSS, equation, &[depth, stress], per_area / 1e4);

        let minimum_area = (0.062 * fck.sqrt()).max(0.35) * width / stress;
        let equation = "Asw,min = 10000 × max(0.062 × √{f'c}; 0.35) × {bw} / {fyt}";
        trace.step(MIN_STIRRUPS, "9.6.3.4", equation, &[fck, width, stress], minimum_area * 1e4);
        let divisor = if web.shear - concrete <= 0.33 * unit { 2.0 } else { 4.0 };
        let max_spacing = depth.min(1.2) / divisor;
        let equation = "smax = min({d}; 120) / {n}";
        let numbers = [depth * 100.0, divisor];
        trace.step(MAX_SPACING, "9.7.6.2.2", equation, &numbers, max_spacing * 100.0);
        Truss { concrete, per_area, crushing, minimum_area, max_spacing, clause: TRUSS }
    }
}
