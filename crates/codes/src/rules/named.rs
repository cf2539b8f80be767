//! The quantities that the codes' calculations share.

use base::Quantity as Q;

pub(crate) const BOND: Q = Q("Bond coefficient", "Coeficiente de aderência", "");
pub(crate) const CONCRETE_SHARE: Q = Q("Share of the concrete", "Parcela do concreto", "kN");
pub(crate) const CRACK_SPACING: Q = Q("Spacing of the cracks", "Distância entre fissuras", "mm");
pub(crate) const CRACK_WIDTH: Q = Q("Crack width", "Abertura de fissuras", "mm");
pub(crate) const CRUSHING: Q = Q("Resistance to crushing", "Resistência das bielas", "kN");
pub(crate) const DROP_DEPTH: Q = Q("Depth of the drop that counts", "Altura útil do ábaco", "m");
pub(crate) const MAX_DIAMETER: Q = Q("Maximum diameter", "Bitola máxima", "mm");
pub(crate) const MAX_SPACING: Q = Q("Maximum spacing", "Espaçamento máximo", "cm");
pub(crate) const MIN_GAP: Q = Q("Minimum clear gap", "Espaço livre mínimo", "mm");
pub(crate) const MIN_STEEL: Q = Q("Minimum steel", "Armadura mínima", "cm²/m");
pub(crate) const MIN_STIRRUPS: Q = Q("Minimum stirrups", "Estribos mínimos", "cm²/m");
pub(crate) const RHO: Q = Q("Ratio of tension steel", "Taxa de armadura tracionada", "");
pub(crate) const RIB_LIMIT: Q = Q("The code's limit", "Limite da norma", "cm");
pub(crate) const SIZE_FACTOR: Q = Q("Size factor", "Fator de escala", "");
pub(crate) const STEEL_STRAIN: Q = Q("Mean strain", "Deformação média", "‰");
pub(crate) const STIRRUP_RATE: Q =
    Q("Resistance of 1 cm²/m of stirrups", "Resistência de 1 cm²/m de estribos", "kN");
pub(crate) const THIN_CANTILEVER: Q =
    Q("Factor on a thin cantilever", "Coeficiente adicional de balanço", "");

pub(crate) const SHEAR_RESISTANCE: Q = Q("Shear resistance", "Força cortante resistente", "kN/m");
