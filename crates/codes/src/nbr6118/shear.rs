//! 19.4.

use base::{Stress, Trace};
use concrete::Layer;

use super::materials::Nbr6118;
use crate::rules::named::{SHEAR_RESISTANCE, SIZE_FACTOR};
use crate::rules::{ShearRules, shear_steel_ratio};

const CLAUSE: &str = "19.4.1";

impl ShearRules for Nbr6118 {
    /// VRd1, with fck at most 60 MPa.
    fn shear_resistance(&self, web_width: f64, tension: Layer, trace: &mut Trace) -> f64 {
        let fctd = self.fctd(self.materials.fck.min(Stress::from_mpa(60.0)));
        let depth = tension.depth;
        let k = (1.6 - depth).max(1.0);
        trace.step(SIZE_FACTOR, CLAUSE, "k = max(1.6 − {d}; 1)", &[depth], k);
        let ratio = shear_steel_ratio(web_width, tension, trace);
        let force = 0.25 * fctd.kpa() * k * (1.2 + 40.0 * ratio) * web_width * depth;
        let equation = "VRd = 250 × {fctd} × {k} × (1.2 + 40 × {ρ}) × {bw} × {d}";
        let numbers = [fctd.mpa(), k, ratio, web_width, depth];
        trace.step(SHEAR_RESISTANCE, CLAUSE, equation, &numbers, force)
    }

    fn shear_clause(&self) -> &'static str {
        CLAUSE
    }
}
