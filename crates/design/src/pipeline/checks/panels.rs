//! The deflection of panels and under fittings.

use std::collections::BTreeMap;

use base::{Phrase, Point, phrase, plane};
use deflection::{PanelCheck, PanelResult, check_panel};

use super::findings::Findings;
use crate::pipeline::basis::DesignBasis;
use crate::pipeline::coverage::{Answer, Check, CheckKind, Reply};
use crate::pipeline::remarks::listed;
use crate::pipeline::service::PanelDeflections;

pub(super) fn check(basis: &DesignBasis, found: &PanelDeflections) -> Findings {
    let mut panels = Vec::new();
    for panel in &found.panels {
        let code = basis.code.as_ref();
        let mut result = check_panel(&basis.floor, code, panel, &found.points, &found.deflections);
        result.at_m = basis.axes.global(result.at_m);
        result.outline_m = basis.axes.global_ring(&result.outline_m);
        panels.push(result);
    }
    let mut answers: Vec<Answer> = panels.iter().map(of_panel).collect();
    if panels.is_empty() {
        let reason = phrase!(
            "deflection not checked: no panel was found",
            "flechas não verificadas: nenhum painel foi encontrado"
        );
        answers.push(Check::of_slab(CheckKind::PanelDeflection).answered(Reply::NotMade(reason)));
    }
    for (index, fitting) in basis.floor.deflection.fittings.iter().enumerate() {
        let check = Check::new(&fitting.name, CheckKind::FittingDeflection);
        answers.push(check.answered(under_fitting(index, &panels)));
    }
    let is_unused = |given: &&model::SpanOverride| {
        found.panels.iter().all(|panel| !plane::contains(&panel.outline, given.at))
    };
    let unused = |given: &model::SpanOverride| {
        let Point { x, y } = basis.axes.global(given.at);
        phrase!(
            "the span given at ({x:.2}, {y:.2}) lies in no panel, and was not used",
            "o vão dado em ({x:.2}; {y:.2}) não fica em nenhum painel e não foi usado"
        )
    };
    let unused = basis.floor.deflection.spans.iter().filter(is_unused).map(unused);
    let warnings = unused.chain(disagreements(&panels)).collect();
    Findings { answers, panels, warnings, ..Findings::default() }
}

/// For each limit that is met by the figure that governs and not by the other, its worst panel.
fn disagreements(panels: &[PanelResult]) -> Vec<Phrase> {
    let other = |check: &PanelCheck| {
        check
            .code_utilisation
            .into_iter()
            .chain(check.best_estimate_utilisation)
            .fold(0.0, f64::max)
    };
    let mut by_limit = BTreeMap::<&Phrase, Vec<(&PanelResult, &PanelCheck)>>::new();
    for panel in panels {
        for check in panel.checks.iter().filter(|check| check.passed && other(check) > 1.0 + 1e-9) {
            by_limit.entry(&check.label).or_default().push((panel, check));
        }
    }
    let in_words = |mut all: Vec<(&PanelResult, &PanelCheck)>| {
        all.sort_by(|a, b| other(b.1).total_cmp(&other(a.1)));
        let (panel, check) = all[0];
        let [by_code, expected] =
            [check.code_mm, check.best_estimate_mm].map(Option::unwrap_or_default);
        let limit = check.limit_mm;
        let figures = phrase!(
            "the code's figure is {by_code:.1} mm and the best estimate {expected:.1} mm, against {limit:.1} mm; it passes only by the one that governs (`deflection.governed_by`)",
            "o valor da norma é {by_code:.1} mm e a melhor estimativa {expected:.1} mm, contra {limit:.1} mm; só atende pelo que governa (`deflection.governed_by`)"
        );
        let warning = check.label.join(": ", &figures).about(&panel.name);
        let names: Vec<&str> = all[1..].iter().map(|(panel, _)| panel.name.as_str()).collect();
        if names.is_empty() {
            return warning;
        }
        warning
            .join(". ", &phrase!("So too", "Assim também"))
            .join(" ", &Phrase::verbatim(listed(&names)))
    };
    by_limit.into_values().map(in_words).collect()
}

fn of_panel(panel: &PanelResult) -> Answer {
    let failing = panel.checks.iter().filter(|check| !check.passed);
    let reply = joined(failing.map(excess)).map_or(Reply::Passed, Reply::Failed);
    Check::new(&panel.name, CheckKind::PanelDeflection).answered(reply)
}

fn under_fitting(fitting: usize, panels: &[PanelResult]) -> Reply {
    let mut checks = Vec::new();
    for panel in panels {
        let own = panel.checks.iter().filter(|check| check.fitting == Some(fitting));
        checks.extend(own.map(|check| (panel, check)));
    }
    if checks.is_empty() {
        return Reply::NotMade(phrase!(
            "deflection not checked: it lies on no panel",
            "flecha não verificada: não fica sobre nenhum painel"
        ));
    }
    let failing = checks.iter().filter(|(_, check)| !check.passed);
    let reasons = failing.map(|(panel, check)| excess(check).about(&panel.name));
    joined(reasons).map_or(Reply::Passed, Reply::Failed)
}

fn joined(reasons: impl Iterator<Item = Phrase>) -> Option<Phrase> {
    reasons.reduce(|all, next| all.join("; ", &next))
}

fn excess(check: &PanelCheck) -> Phrase {
    let PanelCheck { value_mm, limit_mm, rule, .. } = check;
    let numbers = phrase!(
        "{value_mm:.1} mm, over {rule} = {limit_mm:.1} mm",
        "{value_mm:.1} mm, acima de {rule} = {limit_mm:.1} mm"
    );
    let is_estimate = check.best_estimate_mm == Some(*value_mm) && check.code_mm != Some(*value_mm);
    let words = check.label.join(": ", &numbers);
    if is_estimate {
        words.join(", ", &phrase!("by the best estimate", "pela melhor estimativa"))
    } else {
        words
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_fitting_on_no_panel_is_not_made() {
        assert!(matches!(under_fitting(0, &[]), Reply::NotMade(_)));
    }
}
