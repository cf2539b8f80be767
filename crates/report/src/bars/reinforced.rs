//! The model with its designed bars and studs written in, to be edited and checked again.

use base::shear::{ShearKind, ShearLayout};
use design::{Results, SteelZone};
use input::scalar;
use model::{Setting, Source};
use punching::Reinforcement;

const HEADER: &str = "# The model with its bars and studs as given steel. Edit them, and analyse it again.\n\
    # Bars are fully anchored within each outline, and run on past it.\n";

/// To a hundredth of a millimetre.
fn metres(length: f64) -> f64 {
    (length * 1e5).round() / 1e5 + 0.0
}

fn of_zone(zone: &SteelZone) -> Setting {
    let SteelZone { face, direction, bar_mm, .. } = zone;
    let bars = format!("{{bar: {bar_mm} mm, spacing: {} m}}", metres(zone.spacing_m));
    if zone.mat && zone.only.is_none() && zone.tier == Some(1) {
        return Setting::new(format!("reinforcement.{face}.{direction}"), bars);
    }
    let corners: Vec<String> =
        zone.outline_m.iter().map(|at| format!("[{}, {}]", metres(at.x), metres(at.y))).collect();
    let mut keys =
        vec![format!("name: {}", scalar(&zone.name)), format!("{face}: {{{direction}: {bars}}}")];
    keys.extend(zone.tier.map(|tier| format!("tier: {tier}")));
    keys.extend(zone.only.map(|kind| format!("only: {kind}")));
    keys.push(format!("over: [{}]", corners.join(", ")));
    Setting::new("reinforcement.zones.+", format!("{{{}}}", keys.join(", ")))
}

fn of_studs(column: &str, studs: &Reinforcement) -> Option<Setting> {
    let kind = if studs.kind == ShearKind::Stirrups { "stirrups" } else { "studs" };
    let layout = if studs.layout == ShearLayout::Cross { "cross" } else { "radial" };
    let Reinforcement { angle_deg, rings, first_m, spacing_m, .. } = studs;
    let value = format!(
        "{{kind: {kind}, layout: {layout}, angle: {angle_deg}, bar: {} mm, per_ring: {}, first: {} m, spacing: {} m, rings: {rings}}}",
        studs.bar_mm?,
        studs.per_ring?,
        metres(*first_m),
        metres(*spacing_m),
    );
    Some(Setting::new(format!("columns.{column}.shear_reinforcement"), value))
}

/// A model cannot give the studs at a wall or around a head's rim, so those stay designed. So do
/// those of a column whose name is no key.
pub(crate) fn reinforced_model(model: &Source, results: &Results) -> String {
    let mut settings: Vec<Setting> =
        results.steel.iter().filter(|zone| zone.designed).map(of_zone).collect();
    let heaviest = results.rib_stirrups.iter().filter(|zone| zone.designed).max_by(|a, b| {
        (a.bar_mm.powi(2) / a.spacing_m).total_cmp(&(b.bar_mm.powi(2) / b.spacing_m))
    });
    settings.extend(heaviest.map(|zone| {
        Setting::new(
            "reinforcement.rib_stirrups",
            format!("{{bar: {} mm, spacing: {} m}}", zone.bar_mm, metres(zone.spacing_m)),
        )
    }));
    let mut model = model.with(&settings).expect("a model that was read takes these keys");
    for column in &results.columns {
        let found = column.punching.as_ref().filter(|found| found.rim_reinforcement.is_none());
        let studs =
            found.and_then(|found| found.reinforcement.as_ref()).filter(|studs| studs.designed);
        if let Some(Ok(changed)) = studs
            .and_then(|studs| of_studs(&column.name, studs))
            .map(|setting| model.with(&[setting]))
        {
            model = changed;
        }
    }
    format!("{HEADER}{}", model.to_yaml())
}
