//! 8.2.4 and 8.5.2.2.

use base::{Quantity, Trace};

use super::materials::Aci318;
use crate::rules::named::DROP_DEPTH;
use crate::rules::{DropPanel, LineSupport, Provision, RestraintSteel, SupportRules};

const FULLNESS: Quantity = Quantity(
    "Size over that of the least drop panel; under 1 it is a shear cap",
    "Tamanho em relação ao ábaco mínimo; abaixo de 1 só conta na punção",
    "",
);

impl SupportRules for Aci318 {
    fn restraint_steel(&self, _: LineSupport) -> Option<RestraintSteel> {
        None
    }

    fn share_over_inner_columns(&self) -> Option<Provision> {
        None
    }

    fn drop_in_bending(&self, drop: &DropPanel, trace: &mut Trace) -> Option<Provision> {
        let DropPanel { slab_thickness, projection, overhang, reach } = *drop;
        let fullness = (4.0 * projection / slab_thickness).min(6.0 * reach);
        let equation = "k = min(4 × {hd} / {h}; 6 × {r/ℓ})";
        trace.step(FULLNESS, "8.2.4", equation, &[projection, slab_thickness, reach], fullness);
        if fullness < 1.0 - 1e-6 {
            return Some(Provision::new(
                trace.step(DROP_DEPTH, "8.2.5", "hd,ef", &[], 0.0),
                "8.2.5",
            ));
        }
        let counted = projection.min(overhang / 4.0);
        let equation = "hd,ef = min({hd}; {a} / 4)";
        trace.step(DROP_DEPTH, "8.5.2.2", equation, &[projection, overhang], counted);
        Some(Provision::new(counted, "8.5.2.2"))
    }

    fn cantilever_bottom_clause(&self) -> Option<&'static str> {
        None
    }
}
