//! The rules for the bars at a joint.

use base::{Phrase, phrase};
use punching::{CollapseSteel, Punching, RuleCheck, RuleName};

use super::working::{forces, working};
use crate::layout::{Block, Cell, Table, Words, fixed, significant};

pub(crate) const HEADING: (&str, &str) = ("Bars at the joint", "Armaduras na ligação");

fn title(rule: &RuleCheck) -> Phrase {
    let face = rule.face.filter(|_| rule.name != RuleName::Integrity).map(|face| match face {
        "top" => ("top", "superior").phrase(),
        "bottom" => ("bottom", "inferior").phrase(),
        other => other.phrase(),
    });
    face.map_or_else(|| rule.title(), |face| rule.title().join(", ", &face))
}

fn amount(rule: &RuleCheck, value: f64) -> Cell {
    match rule.unit {
        "" => Cell::Figures(fixed(value, 0)),
        unit => Cell::Figures(format!("{}\u{a0}{unit}", significant(value, 4))),
    }
}

/// A row for each rule, led by its connection's name where `rows` have one.
pub(crate) fn table<'a>(rows: impl IntoIterator<Item = (Cell, &'a RuleCheck)>) -> Table {
    Table::of(rows)
        .cells(("Connection", "Ligação"), "", |(name, _)| name.clone())
        .text(("Rule", "Regra"), |(_, rule)| title(rule))
        .text(("Clause", "Item"), |(_, rule)| rule.clause)
        .cells(("Demand", "Solicitante"), "", |(_, rule)| amount(rule, rule.demand))
        .cells(("Capacity", "Resistente"), "", |(_, rule)| amount(rule, rule.capacity))
        .utilisation(("Utilisation", "Utilização"), |(_, rule)| rule.utilisation)
        .verdict(|(_, rule)| rule.passed)
        .build()
}

/// The rules that apply to a connection, and a note on those that do not.
pub(super) fn overview(punching: &Punching) -> Vec<Block> {
    let rated = punching.rules.iter().filter(|rule| rule.not_needed.is_none());
    let table = table(rated.map(|rule| (Cell::Empty, rule)));
    let excuses = punching.rules.iter().filter_map(|rule| {
        let why = rule.not_needed.as_ref()?;
        let clause = format!("({})", rule.clause).phrase();
        Some(rule.title().capitalised().join(" ", &clause).join(": ", why))
    });
    let lead = ("Not needed", "Dispensado").phrase();
    let note = excuses.reduce(|all, next| all.join(". ", &next));
    let note = note.map(|note| Block::Note(lead.join(". ", &note).join("", &".".phrase())));
    (!table.is_empty()).then_some(Block::Table(table)).into_iter().chain(note).collect()
}

/// One rule's hand calculation. `owner` names the connection where the page does not.
pub(crate) fn calculation(rule: &RuleCheck, owner: Option<&str>) -> Vec<Block> {
    let title = owner.map_or_else(|| title(rule).capitalised(), |name| title(rule).about(name));
    let heading = match &rule.forces {
        Some(governing) => title.join(" — ", &forces(governing)),
        None => title,
    };
    working(heading, &rule.steps, &[])
}

/// Every rule's calculation, and the bars to add.
pub(super) fn calculations(punching: &Punching) -> Vec<Block> {
    let mut blocks: Vec<Block> =
        punching.rules.iter().flat_map(|rule| calculation(rule, None)).collect();
    let Some(steel) = &punching.collapse else { return blocks };
    // A rule on the bars' area has already shown how they were found.
    if punching.rules.iter().all(|rule| rule.direction.is_some()) {
        let heading = ("Bars to add through the column", "Barras a acrescentar no pilar").phrase();
        blocks.extend(working(heading, &steel.steps, &[]));
    }
    let hold = |rule: &RuleCheck| rule.passed || rule.name != RuleName::Integrity;
    if punching.rules.iter().all(hold) {
        blocks.push(Block::Paragraph(bars_to_add(steel)));
    }
    blocks
}

fn bars_to_add(steel: &CollapseSteel) -> Phrase {
    let [x, y] = steel.bars;
    let beyond = (steel.beyond_face_m * 100.0).ceil();
    if x + y == 0 {
        return phrase!(
            "The bottom mesh is enough, if it runs through the column and {beyond} cm past its faces.",
            "A malha inferior é suficiente, se atravessar o pilar e seguir {beyond} cm além das faces."
        );
    }
    phrase!(
        "Add bottom bars of {bar} mm through the column, {x} along x and {y} along y: {added:.2} cm² over its faces. They run {beyond} cm past each face that has slab beyond it.",
        "Acrescentar barras inferiores de {bar} mm atravessando o pilar, {x} em x e {y} em y: {added:.2} cm² nas faces. Elas seguem {beyond} cm além de cada face em que há laje.",
        bar = significant(steel.bar_mm, 3),
        added = steel.added_cm2,
    )
}
