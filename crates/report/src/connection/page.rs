//! A connection's page: all that is needed to redo its check by hand.

use base::{Language, Phrase, phrase};
use punching::{Check, CheckName, CollapseSteel, Forces, Punching, Reinforcement, Step};

use super::named::Named;
use super::sketch;
use super::wording::{arrangement, combination, layout_in_brief};
use crate::layout::{Block, Cell, Section, Table, Words, fixed, rounded_up, significant};

pub(crate) fn section(named: &Named<'_>, language: Language) -> Section {
    let punching = named.punching;
    let title = named
        .name
        .phrase()
        .join(" · ", &punching.position.label())
        .join(" · ", &punching.code.title().phrase());
    let mut facts = vec![Block::Table(given_values(&punching.inputs))];
    facts.extend(punching.layouts().map(|steel| Block::Table(layout(steel))));
    let derived: Vec<Step> =
        punching.inputs.iter().filter(|step| !step.formula.is_empty()).cloned().collect();

    let mut section = Section { minor: true, ..Section::new(&named.id, title).on_new_sheet() }
        .verdict(punching.passed, verdict(punching))
        .list("", &punching.failures)
        .list(
            ("What would mend it", "O que resolveria"),
            punching.remedies.iter().map(|remedy| &remedy.advice),
        )
        .with([Block::Beside(vec![Block::Figure(sketch::figure(punching, language))], facts)])
        .table("", checks(&punching.checks))
        .with(working(("Values used", "Valores adotados").phrase(), &derived, &[]));
    let mut before: &[Step] = &[];
    for check in &punching.checks {
        let heading = check.name.label().capitalised().join(" — ", &forces(&check.forces));
        let is_repeated = !before.is_empty()
            && matches!(check.name, CheckName::Reinforced | CheckName::RimReinforced);
        section =
            section.with(working(heading, &check.steps, if is_repeated { before } else { &[] }));
        before = &check.steps;
    }
    section
        .with(punching.collapse.iter().flat_map(collapse))
        .with(symbols(punching))
        .list(("Warnings", "Avisos"), &punching.warnings)
        .list(("Not checked", "Não verificado"), &punching.not_checked)
}

fn verdict(punching: &Punching) -> Phrase {
    let share = fixed(rounded_up(punching.utilisation), 2);
    let lead = match punching.passed {
        true => phrase!("Passes. Utilisation {share}", "Atende. Utilização {share}"),
        false => phrase!("Fails. Utilisation {share}", "Não atende. Utilização {share}"),
    };
    lead.join(": ", &punching.governing_check.label())
}

fn forces(forces: &Forces) -> Phrase {
    let [n, mx, my] = [forces.n_kn, forces.mx_knm, forces.my_knm].map(|value| fixed(value, 1));
    let values =
        phrase!("N = {n} kN, Mx = {mx}, My = {my} kN.m", "N = {n} kN; Mx = {mx}; My = {my} kN.m");
    match forces.combination.as_str() {
        "" => values,
        name => combination(name).join(": ", &values),
    }
}

fn checks(checks: &[Check]) -> Table {
    let outcome = |check: &&Check| match check.decides {
        true => Cell::Verdict(check.utilisation <= 1.0 + 1e-9),
        false => Cell::text(("replaced", "substituída")),
    };
    Table::of(checks)
        .text(("Check", "Verificação"), |check| check.name.label())
        .text(("Clause", "Item"), |check| check.clause)
        .number("u", "m", 3, |check| check.perimeter_m)
        .number("d", "cm", 2, |check| check.depth_m * 100.0)
        .number(("Demand", "Solicitante"), "MPa", 3, |check| check.demand_mpa)
        .number(("Resistance", "Resistente"), "MPa", 3, |check| check.resistance_mpa)
        .cells(("Utilisation", "Utilização"), "", |check| match check.decides {
            true => Cell::Utilisation(check.utilisation),
            false => Cell::Number(rounded_up(check.utilisation), 2),
        })
        .cells(("Verdict", "Situação"), "", outcome)
        .build()
}

fn amount(step: &Step) -> String {
    let space = if matches!(step.unit, "" | "°") { "" } else { "\u{a0}" };
    format!("{}{space}{}", significant(step.value, 4), step.unit)
}

fn statement(step: &Step) -> String {
    format!("{} = {}", step.symbol, amount(step))
}

fn equation(step: &Step) -> Cell {
    let parts = [step.symbol.as_str(), &step.formula, &step.numbers, &amount(step)];
    Cell::Figures(parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(" = "))
}

