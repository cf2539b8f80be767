//! The quantities that the calculations of several checks share.

use base::Quantity as Q;

pub(crate) const CRACKING_MOMENT: Q =
    Q("Cracking moment, with fctk,inf", "Momento de fissuração, com fctk,inf", "kN.m/m");
pub(crate) const DESIGN_MOMENT: Q = Q("Design moment", "Momento de cálculo", "kN.m/m");
pub(crate) const DESIGN_SHEAR: Q = Q("Design shear force", "Força cortante de cálculo", "kN/m");
pub(crate) const PROVIDED: Q = Q("Steel provided", "Armadura efetiva", "cm²/m");
pub(crate) const REQUIRED: Q = Q("Steel needed", "Armadura necessária", "cm²/m");
pub(crate) const SERVICE_MOMENT: Q = Q("Service moment", "Momento de serviço", "kN.m/m");
pub(crate) const SHORT_OVERHANG: Q =
    Q("That factor on a short overhang", "Esse coeficiente em balanço curto", "");
pub(crate) const STEEL_STRESS: Q =
    Q("Stress in the bars, cracked", "Tensão nas barras, no estádio II", "MPa");
pub(crate) const THICKNESS: Q = Q("Thickness", "Espessura", "cm");
