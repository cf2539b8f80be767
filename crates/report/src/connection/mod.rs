//! One punching check, as floors and connection files both show it.

mod named;
mod page;
pub(crate) mod research;
pub(crate) mod rules;
mod sketch;
mod wording;
mod working;

use base::{Phrase, phrase};
use punching::Punching;

use crate::layout::{Cell, Table, Words, significant};

pub(crate) use named::Named;
pub(crate) use page::section;
pub(crate) use wording::{combination, steel_in_brief};
pub(crate) use working::{worked_in_full, working};

/// A row for each check: its forces, its utilisation and the steel that it needs.
pub(crate) fn summary<'a>(
    heading: impl Words,
    checks: impl IntoIterator<Item = &'a Named<'a>>,
) -> Table {
    Table::of(checks)
        .cells(heading, "", |c| c.link())
        .text(("Position", "Posição"), |c| c.punching.position.label())
        .number("N", "kN", 1, |c| c.punching.governing.n_kn)
        .number("Mx", "kN.m", 1, |c| c.punching.governing.mx_knm)
        .number("My", "kN.m", 1, |c| c.punching.governing.my_knm)
        .utilisation(("Utilisation", "Utilização"), |c| c.punching.utilisation)
        .utilisation(("Of the bars", "Das barras"), |c| bars_utilisation(c.punching))
        .text(("Shear reinforcement", "Armadura de punção"), |c| steel_in_brief(c.punching))
        .cells(("Collapse bars", "Contra colapso"), "x + y", |c| collapse_bars(c.punching))
        .verdict(|c| c.punching.passed)
        .build()
}

/// The same with everything that a spreadsheet could want.
pub(crate) fn details(checks: &[Named<'_>]) -> Table {
    let steel = |c: &&Named<'_>| c.punching.reinforcement.clone();
    Table::of(checks)
        .text(("Column", "Pilar"), |c| c.name)
        .text(("Code", "Norma"), |c| c.punching.code.name())
        .text(("Position", "Posição"), |c| c.punching.position.label())
        .text(("Combination", "Combinação"), |c| combination(&c.punching.governing.combination))
        .number("N", "kN", 2, |c| c.punching.governing.n_kn)
        .number("Mx", "kN.m", 2, |c| c.punching.governing.mx_knm)
        .number("My", "kN.m", 2, |c| c.punching.governing.my_knm)
        .utilisation(("Utilisation", "Utilização"), |c| c.punching.utilisation)
        .utilisation(("Concrete alone", "Só o concreto"), |c| c.punching.concrete_utilisation)
        .text(("Governing check", "Verificação crítica"), |c| c.punching.governing_check.label())
        .text(("Shear reinforcement", "Armadura de punção"), |c| steel_in_brief(c.punching))
        .number(("Rings", "Linhas"), "", 0, |c| steel(c).map(|s| s.rings as f64))
        .number(("Per ring", "Por linha"), "", 0, |c| steel(c)?.per_ring.map(|n| n as f64))
        .number(("Bar", "Bitola"), "mm", 1, |c| steel(c)?.bar_mm)
        .number(("First ring", "Primeira linha"), "cm", 1, |c| steel(c).map(|s| s.first_m * 100.0))
        .number(("Spacing", "Espaçamento"), "cm", 1, |c| steel(c).map(|s| s.spacing_m * 100.0))
        .number(("Asw needed", "Asw necessária"), "cm²", 2, |c| steel(c)?.required_per_ring_cm2)
        .number(("Asw provided", "Asw efetiva"), "cm²", 2, |c| {
            steel(c).map(|s| s.provided_per_ring_cm2)
        })
        .number(("Collapse steel", "Armadura de colapso"), "cm²", 2, |c| {
            c.punching.collapse.as_ref().map(|s| s.required_cm2).filter(|&area| area > 0.0)
        })
        .verdict(|c| c.punching.passed)
        .utilisation(("Bars at the joint", "Armaduras na ligação"), |c| {
            bars_utilisation(c.punching)
        })
        .cells(("Governing rule", "Regra crítica"), "", |c| {
            c.punching.governing_rule().map_or(Cell::Empty, |rule| Cell::Text(rule.title()))
        })
        .build()
}

/// The verdict when nothing fails, which may rest on steel that has yet to be detailed.
/// It claims only the checks that were made, and counts the items that are `not_checked`.
pub(crate) fn checks_made_pass<'a>(
    checks: impl Iterator<Item = &'a Punching>,
    has_other_stirrups: bool,
    not_checked: usize,
) -> Phrase {
    let mut has_studs = has_other_stirrups;
    let mut has_bars = false;
    for check in checks {
        has_studs |= check.layouts().next().is_some();
        has_bars |= check.collapse.as_ref().is_some_and(|steel| steel.bars != [0, 0]);
    }
    let steel = match (has_studs, has_bars) {
        (true, true) => phrase!(
            ", with the shear reinforcement and the collapse bars listed",
            ", com a armadura transversal e as barras contra colapso indicadas"
        ),
        (true, false) => {
            phrase!(
                ", with the shear reinforcement listed",
                ", com a armadura transversal indicada"
            )
        }
        (false, true) => {
            phrase!(", with the collapse bars listed", ", com as barras contra colapso indicadas")
        }
        (false, false) => Phrase::default(),
    };
    let passes =
        phrase!("The checks made pass", "As verificações feitas são atendidas").join("", &steel);
    let left = match not_checked {
        0 => Phrase::verbatim("."),
        1 => phrase!("; 1 item is not checked.", "; 1 item não foi verificado."),
        n => phrase!("; {n} items are not checked.", "; {n} itens não foram verificados."),
    };
    passes.join("", &left)
}

/// That of the governing rule for the bars, if the joint has one.
pub(crate) fn bars_utilisation(punching: &Punching) -> Option<f64> {
    punching.governing_rule().map(|rule| rule.utilisation)
}

/// The bottom bars to add through the column, if the mesh is not enough.
fn collapse_bars(punching: &Punching) -> Cell {
    let needed = punching.collapse.as_ref().filter(|steel| steel.bars != [0, 0]);
    needed.map_or(Cell::Empty, |steel| {
        Cell::Figures(format!(
            "{} + {} ø{}",
            steel.bars[0],
            steel.bars[1],
            significant(steel.bar_mm, 3)
        ))
    })
}
