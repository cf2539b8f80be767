//! What a reader must know beside the numbers: the inputs, the assumptions and the gaps.

use base::{Code, Phrase, phrase};

use crate::codes::{self, Parameters};
use crate::geometry::{Perimeter, Situation, contour};
use crate::trace::named::*;
use crate::trace::{Quantity, Trace};
use crate::zone::{UNKNOWN_RHO, Zone};
use crate::{Connection, Step, Support};

const THICKNESS: Quantity = Quantity("Thickness", "Espessura", "m");
const HEAD_THICKNESS: Quantity = Quantity("Thickness of the head", "Espessura do capitel", "m");
const HEAD_DEPTH: Quantity = Quantity("Effective depth of the head", "Altura útil do capitel", "m");
const COVER: Quantity = Quantity("Cover", "Cobrimento", "m");
const YIELD: Quantity = Quantity("Strength of the steel", "Resistência do aço", "MPa");
const AGGREGATE: Quantity = Quantity("Size of the aggregate", "Dimensão do agregado", "mm");
const SPAN: Quantity = Quantity("Span", "Vão", "m");
const LEVEL: Quantity = Quantity("Level of approximation", "Nível de aproximação", "");

/// A ratio of steel below this is as good as none.
const BARE_RHO: f64 = 2e-4;

pub(crate) fn inputs(
    connection: &Connection,
    parameters: &Parameters,
    detailed: bool,
) -> Vec<Step> {
    let mut trace = Trace::new(detailed);
    let section = &connection.section;
    trace.given(THICKNESS, "h", section.thickness);
    trace.given(DEPTH, "d", section.depth);
    trace.given(RHO, "ρx", section.rho[0]);
    trace.given(RHO, "ρy", section.rho[1]);
    if let Some(head) = &connection.head {
        trace.given(HEAD_THICKNESS, "hc", head.section.thickness);
        trace.given(HEAD_DEPTH, "dc", head.section.depth);
    }
    trace.given(COVER, "c", connection.cover);
    trace.given(STRENGTH, "fck", connection.fck.mpa());
    trace.given(YIELD, "fyk", connection.fyk.mpa());
    if matches!(connection.code, Code::Ec2_2023 | Code::Mc2010) {
        trace.given(AGGREGATE, "dg", connection.aggregate_size * 1e3);
    }
    if connection.code == Code::Mc2010 {
        trace.given(LEVEL, "LoA", connection.options.level.unwrap_or(2).into());
        for (symbol, span) in ["Lx", "Ly"].into_iter().zip(connection.spans.into_iter().flatten()) {
            trace.given(SPAN, symbol, span);
        }
    }
    parameters.describe(&mut trace);
    trace.into_steps()
}

pub(crate) fn warnings(inner: &Zone, rim: Option<&Zone>, parameters: &Parameters) -> Vec<Phrase> {
    let mut warnings = Vec::new();
    for zone in [inner].into_iter().chain(rim) {
        let perimeter = &zone.control[zone.unreinforced.perimeter];
        let section = zone.section_on(perimeter, zone.control_distance());
        let case = zone.case(perimeter, &section, zone.unreinforced.combination);
        warnings.extend(zone.rules.cautions(&case));
        warnings.extend(about_steps(perimeter));
        warnings.extend(about_geometry(zone));
    }
    warnings.extend(about_forces(inner));
    warnings.extend(about_options(inner.connection, parameters));
    warnings
}

/// The code's limits that the connection breaks, on any control perimeter in any combination.
pub(crate) fn breaches(inner: &Zone, rim: Option<&Zone>) -> Vec<Phrase> {
    let mut breaches = Vec::new();
    // Under a short head the perimeter around the column is void.
    let inner = Some(inner).filter(|_| !rim.is_some_and(|rim| rim.is_innermost));
    for zone in inner.into_iter().chain(rim) {
        for perimeter in zone.around_support() {
            let section = zone.section_on(perimeter, zone.control_distance());
            for combination in 0..zone.connection.combinations.len() {
                breaches.extend(zone.rules.breaches(&zone.case(perimeter, &section, combination)));
            }
        }
    }
    distinct([breaches])
}

/// The phrases of several lists in their order, each once.
pub(crate) fn distinct<const N: usize>(lists: [Vec<Phrase>; N]) -> Vec<Phrase> {
    let mut distinct: Vec<Phrase> = Vec::new();
    for phrase in lists.into_iter().flatten() {
        if !distinct.contains(&phrase) {
            distinct.push(phrase);
        }
    }
    distinct
}

fn about_steps(perimeter: &Perimeter) -> Vec<Phrase> {
    let mut warnings = Vec::new();
    if perimeter.segments.len() > 1 {
        warnings.push(phrase!(
            "a perimeter crosses slab of different depths: its segments were taken to share the force, each resisting at its own depth",
            "um contorno cruza laje de alturas diferentes: admitiu-se que seus trechos repartem a força, cada um resistindo com a própria altura"
        ));
    }
    if perimeter.is_near_step {
        warnings.push(phrase!(
            "thinner slab begins within 6 cm of a perimeter, and was counted in part",
            "há laje mais fina a menos de 6 cm de um contorno, e ela foi considerada em parte"
        ));
    }
    let is_bare = |rho: [f64; 2]| rho[0].min(rho[1]) < BARE_RHO;
    if perimeter.segments.iter().any(|segment| is_bare(segment.section.rho)) {
        warnings.push(phrase!(
            "part of a perimeter lies in slab with next to no tension steel",
            "parte de um contorno está em laje praticamente sem armadura de tração"
        ));
    }
    warnings
}

