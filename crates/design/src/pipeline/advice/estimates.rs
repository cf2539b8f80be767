//! Which change is worth a run. These are rough rules of scale, and nothing that they give is
//! printed until a run has confirmed it.

use base::Direction;
use concrete::Face;
use model::{Floor, LimitState, SELF_WEIGHT, Shape};
use punching::{CheckName, Position, Punching};

use super::change::Change;

use crate::pipeline::coverage::CheckKind;
use crate::pipeline::steel::is_given;
use crate::results::{Coverage, Results, Status, Topic};

/// The utilisation that is aimed at, since a miss costs a whole run.
const AIM: f64 = 0.93;
/// No slab is advised at more than this many times its thickness, and no column wider than this.
const MAX_THICKENING: f64 = 2.0;
const MAX_GROWTH_CM: f64 = 100.0;

/// The punching calculation behind an entry.
fn punching_of<'a>(entry: &Coverage, results: &'a Results) -> Option<&'a Punching> {
    let mut all = results.punching().filter(|_| entry.check == "punching");
    all.find(|(name, _)| *name == entry.item).map(|(_, found)| found)
}

/// None for a check with no figure.
pub(super) fn utilisation(entry: &Coverage, results: &Results) -> Option<f64> {
    let named = format!("{}:{}", entry.check, entry.item);
    let slab_check =
        results.checks.iter().find(|check| check.name == entry.check || check.name == named);
    let panel =
        results.panels.iter().find(|panel| entry.check == "deflection" && panel.name == entry.item);
    let punching = punching_of(entry, results).map(|found| found.utilisation);
    let figure = punching.or(slab_check.map(|check| check.utilisation));
    figure.or(panel.map(|panel| panel.utilisation)).or_else(|| of_joint(entry, results))
}

/// The largest utilisation among the rules for a joint's bars that an entry stands for.
fn of_joint(entry: &Coverage, results: &Results) -> Option<f64> {
    let kinds = [CheckKind::MomentTransfer, CheckKind::JointSteel, CheckKind::Integrity];
    let names = kinds.into_iter().find(|kind| kind.rule() == entry.check)?.joint_rules();
    let (_, found) = results.punching().find(|(name, _)| *name == entry.item)?;
    let rules = found.rules.iter().filter(|rule| names.contains(&rule.name));
    rules.map(|rule| rule.utilisation).reduce(f64::max)
}

fn unmet(results: &Results) -> impl Iterator<Item = &Coverage> {
    results.coverage.iter().filter(|entry| matches!(entry.status, Status::Failed | Status::NotMade))
}

/// The given layers that an entry is about.
fn given_layers(entry: &Coverage, floor: &Floor) -> Vec<(Face, Direction)> {
    let mut layers = entry.layers.clone();
    if entry.status == Status::NotMade && entry.check == "punching" {
        layers.extend(Direction::BOTH.map(|along| (Face::Top, along)));
    }
    layers.retain(|&(face, along)| is_given(floor, along, face));
    layers
}

/// Adds what would mend each failure where it is. `floor` and `results` have `change` in them.
pub(super) fn mended_locally(mut change: Change, floor: &Floor, results: &Results) -> Change {
    for entry in unmet(results) {
        change.designed.extend(given_layers(entry, floor));
        let panel = results
            .panels
            .iter()
            .find(|panel| entry.check == "deflection" && panel.name == entry.item);
        change.camber |= panel.is_some_and(|panel| {
            let has_too_much =
                panel.checks.iter().any(|check| check.name == "camber" && !check.passed);
            panel.proposed_camber_mm.is_some() || has_too_much
        });
        let column = floor.columns.iter().position(|column| column.name == entry.item);
        let can_grow =
            column.filter(|&index| !matches!(floor.columns[index].shape, Shape::Polygon(_)));
        if let Some((index, share)) = can_grow.zip(of_joint(entry, results))
            && given_layers(entry, floor).iter().all(|(face, _)| *face != Face::Top)
        {
            // The width that carries a moment grows with the column, and so does the moment.
            let wider = change.wider_cm.entry(index).or_default();
            *wider = (*wider + 5.0 * ((share / AIM - 1.0) * 15.0).ceil()).min(MAX_GROWTH_CM);
        }
        let Some(found) = punching_of(entry, results) else { continue };
        let is_restricted = floor.punching.concrete_only
            || column.is_some_and(|index| floor.columns[index].shear_steel.is_some());
        if is_restricted && found.governing_check != CheckName::Face {
            change.shear_steel = true;
        } else if let Some(index) = can_grow {
            let wider = change.wider_cm.entry(index).or_default();
            *wider = (*wider + growth_cm(found)).min(MAX_GROWTH_CM);
        }
    }
    change
}

