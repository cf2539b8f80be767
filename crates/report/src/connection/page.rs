//! A connection's page: all that is needed to redo its check by hand.

use base::{Language, Phrase, phrase};
use punching::{Check, CollapseSteel, Forces, Punching, Reinforcement, Step};

use super::{Named, arrangement, combination, layout_in_brief, research, sketch};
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
        .with(working(("Values used", "Valores adotados").phrase(), &derived));
    for check in &punching.checks {
        let heading = check.name.label().capitalised().join(" — ", &forces(&check.forces));
        section = section.with(working(heading, &check.steps));
    }
    section
        .with(punching.collapse.iter().flat_map(collapse))
        .list(("Warnings", "Avisos"), &punching.warnings)
        .list(("Not checked", "Não verificado"), &punching.not_checked)
        .with(punching.research.iter().flat_map(|found| research::blocks(found, language)))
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
        false => Cell::text(("does not decide", "não decide")),
    };
    Table::of(checks)
        .text(("Check", "Verificação"), |check| check.name.label())
        .text(("Clause", "Item"), |check| check.clause)
        .number("u", "m", 3, |check| check.perimeter_m)
        .number("d", "cm", 2, |check| check.depth_m * 100.0)
        .number(("Demand", "Solicitante"), "MPa", 3, |check| check.demand_mpa)
        .number(("Resistance", "Resistente"), "MPa", 3, |check| check.resistance_mpa)
        .utilisation(("Utilisation", "Utilização"), |check| check.utilisation)
        .cells(("Verdict", "Situação"), "", outcome)
        .build()
}

fn equation(step: &Step) -> Cell {
    let value = format!("{} {}", significant(step.value, 4), step.unit);
    let parts = [step.symbol.as_str(), &step.formula, &step.numbers, value.trim_end()];
    Cell::Figures(parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(" = "))
}

fn given_values(steps: &[Step]) -> Table {
    let given = steps.iter().filter(|step| step.formula.is_empty());
    Table::facts(given.map(|step| (step.label.clone(), equation(step))))
}

fn working(heading: Phrase, steps: &[Step]) -> Vec<Block> {
    let table = Table::of(steps)
        .text("", |step| &step.label)
        .cells("", "", |step| equation(step))
        .text("", |step| step.clause);
    if steps.is_empty() {
        Vec::new()
    } else {
        vec![Block::Heading(heading), Block::Working(table.build())]
    }
}

fn layout(steel: &Reinforcement) -> Table {
    let [first, spacing] =
        [steel.first_m, steel.spacing_m].map(|length| significant(length * 100.0, 3));
    let area = |area: f64| Cell::Figures(format!("{area:.2} cm²"));
    let counted = steel.counted_per_ring.filter(|&counted| Some(counted) != steel.per_ring);
    Table::facts([
        (
            ("shear reinforcement", "armadura de punção").phrase(),
            Cell::Text(layout_in_brief(steel)),
        ),
        (("layout", "distribuição").phrase(), Cell::Text(arrangement(steel))),
        (
            ("first ring; then every", "primeira linha; depois a cada").phrase(),
            Cell::Figures(format!("{first} cm; {spacing} cm")),
        ),
        (
            ("counted in a ring", "contados por linha").phrase(),
            counted.map_or(Cell::Empty, |n| Cell::Number(n as f64, 0)),
        ),
        (
            ("needed in a ring", "necessária por linha").phrase(),
            steel.required_per_ring_cm2.map_or(Cell::Empty, area),
        ),
        (("provided in a ring", "efetiva por linha").phrase(), area(steel.provided_per_ring_cm2)),
    ])
}

fn collapse(steel: &CollapseSteel) -> Vec<Block> {
    let ([x, y], added) = (steel.bars, steel.added_cm2);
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
    working(heading, &steel.steps).into_iter().chain([Block::Paragraph(advice)]).collect()
}
