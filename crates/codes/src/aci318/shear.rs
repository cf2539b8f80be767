//! 22.5.

use base::Trace;
use concrete::Layer;

use super::materials::Aci318;
use crate::rules::named::{SHEAR_RESISTANCE, SIZE_FACTOR};
use crate::rules::{ShearRules, shear_steel_ratio};

const CLAUSE: &str = "22.5.5.1";

impl ShearRules for Aci318 {
    /// φVc by row (c) of the table, with √f'c at most 8.3 MPa.
    fn shear_resistance(&self, web_width: f64, tension: Layer, trace: &mut Trace) -> f64 {
        let depth = tension.depth;
        let size_effect = (2.0 / (1.0 + 4.0 * depth)).sqrt().min(1.0);
        let equation = "λs = min(√(2 / (1 + 4 × {d})); 1)";
        trace.step(SIZE_FACTOR, "22.5.5.1.3", equation, &[depth], size_effect);
        let ratio = shear_steel_ratio(web_width, tension, trace);
        let fck = self.materials.fck.mpa();
        let stress = 0.66 * size_effect * ratio.cbrt() * fck.sqrt().min(8.3);
        let force = 750.0 * stress * web_width * depth;
        let equation = "VRd = 750 × 0.66 × {λs} × {ρ}^(1/3) × min(√{f'c}; 8.3) × {bw} × {d}";
        let numbers = [size_effect, ratio, fck, web_width, depth];
        trace.step(SHEAR_RESISTANCE, CLAUSE, equation, &numbers, force)
    }

    fn shear_clause(&self) -> &'static str {
        CLAUSE
    }
}