/// The perimeter must grow with the utilisation, and more at an edge, where a stiffer column draws
/// more moment. In steps of 5 cm.
fn growth_cm(found: &Punching) -> f64 {
    let (sides, power) = match found.position {
        Position::Interior => (4.0, 1.3),
        Position::Edge => (3.0, 1.7),
        Position::Corner => (2.0, 1.7),
    };
    let perimeter = found.check(found.governing_check).map_or(0.0, |check| check.perimeter_m);
    let longer = perimeter * ((found.utilisation / AIM).powf(power) - 1.0);
    (longer / sides * 20.0).ceil().max(1.0) * 5.0
}

/// Adds the thickness that would mend every failure that thickness can.
pub(super) fn thickened(mut change: Change, floor: &Floor, results: &Results) -> Change {
    let thickness_cm = floor.slab.section.thickness * 100.0;
    let own_weight = own_weight_share(results);
    let mut needed_cm: f64 = 0.0;
    for entry in unmet(results) {
        // A thicker slab needs more minimum steel, and moves no bar.
        if entry.check.starts_with("least_steel") || is_detailing(entry, results) {
            change.designed.extend(given_layers(entry, floor));
        } else if let Some(now) = utilisation(entry, results) {
            let passes_at = |&more_cm: &f64| {
                let ratio = 1.0 + more_cm / thickness_cm;
                if entry.check == "thickness" {
                    return now <= ratio + 1e-9;
                }
                now * (1.0 + own_weight * (ratio - 1.0))
                    / ratio.powf(strength_power(entry, floor, results))
                    <= AIM
            };
            let drawn_cm = thickness_cm - change.thicker_cm;
            let steps = 1..=(MAX_THICKENING * drawn_cm - thickness_cm).round() as u32;
            needed_cm = needed_cm.max(steps.map(f64::from).find(passes_at).unwrap_or(0.0));
        }
    }
    change.thicker_cm += needed_cm;
    change
}

fn is_detailing(entry: &Coverage, results: &Results) -> bool {
    let mut failures = results.failures.iter().filter(|failure| failure.topic == Topic::Detailing);
    failures.any(|failure| std::ptr::eq(&results.coverage[failure.entry], entry))
}

/// The power of the thickness that a check's resistance grows with.
fn strength_power(entry: &Coverage, floor: &Floor, results: &Results) -> f64 {
    if let Some(found) = punching_of(entry, results) {
        // A thicker slab is designed with less steel, which the face alone does not mind.
        let keeps_its_steel = is_given(floor, Direction::X, Face::Top);
        return if keeps_its_steel || found.governing_check == CheckName::Face {
            1.15
        } else {
            1.0
        };
    }
    match entry.check.as_str() {
        "deflection" => 3.0,
        "frequency" => 1.7,
        _ if entry.check.contains("shear") => 0.65,
        _ if given_layers(entry, floor).is_empty() => 2.0,
        _ => 1.15,
    }
}

/// Of the first ultimate combination.
fn own_weight_share(results: &Results) -> f64 {
    let first = results.combinations.iter().find(|each| each.state == LimitState::Ultimate);
    let factored = |case: &crate::results::Equilibrium| {
        first
            .and_then(|first| first.factors.get(&case.name))
            .map_or(0.0, |factor| factor * case.applied_kn.abs())
    };
    let own: f64 =
        results.equilibrium.iter().filter(|case| case.name == SELF_WEIGHT).map(factored).sum();
    own / results.equilibrium.iter().map(factored).sum::<f64>().max(1e-9)
}