fn about_geometry(zone: &Zone) -> Vec<Phrase> {
    let mut warnings = Vec::new();
    let perimeter = &zone.control[zone.unreinforced.perimeter];
    if perimeter.situation == Situation::Strip {
        warnings.push(phrase!(
            "the section runs between opposite edges, so it was checked in one-way shear, as a beam's",
            "a seção vai de uma borda à oposta, e por isso foi verificada à força cortante, como a de uma viga"
        ));
    }
    let lit = contour::length(&zone.site.unshaded(&perimeter.visible, perimeter.distance));
    let lost = 100.0 * (1.0 - lit / contour::length(&perimeter.visible).max(1e-9));
    if lost > 25.0 {
        warnings.push(phrase!(
            "openings take {lost:.0} % of the control perimeter: check that the bars which they cut are replaced",
            "as aberturas retiram {lost:.0} % do contorno crítico: confira a reposição das barras interrompidas"
        ));
    }
    if !zone.site.fringe.is_empty() {
        warnings.push(phrase!(
            "an opening lies just beyond the distance at which the code ignores it, and was counted in part",
            "uma abertura fica logo além da distância em que a norma a despreza, e foi considerada em parte"
        ));
    }
    if perimeter.omits_an_opening {
        warnings.push(phrase!(
            "an opening's shadow would lower the stress, and was left out",
            "a sombra de uma abertura reduziria a tensão, e foi desprezada"
        ));
    }
    if perimeter.weight < 1.0 {
        warnings.push(phrase!(
            "near an edge the code changes from one perimeter to another; the one that it would drop governs, and was counted in part",
            "perto de uma borda a norma troca um contorno por outro; governa o que ela desprezaria, que foi considerado em parte"
        ));
    }
    let longest = perimeter.axes[0].along.max(perimeter.axes[0].across);
    let shortest = perimeter.axes[0].along.min(perimeter.axes[0].across);
    let is_stiff = zone.site.column.is_none() && !perimeter.situation.is_wall();
    if longest > 5.0 * shortest + 1e-6 && is_stiff {
        warnings.push(phrase!(
            "the support is over five times as long as it is wide, and shear gathers at its ends: check them as wall ends too",
            "o apoio tem comprimento maior que cinco vezes a largura, e o cortante se concentra nas pontas: verifique-as também como extremidades de parede"
        ));
    }
    warnings
}

fn has_moments(connection: &Connection) -> bool {
    connection.combinations.iter().any(|forces| forces.mx.hypot(forces.my) > 1e-6)
}

fn about_forces(zone: &Zone) -> Vec<Phrase> {
    let connection = zone.connection;
    let mut warnings = Vec::new();
    if connection.combinations.iter().any(|combination| combination.n < 0.0) {
        warnings.push(match zone.section.rho_reversed {
            Some(_) => phrase!(
                "a combination reverses the force, and is checked with the steel of the other face",
                "uma combinação inverte a força e foi verificada com a armadura da outra face"
            ),
            None => phrase!(
                "a combination reverses the force; the steel of the other face is not given, so {rho:.1} % is assumed",
                "uma combinação inverte a força; a armadura da outra face não foi dada, e adotou-se {rho:.1} %",
                rho = UNKNOWN_RHO * 100.0
            ),
        });
    }
    let uses_beta = connection.beta.is_some() && zone.rules.takes_beta();
    if has_moments(connection) && (uses_beta || connection.support.footprint().is_none()) {
        warnings.push(phrase!(
            "the factor β stands for the moments, which are not used in the shear stress",
            "o coeficiente β substitui os momentos, que não foram usados na tensão de cisalhamento"
        ));
    }
    if connection.beta.is_some() && !uses_beta {
        warnings.push(phrase!(
            "this code has no factor β: it is not used, and only the moments given count",
            "esta norma não tem o coeficiente β: ele não foi usado, e valem só os momentos dados"
        ));
    }
    warnings
}

fn about_options(connection: &Connection, parameters: &Parameters) -> Vec<Phrase> {
    let mut warnings = Vec::new();
    if connection.fibres.is_some() && connection.code != Code::Mc2010 {
        warnings.push(phrase!(
            "the fibres get no credit under this code; the Model Code 2010 counts them",
            "as fibras não são consideradas nesta norma; o Model Code 2010 as considera"
        ));
    }
    if connection.options.global_stability && !connection.code.is_nbr() {
        warnings.push(phrase!(
            "the least steel for global stability is a rule of NBR 6118, and is not applied under this code",
            "a armadura mínima para estabilidade global é regra da NBR 6118 e não se aplica a esta norma"
        ));
    }
    for name in &parameters.unused {
        warnings.push(phrase!(
            "this code has no parameter {name}",
            "esta norma não tem o parâmetro {name}"
        ));
    }
    warnings
}

pub(crate) fn not_checked(zone: &Zone) -> Vec<Phrase> {
    let connection = zone.connection;
    match connection.support {
        Support::Column(_) if connection.shear_only => Vec::new(),
        Support::Column(_) => {
            // β stands for moments that exist and were not given.
            let lacks_moments = connection.beta.is_some() && !has_moments(connection);
            let transfer = lacks_moments.then(codes::moment_transfer);
            zone.rules.not_checked().into_iter().chain(transfer).collect()
        }
        Support::Load(_) => {
            vec![phrase!("local bending under the load", "a flexão local sob a carga")]
        }
        // Whoever asks for shear alone makes the other checks.
        Support::WallEnd { .. } | Support::WallCorner { .. } if zone.connection.shear_only => {
            Vec::new()
        }
        Support::WallEnd { .. } | Support::WallCorner { .. } => vec![phrase!(
            "one-way shear along the rest of the wall, which is a separate check",
            "o cisalhamento ao longo do restante da parede, que é outra verificação"
        )],
    }
}
