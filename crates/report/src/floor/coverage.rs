//! Every check that the floor requires, and how it ended.

use base::{Phrase, phrase};
use design::{Coverage, Status};

use super::report::FloorReport;
use crate::layout::{Cell, Section, Table, Words};

impl FloorReport<'_> {
    pub(super) fn coverage_section(self) -> Section {
        let coverage = &self.results.coverage;
        let section = Section::new("coverage", ("Checks required", "Verificações exigidas"));
        if coverage.is_empty() {
            return section;
        }
        let table = Table::of(coverage)
            .text(("Item", "Elemento"), |entry| item(entry))
            .text(("Check", "Verificação"), |entry| &entry.label)
            .cells(("Verdict", "Situação"), "", |entry| status(entry.status))
            .text(("Reason", "Motivo"), |entry| entry.reason.clone().unwrap_or_default());
        section.paragraph(tally(coverage)).table("", table.build())
    }
}

fn item(entry: &Coverage) -> Phrase {
    if entry.item == "slab" { ("slab", "laje").phrase() } else { (&entry.item).phrase() }
}

fn status(status: Status) -> Cell {
    match status {
        Status::Passed => Cell::Verdict(true),
        Status::Failed => Cell::Verdict(false),
        Status::NotMade => Cell::text(("NOT MADE", "NÃO FEITA")),
        Status::NotNeeded => Cell::text(("not needed", "dispensada")),
    }
}

fn tally(coverage: &[Coverage]) -> Phrase {
    let count = |status| coverage.iter().filter(|entry| entry.status == status).count();
    phrase!(
        "Of {all} checks required: passed {passed}, failed {failed}, not made {not_made}, not needed {not_needed}.",
        "De {all} verificações exigidas: atendidas {passed}, não atendidas {failed}, não feitas {not_made}, dispensadas {not_needed}.",
        all = coverage.len(),
        passed = count(Status::Passed),
        failed = count(Status::Failed),
        not_made = count(Status::NotMade),
        not_needed = count(Status::NotNeeded),
    )
}
