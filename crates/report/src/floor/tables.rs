//! The tables of a floor's results.

use base::{Phrase, Point};
use design::{Breakdown, Frame, PanelResult, Quantities, Results, SteelUse, SteelZone};

use super::anchors::panel_id;
use crate::layout::{Cell, Table, Words, fixed, significant, unworded};

const CASE: (&str, &str) = ("Case", "Caso");
const PANEL: (&str, &str) = ("Panel", "Painel");
const UTILISATION: (&str, &str) = ("Utilisation", "Utilização");
const ELASTIC: (&str, &str) = ("Elastic", "Elástica");
const CRACKED: (&str, &str) = ("Cracked", "Fissurada");
const LONG_TERM: (&str, &str) = ("Long-term", "Total");
const ESTIMATE: (&str, &str) = ("Best estimate", "Estimativa");
const RANGE: (&str, &str) = ("Range", "Faixa");

pub(super) fn point(at: Point) -> String {
    format!("({}; {})", fixed(at.x, 2), fixed(at.y, 2))
}

fn range([low, high]: [f64; 2]) -> Cell {
    Cell::Figures(format!("{}–{}", fixed(low, 1), fixed(high, 1)))
}

/// The name of a load case, translated if it is not the user's own.
pub(super) fn case(name: &str) -> Phrase {
    if name == model::SELF_WEIGHT { (name, "peso próprio").phrase() } else { name.phrase() }
}

/// The name of a load case or of a cracked state.
fn state(name: &str) -> Phrase {
    match (name.strip_prefix("before "), name.rsplit_once(' ')) {
        (Some(fitting), _) => ("before", "antes de").phrase().join(" ", &fitting.phrase()),
        (_, Some((own, "strong"))) => Phrase::new(name, format!("{own} favorável")),
        (_, Some((own, "weak"))) => Phrase::new(name, format!("{own} desfavorável")),
        _ if name == "construction" => (name, "construção").phrase(),
        _ => case(name),
    }
}

pub(super) fn equilibrium(results: &Results) -> Table {
    Table::of(&results.equilibrium)
        .text(CASE, |row| state(&row.name))
        .number(("Applied", "Aplicada"), "kN", 2, |row| row.applied_kn)
        .number(("Reactions", "Reações"), "kN", 2, |row| row.reactions_kn)
        .build()
}

pub(super) fn reactions(results: &Results) -> Table {
    let columns = results.columns.iter().flat_map(|column| {
        column
            .cases
            .iter()
            .map(|(case, f)| (&column.name, case, f.n_kn, Some([f.mx_knm, f.my_knm])))
    });
    let walls = results
        .walls
        .iter()
        .flat_map(|wall| wall.cases.iter().map(|(case, f)| (&wall.name, case, f.n_kn, None)));
    Table::of(columns.chain(walls))
        .text(("Column", "Pilar"), |row| row.0)
        .text(CASE, |row| row.1)
        .number("N", "kN", 2, |row| row.2)
        .number("Mx", "kN.m", 2, |row| row.3.map(|m| m[0]))
        .number("My", "kN.m", 2, |row| row.3.map(|m| m[1]))
        .build()
}

/// Each support's axial force by load case, and its largest ultimate one.
pub(super) fn support_loads(results: &Results, cases: &[&str]) -> Table {
    let columns = results.columns.iter().map(|column| {
        let forces = cases.iter().map(|&case| column.cases.get(case).map(|forces| forces.n_kn));
        (
            &column.name,
            forces.collect::<Vec<_>>(),
            [&column.greatest, &column.least]
                .map(|forces| forces.as_ref().map(|forces| forces.n_kn)),
        )
    });
    let walls = results.walls.iter().map(|wall| {
        let forces = cases.iter().map(|&case| wall.cases.get(case).map(|forces| forces.n_kn));
        (&wall.name, forces.collect(), [wall.design_n_kn, wall.least_n_kn])
    });
    let mut table = Table::of(columns.chain(walls)).text(("Support", "Apoio"), |row| row.0);
    for (index, &name) in cases.iter().enumerate() {
        table = table.number(case(name), "kN", 1, |row| row.1[index]);
    }
    table
        .number(("Ultimate, greatest", "Última, máxima"), "kN", 1, |&(_, _, [greatest, _])| {
            greatest
        })
        .number(("Ultimate, least", "Última, mínima"), "kN", 1, |&(_, _, [_, least])| least)
        .build()
}

