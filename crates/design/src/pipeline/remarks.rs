//! What a run says beside its checks: the values it used, its warnings, and its scope.

use analysis::{Layout, profile_of};
use base::{Phrase, phrase};
use codes::{LongTermMethod, Notation};
use concrete::Face;
use model::{ColumnConnection, LimitState, Load, LoadCase, LoadKind, Method};
use punching::Punching;

use super::basis::DesignBasis;
use super::service::ServiceSummary;
use super::subjects::has_ribs;
use crate::results::Value;

/// Names for a sentence: the first few, and how many more.
pub(crate) fn listed(names: &[&str]) -> String {
    const SHOWN: usize = 8;
    if names.len() > SHOWN {
        format!("{} (+{})", names[..SHOWN].join(", "), names.len() - SHOWN)
    } else {
        names.join(", ")
    }
}

fn value(
    label: Phrase,
    Notation { symbol, clause }: Notation,
    value: f64,
    unit: &'static str,
) -> Value {
    Value { label, symbol, value, unit, clause }
}

pub(crate) fn material_values(basis: &DesignBasis) -> Vec<Value> {
    let materials = basis.materials();
    let mut notation = basis.code.material_notation();
    if basis.floor.concrete.modulus.is_some() {
        notation.modulus.clause = "";
    }
    let profile = profile_of(&basis.floor.slab.section);
    vec![
        value(
            phrase!("concrete's secant modulus", "módulo secante do concreto"),
            notation.modulus,
            materials.modulus.mpa(),
            "MPa",
        ),
        value(
            phrase!("steel's modulus", "módulo do aço"),
            notation.steel_modulus,
            materials.steel_modulus.mpa(),
            "MPa",
        ),
        value(
            phrase!("tensile strength", "resistência à tração"),
            notation.tensile_strength,
            materials.tensile_strength.mpa(),
            "MPa",
        ),
        value(
            phrase!("slab's cracking moment in sagging", "momento de fissuração positivo da laje"),
            notation.cracking_moment,
            basis.code.cracking_moment(&profile, Face::Bottom),
            "kN.m/m",
        ),
    ]
}

/// Those of the panel that creeps the most.
pub(crate) fn creep_values(basis: &DesignBasis, service: &ServiceSummary) -> Vec<Value> {
    let ServiceSummary { loading_age, creep, compression_ratio, .. } = *service;
    let exposure = basis.exposure();
    let of_creep = basis.code.creep_notation();
    let age = value(
        phrase!("weighted age at loading, in days", "idade ponderada no carregamento, em dias"),
        Notation { symbol: "t0", ..of_creep },
        loading_age,
        "",
    );
    let by_method = match basis.code.long_term_method(&exposure) {
        LongTermMethod::EffectiveModulus { shrinkage, notation } => {
            value(phrase!("final shrinkage", "retração final"), notation, shrinkage * 1e3, "‰")
        }
        LongTermMethod::Multiplier => value(
            phrase!("compression steel", "armadura de compressão"),
            Notation { symbol: "ρ'", ..of_creep },
            compression_ratio * 100.0,
            "%",
        ),
    };
    let factor = value(phrase!("creep factor", "coeficiente de fluência"), of_creep, creep, "");
    vec![age, by_method, factor]
}

/// Warnings about the model, which hold for a linear run too.
pub(crate) fn model_warnings(basis: &DesignBasis, layout: &Layout) -> Vec<Phrase> {
    let floor = &basis.floor;
    let mut warnings = floor.notices.clone();
    let columns = floor.columns.iter();
    let at_points = columns.filter(|column| column.connection == ColumnConnection::Point);
    let at_points: Vec<&str> = at_points.map(|column| column.name.as_str()).collect();
    if !at_points.is_empty() && floor.analysis.method != Method::Frames {
        let warning = phrase!(
            "a `point` column's moments keep falling as the mesh is refined, on the unsafe side; `rigid` converges",
            "os momentos de um pilar `point` diminuem a cada refinamento da malha, contra a segurança; `rigid` converge"
        );
        warnings.push(warning.about(&listed(&at_points)));
    }
    let span = layout.typical_span;
    if layout.spacing > span / 8.0 + 1e-9 {
        warnings.push(phrase!(
            "the spacing is over an eighth of the typical span of {span:.1} m, so results are coarse",
            "o espaçamento passa de um oitavo do vão típico de {span:.1} m; os resultados são grosseiros"
        ));
    }
    if !floor.load_cases.iter().any(|case| case.loads.contains(&Load::SelfWeight)) {
        warnings.push(phrase!(
            "`self_weight` is off, so the load cases must include the slab's weight",
            "`self_weight` está desligado; os casos de carga devem incluir o peso próprio"
        ));
    }
    warnings
}

