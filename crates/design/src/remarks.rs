//! What a run says beside its checks: the values it used, its warnings, and its scope.

use base::{Code, Phrase, phrase};
use concrete::{Face, Family};
use model::{ColumnConnection, Load, LoadKind, Method};

use crate::subject::Subject;
use crate::{Results, Value};

/// Names for a sentence: the first few, and how many more.
pub(crate) fn listed(names: &[&str]) -> String {
    const MOST: usize = 8;
    let rest =
        if names.len() > MOST { format!(" (+{})", names.len() - MOST) } else { String::new() };
    names[..names.len().min(MOST)].join(", ") + &rest
}

pub(crate) fn material_values(subject: &Subject) -> Vec<Value> {
    let materials = &subject.materials;
    let profile = analysis::profile_of(&subject.floor.slab.section);
    let modulus_clause = if subject.floor.concrete.modulus.is_some() {
        ""
    } else {
        subject.by_family(["8.2.8", "3.1.3", "19.2.2"])
    };
    let value = |label, symbols, value, unit, clause| Value {
        label,
        symbol: subject.by_family(symbols),
        value,
        unit,
        clause,
    };
    vec![
        value(
            phrase!("concrete's secant modulus", "módulo secante do concreto"),
            ["Ecs", "Ecm", "Ec"],
            materials.modulus.mpa(),
            "MPa",
            modulus_clause,
        ),
        value(
            phrase!("steel's modulus", "módulo do aço"),
            ["Es"; 3],
            materials.steel_modulus.mpa(),
            "MPa",
            subject.by_family(["8.3.5", "3.2.7", "20.2.2.2"]),
        ),
        value(
            phrase!("tensile strength", "resistência à tração"),
            ["fctm", "fctm", "fr"],
            materials.tensile_strength.mpa(),
            "MPa",
            subject.by_family(["8.2.5", "3.1.2", "19.2.3"]),
        ),
        value(
            phrase!("slab's cracking moment in sagging", "momento de fissuração positivo da laje"),
            ["Mr", "Mcr", "Mcr"],
            materials.cracking_moment(&profile, Face::Bottom),
            "kN.m/m",
            subject.by_family(["17.3.1", "7.4.3", "24.2.3.5"]),
        ),
    ]
}

pub(crate) fn creep_values(subject: &Subject, loading_age: f64, creep: f64) -> Vec<Value> {
    let (exposure, clause) =
        (subject.exposure(), subject.by_family(["17.3.2.1.2", "B.1", "24.2.4.1"]));
    let value = |label, symbol, value, unit| Value { label, symbol, value, unit, clause };
    let third = match subject.materials.family {
        Family::Eurocode => Value {
            clause: "3.1.4",
            ..value(
                phrase!("final shrinkage", "retração final"),
                "εcs",
                subject.materials.shrinkage(&exposure) * 1e3,
                "‰",
            )
        },
        _ => value(
            phrase!("compression steel", "armadura de compressão"),
            "ρ'",
            exposure.compression_ratio * 100.0,
            "%",
        ),
    };
    vec![
        value(
            phrase!("weighted age at loading, in days", "idade ponderada no carregamento, em dias"),
            "t0",
            loading_age,
            "",
        ),
        third,
        value(
            phrase!("creep factor", "coeficiente de fluência"),
            subject.by_family(["αf", "φ", "λΔ"]),
            creep,
            "",
        ),
    ]
}

/// Warnings about the model, which hold for a linear run too.
pub(crate) fn warn_of_model(subject: &Subject, span: f64, results: &mut Results) {
    let floor = &subject.floor;
    let points: Vec<&str> = floor
        .columns
        .iter()
        .filter(|column| column.connection == ColumnConnection::Point)
        .map(|column| column.name.as_str())
        .collect();
    if !points.is_empty() && floor.analysis.method != Method::Frames {
        let warning = phrase!(
            "a `point` column's moments keep falling as the mesh is refined, on the unsafe side; `rigid` converges",
            "os momentos de um pilar `point` diminuem a cada refinamento da malha, contra a segurança; `rigid` converge"
        );
        results.warnings.push(warning.about(&listed(&points)));
    }
    if results.mesh.spacing_m > span / 8.0 + 1e-9 {
        results.warnings.push(phrase!(
            "the spacing is over an eighth of the typical span of {span:.1} m, so results are coarse",
            "o espaçamento passa de um oitavo do vão típico de {span:.1} m; os resultados são grosseiros"
        ));
    }
    if !floor.load_cases.iter().any(|case| case.loads.contains(&Load::SelfWeight)) {
        results.warnings.push(phrase!(
            "`self_weight` is off, so the load cases must include the slab's weight",
            "`self_weight` está desligado; os casos de carga devem incluir o peso próprio"
        ));
    }
}