pub(super) fn probe_cases(results: &Results) -> Table {
    let rows = results
        .probes
        .iter()
        .flat_map(|probe| probe.cases.iter().map(|(case, at)| (&probe.name, case, at)));
    Table::of(rows)
        .text(("Probe", "Ponto"), |row| row.0)
        .text(CASE, |row| case(row.1))
        .number("w", "mm", 2, |row| row.2.w_mm)
        .number("mxx", "kN.m/m", 2, |row| row.2.mxx_knm_per_m)
        .number("myy", "kN.m/m", 2, |row| row.2.myy_knm_per_m)
        .number("mxy", "kN.m/m", 2, |row| row.2.mxy_knm_per_m)
        .build()
}

pub(super) fn probes(results: &Results) -> Table {
    Table::of(results.probes.iter().filter(|probe| probe.long_term_mm.is_some()))
        .text(("Probe", "Ponto"), |probe| &probe.name)
        .number(ELASTIC, "mm", 1, |probe| probe.elastic_mm)
        .number(CRACKED, "mm", 1, |probe| probe.immediate_mm)
        .number(LONG_TERM, "mm", 1, |probe| probe.long_term_mm)
        .number(ESTIMATE, "mm", 1, |probe| probe.estimate.best_estimate_mm)
        .cells(RANGE, "mm", |probe| {
            probe.estimate.best_estimate_range_mm.map_or(Cell::Empty, range)
        })
        .build()
}

fn appearance_limit(panel: &PanelResult) -> Option<f64> {
    panel.checks.iter().find(|check| check.name == "appearance").map(|check| check.limit_mm)
}

pub(super) fn panels(panels: &[PanelResult]) -> Table {
    // Another limit than appearance may be the one that gives the utilisation.
    let governing = |panel: &PanelResult| {
        let worst = panel.checks.iter().max_by(|a, b| a.utilisation().total_cmp(&b.utilisation()));
        worst.filter(|check| check.name != "appearance").map(|check| check.label.clone())
    };
    Table::of(panels.iter().enumerate())
        .cells(PANEL, "", |(index, panel)| Cell::Link(panel.name.clone(), panel_id(*index)))
        .number(("Span", "Vão"), "m", 2, |row| row.1.span_m)
        .number(ELASTIC, "mm", 1, |row| row.1.elastic_mm)
        .number(CRACKED, "mm", 1, |row| row.1.immediate_mm)
        .number(LONG_TERM, "mm", 1, |row| row.1.long_term_mm)
        .number(ESTIMATE, "mm", 1, |row| row.1.estimate.best_estimate_mm)
        .cells(RANGE, "mm", |row| row.1.estimate.best_estimate_range_mm.map_or(Cell::Empty, range))
        .number(("Advised camber", "Contraflecha indicada"), "mm", 0, |row| {
            row.1.proposed_camber_mm
        })
        .number(("Camber", "Contraflecha"), "mm", 1, |row| {
            Some(row.1.camber_mm).filter(|&mm| mm > 0.0)
        })
        .number(("Limit", "Limite"), "mm", 1, |row| appearance_limit(row.1))
        .utilisation(UTILISATION, |row| row.1.utilisation)
        .verdict(|row| row.1.passed)
        .text(("Governed by", "Governa"), |row| governing(row.1).unwrap_or_default())
        .build()
}

pub(super) fn panel_checks(panel: &PanelResult) -> Table {
    Table::of(&panel.checks)
        .text(("Check", "Verificação"), |check| &check.label)
        .text(("Clause", "Item"), |check| check.clause)
        .cells(("Rule", "Regra"), "", |check| Cell::Figures(check.rule.clone()))
        .number("ℓ", "m", 2, |check| check.span_m)
        .number(("By the code", "Pela norma"), "mm", 1, |check| {
            check.code_mm.unwrap_or(check.value_mm)
        })
        .number(ESTIMATE, "mm", 1, |check| check.best_estimate_mm)
        .number(("Limit", "Limite"), "mm", 1, |check| check.limit_mm)
        .utilisation(UTILISATION, |check| check.utilisation())
        .verdict(|check| check.passed)
        .build()
}