/// Each punching warning once, with the items that it applies to.
pub(crate) fn punching_warnings(punching: &[(&str, &Punching)]) -> Vec<Phrase> {
    let mut gathered: Vec<(&Phrase, Vec<&str>)> = Vec::new();
    for &(item, found) in punching {
        for warning in &found.warnings {
            match gathered.iter_mut().find(|(known, _)| *known == warning) {
                Some((_, items)) => items.push(item),
                None => gathered.push((warning, vec![item])),
            }
        }
    }
    gathered.into_iter().map(|(warning, items)| warning.about(&listed(&items))).collect()
}

/// Warnings about what a whole design assumed.
pub(crate) fn design_warnings(basis: &DesignBasis) -> Vec<Phrase> {
    let floor = &basis.floor;
    let mut warnings = Vec::new();
    if floor.analysis.method == Method::Frames {
        warnings.push(phrase!(
            "frames are a cross-check: they can put the reaction of a first inner column some 7 % too low",
            "os pórticos são uma conferência: podem dar ao primeiro pilar interno uma reação cerca de 7 % menor"
        ));
        if !floor.slab.openings.is_empty() {
            warnings.push(phrase!(
                "the frames take no account of openings; punching does",
                "os pórticos não consideram as aberturas; a punção considera"
            ));
        }
    }
    if basis.cases(LoadKind::Variable).is_empty() {
        warnings.push(phrase!("the model has no variable load", "o modelo não tem carga variável"));
    }
    if floor.code != basis.punching_code() {
        warnings.push(phrase!(
            "punching is checked to {punching} under the load factors of {code}, which governs everything else",
            "a punção é verificada por {punching} com os coeficientes de ações de {code}, que rege todo o resto",
            punching = basis.punching_code().title(),
            code = floor.code.title()
        ));
    }
    let has_own_factors =
        floor.combinations.iter().any(|given| given.state == LimitState::Ultimate);
    if !basis.cases(LoadKind::Wind).is_empty() && !has_own_factors {
        warnings.push(phrase!(
            "wind is taken as given at service level, and factored by {factor}",
            "o vento é tomado com seu valor de serviço e majorado por {factor}",
            factor = basis.code.load_factors().wind
        ));
    }
    let loads_columns = |case: &LoadCase| {
        let at_columns = case.loads.iter().any(|load| matches!(load, Load::AtColumn { .. }));
        at_columns && case.kind != LoadKind::Wind
    };
    if floor.load_cases.iter().any(loads_columns) {
        warnings.push(phrase!(
            "forces given at columns act in the ultimate combinations, but not on cracking or long-term deflection",
            "as forças dadas nos pilares atuam nas combinações últimas, mas não na fissuração nem nas flechas diferidas"
        ));
    }
    if !floor.beams.is_empty() {
        warnings.push(phrase!(
            "beams are not designed; their cracking assumes just the steel that their ultimate moments need",
            "as vigas não são dimensionadas; sua fissuração supõe apenas a armadura exigida pelos momentos últimos"
        ));
    }
    warnings
}

/// What lies outside flatslab's scope on this floor, and is left to the engineer.
pub(crate) fn not_checked(basis: &DesignBasis, punching: &[(&str, &Punching)]) -> Vec<Phrase> {
    let floor = &basis.floor;
    let mut left = vec![phrase!(
        "columns, walls and the building's stability",
        "pilares, paredes e a estabilidade do edifício"
    )];
    if !floor.beams.is_empty() {
        left.push(phrase!(
            "beams' bending, shear and torsion",
            "flexão, cisalhamento e torção das vigas"
        ));
    }
    left.push(phrase!(
        "chairs, and the bars that tie the slab to columns, walls and beams",
        "caranguejos e as barras que ligam a laje a pilares, paredes e vigas"
    ));
    left.push(phrase!(
        "forces in the slab's plane, from restraint, temperature or prestress",
        "esforços no plano da laje, por retração impedida, temperatura ou protensão"
    ));

    if floor.deflection.fittings.is_empty() {
        left.push(phrase!(
        "the deflection limits of masonry, partitions and finishes, since `deflection.fittings` lists none",
        "os limites de flecha de alvenarias, divisórias e revestimentos, pois `deflection.fittings` não lista nenhum"
    ));
    }
    if has_ribs(floor) {
        left.push(phrase!(
            "the topping under point and line loads, and the ribs' torsion",
            "a mesa sob cargas pontuais e lineares, e a torção das nervuras"
        ));
    }
    left.push(phrase!(
        "fire, durability, and the slab's strength while it is propped",
        "incêndio, durabilidade e a resistência da laje durante o escoramento"
    ));
    if basis.crack_width_limit().is_none() {
        // The standard's name, with no year.
        let code = floor.code.title().split(['-', ':']).next().unwrap_or_default();
        left.push(phrase!(
            "crack width, which {code} does not limit; `deflection.crack_width_limit` sets a limit",
            "abertura de fissuras, que o {code} não limita; `deflection.crack_width_limit` fixa um limite"
        ));
    }
    for item in punching.iter().flat_map(|(_, found)| &found.not_checked) {
        if !left.contains(item) {
            left.push(item.clone());
        }
    }
    left
}
