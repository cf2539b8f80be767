//! One variant of a model, in the few figures that a study or a search compares.

use std::fmt::Display;

use base::{Phrase, phrase};
use model::{Setting, Source};
use punching::{CheckName, Position, Punching};
use serde::Serialize;

use crate::Results;

/// Called with the count of variants that are done, and of all that there are.
pub type Progress<'a> = &'a (dyn Fn(usize, usize) + Sync);

/// Calixto's (2016) prices, as in `models/prices-2016.yaml`.
const EXAMPLE_PRICES: &str = "{currency: R$, source: 'Calixto (2016, UEPB), prices of February 2016', \
    cost: {concrete: {C30: 270.46, C35: 282.01, C40: 294.57, C45: 336.29}, steel: 5.26, formwork: 21.99}}";

#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Change {
    pub key: String,
    pub value: String,
}

impl Change {
    pub(crate) fn new(key: impl Into<String>, value: impl Display) -> Self {
        Self { key: key.into(), value: value.to_string() }
    }
}

#[derive(Debug, Clone, Default, Serialize)]
#[non_exhaustive]
pub struct Variant {
    pub changes: Vec<Change>,
    /// Why it could not be run. Every figure is then missing.
    pub error: Option<String>,
    pub passed: bool,
    /// Its first failure, or else its most used check.
    pub governs: Phrase,
    /// The worst, with shear reinforcement and with the concrete alone.
    pub punching_utilisation: Option<f64>,
    pub concrete_utilisation: Option<f64>,
    pub deflection_utilisation: Option<f64>,
    /// The most that any support needs.
    pub stud_area_per_ring_cm2: Option<f64>,
    pub studs_kg: Option<f64>,
    /// Σ (resistance − demand) at the faces of the interior columns, or of all if none is interior.
    /// Studs cannot raise it.
    pub punching_margin_mpa: Option<f64>,
    pub concrete_m3: Option<f64>,
    pub formwork_m2: Option<f64>,
    pub steel_kg: Option<f64>,
    pub cost: Option<f64>,
    /// None where the margin is not above zero.
    pub cost_per_mpa: Option<f64>,
    pub carbon_kg: Option<f64>,
    /// The worst utilisation of any kind, and how many failures there are.
    #[serde(skip)]
    pub(crate) shortfall: (f64, usize),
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
            shortfall: (f64::INFINITY, usize::MAX),
            ..Self::default()
        }
    }

    pub(crate) fn of_punching(changes: Vec<Change>, checks: &[(&str, &Punching)]) -> Self {
        let most = |value: &dyn Fn(&Punching) -> f64| {
            checks.iter().map(|check| value(check.1)).reduce(f64::max)
        };
        let any_interior = checks.iter().any(|check| check.1.position == Position::Interior);
        let counted =
            checks.iter().filter(|check| check.1.position == Position::Interior || !any_interior);
        let margins = counted
            .filter_map(|check| check.1.check(CheckName::Face))
            .map(|face| face.resistance_mpa - face.demand_mpa);
        let worst = checks.iter().max_by(|a, b| {
            (!a.1.passed).cmp(&!b.1.passed).then(a.1.utilisation.total_cmp(&b.1.utilisation))
        });
        let governs = worst.map(|(name, found)| {
            phrase!("punching", "punção").join(", ", &found.governing_check.label()).about(name)
        });
        let failing = checks.iter().filter(|check| !check.1.passed).count();
        Self {
            changes,
            passed: failing == 0,
            governs: governs.unwrap_or_default(),
            punching_utilisation: most(&|found| found.utilisation),
            concrete_utilisation: most(&|found| found.concrete_utilisation),
            stud_area_per_ring_cm2: most(&|found| {
                found
                    .layouts()
                    .filter_map(|layout| layout.required_per_ring_cm2)
                    .fold(0.0, f64::max)
            }),
            studs_kg: Some(
                checks
                    .iter()
                    .flat_map(|check| check.1.layouts())
                    .fold(0.0, |sum, layout| sum + layout.mass_kg),
            ),
            punching_margin_mpa: margins.reduce(|sum, margin| sum + margin),
            shortfall: (most(&|found| found.utilisation).unwrap_or(0.0), failing),
            ..Self::default()
        }
    }

    pub(crate) fn of_floor(changes: Vec<Change>, results: &Results) -> Self {
        let at_columns: Vec<_> = results
            .punching()
            .take(results.columns.iter().filter(|column| column.punching.is_some()).count())
            .collect();
        let margin = Self::of_punching(Vec::new(), &at_columns).punching_margin_mpa;
        let mut variant = Self::of_punching(changes, &results.punching().collect::<Vec<_>>());
        let panels = results.panels.iter().flat_map(|panel| {
            panel.checks.iter().map(|check| (check.utilisation(), check.label.about(&panel.name)))
        });
        // Designed steel is always nearly used up, so bending governs only when it fails.
        let others = results
            .checks
            .iter()
            .filter(|check| check.topic != crate::Topic::Bending || !check.passed);
        let all = panels.chain(others.map(|check| (check.utilisation, check.label.clone())));
        let (utilisation, most_used) =
            all.fold((variant.shortfall.0, variant.governs.clone()), |most, next| {
                if next.0 > most.0 { next } else { most }
            });
        let unrated = results.failures.first().filter(|_| utilisation <= 1.0);
        variant.governs = unrated.map_or(most_used, |failure| {
            if failure.item.is_empty() {
                failure.reason.clone()
            } else {
                failure.reason.about(&failure.item)
            }
        });
        (variant.passed, variant.shortfall) =
            (results.passed, (utilisation, results.failures.len()));
        variant.punching_margin_mpa = margin;
        variant.deflection_utilisation =
            results.panels.iter().map(|panel| panel.utilisation).reduce(f64::max);
        if let Some(quantities) = &results.quantities {
            [variant.concrete_m3, variant.formwork_m2, variant.steel_kg] =
                [quantities.concrete_m3, quantities.formwork_m2, quantities.steel_kg].map(Some);
            [variant.cost, variant.carbon_kg] =
                [quantities.cost, quantities.carbon_kg].map(|sums| sums.map(|sums| sums.total));
            variant.cost_per_mpa = variant
                .cost
                .zip(margin.filter(|&margin| margin > 0.0))
                .map(|(cost, margin)| cost / margin);
        }
        variant
    }
}
