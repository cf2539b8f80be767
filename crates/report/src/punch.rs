//! Connections checked alone.

use std::collections::{BTreeMap, BTreeSet};

use base::{Code, Language, Phrase, phrase};
use connections::Results;

use crate::connection::{Named, research, rules};
use crate::json::{json, write_json};
use crate::layout::{Block, Cell, Page, Section, Table, Words, rounded_up};
use crate::remarks::{READING, defaults_table, with_remedies};
use crate::{File, Report, connection};

/// How many rows are laid out at once, in a long list.
const ROWS_AT_ONCE: usize = 2000;
/// How many connections a warning names.
const MAX_NAMED: usize = 50;

impl Report for Results {
    fn text(&self, language: Language) -> String {
        let checks = named(self, false);
        let mut page = overview(self, &checks, failing_rules(self, &checks));
        for check in checks.chunk_by(|a, b| a.name == b.name).map(|same| &same[0]) {
            if let Some(found) = check.punching.research.as_ref().filter(research::has_fibres) {
                let heading = research::HEADING.phrase().about(check.name);
                page.add(Section::new("research", "").table(heading, research::predictions(found)));
            }
        }
        let text = page.to_text(language);
        if self.is_abridged() { every_row(self, language) + &text } else { text }
    }

    fn write_json(&self, out: &mut dyn std::io::Write) -> std::io::Result<()> {
        let mut buffered = std::io::BufWriter::with_capacity(1 << 16, out);
        write_json(self, &mut buffered)?;
        std::io::Write::flush(&mut buffered)
    }

    fn large_json(&self) -> Option<&'static str> {
        self.is_abridged().then_some("results.json")
    }

    fn json(&self) -> String {
        json(self)
    }

    fn files(&self, language: Language) -> Vec<File> {
        let checks = named(self, false);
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
        let files = [
            Some(File::new("report.html", page.to_html(language))),
            (!self.is_abridged()).then(|| File::new("results.json", self.json())),
            Some(File::new(
                "columns.csv",
                connection::details(&named(self, true)).to_csv(language),
            )),
        ];
        files.into_iter().flatten().collect()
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
        let own = concerned.into_iter().map(|(warning, names)| {
            let more = Some(names.len()).filter(|&count| count > MAX_NAMED);
            let more = more.map(|count| format!("… ({count})")).unwrap_or_default();
            warning.about(&(names[..names.len().min(MAX_NAMED)].join(", ") + &more))
        });
        self.warnings.iter().cloned().chain(own).collect()
    }
}

/// A long list's rows, each connection under each code.
fn every_row(results: &Results, language: Language) -> String {
    let several = codes(results).len() > 1;
    let mut text = String::new();
    for part in results.connections.chunks(ROWS_AT_ONCE) {
        let titles: Vec<String> =
            part.iter().map(|c| title(&c.name, c.punching.code, several)).collect();
        let rows = part.iter().zip(&titles).map(|(c, name)| Named {
            name,
            id: String::new(),
            punching: &c.punching,
        });
        let rows: Vec<Named<'_>> = rows.collect();
        let mut page = Page::default();
        page.add(
            Section::new("rows", "")
                .table("", connection::summary(("Connection", "Ligação"), &rows)),
        );
        text += &page.to_text(language);
        text.push('\n');
    }
    text
}

fn named(results: &Results, with_briefs: bool) -> Vec<Named<'_>> {
    let numbered = results.connections.iter().zip(1..);
    numbered
        .filter(|(checked, _)| with_briefs || !checked.is_brief)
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
    let all = || results.connections.iter().map(|checked| &checked.punching);
    let count = results.connections.len();
    let shown = checks.len();
    let mut section = Section::new("summary", "").list(READING, &results.reading);
    if results.is_abridged() {
        section = section.paragraph(phrase!(
            "These are the {shown} most critical of {count} checks. All are in columns.csv and in the JSON.",
            "Estas são as {shown} mais críticas de {count} verificações. Todas estão em columns.csv e no JSON."
        ));
    }
    if codes.len() == 1 {
        section = section.table("", connection::summary(("Connection", "Ligação"), checks));
        let governing =
            checks.iter().filter_map(|c| Some((c.link(), c.punching.governing_rule()?)));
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
    let unchecked: BTreeSet<&Phrase> = all().flat_map(|punching| &punching.not_checked).collect();
    let verdict = match (all().filter(|punching| !punching.passed).count(), count) {
        (0, _) => connection::checks_made_pass(all(), false, unchecked.len()),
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
        let rule = check.punching.governing_rule().filter(|rule| !rule.passed)?;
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
