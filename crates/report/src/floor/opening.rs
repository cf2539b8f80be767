//! The report's first pages, which a checker can sign from. However large the floor, they are three
//! at most.

use base::{Language, Phrase, phrase};

use design::{SlabCheck, Topic};

use super::report::FloorReport;
use super::{slab_checks, tables};
use crate::connection;
use crate::layout::{Block, Section};

/// How many of each are shown.
const FAILURES: usize = 6;
const PUNCHING: usize = 5;
const PANELS: usize = 3;
const OTHER_CHECKS: usize = 10;

/// The most used first.
fn worst<T>(
    all: impl IntoIterator<Item = T>,
    count: usize,
    utilisation: impl Fn(&T) -> f64,
) -> Vec<T> {
    let mut all: Vec<T> = all.into_iter().collect();
    all.sort_by(|a, b| utilisation(b).total_cmp(&utilisation(a)));
    all.truncate(count);
    all
}

impl FloorReport<'_> {
    pub(super) fn opening_section(self, language: Language) -> Section {
        let results = self.results;
        let all_punching = self.column_checks().into_iter().chain(self.other_checks());
        let punching = worst(all_punching, PUNCHING, |check| check.punching.utilisation);
        let panels = worst(results.panels.iter().cloned(), PANELS, |panel| panel.utilisation);
        // Rules of detailing are met exactly, and would crowd out the rest.
        let tells = |check: &&SlabCheck| !check.passed || check.topic != Topic::Detailing;
        let others =
            worst(slab_checks::governing(&results.checks).filter(tells), OTHER_CHECKS, |check| {
                check.utilisation
            });
        let warnings = results.warnings.len();
        Section { signed: !results.linear, ..Section::new("verdict", "") }
            .verdict(self.judgement(), self.verdict())
            .figure(self.utilisation_plan(language))
            .list(("What fails", "O que não atende"), self.first_failures())
            .table(
                ("Punching: the most used", "Punção: os mais solicitados"),
                connection::summary(("Place", "Local"), &punching),
            )
            .table(
                ("Deflection: the most used", "Flechas: os painéis críticos"),
                tables::panels(&panels),
            )
            .table(
                ("Other checks: the most used", "Outras verificações: as mais solicitadas"),
                slab_checks::figures(others),
            )
            .list(("Not checked", "Não verificado"), &results.not_checked)
            .list(("Quantities", "Quantitativos"), self.quantities_in_brief())
            .with([Block::Note(phrase!(
                "Every result follows. The last section lists the warnings ({warnings}).",
                "Todos os resultados vêm a seguir. A última seção lista os avisos ({warnings})."
            ))])
    }

    fn first_failures(self) -> Vec<Phrase> {
        let failures = &self.results.failures;
        let more = failures.len().saturating_sub(FAILURES);
        let rest = (more > 0).then(|| {
            phrase!("The next section has {more} more.", "A próxima seção traz mais {more}.")
        });
        failures.iter().take(FAILURES).map(super::summary::reason).chain(rest).collect()
    }
}