/// Warnings about a design, and what it leaves to the engineer.
pub(crate) fn state_scope(subject: &Subject, results: &mut Results) {
    let floor = &subject.floor;
    let has_column_forces = |case: &&model::LoadCase| {
        case.loads.iter().any(|load| matches!(load, Load::AtColumn { .. }))
    };
    let has_ribs = floor.slab.section.ribs.is_some()
        || floor.slab.zones.iter().any(|zone| zone.section.ribs.is_some());
    let (code, punching): (Code, Code) = (floor.code, subject.punching_code());
    let by_frames = floor.analysis.method == Method::Frames;
    let warnings = [
        (
            by_frames,
            phrase!(
                "frames are a cross-check: they can put the reaction of a first inner column some 7 % too low",
                "os pórticos são uma conferência: podem dar ao primeiro pilar interno uma reação cerca de 7 % menor"
            ),
        ),
        (
            by_frames && !floor.slab.openings.is_empty(),
            phrase!(
                "the frames take no account of openings; punching does",
                "os pórticos não consideram as aberturas; a punção considera"
            ),
        ),
        (
            subject.cases(LoadKind::Variable).is_empty(),
            phrase!("the model has no variable load", "o modelo não tem carga variável"),
        ),
        (
            code != punching,
            phrase!(
                "punching is checked to {punching} under the load factors of {code}, which governs everything else",
                "a punção é verificada por {punching} com os coeficientes de ações de {code}, que rege todo o resto",
                punching = punching.title(),
                code = code.title()
            ),
        ),
        (
            floor
                .load_cases
                .iter()
                .filter(has_column_forces)
                .any(|case| case.kind != LoadKind::Wind),
            phrase!(
                "forces given at columns act in the ultimate combinations, but not on cracking or long-term deflection",
                "as forças dadas nos pilares atuam nas combinações últimas, mas não na fissuração nem nas flechas diferidas"
            ),
        ),
        (
            !floor.beams.is_empty(),
            phrase!(
                "beams are not designed; their cracking assumes just the steel that their ultimate moments need",
                "as vigas não são dimensionadas; sua fissuração supõe apenas a armadura exigida pelos momentos últimos"
            ),
        ),
    ];
    let scope = [
        (
            true,
            phrase!(
                "columns, walls and the building's stability",
                "pilares, paredes e a estabilidade do edifício"
            ),
        ),
        (
            !floor.beams.is_empty(),
            phrase!("beams' bending, shear and torsion", "flexão, cisalhamento e torção das vigas"),
        ),
        (
            true,
            phrase!(
                "detailing: anchorage, laps, edge bars and trimming bars at openings",
                "detalhamento: ancoragens, emendas, armadura de borda e de reforço de aberturas"
            ),
        ),
        (
            true,
            phrase!(
                "forces in the slab's plane, from restraint, temperature or prestress",
                "esforços no plano da laje, por retração impedida, temperatura ou protensão"
            ),
        ),
        (
            true,
            phrase!(
                "one-way shear across whole bays, and under line loads",
                "força cortante em faixas inteiras e sob cargas lineares"
            ),
        ),
        (
            floor
                .slab
                .zones
                .iter()
                .any(|zone| zone.section.thickness != floor.slab.section.thickness),
            phrase!(
                "shear where the slab's thickness steps, except around a single column",
                "força cortante nas mudanças de espessura, exceto em torno de um só pilar"
            ),
        ),
        (
            has_ribs,
            phrase!(
                "the topping between ribs, and the ribs' torsion",
                "a mesa entre nervuras e a torção das nervuras"
            ),
        ),
        (
            true,
            phrase!(
                "fire, durability, and the slab's strength while it is propped",
                "incêndio, durabilidade e a resistência da laje durante o escoramento"
            ),
        ),
    ];
    let holding = |(holds, phrase): (bool, Phrase)| holds.then_some(phrase);
    results.warnings.extend(warnings.into_iter().filter_map(holding));
    results.not_checked.splice(0..0, scope.into_iter().filter_map(holding));
}