/// A row for each check of each panel.
pub(super) fn panel_details(panels: &[PanelResult]) -> Table {
    Table::of(panels.iter().flat_map(|panel| panel.checks.iter().map(move |check| (panel, check))))
        .text(PANEL, |row| &row.0.name)
        .text(("Supports", "Apoios"), |row| row.0.supports.join(" "))
        .number(("Span", "Vão"), "m", 2, |row| row.0.span_m)
        .number("x", "m", 2, |row| row.0.at_m.x)
        .number("y", "m", 2, |row| row.0.at_m.y)
        .number(ELASTIC, "mm", 2, |row| row.0.elastic_mm)
        .number(CRACKED, "mm", 2, |row| row.0.immediate_mm)
        .number(LONG_TERM, "mm", 2, |row| row.0.long_term_mm)
        .number(("Likely from", "Provável de"), "mm", 2, |row| row.0.likely_range_mm[0])
        .number(("Likely to", "Provável até"), "mm", 2, |row| row.0.likely_range_mm[1])
        .number(("Camber", "Contraflecha"), "mm", 2, |row| row.0.camber_mm)
        .text(("Check", "Verificação"), |row| &row.1.label)
        .number(("Value", "Valor"), "mm", 2, |row| row.1.value_mm)
        .number(("Limit", "Limite"), "mm", 2, |row| row.1.limit_mm)
        .utilisation(UTILISATION, |row| row.1.utilisation())
        .verdict(|row| row.1.passed)
        .number(ESTIMATE, "mm", 2, |row| row.0.estimate.best_estimate_mm)
        .number(("Value by the best estimate", "Valor pela estimativa"), "mm", 2, |row| {
            row.1.best_estimate_mm
        })
        .build()
}

pub(super) fn beams(results: &Results) -> Table {
    Table::of(results.beams.iter().filter_map(|beam| Some((&beam.name, beam.design?))))
        .text(("Beam", "Viga"), |row| row.0)
        .number(("Sagging", "Positivo"), "kN.m", 1, |row| row.1.sagging_knm)
        .number(("Hogging", "Negativo"), "kN.m", 1, |row| row.1.hogging_knm)
        .number(("Shear", "Cortante"), "kN", 1, |row| row.1.shear_kn)
        .number(("Torque", "Torção"), "kN.m", 1, |row| row.1.torque_knm)
        .build()
}

pub(super) fn steel<'a>(zones: impl IntoIterator<Item = &'a SteelZone>) -> Table {
    let face = |zone: &&SteelZone| {
        if zone.face == "top" { ("top", "superior") } else { ("bottom", "inferior") }
    };
    Table::of(zones)
        .text(("Zone", "Região"), |zone| &zone.name)
        .text("Face", face)
        .text(("Along", "Direção"), |zone| zone.direction)
        .text(("Origin", "Origem"), |zone| {
            if zone.designed { ("designed", "calculada") } else { ("given", "informada") }
        })
        .number("Md", "kN.m/m", 1, |zone| zone.moment_knm_per_m)
        .number("d", "cm", 1, |zone| zone.depth_m.map(|depth| depth * 100.0))
        .number(("As needed", "As nec."), "cm²/m", 2, |zone| zone.required_cm2_per_m)
        .number(("Bar", "Bitola"), "mm", 1, |zone| zone.bar_mm)
        .number(("Spacing", "Espaç."), "cm", 1, |zone| zone.spacing_m * 100.0)
        .number(("As provided", "As ef."), "cm²/m", 2, |zone| zone.provided_cm2_per_m)
        .number(("Area", "Área"), "m²", 1, |zone| zone.area_m2)
        .number(("Mass", "Massa"), "kg", 0, |zone| zone.mass_kg)
        .build()
}

pub(super) fn combinations(results: &Results) -> Table {
    let sum = |factors: &std::collections::BTreeMap<String, f64>| {
        let term = |(name, factor): (&String, &f64)| {
            let factor = significant(*factor, 3);
            Phrase::new(&factor, &factor).join("\u{a0}", &case(name))
        };
        factors.iter().map(term).reduce(|sum, term| sum.join(" + ", &term)).unwrap_or_default()
    };
    Table::of(&results.combinations)
        .text(("Combination", "Combinação"), |row| &row.name)
        .text(("State", "Tipo"), |row| row.state.label())
        .text(("Loads", "Ações"), |row| sum(&row.factors))
        .text(("Pattern", "Alternância"), |row| row.pattern.clone().unwrap_or_default())
        .build()
}

