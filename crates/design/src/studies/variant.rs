//! One variant of a model, in the few figures that a study or a search compares.

use std::cmp::Ordering;
use std::fmt::Display;

use base::{Phrase, phrase};
use model::{Setting, Source};
use punching::{CheckName, Position, Punching};
use serde::Serialize;

use crate::results::{Results, Topic};

/// Called with the count of variants that are done, and of all that there are.
pub type Progress<'a> = &'a (dyn Fn(usize, usize) + Sync);

/// Calixto's (2016) prices, as in `models/prices-2016.yaml`.
const EXAMPLE_PRICES: &str = "{currency: R$, source: 'Calixto (2016, UEPB), prices of February 2016', \
    cost: {concrete: {C30: 270.46, C35: 282.01, C40: 294.57, C45: 336.29}, steel: 5.26, formwork: 21.99}}";

/// One setting that makes a variant.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Change {
    /// As `--set` takes it.
    pub key: String,
    /// As a model file would give it.
    pub value: String,
}

impl Change {
    pub(crate) fn new(key: impl Into<String>, value: impl Display) -> Self {
        Self { key: key.into(), value: value.to_string() }
    }
}

/// A changed model, in the figures that are compared.
#[derive(Debug, Clone, Default, Serialize)]
#[non_exhaustive]
pub struct Variant {
    /// What differs from the model.
    pub changes: Vec<Change>,
    /// Why it could not be run. Every figure is then missing.
    pub error: Option<String>,
    /// Its verdict.
    pub passed: bool,
    /// Its first failure, or else its most used check.
    pub governs: Phrase,
    /// The worst, with shear reinforcement.
    pub punching_utilisation: Option<f64>,
    /// The worst in punching with the concrete alone.
    pub concrete_utilisation: Option<f64>,
    /// The worst among its panels.
    pub deflection_utilisation: Option<f64>,
    /// The most that any support needs.
    pub stud_area_per_ring_cm2: Option<f64>,
    /// All its shear reinforcement.
    pub studs_kg: Option<f64>,
    /// Σ (resistance − demand) at the faces of the interior columns, or of all if none is interior.
    /// Studs cannot raise it.
    pub punching_margin_mpa: Option<f64>,
    /// The slab's.
    pub concrete_m3: Option<f64>,
    /// The slab's.
    pub formwork_m2: Option<f64>,
    /// Of every use.
    pub steel_kg: Option<f64>,
    /// With the columns' concrete and formwork.
    pub cost: Option<f64>,
    /// None where the margin is not above zero.
    pub cost_per_mpa: Option<f64>,
    /// In CO₂ equivalent.
    pub carbon_kg: Option<f64>,
    /// Of any kind of check.
    #[serde(skip)]
    worst_utilisation: f64,
    #[serde(skip)]
    failures: usize,
}

pub(crate) fn changed(source: &Source, changes: &[Change]) -> Result<Source, model::InputError> {
    source.with(
        &changes.iter().map(|change| Setting::new(&change.key, &change.value)).collect::<Vec<_>>(),
    )
}

/// A model with no prices gets the example list, and a warning that says so.
pub(crate) fn priced(
    source: &Source,
    warnings: &mut Vec<Phrase>,
) -> Result<Source, model::InputError> {
    if source.has("prices") {
        return Ok(source.clone());
    }
    warnings.push(phrase!(
        "the model has no `prices`, so costs are from an example list of 2016 (Calixto, in R$)",
        "o modelo não tem `prices`; os custos vêm de uma lista de exemplo de 2016 (Calixto, em R$)"
    ));
    source.with(&[Setting::new("prices", EXAMPLE_PRICES)])
}

impl Variant {
    pub(crate) fn unrun(changes: Vec<Change>, error: String) -> Self {
        Self {
            changes,
            governs: Phrase::verbatim(&error),
            error: Some(error),
            worst_utilisation: f64::INFINITY,
            failures: usize::MAX,
            ..Self::default()
        }
    }

    /// The one nearer to passing comes first.
    pub(crate) fn by_shortfall(&self, other: &Self) -> Ordering {
        let by_utilisation = self.worst_utilisation.total_cmp(&other.worst_utilisation);
        by_utilisation.then(self.failures.cmp(&other.failures))
    }