fn given_values(steps: &[Step]) -> Table {
    let given = steps.iter().filter(|step| step.formula.is_empty());
    Table::facts(given.map(|step| (step.label.clone(), equation(step))))
}

/// The values that are given or measured on one line, then a line for each formula. Formulas
/// that `earlier` has already worked out are only quoted.
fn working(heading: Phrase, steps: &[Step], earlier: &[Step]) -> Vec<Block> {
    let (given, worked): (Vec<&Step>, Vec<&Step>) =
        steps.iter().partition(|step| step.formula.is_empty());
    let (known, worked): (Vec<&Step>, Vec<&Step>) =
        worked.into_iter().partition(|step| earlier.contains(step));
    let in_a_line = |label: (&str, &str), steps: Vec<&Step>| {
        let values: Vec<String> =
            steps.into_iter().map(|step| statement(step).replace(' ', "\u{a0}")).collect();
        (!values.is_empty()).then(|| (label.phrase(), Cell::Figures(values.join(";\u{2002}")), ""))
    };
    let rows = [
        in_a_line(("Given or measured", "Dados e medidas"), given),
        in_a_line(("As above", "Como acima"), known),
    ];
    let formulas = worked.into_iter().map(|step| (step.label.clone(), equation(step), step.clause));
    let table = Table::of(rows.into_iter().flatten().chain(formulas))
        .text("", |row| row.0.clone())
        .cells("", "", |row| row.1.clone())
        .text("", |row| row.2);
    if steps.is_empty() {
        Vec::new()
    } else {
        vec![Block::Heading(heading), Block::Working(table.build())]
    }
}

/// What the symbols of the given and measured values mean.
fn symbols(punching: &Punching) -> Option<Block> {
    let collapse = punching.collapse.iter().flat_map(|steel| &steel.steps);
    let steps = punching.checks.iter().flat_map(|check| &check.steps).chain(collapse);
    let mut meanings: Vec<(&Phrase, Vec<&str>)> = Vec::new();
    for step in steps.filter(|step| step.formula.is_empty()) {
        match meanings.iter_mut().find(|(label, _)| **label == step.label) {
            Some((_, symbols)) if symbols.contains(&step.symbol.as_str()) => {}
            Some((_, symbols)) => symbols.push(&step.symbol),
            None => meanings.push((&step.label, vec![&step.symbol])),
        }
    }
    let entries = meanings.into_iter().map(|(label, symbols)| label.about(&symbols.join(", ")));
    entries.reduce(|all, next| all.join(". ", &next)).map(Block::Note)
}

fn layout(steel: &Reinforcement) -> Table {
    let [first, spacing] =
        [steel.first_m, steel.spacing_m].map(|length| significant(length * 100.0, 3));
    let area = |area: f64| Cell::Figures(format!("{area:.2} cm²"));
    let counted = steel.counted_per_ring.filter(|&counted| Some(counted) != steel.per_ring);
    Table::facts([
        (
            ("Shear reinforcement", "Armadura de punção").phrase(),
            Cell::Text(layout_in_brief(steel)),
        ),
        (("Layout", "Distribuição").phrase(), Cell::Text(arrangement(steel))),
        (
            ("First ring; then every", "Primeira linha; depois a cada").phrase(),
            Cell::Figures(format!("{first} cm; {spacing} cm")),
        ),
        (
            ("Counted in a ring", "Contados por linha").phrase(),
            counted.map_or(Cell::Empty, |n| Cell::Number(n as f64, 0)),
        ),
        (
            ("Needed in a ring", "Necessária por linha").phrase(),
            steel.required_per_ring_cm2.map_or(Cell::Empty, area),
        ),
        (("Provided in a ring", "Efetiva por linha").phrase(), area(steel.provided_per_ring_cm2)),
    ])
}

fn collapse(steel: &CollapseSteel) -> Vec<Block> {
    let [x, y] = steel.bars;
    let added = steel.added_cm2;
    let bar = significant(steel.bar_mm, 3);
    let advice = if x + y == 0 {
        ("The bottom mesh is enough.", "A malha inferior é suficiente.").phrase()
    } else {
        phrase!(
            "Add bottom bars of {bar} mm through the column, {x} along x and {y} along y: {added:.2} cm² over its faces.",
            "Acrescentar barras inferiores de {bar} mm atravessando o pilar, {x} em x e {y} em y: {added:.2} cm² nas faces."
        )
    };
    let heading = ("Progressive collapse", "Colapso progressivo").phrase();
    working(heading, &steel.steps, &[]).into_iter().chain([Block::Paragraph(advice)]).collect()
}
