//! The quantities of a punching calculation, and its two halves.

use base::{Phrase, Step};
pub(crate) use base::{Quantity, Trace};

/// Notes the steps of `work` as far as its design stress.
pub(crate) fn demand_of<T>(trace: &mut Trace, work: impl FnOnce(&mut Trace) -> T) -> T {
    trace.part_of(work, |steps| steps.truncate(end_of_demand(steps)))
}

/// Notes the steps of `work` that follow its design stress.
pub(crate) fn resistance_of<T>(trace: &mut Trace, work: impl FnOnce(&mut Trace) -> T) -> T {
    trace.part_of(work, |steps| drop(steps.drain(..end_of_demand(steps))))
}

fn end_of_demand(steps: &[Step]) -> usize {
    let label = Phrase::new(named::DEMAND.0, named::DEMAND.1);
    steps.iter().rposition(|step| step.label == label).map_or(0, |last| last + 1)
}

/// The quantities that the codes share.
pub(crate) mod named {
    use super::Quantity as Q;

    pub const ANCHORAGE: Q = Q("Anchorage length", "Comprimento de ancoragem", "m");
    pub const AREA: Q = Q("Steel that counts in a ring", "Armadura efetiva por contorno", "cm²");
    pub const BAND_STEEL: Q = Q("Steel in that width", "Armadura nessa largura", "cm²");
    pub const BETA: Q = Q("Factor for eccentricity", "Coeficiente de excentricidade", "");
    pub const CEILING: Q = Q("Greatest resistance", "Resistência máxima", "MPa");
    pub const CONCRETE: Q = Q("Resistance of the concrete", "Resistência do concreto", "MPa");
    pub const CONCRETE_SHARE: Q = Q("Share of the concrete", "Parcela do concreto", "MPa");
    pub const CRUSHING: Q = Q("Resistance to crushing", "Resistência à compressão diagonal", "MPa");
    pub const DEMAND: Q = Q("Design shear stress", "Tensão solicitante", "MPa");
    pub const DEPTH: Q = Q("Effective depth", "Altura útil", "m");
    pub const DISTANCE: Q = Q("Distance of the perimeter", "Distância do contorno", "m");
    pub const EFFECTIVE_FORCE: Q =
        Q("Force with its eccentricity", "Força majorada pela excentricidade", "kN");
    pub const EXTENT: Q = Q("Size of the perimeter", "Dimensão do contorno", "m");
    pub const FORCE: Q = Q("Punching force", "Força de punção", "kN");
    pub const LENGTH: Q = Q("Perimeter", "Perímetro", "m");
    pub const MODULUS: Q =
        Q("Plastic modulus of the perimeter", "Módulo plástico do contorno", "m²");
    pub const MOMENT: Q = Q("Moment along the axis", "Momento na direção do eixo", "kN.m");
    pub const MOMENT_SHARE: Q =
        Q("Share of the moment taken in shear", "Parcela do momento levada por cisalhamento", "");
    pub const MOMENT_STRESS: Q = Q("Stress from the moment", "Tensão devida ao momento", "MPa");
    pub const NET_MOMENT: Q = Q("Moment on the perimeter", "Momento no contorno", "kN.m");
    pub const OFFSET: Q = Q("Eccentricity of the perimeter", "Excentricidade do contorno", "m");
    pub const REDUCED_LENGTH: Q = Q("Reduced perimeter", "Perímetro reduzido", "m");
    pub const REINFORCED: Q = Q("Resistance with steel", "Resistência com armadura", "MPa");
    pub const RHO: Q = Q("Ratio of flexural steel", "Taxa de armadura de flexão", "");
    pub const RINGS: Q = Q("Rings that count", "Contornos de armadura efetivos", "");
    pub const SIDE: Q = Q("Side of the support", "Dimensão do apoio", "m");
    pub const SIZE_FACTOR: Q = Q("Size factor", "Fator de escala", "");
    pub const SPACING: Q = Q("Radial spacing", "Espaçamento radial", "m");
    pub const STEEL_SHARE: Q = Q("Share of the steel", "Parcela da armadura", "MPa");
    pub const STEEL_STRESS: Q =
        Q("Stress in the shear steel", "Tensão na armadura de punção", "MPa");
    pub const STRENGTH: Q =
        Q("Strength of the concrete", "Resistência à compressão do concreto", "MPa");
    pub const UNCUT_WIDTH: Q = Q(
        "Width whose bars no edge or opening cuts",
        "Largura cujas barras nenhuma borda ou abertura corta",
        "m",
    );
    pub const UTILISATION: Q = Q("Utilisation", "Taxa de utilização", "");
}
