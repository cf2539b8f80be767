//! Connections checked alone.

use std::collections::{BTreeMap, BTreeSet};

use base::{Code, Language, Phrase, phrase};
use connections::Results;

use crate::connection::{Named, research, rules};
use crate::json::json;
use crate::layout::{Block, Cell, Page, Section, Table, Words, rounded_up};
use crate::remarks::{defaults_table, with_remedies};
use crate::{File, Report, connection};

impl Report for Results {
    fn text(&self, language: Language) -> String {
        let checks = named(self);
        let mut page = overview(self, &checks, failing_rules(self, &checks));
        for check in checks.chunk_by(|a, b| a.name == b.name).map(|same| &same[0]) {
            if let Some(found) = check.punching.research.as_ref().filter(research::has_fibres) {
                let heading = research::HEADING.phrase().about(check.name);
                page.add(Section::new("research", "").table(heading, research::predictions(found)));
            }
        }
        page.to_text(language)
    }

    fn json(&self) -> String {
        json(self)
    }

    fn files(&self, language: Language) -> Vec<File> {
        let checks = named(self);
        let mut page = Page { signed: true, ..overview(self, &checks, Vec::new()) };
        page.add(
            Section::new("assumptions", ("Assumptions", "Hipóteses"))
                .table(("Defaults used", "Valores padrão adotados"), defaults_table(&self.defaults))
                .list(("Warnings", "Avisos"), &self.warnings),
        );
        for check in &checks {
            let research = research::blocks(check.punching.research.as_ref(), language);
            page.add(connection::section(check, language).with(research));
        }
        vec![
            File::new("report.html", page.to_html(language)),
            File::new("results.json", self.json()),
            File::new("columns.csv", connection::details(&checks).to_csv(language)),
        ]
    }

    fn warnings(&self) -> Vec<Phrase> {
        let several = codes(self).len() > 1;
        let mut concerned: BTreeMap<&Phrase, Vec<String>> = BTreeMap::new();
        for checked in &self.connections {
            for warning in &checked.punching.warnings {
                concerned.entry(warning).or_default().push(title(
                    &checked.name,
                    checked.punching.code,
                    several,
                ));
            }
        }
        let own = concerned.into_iter().map(|(warning, names)| warning.about(&names.join(", ")));
        self.warnings.iter().cloned().chain(own).collect()
    }
}

fn named(results: &Results) -> Vec<Named<'_>> {
    let numbered = results.connections.iter().zip(1..);
    numbered
        .map(|(c, n)| Named { name: &c.name, id: format!("connection-{n}"), punching: &c.punching })
        .collect()
}

fn codes(results: &Results) -> BTreeSet<Code> {
    results.connections.iter().map(|checked| checked.punching.code).collect()
}

fn title(name: &str, code: Code, with_code: bool) -> String {
    if with_code { format!("{name} ({code})") } else { name.to_owned() }
}

/// `calculations` come between the tables and the verdict.
fn overview(results: &Results, checks: &[Named<'_>], calculations: Vec<Block>) -> Page {
    let codes = codes(results);
    let subtitle = match codes.first().filter(|_| codes.len() == 1).map(|code| code.title()) {
        Some(code) => phrase!("Punching to {code}", "Punção pela {code}"),
        None => phrase!("Punching to {n} codes", "Punção por {n} normas", n = codes.len()),
    };
    let mut section = Section::new("summary", "");
    if codes.len() == 1 {
        section = section.table("", connection::summary(("Connection", "Ligação"), checks));
        let governing =
            checks.iter().filter_map(|c| Some((c.link(), rules::governing(c.punching)?)));
        section = section.table(rules::HEADING, rules::table(governing));
    } else {
        for same in checks.chunk_by(|a, b| a.name == b.name) {
            section = section.table(same[0].name, by_code(same));
        }
    }
    let failing: Vec<&Named<'_>> = checks.iter().filter(|check| !check.punching.passed).collect();
    let findings = failing.iter().flat_map(|check| {
        let name = title(check.name, check.punching.code, codes.len() > 1);
        let remedies = check.punching.remedies.iter().map(|remedy| remedy.advice.clone());
        let reasons = check.punching.failures.iter().cloned().reduce(|a, b| a.join("; ", &b));
        reasons.map(|reasons| with_remedies(reasons.about(&name), remedies))
    });
    let unchecked: BTreeSet<&Phrase> =
        checks.iter().flat_map(|c| &c.punching.not_checked).collect();
    let verdict = match (failing.len(), checks.len()) {
        (0, _) => connection::checks_made_pass(
            checks.iter().map(|check| check.punching),
            false,
            unchecked.len(),
        ),
        (n, all) => phrase!("FAILS: {n} of {all}.", "NÃO ATENDE: {n} de {all}."),
    };
    let mut page = Page::new(&results.name, subtitle);
    page.add(
        section
            .with(calculations)
            .list(("What fails", "O que não atende"), findings)
            .list(("Not checked", "Não verificado"), unchecked)
            .verdict(results.passed, verdict),
    );
    page
}

/// The calculation of each connection's worst failing rule, for a reader with no report. Under
/// several codes there would be too many.
fn failing_rules(results: &Results, checks: &[Named<'_>]) -> Vec<Block> {
    let shown = if codes(results).len() == 1 { checks } else { &[] };
    let failing = shown.iter().filter_map(|check| {
        let rule = rules::governing(check.punching).filter(|rule| !rule.passed)?;
        Some(rules::calculation(rule, Some(check.name)))
    });
    failing.flatten().collect()
}

/// One connection under each code.
fn by_code(checks: &[Named<'_>]) -> Table {
    Table::of(checks)
        .cells(("Code", "Norma"), "", |c| Cell::Link(c.punching.code.name().into(), c.id.clone()))
        .number(("Concrete alone", "Só o concreto"), "", 2, |c| {
            rounded_up(c.punching.concrete_utilisation)
        })
        .utilisation(("Utilisation", "Utilização"), |c| c.punching.utilisation)
        .utilisation(("Of the bars", "Das barras"), |c| connection::bars_utilisation(c.punching))
        .text(("Shear reinforcement", "Armadura de punção"), |c| {
            connection::steel_in_brief(c.punching)
        })
        .verdict(|c| c.punching.passed)
        .build()
}
