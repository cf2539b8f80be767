//! The deflection of panels and under fittings, and what would mend it.

use base::{Phrase, phrase};
use deflection::{PanelCheck, PanelResult, check_panel};

use super::findings::Findings;
use crate::pipeline::basis::DesignBasis;
use crate::pipeline::coverage::{Answer, Check, CheckKind, Finding, Reply};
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
    let mut answers: Vec<Answer> = panels.iter().map(|panel| of_panel(basis, panel)).collect();
    if panels.is_empty() {
        let reason = phrase!(
            "deflection not checked: no panel was found",
            "flechas não verificadas: nenhum painel foi encontrado"
        );
        answers.push(Check::of_slab(CheckKind::PanelDeflection).answered(Reply::not_made(reason)));
    }
    for (index, fitting) in basis.floor.deflection.fittings.iter().enumerate() {
        let check = Check::new(&fitting.name, CheckKind::FittingDeflection);
        answers.push(check.answered(under_fitting(index, &panels)));
    }
    Findings { answers, panels, ..Findings::default() }
}

fn of_panel(basis: &DesignBasis, panel: &PanelResult) -> Answer {
    let failing: Vec<&PanelCheck> = panel.checks.iter().filter(|check| !check.passed).collect();
    let reply = match joined(failing.iter().map(|check| excess(check))) {
        Some(reason) => {
            Reply::Failed(Finding { reason, remedies: remedies(basis, panel, &failing) })
        }
        None => Reply::Passed,
    };
    Check::new(&panel.name, CheckKind::PanelDeflection).answered(reply)
}

fn under_fitting(fitting: usize, panels: &[PanelResult]) -> Reply {
    let mut checks = Vec::new();
    for panel in panels {
        let own = panel.checks.iter().filter(|check| check.fitting == Some(fitting));
        checks.extend(own.map(|check| (panel, check)));
    }
    if checks.is_empty() {
        return Reply::not_made(phrase!(
            "deflection not checked: it lies on no panel",
            "flecha não verificada: não fica sobre nenhum painel"
        ));
    }
    let failing = checks.iter().filter(|(_, check)| !check.passed);
    match joined(failing.map(|(panel, check)| excess(check).about(&panel.name))) {
        Some(reason) => Reply::Failed(Finding { reason, remedies: Vec::new() }),
        None => Reply::Passed,
    }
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

fn remedies(basis: &DesignBasis, panel: &PanelResult, failing: &[&PanelCheck]) -> Vec<Phrase> {
    let mut remedies = Vec::new();
    if let Some(camber) = panel.proposed_camber_mm {
        remedies.push(phrase!(
            "a camber of {camber:.0} mm (`deflection.camber: auto`)",
            "contraflecha de {camber:.0} mm (`deflection.camber: auto`)"
        ));
    }
    if failing.iter().any(|check| check.name == "camber") {
        remedies.push(phrase!(
            "less camber (`deflection.camber: auto`)",
            "contraflecha menor (`deflection.camber: auto`)"
        ));
    }
    if failing.iter().any(|check| check.fitting.is_some() && check.name != "flat_floor_total") {
        remedies.push(phrase!("build the fitting later", "executar o elemento mais tarde"));
    }
    let sags = failing.iter().filter(|check| check.name != "camber");
    if let Some(worst) = sags.map(|check| check.utilisation()).reduce(f64::max) {
        // Stiffness grows with the cube of the thickness; less cracking about offsets the weight.
        let cm = (basis.floor.slab.section.thickness * 100.0 * worst.cbrt()).ceil();
        remedies.push(phrase!(
            "a slab of about {cm} cm (an estimate: run it)",
            "laje de cerca de {cm} cm (estimativa: reanalise)"
        ));
    }
    remedies
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_fitting_on_no_panel_is_not_made() {
        assert!(matches!(under_fitting(0, &[]), Reply::NotMade(_)));
    }
}
