//! A connection's page: all that is needed to redo its check by hand.

use base::{Language, Phrase, phrase};
use punching::{Check, CheckName, Punching, Reinforcement, Step};

use super::named::Named;
use super::wording::{arrangement, layout_in_brief};
use super::working::{forces, given_values, working};
use super::{rules, sketch};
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
        .with(rules::overview(punching))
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
        .with(rules::calculations(punching))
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
    let shear = lead.join(": ", &punching.governing_check.label());
    let Some(rule) = punching.governing_rule() else { return shear };
    let share = fixed(rounded_up(rule.utilisation), 2);
    shear.join("; ", &phrase!("{share}", "{share}")).join(": ", &rule.title())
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

/// What the symbols of the given and measured values mean.
fn symbols(punching: &Punching) -> Option<Block> {
    let collapse = punching.collapse.iter().flat_map(|steel| &steel.steps);
    let rules = punching.rules.iter().flat_map(|rule| &rule.steps);
    let steps = punching.checks.iter().flat_map(|check| &check.steps).chain(rules).chain(collapse);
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
