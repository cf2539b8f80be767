//! The checks on the slab: those that govern, and the calculation of each.

use base::Phrase;
use design::{RibStirrups, SlabCheck};

use super::report::FloorReport;
use super::tables::point;
use crate::connection::worked_in_full;
use crate::layout::{Block, Cell, Section, Table, significant};

const CHECK: (&str, &str) = ("Check", "Verificação");
const UTILISATION: (&str, &str) = ("Utilisation", "Utilização");

/// Those that fail, and the most used of each rule.
pub(super) fn governing(checks: &[SlabCheck]) -> impl Iterator<Item = &SlabCheck> {
    checks.iter().filter(|check| {
        let of_its_rule = checks.iter().rev().filter(|other| other.rule == check.rule);
        let worst = of_its_rule.max_by(|a, b| a.utilisation.total_cmp(&b.utilisation));
        !check.passed || worst.is_some_and(|worst| std::ptr::eq(worst, *check))
    })
}

pub(super) fn in_brief(checks: &[SlabCheck]) -> Table {
    Table::of(governing(checks))
        .text(CHECK, |check| &check.label)
        .utilisation(UTILISATION, |check| check.utilisation)
        .verdict(|check| check.passed)
        .build()
}

pub(super) fn that_govern(checks: &[SlabCheck]) -> Table {
    figures(governing(checks))
}

pub(super) fn figures<'a>(checks: impl IntoIterator<Item = &'a SlabCheck>) -> Table {
    let amount =
        |value: f64, unit: &str| Cell::Figures(format!("{}\u{a0}{unit}", significant(value, 3)));
    Table::of(checks)
        .text(CHECK, |check| &check.label)
        .text(("Clause", "Item"), |check| check.clause)
        .cells(("Worst at", "Pior ponto"), "m", |check| {
            check.at_m.map_or(Cell::Empty, |at| Cell::Figures(point(at)))
        })
        .cells(("Demand", "Solicitação"), "", |check| amount(check.demand, check.unit))
        .cells(("Capacity", "Capacidade"), "", |check| amount(check.capacity, check.unit))
        .utilisation(UTILISATION, |check| check.utilisation)
        .verdict(|check| check.passed)
        .build()
}

pub(super) fn stirrups(zones: &[RibStirrups]) -> Table {
    let corner = |zone: &RibStirrups, index: usize| Cell::Figures(point(zone.outline_m[index]));
    Table::of(zones)
        .text(("Zone", "Região"), |zone| &zone.name)
        .text(("Ribs along", "Nervuras em"), |zone| zone.direction)
        .cells(("From", "De"), "m", |zone| corner(zone, 0))
        .cells(("To", "Até"), "m", |zone| corner(zone, 2))
        .number(("Bar", "Bitola"), "mm", 1, |zone| zone.bar_mm)
        .number(("Legs", "Ramos"), "", 0, |zone| f64::from(zone.legs))
        .number(("Spacing", "Espaç."), "cm", 1, |zone| zone.spacing_m * 100.0)
        .number(("Mass", "Massa"), "kg", 0, |zone| zone.mass_kg)
        .build()
}

/// What is compared, in a line.
fn outcome(check: &SlabCheck) -> Table {
    let [demand, capacity] = [check.demand, check.capacity].map(|value| significant(value, 4));
    let sign = if check.passed { "≤" } else { ">" };
    Table::of([check])
        .cells("", "", |check| {
            Cell::Figures(format!("{demand} {sign} {capacity}\u{a0}{}", check.unit))
        })
        .cells("", "", |check| Cell::Utilisation(check.utilisation))
        .cells("", "", |check| Cell::Verdict(check.passed))
        .text("", |check| check.clause)
        .build()
}

impl FloorReport<'_> {
    pub(super) fn slab_checks_section(self) -> Section {
        let checks = &self.results.checks;
        let title = ("Checks on the slab", "Verificações da laje");
        let mut section = Section::new("slab-checks", title).table("", figures(checks));
        for (check, number) in checks.iter().zip(1..) {
            let place = check.at_m.map(|at| Phrase::verbatim(point(at)));
            let heading =
                place.map_or(check.label.clone(), |place| check.label.join(" · ", &place));
            let mut blocks = worked_in_full(heading, &check.steps);
            blocks.push(Block::Table(outcome(check)));
            section = section.with([Block::Group(format!("check-{number}"), blocks)]);
        }
        section
    }
}
