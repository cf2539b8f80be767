//! 6.2.2.

use base::Trace;
use concrete::Layer;

use super::materials::En1992;
use crate::rules::named::{SHEAR_RESISTANCE, SIZE_FACTOR};
use crate::rules::{ShearRules, shear_steel_ratio};

const CLAUSE: &str = "6.2.2";

impl ShearRules for En1992 {
    /// VRd,c, and at least vmin.
    fn shear_resistance(&self, web_width: f64, tension: Layer, trace: &mut Trace) -> f64 {
        let fck = self.materials.fck.mpa();
        let depth = tension.depth;
        let k = (1.0 + (0.2 / depth).sqrt()).min(2.0);
        trace.step(SIZE_FACTOR, CLAUSE, "k = min(1 + √(0.2 / {d}); 2)", &[depth], k);
        let ratio = shear_steel_ratio(web_width, tension, trace);
        let by_steel = 0.12 * k * (100.0 * ratio * fck).cbrt();
        let minimum = 0.035 * k.powf(1.5) * fck.sqrt();
        let force = 1e3 * by_steel.max(minimum) * web_width * depth;
        let equation = "VRd = 1000 × max(0.12 × {k} × (100 × {ρ} × {fck})^(1/3); 0.035 × {k}^1.5 × √{fck}) × {bw} × {d}";
        trace.step(SHEAR_RESISTANCE, CLAUSE, equation, &[k, ratio, fck, web_width, depth], force)
    }

    fn shear_clause(&self) -> &'static str {
        CLAUSE
    }
}
