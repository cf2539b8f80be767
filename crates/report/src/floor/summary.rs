//! The verdict, and the short summary for a terminal.

use base::{Phrase, phrase};
use design::{Failure, TriedChange};

use super::report::FloorReport;
use super::{estimate, slab_checks, tables};
use crate::connection;
use crate::layout::{Block, Page, Section, Words, fixed, rounded_up};
use crate::remarks::with_remedies;

pub(super) fn reason(failure: &Failure) -> Phrase {
    match failure.item.as_str() {
        "" => failure.reason.clone(),
        item => failure.reason.about(item),
    }
}

impl FloorReport<'_> {
    pub(super) fn summary(self) -> Page {
        let results = self.results;
        let mut section = Section::new("summary", "");
        if results.linear {
            section = section
                .table(("Equilibrium", "Equilíbrio"), tables::equilibrium(results))
                .table(
                    ("Reactions, elastic and unfactored", "Reações elásticas, sem majoração"),
                    tables::reactions(results),
                )
                .table(("Probes", "Pontos de leitura"), tables::probe_cases(results));
        }
        let columns = connection::summary(("Column", "Pilar"), &self.column_checks());
        let others = connection::summary(("Place", "Local"), &self.other_checks());
        let mut page = self.blank_page();
        page.add(
            section
                .table(("Punching at columns", "Punção nos pilares"), columns)
                .table(("Punching elsewhere", "Punção em outros pontos"), others)
                .table(("Deflection", "Flechas"), tables::panels(&results.panels))
                .table(
                    ("Deflection at probes", "Flechas nos pontos de leitura"),
                    tables::probes(results),
                )
                .table(
                    results.best_estimate.as_ref().map(estimate::title).unwrap_or_default(),
                    results.best_estimate.as_ref().map(estimate::stages).unwrap_or_default(),
                )
                .table(
                    ("Beams, which are not designed", "Vigas, que não são dimensionadas"),
                    tables::beams(results),
                )
                .table(
                    (
                        "Other checks, the worst of each kind",
                        "Outras verificações, a pior de cada tipo",
                    ),
                    slab_checks::in_brief(&results.checks),
                )
                .table(
                    ("Stirrups in ribs", "Estribos nas nervuras"),
                    slab_checks::stirrups(&results.rib_stirrups),
                )
                .with(self.frequency())
                .list(("Quantities", "Quantitativos"), self.quantities_in_brief())
                .list(("Not checked", "Não verificado"), &results.not_checked)
                .list(("What fails", "O que não atende"), self.findings())
                .verdict(self.judgement(), self.verdict()),
        );
        page
    }

    /// None for a run that checked nothing.
    pub(super) fn judgement(self) -> Option<bool> {
        (!self.results.linear).then_some(self.results.passed)
    }

    pub(super) fn verdict(self) -> Phrase {
        let results = self.results;
        let lead = match (self.judgement(), results.failures.len()) {
            (None, _) => {
                return (
                    "Elastic analysis only: nothing was checked.",
                    "Somente análise elástica: nada foi verificado.",
                )
                    .phrase();
            }
            (Some(true), _) => {
                let punching = results.punching().map(|(_, check)| check);
                connection::checks_made_pass(
                    punching,
                    !results.rib_stirrups.is_empty(),
                    results.not_checked.len(),
                )
            }
            (_, 1) => ("FAILS: 1 finding.", "NÃO ATENDE: 1 pendência.").phrase(),
            (_, n) => phrase!("FAILS: {n} findings.", "NÃO ATENDE: {n} pendências."),
        };
        let punching = results.punching().map(|(name, check)| (name, check.utilisation)).collect();
        let panels =
            results.panels.iter().map(|panel| (panel.name.as_str(), panel.utilisation)).collect();
        let worst = |(topic, all): ((&str, &str), Vec<(&str, f64)>)| {
            let (name, share) = all.into_iter().rev().max_by(|a, b| a.1.total_cmp(&b.1))?;
            let share = fixed(rounded_up(share), 2);
            Some(
                topic
                    .phrase()
                    .join(" ", &phrase!("{share}", "{share}"))
                    .join(" ", &format!("({name}).").phrase()),
            )
        };
        let topics = [(("Punching", "Punção"), punching), (("Deflection", "Flecha"), panels)];
        topics.into_iter().filter_map(worst).fold(lead, |all, next| all.join(" ", &next))
    }

    /// A change is spelt out once, and lettered if later failures share it.
    pub(super) fn findings(self) -> Vec<Phrase> {
        let failures = &self.results.failures;
        let is_shared = |change: &Phrase| {
            let all = failures.iter().flat_map(|failure| &failure.tried);
            all.filter(|tried| tried.change == *change).count() > 1
        };
        let mut lettered: Vec<Phrase> = Vec::new();
        let mut in_words = |tried: &TriedChange| {
            let known = lettered.iter().position(|change| *change == tried.change);
            let letter = ('A'..).nth(known.unwrap_or(lettered.len())).unwrap_or_default();
            let name = phrase!("change {letter}", "alteração {letter}");
            let change = match known {
                Some(_) => name,
                None if is_shared(&tried.change) => {
                    lettered.push(tried.change.clone());
                    tried.change.join(" (", &name).join(")", &Phrase::default())
                }
                None => tried.change.clone(),
            };
            change.join(": ", &tried.outcome)
        };
        let of_failure = |failure: &Failure| {
            with_remedies(reason(failure), failure.tried.iter().map(&mut in_words))
        };
        failures.iter().map(of_failure).collect()
    }

    pub(super) fn frequency(self) -> Option<Block> {
        let hertz = self.results.first_frequency_hz?;
        Some(Block::Paragraph(phrase!(
            "First natural frequency: {hertz:.1} Hz.",
            "Primeira frequência natural: {hertz:.1} Hz."
        )))
    }

    pub(super) fn quantities_in_brief(self) -> Vec<Phrase> {
        let Some(taken) = &self.results.quantities else { return Vec::new() };
        let concrete = taken.concrete_m3;
        let formwork = taken.formwork_m2;
        let steel = taken.steel_kg;
        let materials = phrase!(
            "concrete {concrete:.1} m³, formwork {formwork:.1} m², steel {steel:.0} kg",
            "concreto {concrete:.1} m³; fôrmas {formwork:.1} m²; aço {steel:.0} kg"
        );
        let bars = phrase!(
            "{marks} bar marks in {groups} groups; waste adds {waste:.0} kg",
            "{marks} posições em {groups} grupos; as perdas somam mais {waste:.0} kg",
            marks = self.results.bar_marks.len(),
            groups = self.results.bar_groups.len(),
            waste = taken.steel_waste_kg,
        );
        let cost = taken.cost.map(|cost| {
            let amount = format!("{} {:.0}", taken.currency, cost.total);
            ("cost", "custo").phrase().join(" ", &amount.trim().phrase())
        });
        let carbon = taken.carbon_kg.map(|carbon| {
            phrase!("carbon {t:.1} t CO₂e", "carbono {t:.1} t CO₂e", t = carbon.total / 1e3)
        });
        [materials, bars]
            .into_iter()
            .chain(cost)
            .chain(carbon)
            .chain(taken.unpriced.iter().cloned())
            .collect()
    }
}