    pub(crate) fn of_punching(changes: Vec<Change>, checks: &[(&str, &Punching)]) -> Self {
        let all = || checks.iter().map(|&(_, found)| found);
        let layouts = || all().flat_map(Punching::layouts);
        let worst = checks.iter().max_by(|(_, a), (_, b)| {
            b.passed.cmp(&a.passed).then(a.utilisation.total_cmp(&b.utilisation))
        });
        let governs = worst.map(|(name, found)| {
            phrase!("punching", "punção").join(", ", &found.governing_check.label()).about(name)
        });
        let utilisation = all().map(|found| found.utilisation).reduce(f64::max);
        let areas = layouts().filter_map(|layout| layout.required_per_ring_cm2);
        let failures = all().filter(|found| !found.passed).count();
        Self {
            changes,
            passed: failures == 0,
            governs: governs.unwrap_or_default(),
            punching_utilisation: utilisation,
            concrete_utilisation: all().map(|found| found.concrete_utilisation).reduce(f64::max),
            stud_area_per_ring_cm2: (!checks.is_empty()).then(|| areas.fold(0.0, f64::max)),
            studs_kg: Some(layouts().fold(0.0, |sum, layout| sum + layout.mass_kg)),
            punching_margin_mpa: margin_at_faces(all().collect()),
            worst_utilisation: utilisation.unwrap_or(0.0),
            failures,
            ..Self::default()
        }
    }

    pub(crate) fn of_floor(changes: Vec<Change>, results: &Results) -> Self {
        let mut variant = Self::of_punching(changes, &results.punching().collect::<Vec<_>>());
        let mut consider = |utilisation: f64, label: Phrase| {
            if utilisation > variant.worst_utilisation {
                variant.worst_utilisation = utilisation;
                variant.governs = label;
            }
        };
        for panel in &results.panels {
            for check in &panel.checks {
                consider(check.utilisation(), check.label.about(&panel.name));
            }
        }
        // Bars are chosen to just meet their moments and their rules, so those govern only by failing.
        let is_of_bars = |topic| matches!(topic, Topic::Bending | Topic::Detailing);
        for check in results.checks.iter().filter(|check| !is_of_bars(check.topic) || !check.passed)
        {
            consider(check.utilisation, check.label.clone());
        }
        if let Some(unrated) = results.failures.first().filter(|_| variant.worst_utilisation <= 1.0)
        {
            variant.governs = match unrated.item.as_str() {
                "" => unrated.reason.clone(),
                item => unrated.reason.about(item),
            };
        }
        let at_columns = results.columns.iter().filter_map(|column| column.punching.as_ref());
        let margin = margin_at_faces(at_columns.collect());
        variant.passed = results.passed;
        variant.failures = results.failures.len();
        variant.punching_margin_mpa = margin;
        variant.deflection_utilisation =
            results.panels.iter().map(|panel| panel.utilisation).reduce(f64::max);
        if let Some(quantities) = &results.quantities {
            variant.concrete_m3 = Some(quantities.concrete_m3);
            variant.formwork_m2 = Some(quantities.formwork_m2);
            variant.steel_kg = Some(quantities.steel_kg);
            variant.cost = quantities.cost.map(|sums| sums.total);
            variant.carbon_kg = quantities.carbon_kg.map(|sums| sums.total);
            variant.cost_per_mpa = variant
                .cost
                .zip(margin.filter(|&margin| margin > 0.0))
                .map(|(cost, margin)| cost / margin);
        }
        variant
    }
}

/// Σ (resistance − demand) at the interior supports, or at all if none is interior.
fn margin_at_faces(mut supports: Vec<&Punching>) -> Option<f64> {
    if supports.iter().any(|found| found.position == Position::Interior) {
        supports.retain(|found| found.position == Position::Interior);
    }
    let faces = supports.into_iter().filter_map(|found| found.check(CheckName::Face));
    faces.map(|face| face.resistance_mpa - face.demand_mpa).reduce(|sum, margin| sum + margin)
}
