//! Panels' verdicts, and what would mend them.

use base::phrase;
use deflection::PanelResult;

use crate::subject::Subject;
use crate::{Results, Topic};

/// Takes panels that were checked in the analysis's axes.
pub(crate) fn record_panels(subject: &Subject, panels: Vec<PanelResult>, results: &mut Results) {
    if panels.is_empty() {
        let reason = phrase!(
            "deflection not checked: no panel was found",
            "flechas não verificadas: nenhum painel foi encontrado"
        );
        results.fail(Topic::Deflection, "", reason, Vec::new());
    }
    for mut panel in panels {
        (panel.at_m, panel.outline_m) =
            (subject.axes.global(panel.at_m), subject.axes.global_ring(&panel.outline_m));
        let failing = || panel.checks.iter().filter(|check| !check.passed);
        let reasons = failing().map(|check| {
            let (value, limit, rule) = (check.value_mm, check.limit_mm, &check.rule);
            check.label.join(
                ": ",
                &phrase!(
                    "{value:.1} mm, over {rule} = {limit:.1} mm",
                    "{value:.1} mm, acima de {rule} = {limit:.1} mm"
                ),
            )
        });
        if let Some(reason) = reasons.reduce(|all, next| all.join("; ", &next)) {
            let mut remedies = Vec::new();
            remedies.extend(panel.proposed_camber_mm.map(|camber| {
                phrase!(
                    "a camber of {camber:.0} mm (`deflection.camber: auto`)",
                    "contraflecha de {camber:.0} mm (`deflection.camber: auto`)"
                )
            }));
            if failing().any(|check| check.name == "camber") {
                remedies.push(phrase!(
                    "less camber (`deflection.camber: auto`)",
                    "contraflecha menor (`deflection.camber: auto`)"
                ));
            }
            if failing().any(|check| {
                !["appearance", "vibration", "camber", "flat_floor_total"].contains(&check.name)
            }) {
                remedies.push(phrase!("build the fitting later", "executar o elemento mais tarde"));
            }
            if let Some(worst) = failing()
                .filter(|check| check.name != "camber")
                .map(|check| check.utilisation())
                .reduce(f64::max)
            {
                // Stiffness grows with the cube of the thickness; less cracking about offsets the added weight.
                let cm = (subject.floor.slab.section.thickness * 100.0 * worst.cbrt()).ceil();
                remedies.push(phrase!(
                    "a slab of about {cm} cm (an estimate: run it)",
                    "laje de cerca de {cm} cm (estimativa: reanalise)"
                ));
            }
            results.fail(Topic::Deflection, &panel.name, reason, remedies);
        }
        results.panels.push(panel);
    }
}
