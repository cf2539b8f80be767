//! One punching check, as floors and connection files both show it.

mod named;
mod page;
pub(crate) mod research;
mod sketch;
mod wording;

use base::{Phrase, phrase};
use punching::Punching;

use crate::layout::{Cell, Table, Words, significant};

pub(crate) use named::Named;
pub(crate) use page::section;
pub(crate) use wording::{combination, steel_in_brief};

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
            c.punching.collapse.as_ref().map(|s| s.required_cm2)
        })
        .verdict(|c| c.punching.passed)
        .build()
}

/// The verdict when nothing fails, which may rest on steel that has yet to be detailed.
/// It claims only the checks that were made, and counts the items that are `not_checked`.
pub(crate) fn checks_made_pass<'a>(
    mut checks: impl Iterator<Item = &'a Punching>,
    not_checked: usize,
) -> Phrase {
    let passes = if checks.any(|check| check.layouts().next().is_some()) {
        phrase!(
            "The checks made pass, with the shear reinforcement listed",
            "As verificações feitas são atendidas, com a armadura de punção indicada"
        )
    } else {
        phrase!("The checks made pass", "As verificações feitas são atendidas")
    };
    let left = match not_checked {
        0 => Phrase::verbatim("."),
        1 => phrase!("; 1 item is not checked.", "; 1 item não foi verificado."),
        n => phrase!("; {n} items are not checked.", "; {n} itens não foram verificados."),
    };
    passes.join("", &left)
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
