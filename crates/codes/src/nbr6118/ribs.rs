//! 13.2.4.2, and the truss of 17.4.2.2.

use base::Trace;
use model::Ribs;

use super::materials::{GAMMA_C, GAMMA_S, Nbr6118};
use crate::interpolation::interpolate;
use crate::rules::named::{
    CONCRETE_SHARE, CRUSHING, MAX_SPACING, MIN_STIRRUPS, RIB_LIMIT, STIRRUP_RATE,
};
use crate::rules::{MaterialRules, Provision, RibDimension, RibLimit, RibRules, RibWeb, Truss};

const SIZES: &str = "13.2.4.2";
const TRUSS: &str = "17.4.2.2";
/// The most that a slab's stirrups may be stressed, in MPa, by its thickness (19.4.2).
const STIRRUP_STRESS: [(f64, f64); 2] = [(0.15, 250.0), (0.35, 435.0)];

impl RibRules for Nbr6118 {
    fn rib_limit(
        &self,
        dimension: RibDimension,
        ribs: &Ribs,
        _: f64,
        trace: &mut Trace,
    ) -> Option<RibLimit> {
        let gap = ribs.spacing - ribs.width;
        let (equation, size) = match dimension {
            RibDimension::Topping => ("hf,min = max({a} / 15; 4)", (gap / 15.0).max(0.04)),
            RibDimension::Width => ("bw,min", 0.05),
            RibDimension::Depth => return None,
            RibDimension::Spacing => ("smax", 1.1),
        };
        trace.step(RIB_LIMIT, SIZES, equation, &[gap * 100.0], size * 100.0);
        let bounds_the_method = dimension == RibDimension::Spacing;
        Some(RibLimit { size: Provision::new(size, SIZES), bounds_the_method })
    }

    fn topping_bending_clause(&self, ribs: &Ribs) -> Option<&'static str> {
        (ribs.spacing > 0.65 + 1e-9).then_some(SIZES)
    }

    fn plain_rib_factor(&self, ribs: &Ribs) -> Option<f64> {
        let max_spacing = if ribs.width > 0.12 { 0.9 } else { 0.65 };
        (ribs.spacing <= max_spacing + 1e-9).then_some(1.0)
    }

    /// Model I, with struts at 45°.
    fn truss(&self, web: &RibWeb, trace: &mut Trace) -> Truss {
        let RibWeb { width, depth, .. } = *web;
        let fck = self.materials.fck.mpa();
        let fyk = self.materials.fyk.mpa().min(500.0);
        let fctd = self.design_tensile_strength().mpa();
        let fctm = self.materials.tensile_strength.mpa();

        let crushing = 270.0 * (1.0 - fck / 250.0) * fck / GAMMA_C * width * depth;
        let equation = "VRd2 = 270 × (1 − {fck} / 250) × {fck} / 1.4 × {bw} × {d}";
        trace.step(CRUSHING, TRUSS, equation, &[fck, width, depth], crushing);
        let concrete = 600.0 * fctd * width * depth;
        let equation = "Vc = 600 × {fctd} × {bw} × {d}";
        trace.step(CONCRETE_SHARE, TRUSS, equation, &[fctd, width, depth], concrete);
        let stress = (fyk / GAMMA_S).min(interpolate(&STIRRUP_STRESS, web.thickness));
        let per_area = 900.0 * depth * stress;
        let equation = "vs = 0.09 × {d} × {fywd}";
        trace.step(STIRRUP_RATE, "19.4.2", equation, &[depth, stress], per_area / 1e4);

        let minimum_area = 0.2 * fctm / fyk * width;
        let equation = "Asw,min = 2000 × {fctm} / {fywk} × {bw}";
        trace.step(MIN_STIRRUPS, "17.4.1.1.1", equation, &[fctm, fyk, width], minimum_area * 1e4);
        let (share, cap) = if web.shear <= 0.67 * crushing { (0.6, 0.3) } else { (0.3, 0.2) };
        let max_spacing = (share * depth).min(cap);
        let numbers = [share, depth * 100.0, cap * 100.0];
        let equation = "smax = min({n} × {d}; {s0})";
        trace.step(MAX_SPACING, "18.3.3.2", equation, &numbers, max_spacing * 100.0);
        Truss { concrete, per_area, crushing, minimum_area, max_spacing, clause: TRUSS }
    }
}
