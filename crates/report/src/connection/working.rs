//! A hand calculation, line by line.

use base::{Phrase, phrase};
use punching::{Forces, Step};

use super::wording::combination;
use crate::layout::{Block, Cell, Table, Words, fixed, significant};

pub(super) fn forces(forces: &Forces) -> Phrase {
    let [n, mx, my] = [forces.n_kn, forces.mx_knm, forces.my_knm].map(|value| fixed(value, 1));
    let values =
        phrase!("N = {n} kN, Mx = {mx}, My = {my} kN.m", "N = {n} kN; Mx = {mx}; My = {my} kN.m");
    match forces.combination.as_str() {
        "" => values,
        name => combination(name).join(": ", &values),
    }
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

pub(super) fn given_values(steps: &[Step]) -> Table {
    let given = steps.iter().filter(|step| step.formula.is_empty());
    Table::facts(given.map(|step| (step.label.clone(), equation(step))))
}

/// The values that are given or measured on one line, then a line for each formula. Formulas
/// that `earlier` has already worked out are only quoted.
pub(crate) fn working(heading: Phrase, steps: &[Step], earlier: &[Step]) -> Vec<Block> {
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

/// A line for every step, for a short calculation whose symbols stand nowhere else.
pub(crate) fn worked_in_full(heading: Phrase, steps: &[Step]) -> Vec<Block> {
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