pub(super) fn cracking(results: &Results) -> Table {
    Table::of(&results.cracking)
        .text(("State", "Estado"), |row| state(&row.name))
        .number(("Iterations", "Iterações"), "", 0, |row| row.iterations as f64)
        .number(("Cracked", "Fissurado"), "%", 1, |row| row.cracked_share * 100.0)
        .number(("Least I/Ic", "Menor I/Ic"), "", 2, |row| row.least_ratio)
        .build()
}

pub(super) fn frames(frames: &[Frame]) -> Table {
    let strips = |[column, middle]: [f64; 2], decimals| {
        Cell::Figures(format!("{} / {}", fixed(column, decimals), fixed(middle, decimals)))
    };
    Table::of(frames.iter().flat_map(|frame| frame.spans.iter().map(move |span| (frame, span))))
        .text(("Frame", "Pórtico"), |row| &row.0.name)
        .text(("Span", "Vão"), |row| &row.1.name)
        .number("b", "m", 2, |row| row.0.width_m)
        .number("ℓ", "m", 2, |row| row.1.length_m)
        .number(("M start", "M início"), "kN.m", 1, |row| row.1.start_knm)
        .number(("M span", "M vão"), "kN.m", 1, |row| row.1.sagging_knm)
        .number(("M end", "M fim"), "kN.m", 1, |row| row.1.end_knm)
        .number("p", "kN/m", 1, |row| row.1.load_kn_per_m)
        .number("wref", "mm", 2, |row| row.1.reference_mm)
        .number("θℓ/8", "mm", 2, |row| row.1.rotations_mm)
        .cells(("w, column / middle", "w, externa / interna"), "mm", |row| {
            strips(row.1.elastic_mm, 1)
        })
        .cells("I/Ic", "", |row| strips(row.1.stiffness_ratios, 2))
        .build()
}

pub(super) fn materials(taken: &Quantities) -> Table {
    let row = |words: (&'static str, &'static str), amount, part: fn(Breakdown) -> f64| {
        (words, amount, taken.cost.map(part), taken.carbon_kg.map(part))
    };
    let rows = [
        row(("concrete, m³", "concreto, m³"), Some(taken.concrete_m3), |of| of.concrete),
        row(("formwork, m²", "fôrmas, m²"), Some(taken.formwork_m2), |of| of.formwork),
        row(("steel, kg", "aço, kg"), Some(taken.steel_kg), |of| of.steel),
        row(
            ("columns and their formwork, m³", "pilares e suas fôrmas, m³"),
            Some(taken.column_concrete_m3),
            |of| of.columns,
        ),
        row(("total", "total"), None, |of| of.total),
        row(("waste of steel, kg", "perdas de aço, kg"), Some(taken.steel_waste_kg), |of| {
            of.waste
        }),
    ];
    Table::of(rows.into_iter().filter(|row| row.1.or(row.2).or(row.3).is_some()))
        .text("Material", |row| row.0)
        .number(("Quantity", "Quantidade"), "", 1, |row| row.1)
        .number(("Cost", "Custo"), &taken.currency, 0, |row| row.2)
        .number(("Carbon", "Carbono"), "kg CO₂e", 0, |row| row.3)
        .build()
}

pub(super) fn steel_by_diameter(taken: &Quantities) -> Table {
    Table::of(&taken.steel)
        .text(("Steel", "Aço"), |row| match row.purpose {
            SteelUse::Flexural => ("flexural", "flexão").phrase(),
            SteelUse::Studs => ("studs", "conectores").phrase(),
            SteelUse::Stirrups => ("stirrups", "estribos").phrase(),
            SteelUse::Collapse => ("against collapse", "contra colapso").phrase(),
            other => unworded(other),
        })
        .number(("Bar", "Bitola"), "mm", 1, |row| row.bar_mm)
        .number(("Mass", "Massa"), "kg", 1, |row| row.mass_kg)
        .build()
}
