//! The deflection of panels and under fittings.

use base::{Phrase, Point, phrase, plane};
use deflection::{PanelCheck, PanelResult, check_panel};

use super::findings::Findings;
use crate::pipeline::basis::DesignBasis;
use crate::pipeline::coverage::{Answer, Check, CheckKind, Reply};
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
    let warnings = basis.floor.deflection.spans.iter().filter(is_unused).map(unused).collect();
    Findings { answers, panels, warnings, ..Findings::default() }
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
    check.label.join(": ", &numbers)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_fitting_on_no_panel_is_not_made() {
        assert!(matches!(under_fitting(0, &[]), Reply::NotMade(_)));
    }
}
